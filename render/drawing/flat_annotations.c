#include "render/drawing/flat_drawing.h"

#include "kernel/checks/layout.h"

#define TAG_TEXT 0.92      /* of the text size */
#define FULL_TAG_AREA 9.0  /* in squared text sizes */
#define MAX_TAG_COVER 0.09 /* of the blank's rectangle; past it, tags show only their number */
#define SCREEN_REACH 3
#define FAR_REACH 40

/* Narrows the shares `first` to `last` of a line to those between two limits of one coordinate. */
static void clip_shares(double from, double to, double low, double high, double *first, double *last)
{
    if (fabs(to - from) < 1e-9) {
        *last = from < low || from > high ? -1 : *last;
        return;
    }
    double at_low = (low - from) / (to - from), at_high = (high - from) / (to - from);
    *first = fmax(*first, fmin(at_low, at_high));
    *last = fmin(*last, fmax(at_low, at_high));
}

/* Appends places along the part of the line that is in view, the middle first. */
static void add_anchors(const BsFlatDrawing *drawing, const BsFlatBendLine *line, GArray *anchors)
{
    static const double shares[] = {0.5, 0.35, 0.65, 0.2, 0.8};
    Vec2 start = bs_flat_drawing_point(drawing, line->start), end = bs_flat_drawing_point(drawing, line->end);
    double first = 0, last = 1;
    clip_shares(start.x, end.x, drawing->area.min.x, drawing->area.max.x, &first, &last);
    clip_shares(start.y, end.y, drawing->area.min.y, drawing->area.max.y, &first, &last);
    for (gsize i = 0; first <= last && i < G_N_ELEMENTS(shares); i++) {
        Vec2 anchor = vec2_lerp(start, end, first + (last - first) * shares[i]);
        g_array_append_val(anchors, anchor);
    }
}

static void place_tag(cairo_t *cr, const BsFlatDrawing *drawing, GArray *tags, int bend, bool brief)
{
    const BsFlat *flat = drawing->flat;
    const BsFlatBendLine *longest = bs_flat_longest_line(flat, bend);
    g_autoptr(GArray) anchors = g_array_new(FALSE, FALSE, sizeof(Vec2));
    if (!longest)
        return;
    add_anchors(drawing, longest, anchors);
    for (int i = 0; i < flat->n_bend_lines && anchors->len == 0; i++)
        if (flat->bend_lines[i].bend == bend)
            add_anchors(drawing, &flat->bend_lines[i], anchors);
    if (anchors->len == 0)
        return;

    bool selected = bs_item_equal(drawing->selection, bs_item(BS_ITEM_BEND, bend));
    g_autofree char *caption = bs_bend_caption(flat->analysis, bend, drawing->notation);
    g_autofree char *text =
        brief && !selected ? g_strdup_printf("B%d", bend + 1) : bs_flat_drawing_figures(drawing, caption);
    BsPaint fill = selected ? BS_PAINT_SELECTION : bs_bend_paint(flat->analysis, bend);
    BsTag tag = {.id = bend,
                 .text = bs_text_layout(cr, text, (BsFont){TAG_TEXT * drawing->text_size, true}),
                 .fill = bs_paint_colour(fill, drawing->dark)};
    /* A tag on a short bend would hide it, and whatever it holds. */
    Vec2 line = vec2_scale(vec2_sub(longest->end, longest->start), drawing->scale),
         size = bs_text_size(tag.text);
    tag.aside = fabs(line.x) < 1.5 * size.x && fabs(line.y) < 2.5 * size.y;
    bs_tags_place(tags, tag, (Vec2 *)anchors->data, (int)anchors->len, drawing->area,
                  drawing->on_paper || selected ? FAR_REACH : SCREEN_REACH);
}

/* Comes before the bends' tags, which then keep clear of it and of its caption. */
static void draw_spot(cairo_t *cr, const BsFlatDrawing *drawing, GArray *tags)
{
    const BsFlatSpot *spot = drawing->spot;
    Vec2 start = bs_flat_drawing_point(drawing, spot->ends[0]),
         end = bs_flat_drawing_point(drawing, spot->ends[1]);
    /* The metal is light in both styles. */
    BsColour colour = bs_paint_colour(BS_PAINT_FINDING, false);
    double em = drawing->text_size;
    bs_pen_colour(cr, colour);
    cairo_set_line_width(cr, em / 6);
    bs_pen_line(cr, start, end);
    cairo_stroke(cr);
    bs_pen_dot(cr, start, em / 4);
    bs_pen_dot(cr, end, em / 4);
    cairo_fill(cr);

    Vec2 middle = vec2_lerp(start, end, 0.5);
    bs_tags_reserve(
        tags, bs_rect_around(middle, vec2(fabs(end.x - start.x) + 2 * em, fabs(end.y - start.y) + 2 * em)));
    if (!spot->caption || !*spot->caption)
        return;
    BsTag tag = {
        .id = BS_NONE, .text = bs_text_layout(cr, spot->caption, (BsFont){em, true}), .fill = colour};
    bs_tags_place(tags, tag, &middle, 1, drawing->area, FAR_REACH);
}

GArray *bs_flat_draw_annotations(cairo_t *cr, const BsFlatDrawing *drawing)
{
    const BsFlat *flat = drawing->flat;
    int n_bends = flat->analysis->sheet->n_bends;
    double ems_per_mm = drawing->scale / drawing->text_size;
    /* Tags may stand a little outside the blank, which is all the room that a narrow strip has. */
    double room = (flat->size.x * ems_per_mm + 4) * (flat->size.y * ems_per_mm + 4);
    bool brief = n_bends * FULL_TAG_AREA > MAX_TAG_COVER * room;
    GArray *tags = bs_tags_new();
    bs_flat_draw_dimensions(cr, drawing, tags);
    if (drawing->spot)
        draw_spot(cr, drawing, tags);
    for (int bend = 0; bend < n_bends; bend++)
        place_tag(cr, drawing, tags, bend, brief);
    bs_tags_draw(cr, tags, bs_paint_colour(BS_PAINT_BACKGROUND, drawing->dark));
    return tags;
}
