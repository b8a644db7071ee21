#include "kernel/plane/path_fit.h"

#include "kernel/base/tolerances.h"
#include "kernel/plane/segment.h"

/* Just over a half circle. Longer arcs are split, since their ends fix their centre poorly. */
#define MAX_BULGE 1.0001

static bool line_fits(const Vec2 *points, int last)
{
    for (int i = 1; i < last; i++)
        if (bs_segment_distance(points[i], points[0], points[last]) > BS_TOL_FLAT_FIT / 2)
            return false;
    return true;
}

static double bulge_through(Vec2 from, Vec2 via, Vec2 to)
{
    Vec2 first = vec2_sub(via, from), second = vec2_sub(to, via);
    return tan(vec2_turn(first, second) / 2);
}

/* The bulge of one piece from the first point to point `last`, or NAN when none follows the points. */
static double fitting_bulge(const Vec2 *points, int last)
{
    if (line_fits(points, last))
        return 0;
    double bulge = bulge_through(points[0], points[last / 2], points[last]);
    if (bulge == 0 || fabs(bulge) > MAX_BULGE)
        return NAN;
    BsArc arc = bs_arc_from_bulge(points[0], points[last], bulge);
    for (int i = 0; i < last; i++) {
        double on_point = fabs(vec2_distance(points[i], arc.centre) - arc.radius);
        double on_chord =
            fabs(vec2_distance(vec2_lerp(points[i], points[i + 1], 0.5), arc.centre) - arc.radius);
        if (on_point > BS_TOL_FLAT_FIT / 2 || on_chord > BS_TOL_FLAT_FIT + BS_TOL_CHORD)
            return NAN;
    }
    return bulge;
}

/* The furthest point that one piece reaches, found by doubling and then halving the stride. */
static int longest_piece(const Vec2 *points, int count)
{
    if (!isnan(fitting_bulge(points, count - 1)))
        return count - 1;
    int reached = 1, stride = 1;
    for (bool growing = true; stride > 0; stride = growing ? 2 * stride : stride / 2) {
        if (reached + stride < count && !isnan(fitting_bulge(points, reached + stride)))
            reached += stride;
        else
            growing = false;
    }
    return reached;
}

void bs_path_add_fitted(BsPath *path, const Vec2 *points, int count, int face)
{
    for (int at = 0; at < count - 1;) {
        int last = longest_piece(points + at, count - at);
        bs_path_add(path, points[at], fitting_bulge(points + at, last), face);
        at += last;
    }
}

/* Makes piece `a` run on to `end` in place of piece `b`, if that leaves the figure the same. */
static bool absorb(BsCorner *a, const BsCorner *b, Vec2 end)
{
    double a_length = vec2_distance(a->point, b->point), b_length = vec2_distance(b->point, end), bulge;
    if (fmin(a_length, b_length) < BS_TOL_POINT) {
        bulge = a_length < b_length ? b->bulge : a->bulge;
    } else if (a->bulge == 0 && b->bulge == 0) {
        /* Doubling back counts too: it encloses nothing. */
        double longest = fmax(fmax(a_length, b_length), vec2_distance(a->point, end));
        if (fabs(vec2_cross(vec2_sub(b->point, a->point), vec2_sub(end, b->point))) >
            BS_TOL_POINT / 2 * longest)
            return false;
        bulge = 0;
    } else {
        bulge = tan(atan(a->bulge) + atan(b->bulge));
        if (a->bulge == 0 || b->bulge == 0 || fabs(bulge) > MAX_BULGE ||
            vec2_distance(bs_arc_from_bulge(a->point, b->point, a->bulge).centre,
                          bs_arc_from_bulge(b->point, end, b->bulge).centre) > BS_TOL_POINT)
            return false;
    }
    a->bulge = fabs(bulge) < 1e-9 ? 0 : bulge;
    if (b_length > a_length)
        a->face = b->face;
    return true;
}

void bs_path_simplify(BsPath *path)
{
    for (int before = path->count + 1; path->count < before && path->count > 2;) {
        before = path->count;
        BsCorner *corners = path->corners;
        int kept = 1;
        for (int i = 1; i < before; i++)
            if (!absorb(&corners[kept - 1], &corners[i], corners[(i + 1) % before].point))
                corners[kept++] = corners[i];
        if (kept > 2 && absorb(&corners[kept - 1], &corners[0], corners[1].point))
            corners[0] = corners[--kept];
        path->count = kept;
    }
}
