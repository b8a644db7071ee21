#include "render/drawing/flat_drawing.h"

#include "kernel/base/tolerances.h"

#define ORDINATE_TEXT 0.85 /* of the text size */

static char *length_text(const BsFlatDrawing *drawing, double millimetres)
{
    return bs_flat_drawing_figures(drawing, bs_notation_length(drawing->notation, millimetres).text);
}

static void draw_arrowhead(cairo_t *cr, Vec2 tip, Vec2 along, double length)
{
    Vec2 base = vec2_mul_add(tip, -length, along), side = vec2_scale(vec2_left(along), length / 4.5);
    bs_pen_line(cr, tip, vec2_add(base, side));
    cairo_line_to(cr, base.x - side.x, base.y - side.y);
    cairo_fill(cr);
}

/* Returns the middle of its text. `out` points away from the blank. */
static Vec2 draw_dimension(cairo_t *cr, const BsFlatDrawing *drawing, Vec2 from, Vec2 to, Vec2 out,
                           double millimetres)
{
    double em = drawing->text_size;
    Vec2 start = vec2_mul_add(from, 1.7 * em, out), end = vec2_mul_add(to, 1.7 * em, out);
    Vec2 along = vec2_unit(vec2_sub(to, from));
    bs_pen_colour(cr, bs_paint_colour(BS_PAINT_DIM_INK, drawing->dark));
    cairo_set_line_width(cr, em / 16);
    bs_pen_line(cr, vec2_mul_add(from, 0.4 * em, out), vec2_mul_add(start, 0.4 * em, out));
    bs_pen_line(cr, vec2_mul_add(to, 0.4 * em, out), vec2_mul_add(end, 0.4 * em, out));
    bs_pen_line(cr, start, end);
    cairo_stroke(cr);
    double head = fmin(0.7 * em, vec2_distance(start, end) / 3);
    draw_arrowhead(cr, start, vec2_scale(along, -1), head);
    draw_arrowhead(cr, end, along, head);

    g_autofree char *length = length_text(drawing, millimetres);
    g_autofree char *text = g_strdup_printf("%s %s", length, bs_notation_unit(drawing->notation));
    Vec2 middle = vec2_mul_add(vec2_lerp(start, end, 0.5), 0.9 * em, out);
    cairo_save(cr);
    cairo_translate(cr, middle.x, middle.y);
    cairo_rotate(cr, out.x < 0 ? -G_PI_2 : 0);
    bs_pen_colour(cr, bs_paint_colour(BS_PAINT_INK, drawing->dark));
    bs_pen_text(cr, text, (BsFont){em, false}, vec2(0, 0), vec2(0.5, 0.5));
    cairo_restore(cr);
    return middle;
}

static void draw_overall(cairo_t *cr, const BsFlatDrawing *drawing, GArray *tags)
{
    Vec2 size = drawing->flat->size, corner = drawing->origin;
    Vec2 right = bs_flat_drawing_point(drawing, vec2(size.x, 0));
    Vec2 top = bs_flat_drawing_point(drawing, vec2(0, size.y));
    double length = 6 * drawing->text_size, height = 1.6 * drawing->text_size;
    Vec2 below = draw_dimension(cr, drawing, corner, right, vec2(0, 1), size.x);
    Vec2 beside = draw_dimension(cr, drawing, corner, top, vec2(-1, 0), size.y);
    bs_tags_reserve(tags, bs_rect_around(below, vec2(length, height)));
    bs_tags_reserve(tags, bs_rect_around(beside, vec2(height, length)));
}

/* Where the bend lines that are square to `axis` cross it, in rising order. */
static GArray *bend_ordinates(const BsFlat *flat, Vec2 axis)
{
    GArray *ordinates = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i < flat->n_bend_lines; i++) {
        double ordinate = vec2_dot(flat->bend_lines[i].start, axis);
        if (fabs(vec2_dot(flat->bend_lines[i].end, axis) - ordinate) < BS_TOL_CHORD)
            g_array_append_val(ordinates, ordinate);
    }
    g_array_sort(ordinates, bs_compare_doubles);
    return ordinates;
}

/* A tick at `edge`, which jogs over to a text that stands out from `place`. */
static void draw_ordinate(cairo_t *cr, const BsFlatDrawing *drawing, GArray *tags, Vec2 edge, Vec2 place,
                          Vec2 out, double millimetres)
{
    double em = drawing->text_size;
    Vec2 knee = vec2_mul_add(place, 1.0 * em, out), start = vec2_mul_add(place, 1.3 * em, out);
    bs_pen_colour(cr, bs_paint_colour(BS_PAINT_DIM_INK, drawing->dark));
    cairo_set_line_width(cr, em / 16);
    bs_pen_line(cr, vec2_mul_add(edge, 0.25 * em, out), vec2_mul_add(edge, 0.6 * em, out));
    cairo_line_to(cr, knee.x, knee.y);
    cairo_stroke(cr);
    cairo_save(cr);
    cairo_translate(cr, start.x, start.y);
    cairo_rotate(cr, atan2(out.y, out.x));
    bs_pen_colour(cr, bs_paint_colour(BS_PAINT_INK, drawing->dark));
    g_autofree char *length = length_text(drawing, millimetres);
    Vec2 size = bs_pen_text(cr, length, (BsFont){ORDINATE_TEXT * em, false}, vec2(0, 0), vec2(0, 0.5));
    cairo_restore(cr);
    bs_tags_reserve(
        tags, bs_rect_around(vec2_mul_add(start, size.x / 2, out), out.x > 0 ? size : vec2(size.y, size.x)));
}

/* How far each bend line lies from the blank's left or lower edge, written along the opposite side. Figures
 * that crowd are pushed along; one that would stray too far from its line is left out. */
static void draw_ordinates(cairo_t *cr, const BsFlatDrawing *drawing, GArray *tags, Vec2 axis)
{
    g_autoptr(GArray) ordinates = bend_ordinates(drawing->flat, axis);
    if (ordinates->len == 0)
        return;
    g_array_prepend_vals(ordinates, &(double){0}, 1);
    Vec2 across = vec2(axis.y, axis.x), out = vec2(across.x, -across.y);
    Vec2 corner = vec2_scale(across, vec2_dot(drawing->flat->size, across));
    double pitch = drawing->text_size / drawing->scale, last = -INFINITY, last_place = -INFINITY;
    for (guint i = 0; i < ordinates->len; i++) {
        double ordinate = g_array_index(ordinates, double, i), place = fmax(ordinate, last_place + pitch);
        if (ordinate - last < BS_TOL_CHORD || place - ordinate > 1.5 * pitch)
            continue;
        draw_ordinate(cr, drawing, tags, bs_flat_drawing_point(drawing, vec2_mul_add(corner, ordinate, axis)),
                      bs_flat_drawing_point(drawing, vec2_mul_add(corner, place, axis)), out, ordinate);
        last = ordinate;
        last_place = place;
    }
}

void bs_flat_draw_dimensions(cairo_t *cr, const BsFlatDrawing *drawing, GArray *tags)
{
    draw_overall(cr, drawing, tags);
    if (!drawing->with_ordinates)
        return;
    draw_ordinates(cr, drawing, tags, vec2(1, 0));
    draw_ordinates(cr, drawing, tags, vec2(0, 1));
}
