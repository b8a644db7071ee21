#include "kernel/plane/segment.h"

#include "kernel/base/tolerances.h"

Vec2 bs_segment_nearest(Vec2 point, Vec2 from, Vec2 to)
{
    Vec2 run = vec2_sub(to, from);
    double squared = vec2_dot(run, run);
    double share = squared > 0 ? vec2_dot(vec2_sub(point, from), run) / squared : 0;
    return vec2_mul_add(from, CLAMP(share, 0, 1), run);
}

double bs_segment_distance(Vec2 point, Vec2 from, Vec2 to)
{
    return vec2_distance(point, bs_segment_nearest(point, from, to));
}

static bool straddles(const Vec2 *line, const Vec2 *segment)
{
    Vec2 along = vec2_unit(vec2_sub(line[1], line[0]));
    double from = vec2_cross(along, vec2_sub(segment[0], line[0]));
    double to = vec2_cross(along, vec2_sub(segment[1], line[0]));
    /* The margin keeps rounding from making two segments of one line cross. */
    return from * to < 0 && fabs(from - to) > BS_TOL_POINT;
}

bool bs_segments_meet(const Vec2 a[2], const Vec2 b[2])
{
    for (int end = 0; end < 2; end++)
        if (bs_segment_distance(a[end], b[0], b[1]) < BS_TOL_POINT ||
            bs_segment_distance(b[end], a[0], a[1]) < BS_TOL_POINT)
            return true;
    return straddles(a, b) && straddles(b, a);
}
