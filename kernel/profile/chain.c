#include "kernel/profile/chain.h"

#include "kernel/base/text.h"
#include "kernel/base/tolerances.h"

#include <glib/gi18n-lib.h>

/* Chaining compares every pair, so a whole drawing is refused before that. */
#define MAX_SEGMENTS (10 * BS_SKETCH_MAX_POINTS)
/* The tangents of a wider arc meet far away or never, so it becomes several corners. */
#define WIDEST_CORNER_DEG 170.0

void bs_segments_add_line(GArray *segments, Vec3 start, Vec3 end)
{
    BsSegment segment = {{start, end}};
    if (!(vec3_distance(start, end) < BS_TOL_PATH))
        g_array_append_val(segments, segment);
}

void bs_segments_add_arc(GArray *segments, Vec3 start, Vec3 centre, Vec3 axis, double sweep)
{
    int n_corners = fabs(sweep) > bs_radians(WIDEST_CORNER_DEG) ? 2 + (fabs(sweep) > 1.5 * G_PI) : 1;
    double step = sweep / n_corners;
    Vec3 radial = vec3_sub(start, centre), from = start;
    for (int i = 0; i < n_corners; i++) {
        Vec3 corner = vec3_mul_add(centre, 1 / cos(step / 2), vec3_rotate(radial, axis, step * (i + 0.5)));
        bs_segments_add_line(segments, from, corner);
        from = corner;
    }
    bs_segments_add_line(segments, from, vec3_add(centre, vec3_rotate(radial, axis, sweep)));
}

static bool same_place(Vec3 a, Vec3 b)
{
    return vec3_distance(a, b) < BS_TOL_PATH;
}

static bool refuse_at(GError **error, const char *fault, Vec3 place)
{
    return bs_refuse(error, _("%s at (%s, %s, %s). A profile is one open path."), fault,
                     bs_number(place.x, 2).text, bs_number(place.y, 2).text, bs_number(place.z, 2).text);
}

/* Takes out every segment with an end at `tip`. Returns at how many places they lead, other than back to
 * `behind`: 0, 1, or 2 for more. Segments that were drawn twice count once. */
static int take_next(GArray *unused, Vec3 behind, Vec3 tip, Vec3 *next)
{
    int ways = 0;
    for (guint i = unused->len; i-- > 0;) {
        const Vec3 *ends = g_array_index(unused, BsSegment, i).ends;
        int near = vec3_distance(ends[1], tip) < vec3_distance(ends[0], tip);
        if (!same_place(ends[near], tip))
            continue;
        if (!same_place(ends[!near], behind) && (ways == 0 || !same_place(ends[!near], *next))) {
            *next = ends[!near];
            ways = MIN(ways + 1, 2);
        }
        g_array_remove_index_fast(unused, i);
    }
    return ways;
}

/* Lengthens the path at its last point for as long as it goes on. */
static bool extend(GArray *path, GArray *unused, GError **error)
{
    for (;;) {
        Vec3 tip = g_array_index(path, Vec3, path->len - 1), next = tip;
        if (path->len > 2 && same_place(tip, g_array_index(path, Vec3, 0)))
            return refuse_at(error, _("The lines close into a loop"), tip);
        int ways = take_next(unused, g_array_index(path, Vec3, path->len - 2), tip, &next);
        if (ways != 1)
            return ways == 0 || refuse_at(error, _("The lines branch"), tip);
        g_array_append_val(path, next);
    }
}

static void reverse(GArray *path)
{
    Vec3 *points = &g_array_index(path, Vec3, 0);
    for (guint low = 0, high = path->len - 1; low < high; low++, high--) {
        Vec3 kept = points[low];
        points[low] = points[high];
        points[high] = kept;
    }
}

static void drop_points_in_line(GArray *path)
{
    for (guint i = path->len - 2; i > 0; i--) {
        const Vec3 *point = &g_array_index(path, Vec3, i);
        double turn = vec3_angle(vec3_sub(point[0], point[-1]), vec3_sub(point[1], point[0]));
        if (turn < bs_radians(BS_TOL_STRAIGHT_DEG))
            g_array_remove_index(path, i);
    }
}

/* The end of the path that comes nearest to the lines that were left over. */
static Vec3 find_gap(const GArray *path, const GArray *unused)
{
    Vec3 tips[] = {g_array_index(path, Vec3, 0), g_array_index(path, Vec3, path->len - 1)};
    double gaps[] = {INFINITY, INFINITY};
    for (int tip = 0; tip < 2; tip++)
        for (guint end = 0; end < 2 * unused->len; end++)
            gaps[tip] = fmin(
                gaps[tip], vec3_distance(tips[tip], g_array_index(unused, BsSegment, end / 2).ends[end % 2]));
    return tips[gaps[1] < gaps[0]];
}

bool bs_sketch_chain(BsSketch *sketch, const GArray *segments, GError **error)
{
    if (segments->len == 0)
        return bs_refuse(error, _("There are no lines to make a path from."));
    if (segments->len > MAX_SEGMENTS)
        return bs_refuse(error, _("There are too many lines for one profile."));

    g_autoptr(GArray) unused = g_array_new(FALSE, FALSE, sizeof(BsSegment));
    g_array_append_vals(unused, &g_array_index(segments, BsSegment, 0) + 1, segments->len - 1);
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(Vec3));
    g_array_append_vals(path, g_array_index(segments, BsSegment, 0).ends, 2);
    for (int end = 0; end < 2; end++) {
        if (!extend(path, unused, error))
            return false;
        reverse(path);
    }
    if (unused->len > 0)
        return refuse_at(error, _("The lines do not all join up: the path breaks off"),
                         find_gap(path, unused));
    drop_points_in_line(path);
    return bs_sketch_set_points(sketch, &g_array_index(path, Vec3, 0), (int)path->len, error);
}

bool bs_sketch_from_edges(BsSketch *sketch, const BsBody *body, const BsIndices *edges, GError **error)
{
    g_autoptr(GArray) segments = g_array_new(FALSE, FALSE, sizeof(BsSegment));
    BS_EACH (index, *edges) {
        const BsEdge *edge = &body->edges[index];
        if (edge->kind == BS_EDGE_POLYLINE)
            return bs_refuse(error, _("Only straight edges and arcs can make a profile."));
        if (edge->kind == BS_EDGE_ARC)
            bs_segments_add_arc(segments, body->vertices[edge->start], edge->centre, edge->axis, edge->sweep);
        else
            bs_segments_add_line(segments, body->vertices[edge->start], body->vertices[edge->end]);
    }
    return bs_sketch_chain(sketch, segments, error);
}
