#include "kernel/plane/cut.h"

#include "kernel/plane/segment.h"

static bool is_arc(const BsCut *cut)
{
    return cut->arc.radius > 0;
}

BsCut bs_cut_line(Vec2 from, Vec2 to)
{
    return (BsCut){.from = from, .to = to, .hole = BS_NONE, .face = BS_NONE};
}

BsCut bs_cut_of_path(const BsPath *path, int index, int hole)
{
    const BsCorner *corner = &path->corners[index];
    BsCut cut = bs_cut_line(corner->point, path->corners[(index + 1) % path->count].point);
    if (corner->bulge != 0)
        cut.arc = bs_path_arc(path, index);
    cut.hole = hole;
    cut.face = corner->face;
    return cut;
}

/* Does the arc pass this direction from its centre? It lies on one side of its chord. */
static bool arc_faces(const BsCut *cut, Vec2 direction, Vec2 *point)
{
    *point = vec2_mul_add(cut->arc.centre, cut->arc.radius, direction);
    double side = vec2_cross(vec2_sub(cut->to, cut->from), vec2_sub(*point, cut->from));
    return side * cut->arc.sweep <= 0 && vec2_dot(direction, direction) > 0;
}

BsRect bs_cut_bounds(const BsCut *cut)
{
    static const Vec2 compass[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    BsRect bounds = bs_rect_between(cut->from, cut->to);
    Vec2 point;
    for (int i = 0; i < 4 && is_arc(cut); i++)
        if (arc_faces(cut, compass[i], &point))
            bounds = bs_rect_around(bounds, (BsRect){point, point});
    return bounds;
}

Vec2 bs_cut_nearest(const BsCut *cut, Vec2 point)
{
    if (!is_arc(cut))
        return bs_segment_nearest(point, cut->from, cut->to);
    Vec2 on_arc;
    if (arc_faces(cut, vec2_unit(vec2_sub(point, cut->arc.centre)), &on_arc))
        return on_arc;
    return vec2_distance(point, cut->from) <= vec2_distance(point, cut->to) ? cut->from : cut->to;
}

static void try_from(BsGap *best, Vec2 point, const BsCut *other)
{
    Vec2 nearest = bs_cut_nearest(other, point);
    double distance = vec2_distance(point, nearest);
    /* Among equals the first wins, so that a gap between parallel lines is shown at a middle. */
    if (distance < best->distance - 1e-9)
        *best = (BsGap){distance, point, nearest};
}

/* The shortest way leaves one of the two at an end, or where an arc faces the other squarely. */
static BsGap gap_from(const BsCut *cut, const BsCut *other)
{
    BsGap best = {.distance = INFINITY};
    if (is_arc(cut)) {
        Vec2 facing = vec2_unit(is_arc(other) ? vec2_sub(other->arc.centre, cut->arc.centre)
                                              : vec2_left(vec2_sub(other->to, other->from)));
        Vec2 point;
        for (int sign = -1; sign <= 1; sign += 2)
            if (arc_faces(cut, vec2_scale(facing, sign), &point))
                try_from(&best, point, other);
    } else {
        try_from(&best, vec2_lerp(cut->from, cut->to, 0.5), other);
    }
    try_from(&best, cut->from, other);
    try_from(&best, cut->to, other);
    return best;
}

BsGap bs_cut_gap(const BsCut *a, const BsCut *b)
{
    BsGap there = gap_from(a, b), back = gap_from(b, a);
    return back.distance < there.distance - 1e-9 ? (BsGap){back.distance, back.to, back.from} : there;
}

static int arc_crossings(const BsCut *cut, Vec2 origin, Vec2 direction, double along[2])
{
    Vec2 centre = vec2_sub(cut->arc.centre, origin), point;
    double aside = vec2_cross(direction, centre);
    double squared = cut->arc.radius * cut->arc.radius - aside * aside;
    int count = 0;
    for (int sign = -1; sign <= 1 && squared > 0; sign += 2) {
        double at = vec2_dot(direction, centre) + sign * sqrt(squared);
        if (arc_faces(cut, vec2_unit(vec2_sub(vec2_scale(direction, at), centre)), &point))
            along[count++] = at;
    }
    return count;
}

int bs_cut_crossings(const BsCut *cut, Vec2 origin, Vec2 direction, double along[2])
{
    if (is_arc(cut))
        return arc_crossings(cut, origin, direction, along);
    double from = vec2_cross(direction, vec2_sub(cut->from, origin));
    double to = vec2_cross(direction, vec2_sub(cut->to, origin));
    if ((from > 0) == (to > 0))
        return 0;
    along[0] = vec2_dot(direction, vec2_sub(vec2_lerp(cut->from, cut->to, from / (from - to)), origin));
    return 1;
}
