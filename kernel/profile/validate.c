#include "kernel/profile/validate.h"

#include "kernel/base/text.h"
#include "kernel/base/tolerances.h"
#include "kernel/plane/segment.h"

#include <glib/gi18n-lib.h>

/* Arcs are compared as chords that stray this part of the thickness from them. */
#define SAG_PER_THICKNESS 0.002
/* In thicknesses. Narrower, and the two ends of a bent part outvote its skins as the faces of the sheet. */
#define LEAST_BENT_WIDTH 1.5

static bool check_size(double value, double least, const char *what, GError **error)
{
    return (value >= least && value <= BS_SKETCH_MAX_SIZE) ||
           bs_refuse(error, _("%s must be between %s and %s mm."), what, bs_number(least, 2).text,
                     bs_number(BS_SKETCH_MAX_SIZE, 0).text);
}

static bool check_sizes(const BsSketch *sketch, GError **error)
{
    return check_size(sketch->thickness, BS_SKETCH_MIN_THICKNESS, _("The thickness"), error) &&
           check_size(sketch->distance, BS_SKETCH_MIN_SIZE, _("The distance"), error) &&
           check_size(sketch->radius, 0, _("The radius"), error) &&
           check_size(sketch->hem_length, BS_SKETCH_MIN_SIZE, _("The length of a hem"), error);
}

static bool check_point(const BsSketch *sketch, int point, GError **error)
{
    const Vec2 *points = sketch->points;
    if (!(vec2_length(points[point]) <= BS_SKETCH_MAX_SIZE))
        return bs_refuse(error, _("Point %d is more than %s mm away."), point + 1,
                         bs_number(BS_SKETCH_MAX_SIZE, 0).text);
    for (int earlier = 0; earlier < point; earlier++)
        if (vec2_distance(points[earlier], points[point]) < BS_TOL_PATH)
            return bs_refuse(error,
                             _("Point %d repeats point %d. The path must be open, and pass each "
                               "place once."),
                             point + 1, earlier + 1);
    return true;
}

static bool check_leg(const BsSketch *sketch, int leg, GError **error)
{
    if (leg > 0 && fabs(bs_sketch_leg_angle(sketch, leg)) > 180 - BS_TOL_STRAIGHT_DEG)
        return bs_refuse(error, _("The path doubles back on itself at point %d."), leg + 1);
    for (int earlier = 0; earlier + 1 < leg; earlier++)
        if (bs_segments_meet(sketch->points + earlier, sketch->points + leg))
            return bs_refuse(error,
                             _("The path crosses itself: the leg from point %d to %d meets the leg "
                               "from point %d to %d."),
                             leg + 1, leg + 2, earlier + 1, earlier + 2);
    return true;
}

bool bs_sketch_validate(const BsSketch *sketch, int *culprit, GError **error)
{
    *culprit = BS_NONE;
    if (sketch->n_points < 2)
        return bs_refuse(error, _("The path needs at least two points."));
    if (!check_sizes(sketch, error))
        return false;
    for (*culprit = 0; *culprit < sketch->n_points; ++*culprit)
        if (!check_point(sketch, *culprit, error))
            return false;
    for (*culprit = 0; *culprit + 1 < sketch->n_points; ++*culprit)
        if (!check_leg(sketch, *culprit, error))
            return false;
    *culprit = BS_NONE;
    return true;
}

typedef struct {
    GArray *points; /* Vec2 */
    BsBox box;
} Trace;

static void clear_trace(gpointer trace)
{
    g_array_unref(((Trace *)trace)->points);
}

static Trace trace_piece(const BsProfile *profile, int piece)
{
    const BsPath *outline = &profile->outline;
    int bend = profile->faces[piece].bend;
    double size =
        MAX(profile->sketch.thickness, bend == BS_NONE ? 0 : profile->bends[bend].inner_radius / 10);
    Trace trace = {g_array_new(FALSE, FALSE, sizeof(Vec2)), bs_box_empty()};
    bs_path_trace_piece(outline, piece, SAG_PER_THICKNESS * size, trace.points);
    g_array_append_val(trace.points, outline->corners[(piece + 1) % outline->count].point);
    for (guint i = 0; i < trace.points->len; i++) {
        Vec2 point = g_array_index(trace.points, Vec2, i);
        trace.box = bs_box_add(trace.box, vec3(point.x, point.y, 0));
    }
    return trace;
}

/* Of the four ends of two segments, the one that is nearest to the other segment. */
static Vec2 closest_end(const Vec2 *a, const Vec2 *b)
{
    Vec2 closest = a[0];
    double least = INFINITY;
    for (int i = 0; i < 4; i++) {
        const Vec2 *own = i < 2 ? a : b, *other = i < 2 ? b : a;
        double distance = bs_segment_distance(own[i % 2], other[0], other[1]);
        closest = distance < least ? own[i % 2] : closest;
        least = fmin(least, distance);
    }
    return closest;
}

static bool traces_meet(const Trace *a, const Trace *b, Vec2 *where)
{
    if (!bs_boxes_overlap(a->box, b->box, BS_TOL_POINT))
        return false;
    for (guint i = 0; i + 1 < a->points->len; i++) {
        for (guint j = 0; j + 1 < b->points->len; j++) {
            const Vec2 *first = &g_array_index(a->points, Vec2, i),
                       *second = &g_array_index(b->points, Vec2, j);
            if (bs_segments_meet(first, second)) {
                *where = closest_end(first, second);
                return true;
            }
        }
    }
    return false;
}

static int nearest_point(const BsSketch *sketch, Vec2 place)
{
    int nearest = 0;
    for (int i = 1; i < sketch->n_points; i++)
        if (vec2_distance(sketch->points[i], place) < vec2_distance(sketch->points[nearest], place))
            nearest = i;
    return nearest;
}

bool bs_profile_validate(const BsProfile *profile, int *culprit, GError **error)
{
    g_autoptr(GArray) traces = g_array_new(FALSE, FALSE, sizeof(Trace));
    g_array_set_clear_func(traces, clear_trace);
    for (int piece = 0; piece < profile->outline.count; piece++) {
        Trace trace = trace_piece(profile, piece);
        g_array_append_val(traces, trace);
        for (int other = 0; other < piece; other++) {
            /* The two straights of one bend, and the two bends of one straight, part from each other. */
            bool neighbours = abs(profile->faces[piece].stretch - profile->faces[other].stretch) <= 2;
            Vec2 where;
            if (neighbours || !traces_meet(&g_array_index(traces, Trace, other), &trace, &where))
                continue;
            *culprit = nearest_point(&profile->sketch, where);
            return bs_refuse(error,
                             _("The sheet runs into itself near point %d. Leave more room, or use "
                               "thinner sheet or the other side."),
                             *culprit + 1);
        }
    }
    return true;
}

void bs_profile_warn_of_size(BsProfile *profile)
{
    double thickness = profile->sketch.thickness, distance = profile->sketch.distance;
    double width = fmin(distance, profile->flat_length), length = fmax(distance, profile->flat_length);
    bool is_bar = width < BS_LEAST_PLATE_WIDTH * thickness || length < BS_LEAST_PLATE_LENGTH * thickness;
    if (profile->n_bends > 0 ? width < LEAST_BENT_WIDTH * thickness : is_bar)
        bs_warnings_add(&profile->warnings, BS_WARNING_PROFILE_TOO_SMALL,
                        _("The blank is only %s × %s mm in sheet %s mm thick, so the part may be read as a "
                          "bar or a cut plate, without its bends."),
                        bs_number(length, 2).text, bs_number(width, 2).text, bs_number(thickness, 2).text);
}
