#include "kernel/plane/rectangle.h"

#include "kernel/base/tolerances.h"

static int compare_points(gconstpointer first, gconstpointer second)
{
    const Vec2 *a = first, *b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

static void extend_chain(GArray *hull, guint fixed, Vec2 point)
{
    while (hull->len >= fixed + 2) {
        Vec2 a = g_array_index(hull, Vec2, hull->len - 2), b = g_array_index(hull, Vec2, hull->len - 1);
        if (vec2_cross(vec2_sub(b, a), vec2_sub(point, b)) > 0)
            break;
        g_array_set_size(hull, hull->len - 1);
    }
    g_array_append_val(hull, point);
}

GArray *bs_convex_hull(GArray *points)
{
    GArray *hull = g_array_new(FALSE, FALSE, sizeof(Vec2));
    g_array_sort(points, compare_points);
    for (guint i = 0; i < points->len; i++)
        extend_chain(hull, 0, g_array_index(points, Vec2, i));
    if (points->len < 2)
        return hull;
    guint lower = hull->len - 1;
    for (guint i = points->len - 1; i-- > 0;)
        extend_chain(hull, lower, g_array_index(points, Vec2, i));
    return g_array_set_size(hull, hull->len - 1);
}

BsRectangle bs_rectangle_along(const GArray *points, Vec2 along)
{
    Vec2 across = vec2_left(along), low = vec2(INFINITY, INFINITY), high = vec2(-INFINITY, -INFINITY);
    for (guint i = 0; i < points->len; i++) {
        Vec2 point = g_array_index(points, Vec2, i),
             turned = vec2(vec2_dot(point, along), vec2_dot(point, across));
        low = vec2(MIN(low.x, turned.x), MIN(low.y, turned.y));
        high = vec2(MAX(high.x, turned.x), MAX(high.y, turned.y));
    }
    Vec2 middle = vec2_lerp(low, high, 0.5), size = vec2_sub(high, low);
    Vec2 centre = vec2_mul_add(vec2_scale(along, middle.x), middle.y, across);
    return size.x >= size.y ? (BsRectangle){centre, along, size.x, size.y}
                            : (BsRectangle){centre, across, size.y, size.x};
}

BsRectangle bs_smallest_rectangle(GArray *points)
{
    g_autoptr(GArray) hull = bs_convex_hull(points);
    if (hull->len == 0)
        return (BsRectangle){.along = {1, 0}};
    BsRectangle best = bs_rectangle_along(hull, vec2(1, 0));
    for (guint i = 0; i < hull->len; i++) {
        Vec2 side = vec2_sub(g_array_index(hull, Vec2, (i + 1) % hull->len), g_array_index(hull, Vec2, i));
        if (vec2_length(side) < BS_TOL_POINT)
            continue;
        BsRectangle tried = bs_rectangle_along(hull, vec2_unit(side));
        if (tried.length * tried.width < best.length * best.width * (1 - 1e-9))
            best = tried;
    }
    return best;
}

BsRectangle bs_path_rectangle(const BsPath *path)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    bs_path_trace(path, BS_TOL_POINT, points);
    return bs_smallest_rectangle(points);
}
