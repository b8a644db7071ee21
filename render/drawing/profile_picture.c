#include "render/drawing/profile_picture.h"

#define TURN_DEG 38.0
#define TILT_DEG 24.0
#define CHORD_DEG 8.0

/* A corner of the section, and the strip that is extruded from it to the next. */
typedef struct {
    Vec2 at; /* in the picture */
    double light;
    bool starts_face, visible, drawn;
} Strip;

typedef struct {
    cairo_t *cr;
    Strip *strips;
    int count;
    Vec2 depth; /* from the near end of the part to the far one, in the picture */
    bool dark;
} Picture;

/* z runs away from the viewer, and the picture's y runs down. */
static Vec2 project(Vec2 point, double z)
{
    double turn = bs_radians(TURN_DEG), tilt = bs_radians(TILT_DEG);
    double away = z * cos(turn) - point.x * sin(turn);
    return vec2(point.x * cos(turn) + z * sin(turn), -point.y * cos(tilt) - away * sin(tilt));
}

static GArray *cut_into_strips(const BsProfile *profile)
{
    const BsPath *outline = &profile->outline;
    GArray *strips = g_array_new(FALSE, FALSE, sizeof(Strip));
    double outward = bs_path_area(outline) > 0 ? -1 : 1;
    for (int piece = 0; piece < outline->count; piece++) {
        bool in_bend = outline->corners[piece].bulge != 0;
        double sag = in_bend ? bs_path_arc(outline, piece).radius * (1 - cos(bs_radians(CHORD_DEG / 2))) : 1;
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
        bs_path_trace_piece(outline, piece, sag, points);
        g_array_append_val(points, outline->corners[(piece + 1) % outline->count].point);
        for (guint i = 0; i + 1 < points->len; i++) {
            const Vec2 *ends = &g_array_index(points, Vec2, i);
            Vec2 normal = vec2_scale(vec2_left(vec2_unit(vec2_sub(ends[1], ends[0]))), outward);
            Strip strip = {.at = project(ends[0], 0),
                           .light = vec2_dot(normal, vec2(-0.3, 0.95)),
                           .starts_face = i == 0};
            strip.visible =
                outward * vec2_cross(project(vec2_sub(ends[1], ends[0]), 0), project(vec2(0, 0), 1)) < 0;
            g_array_append_val(strips, strip);
        }
    }
    return strips;
}

static void fit(Picture *picture, BsRect area)
{
    BsBox box = bs_box_empty();
    for (int i = 0; i < 2 * picture->count; i++) {
        Vec2 point = vec2_mul_add(picture->strips[i / 2].at, i % 2, picture->depth);
        box = bs_box_add(box, vec3(point.x, point.y, 0));
    }
    Vec3 size = bs_box_size(box), middle = bs_box_centre(box);
    double scale = fmin((area.max.x - area.min.x) / size.x, (area.max.y - area.min.y) / size.y);
    for (Strip *strip = picture->strips; strip < picture->strips + picture->count; strip++)
        strip->at = vec2_mul_add(vec2_lerp(area.min, area.max, 0.5), scale,
                                 vec2_sub(strip->at, vec2(middle.x, middle.y)));
    picture->depth = vec2_scale(picture->depth, scale);
}

static const Strip *strip_at(const Picture *picture, int index)
{
    return &picture->strips[(index + picture->count) % picture->count];
}

/* Of two strips that cover each other, the one further along the extrusion's direction in the picture shows
 * its near end where the other shows its far end. */
static bool is_behind(const Picture *picture, int a, int b)
{
    Vec2 along = vec2_unit(picture->depth), ends[2][2];
    for (int i = 0; i < 4; i++) {
        Vec2 at = strip_at(picture, (i < 2 ? a : b) + i % 2)->at;
        ends[i / 2][i % 2] = vec2(vec2_cross(along, at), vec2_dot(along, at));
    }
    double low = fmax(fmin(ends[0][0].x, ends[0][1].x), fmin(ends[1][0].x, ends[1][1].x));
    double high = fmin(fmax(ends[0][0].x, ends[0][1].x), fmax(ends[1][0].x, ends[1][1].x));
    if (high <= low)
        return false;
    double reach[2];
    for (int i = 0; i < 2; i++)
        reach[i] = vec2_lerp(ends[i][0], ends[i][1],
                             ((low + high) / 2 - ends[i][0].x) / (ends[i][1].x - ends[i][0].x))
                       .y;
    return reach[0] < reach[1];
}

static void paint_strip(const Picture *picture, int index)
{
    cairo_t *cr = picture->cr;
    const Strip *strip = strip_at(picture, index), *next = strip_at(picture, index + 1);
    Vec2 far = vec2_add(strip->at, picture->depth), next_far = vec2_add(next->at, picture->depth);
    BsColour metal = bs_paint_colour(BS_PAINT_METAL, picture->dark);
    BsColour outline = bs_paint_colour(BS_PAINT_OUTLINE, picture->dark);
    bs_pen_colour(cr, bs_colour_mix(bs_colour_mix(metal, outline, 0.4F),
                                    bs_colour_mix(metal, (BsColour){1, 1, 1, 1}, 0.45F),
                                    (float)(0.5 + strip->light / 2)));
    bs_pen_line(cr, strip->at, next->at);
    cairo_line_to(cr, next_far.x, next_far.y);
    cairo_line_to(cr, far.x, far.y);
    cairo_close_path(cr);
    cairo_fill_preserve(cr);
    cairo_stroke(cr);

    bs_pen_colour(cr, outline);
    bs_pen_line(cr, far, next_far);
    if (strip->starts_face || !strip_at(picture, index - 1)->visible)
        bs_pen_line(cr, strip->at, far);
    if (next->starts_face || !next->visible)
        bs_pen_line(cr, next->at, next_far);
    cairo_stroke(cr);
}

static void draw_strip(Picture *picture, int index)
{
    picture->strips[index].drawn = true;
    for (int other = 0; other < picture->count; other++)
        if (picture->strips[other].visible && !picture->strips[other].drawn &&
            is_behind(picture, other, index))
            draw_strip(picture, other);
    paint_strip(picture, index);
}

void bs_profile_picture_draw(cairo_t *cr, const BsProfile *profile, BsRect area, bool dark)
{
    g_autoptr(GArray) strips = cut_into_strips(profile);
    Picture picture = {cr, &g_array_index(strips, Strip, 0), (int)strips->len,
                       project(vec2(0, 0), profile->sketch.distance), dark};
    fit(&picture, area);
    cairo_set_line_width(cr, 0.9);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    for (int i = 0; i < picture.count; i++)
        if (picture.strips[i].visible && !picture.strips[i].drawn)
            draw_strip(&picture, i);

    for (int i = 0; i < picture.count; i++)
        cairo_line_to(cr, picture.strips[i].at.x, picture.strips[i].at.y);
    cairo_close_path(cr);
    bs_pen_colour(cr, BS_PROFILE_COLOUR);
    cairo_fill_preserve(cr);
    bs_pen_colour(cr, bs_paint_colour(BS_PAINT_OUTLINE, dark));
    cairo_stroke(cr);
}
