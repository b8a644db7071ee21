#include "ui/profile/canvas_drawing.h"

#include "render/drawing/profile_picture.h"
#include "ui/format.h"

/* In pixels. */
#define SAG 0.1
#define POINT_RADIUS 4.5
#define RING_RADIUS 15.0
#define LABEL_GAP 9.0
#define ARROW_SIZE 5.0

static Vec2 pixel(const BsCanvasDrawing *drawing, Vec2 point)
{
    return vec2_mul_add(drawing->origin, drawing->scale, vec2(point.x, -point.y));
}

static void use_paint(cairo_t *cr, const BsCanvasDrawing *drawing, BsPaint paint, float alpha)
{
    BsColour colour = bs_paint_colour(paint, drawing->dark);
    colour.alpha = alpha;
    bs_pen_colour(cr, colour);
}

static void draw_grid(cairo_t *cr, const BsCanvasDrawing *drawing, double step, float alpha)
{
    double pitch = step * drawing->scale;
    for (int i = 0; (i - 1) * pitch < MAX(drawing->size.x, drawing->size.y); i++) {
        double x = floor(fmod(drawing->origin.x, pitch) + i * pitch) + 0.5;
        double y = floor(fmod(drawing->origin.y, pitch) + i * pitch) + 0.5;
        bs_pen_line(cr, vec2(x, 0), vec2(x, drawing->size.y));
        bs_pen_line(cr, vec2(0, y), vec2(drawing->size.x, y));
    }
    use_paint(cr, drawing, BS_PAINT_INK, alpha);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

static void draw_sheet(cairo_t *cr, const BsCanvasDrawing *drawing, const BsProfile *profile)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    bs_path_trace(&profile->outline, SAG / drawing->scale, points);
    for (guint i = 0; i < points->len; i++) {
        Vec2 at = pixel(drawing, g_array_index(points, Vec2, i));
        cairo_line_to(cr, at.x, at.y);
    }
    cairo_close_path(cr);
    bs_pen_colour(
        cr, bs_colour_mix(BS_PROFILE_COLOUR, bs_paint_colour(BS_PAINT_BACKGROUND, drawing->dark), 0.4F));
    cairo_fill_preserve(cr);
    bs_pen_colour(cr, BS_PROFILE_COLOUR);
    cairo_set_line_width(cr, 1.25);
    cairo_stroke(cr);
}

/* Stands clear of `at` in the unit direction `away`, and frees the text. */
static void draw_label(cairo_t *cr, const BsCanvasDrawing *drawing, char *text, bool bold, Vec2 at, Vec2 away)
{
    double reach = MAX(MAX(fabs(away.x), fabs(away.y)), 0.5);
    Vec2 anchor = vec2(0.5 - away.x / reach / 2, 0.5 - away.y / reach / 2);
    bs_pen_text(cr, text, (BsFont){drawing->text_size, bold}, vec2_mul_add(at, LABEL_GAP, away), anchor);
    g_free(text);
}

/* A leg's dimension stands on the side that has no sheet. */
static Vec2 free_side(const BsCanvasDrawing *drawing, Vec2 along)
{
    return vec2_scale(vec2_left(along), bs_draft_get_sketch(drawing->draft)->reverse ? -1 : 1);
}

static void draw_leg(cairo_t *cr, const BsCanvasDrawing *drawing, Vec2 from, Vec2 to)
{
    Vec2 start = pixel(drawing, from), end = pixel(drawing, to);
    Vec2 along = vec2_unit(vec2_sub(end, start)), middle = vec2_lerp(start, end, 0.5);
    bs_pen_line(cr, start, end);
    cairo_stroke(cr);
    if (vec2_distance(start, end) < 3.5 * drawing->text_size)
        return;
    for (int side = -1; side <= 1; side += 2)
        bs_pen_line(cr, vec2_mul_add(middle, ARROW_SIZE / 2, along),
                    vec2_mul_add(vec2_mul_add(middle, -ARROW_SIZE / 2, along), side * ARROW_SIZE * 0.8,
                                 vec2_left(along)));
    cairo_stroke(cr);
    draw_label(cr, drawing,
               bs_format_bare_length(bs_draft_get_document(drawing->draft), vec2_distance(from, to)), true,
               middle, free_side(drawing, along));
}

/* The direction that leads away from the legs at a point. */
static Vec2 outward_at(const BsCanvasDrawing *drawing, const BsSketch *sketch, int point)
{
    Vec2 at = pixel(drawing, sketch->points[point]);
    Vec2 in = vec2_unit(vec2_sub(at, pixel(drawing, sketch->points[MAX(point - 1, 0)])));
    Vec2 out = vec2_unit(vec2_sub(pixel(drawing, sketch->points[MIN(point + 1, sketch->n_points - 1)]), at));
    Vec2 outward = vec2_sub(in, out);
    if (sketch->n_points == 1)
        return vec2(0, 1);
    return vec2_length(outward) > 0.01 ? vec2_unit(outward) : free_side(drawing, in);
}

/* The point's number in a disc, and beyond that the angle of its bend. */
static void draw_point_label(cairo_t *cr, const BsCanvasDrawing *drawing, const BsSketch *sketch, int point)
{
    bool is_corner = point > 0 && point + 1 < sketch->n_points;
    double turn = is_corner ? bs_sketch_leg_angle(sketch, point) : 0;
    bool sheet_outside = sketch->reverse ? turn > 0 : turn < 0;
    double disc = 0.65 * drawing->text_size;
    double overhang = sketch->thickness - sketch->radius * (1 / cos(bs_radians(turn / 2)) - 1);
    double gap = LABEL_GAP + disc + (sheet_outside ? fmax(0, overhang * drawing->scale - POINT_RADIUS) : 0);
    Vec2 outward = outward_at(drawing, sketch, point);
    Vec2 centre = vec2_mul_add(pixel(drawing, sketch->points[point]), gap, outward);

    g_autofree char *number = g_strdup_printf("%d", point + 1);
    use_paint(cr, drawing, BS_PAINT_DIM_INK, 1);
    bs_pen_dot(cr, centre, disc);
    cairo_fill(cr);
    if (is_corner)
        draw_label(cr, drawing, bs_format_degrees(fabs(turn)), false, vec2_mul_add(centre, 2, outward),
                   outward);
    use_paint(cr, drawing, BS_PAINT_BACKGROUND, 1);
    bs_pen_text(cr, number, (BsFont){0.8 * drawing->text_size, true}, centre, vec2(0.5, 0.5));
}

static void draw_point(cairo_t *cr, const BsCanvasDrawing *drawing, Vec2 point, BsPaint fill, double growth)
{
    bs_pen_dot(cr, pixel(drawing, point), POINT_RADIUS + growth);
    use_paint(cr, drawing, fill, 1);
    cairo_fill_preserve(cr);
    use_paint(cr, drawing, BS_PAINT_INK, 1);
    cairo_stroke(cr);
}

static void draw_ring(cairo_t *cr, const BsCanvasDrawing *drawing, Vec2 point, BsPaint paint)
{
    bs_pen_dot(cr, pixel(drawing, point), RING_RADIUS);
    use_paint(cr, drawing, paint, 0.2F);
    cairo_fill_preserve(cr);
    use_paint(cr, drawing, paint, 1);
    cairo_stroke(cr);
}

static void draw_ghost(cairo_t *cr, const BsCanvasDrawing *drawing, const BsSketch *sketch)
{
    const double dashes[] = {4, 4};
    int index = drawing->ghost_index;
    use_paint(cr, drawing, BS_PAINT_DIM_INK, 1);
    cairo_set_dash(cr, dashes, G_N_ELEMENTS(dashes), 0);
    if (index > 0 && index == sketch->n_points)
        draw_leg(cr, drawing, sketch->points[index - 1], drawing->ghost);
    else if (index == 0 && sketch->n_points > 0)
        draw_leg(cr, drawing, drawing->ghost, sketch->points[0]);
    cairo_set_dash(cr, NULL, 0, 0);
    bs_pen_dot(cr, pixel(drawing, drawing->ghost), POINT_RADIUS - 1);
    cairo_fill(cr);
}

void bs_canvas_draw(cairo_t *cr, const BsCanvasDrawing *drawing)
{
    const BsSketch *sketch = bs_draft_get_sketch(drawing->draft);
    const BsProfile *profile = bs_draft_get_profile(drawing->draft);
    draw_grid(cr, drawing, drawing->grid_step, 0.045F);
    draw_grid(cr, drawing,
              drawing->grid_step * (bs_shows_inches(bs_draft_get_document(drawing->draft)) ? 8 : 10), 0.07F);
    if (profile)
        draw_sheet(cr, drawing, profile);

    cairo_set_line_width(cr, 1.5);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    for (int i = 0; profile && i < profile->n_bends; i++)
        if (profile->bends[i].reduced)
            draw_ring(cr, drawing, sketch->points[profile->bends[i].point], BS_PAINT_FINDING);
    if (bs_draft_get_culprit(drawing->draft) != BS_NONE)
        draw_ring(cr, drawing, sketch->points[bs_draft_get_culprit(drawing->draft)], BS_PAINT_COLLISION);
    if (drawing->ghost_index != BS_NONE)
        draw_ghost(cr, drawing, sketch);

    use_paint(cr, drawing, BS_PAINT_INK, 1);
    for (int leg = 0; leg + 1 < sketch->n_points; leg++)
        draw_leg(cr, drawing, sketch->points[leg], sketch->points[leg + 1]);
    for (int point = 0; point < sketch->n_points; point++) {
        bool selected = point == bs_draft_get_selected(drawing->draft);
        draw_point_label(cr, drawing, sketch, point);
        draw_point(cr, drawing, sketch->points[point], selected ? BS_PAINT_SELECTION : BS_PAINT_BACKGROUND,
                   selected || point == drawing->hovered ? 1.5 : 0);
    }
}
