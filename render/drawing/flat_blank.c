#include "render/drawing/flat_drawing.h"

static const BsColour white = {1, 1, 1, 1};

static BsColour paint(const BsFlatDrawing *drawing, BsPaint which)
{
    return bs_paint_colour(which, drawing->dark);
}

/* The width of an ordinary line. */
static double hairline(const BsFlatDrawing *drawing)
{
    return drawing->text_size / 12;
}

static bool is_in_view(const BsFlatDrawing *drawing, const BsPath *path)
{
    BsRect bounds = bs_path_bounds(path), area = drawing->area;
    Vec2 low = bs_flat_drawing_point(drawing, bounds.min), high = bs_flat_drawing_point(drawing, bounds.max);
    return high.x >= area.min.x && low.x <= area.max.x && low.y >= area.min.y && high.y <= area.max.y;
}

static void trace(cairo_t *cr, const BsFlatDrawing *drawing, const BsPath *path)
{
    if (path->count < 2 || !is_in_view(drawing, path))
        return;
    cairo_new_sub_path(cr);
    for (int i = 0; i < path->count; i++) {
        const BsCorner *corner = &path->corners[i];
        double chord = vec2_distance(corner->point, path->corners[(i + 1) % path->count].point);
        /* An arc too flat to see may have a radius that cairo's fixed point cannot hold. */
        if (fabs(corner->bulge) * chord * drawing->scale < 0.02) {
            Vec2 point = bs_flat_drawing_point(drawing, corner->point);
            cairo_line_to(cr, point.x, point.y);
            continue;
        }
        BsArc arc = bs_path_arc(path, i);
        Vec2 centre = bs_flat_drawing_point(drawing, arc.centre);
        (arc.sweep > 0 ? cairo_arc_negative : cairo_arc)(cr, centre.x, centre.y, arc.radius * drawing->scale,
                                                         -arc.start, -arc.start - arc.sweep);
    }
    cairo_close_path(cr);
}

static bool covers(const BsSheet *sheet, BsItem chosen, BsItem item)
{
    if (chosen.kind == BS_ITEM_HOLE_GROUP && item.kind == BS_ITEM_HOLE)
        return bs_holes_equal(&sheet->holes[chosen.id], &sheet->holes[item.id]);
    return chosen.kind != BS_ITEM_NONE && bs_item_equal(chosen, item);
}

static bool is_marked(const BsFlatDrawing *drawing, BsItem item)
{
    const BsSheet *sheet = drawing->flat->analysis->sheet;
    return covers(sheet, drawing->selection, item) || covers(sheet, drawing->hover, item);
}

static BsColour mark_colour(const BsFlatDrawing *drawing, BsItem item)
{
    bool selected = covers(drawing->flat->analysis->sheet, drawing->selection, item);
    return paint(drawing, selected ? BS_PAINT_SELECTION : BS_PAINT_HOVER);
}

/* Paler on paper, to spare toner and leave room for a pencil. */
static BsColour metal_colour(const BsFlatDrawing *drawing, BsPaint which)
{
    float paleness = drawing->on_paper ? 0.6f : drawing->dark ? 0.1f : 0.3f;
    return bs_colour_mix(paint(drawing, which), white, paleness);
}

static int larger_first(gconstpointer a, gconstpointer b)
{
    double first = fabs(bs_path_area(&((const BsFlatPatch *)a)->path));
    double second = fabs(bs_path_area(&((const BsFlatPatch *)b)->path));
    return (first < second) - (first > second);
}

/* The larger first, because a tab cut from inside a flange lies within that flange's patch. */
static void draw_patches(cairo_t *cr, const BsFlatDrawing *drawing)
{
    const BsAnalysis *analysis = drawing->flat->analysis;
    g_autoptr(GArray) patches = g_array_new(FALSE, FALSE, sizeof(BsFlatPatch));
    g_array_append_vals(patches, drawing->flat->patches, drawing->flat->n_patches);
    g_array_sort(patches, larger_first);
    for (guint i = 0; i < patches->len; i++) {
        const BsFlatPatch *patch = &g_array_index(patches, BsFlatPatch, i);
        BsItem item = bs_item_of_zone(analysis->sheet, patch->zone);
        BsColour colour = metal_colour(drawing, bs_zone_paint(analysis, patch->zone));
        if (item.kind == BS_ITEM_BEND)
            colour = bs_colour_mix(colour, metal_colour(drawing, BS_PAINT_FLANGE), 0.5f);
        /* The pointer is nearly always over some flange, so hovering only tints it. */
        if (is_marked(drawing, item))
            colour = bs_colour_mix(colour, mark_colour(drawing, item),
                                   bs_item_equal(item, drawing->selection) ? 1 : 0.45f);
        bs_pen_colour(cr, colour);
        trace(cr, drawing, &patch->path);
        cairo_fill(cr);
    }
}

static void stroke_marked(cairo_t *cr, const BsFlatDrawing *drawing, BsItem item)
{
    bs_pen_colour(cr, mark_colour(drawing, item));
    cairo_set_line_width(cr, 6 * hairline(drawing));
    cairo_stroke(cr);
}

static void draw_forms(cairo_t *cr, const BsFlatDrawing *drawing)
{
    for (int i = 0; i < drawing->flat->n_marks; i++) {
        const BsFlatMark *mark = &drawing->flat->marks[i];
        BsItem item = bs_item(BS_ITEM_FORM, mark->form);
        trace(cr, drawing, &mark->path);
        bs_pen_colour(cr, is_marked(drawing, item) ? mark_colour(drawing, item)
                                                   : metal_colour(drawing, BS_PAINT_FORM));
        cairo_fill_preserve(cr);
        bs_pen_colour(cr,
                      bs_colour_mix(paint(drawing, BS_PAINT_FORM), paint(drawing, BS_PAINT_OUTLINE), 0.5f));
        cairo_set_line_width(cr, hairline(drawing));
        cairo_stroke(cr);
    }
}

/* Up is dashed and down is dash-dotted, so that they differ in black and white too. */
static void draw_bend_line(cairo_t *cr, const BsFlatDrawing *drawing, const BsFlatBendLine *line)
{
    const BsAnalysis *analysis = drawing->flat->analysis;
    Vec2 start = bs_flat_drawing_point(drawing, line->start), end = bs_flat_drawing_point(drawing, line->end);
    BsItem item = bs_item(BS_ITEM_BEND, line->bend);
    if (is_marked(drawing, item)) {
        bs_pen_line(cr, start, end);
        stroke_marked(cr, drawing, item);
    }
    double unit = hairline(drawing), dashes[] = {8 * unit, 3 * unit, 1.5 * unit, 3 * unit};
    cairo_set_dash(cr, dashes, analysis->bends[line->bend].direction == BS_DIRECTION_UP ? 2 : 4, 0);
    cairo_set_line_width(cr, 1.4 * unit);
    /* The metal is light in both styles. */
    bs_pen_colour(cr, bs_paint_colour(bs_bend_paint(analysis, line->bend), false));
    bs_pen_line(cr, start, end);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

static void stroke_cut(cairo_t *cr, const BsFlatDrawing *drawing, double width)
{
    bs_pen_colour(cr, paint(drawing, BS_PAINT_OUTLINE));
    cairo_set_line_width(cr, width * hairline(drawing));
    cairo_stroke(cr);
}

static void draw_inner(cairo_t *cr, const BsFlatDrawing *drawing, const BsFlatInner *inner)
{
    BsItem item = bs_item(BS_ITEM_HOLE, inner->hole);
    bool is_hole = inner->hole != BS_NONE;
    if (is_hole && is_marked(drawing, item)) {
        trace(cr, drawing, &inner->path);
        stroke_marked(cr, drawing, item);
    }
    trace(cr, drawing, &inner->path);
    if (is_hole) {
        bs_pen_colour(cr, drawing->on_paper ? white : paint(drawing, BS_PAINT_BACKGROUND));
        cairo_fill_preserve(cr);
    }
    stroke_cut(cr, drawing, 0.8);
}

/* A wall, feature or unexplained spot has no patch of its own, so it gets a ring. */
static void draw_selected_place(cairo_t *cr, const BsFlatDrawing *drawing)
{
    BsItem item = drawing->selection;
    BsRect bounds;
    if ((item.kind != BS_ITEM_FACE && item.kind != BS_ITEM_FEATURE) ||
        !bs_flat_item_bounds(drawing->flat, item, &bounds))
        return;
    bs_pen_dot(cr, bs_flat_drawing_point(drawing, bounds.min), 0.8 * drawing->text_size);
    stroke_marked(cr, drawing, item);
}

static void draw_overlaps(cairo_t *cr, const BsFlatDrawing *drawing)
{
    BsColour colour = paint(drawing, BS_PAINT_COLLISION);
    for (int i = 0; i < drawing->flat->n_overlaps; i++)
        bs_pen_dot(cr, bs_flat_drawing_point(drawing, drawing->flat->overlaps[i]), 0.7 * drawing->text_size);
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, 0.2);
    cairo_fill_preserve(cr);
    bs_pen_colour(cr, colour);
    cairo_set_line_width(cr, 2 * hairline(drawing));
    cairo_stroke(cr);
}

void bs_flat_draw_blank(cairo_t *cr, const BsFlatDrawing *drawing)
{
    const BsFlat *flat = drawing->flat;
    cairo_save(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    trace(cr, drawing, &flat->outline);
    bs_pen_colour(cr, metal_colour(drawing, BS_PAINT_FLANGE));
    cairo_fill(cr);
    draw_patches(cr, drawing);
    draw_forms(cr, drawing);
    for (int i = 0; i < flat->n_inners; i++)
        draw_inner(cr, drawing, &flat->inners[i]);
    for (int i = 0; i < flat->n_bend_lines; i++)
        draw_bend_line(cr, drawing, &flat->bend_lines[i]);
    trace(cr, drawing, &flat->outline);
    stroke_cut(cr, drawing, 1.2);
    draw_selected_place(cr, drawing);
    draw_overlaps(cr, drawing);
    cairo_restore(cr);
}
