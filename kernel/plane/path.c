#include "kernel/plane/path.h"

#include "kernel/base/tolerances.h"
#include "kernel/plane/rect_tree.h"

#define MAX_ARC_STEP (G_PI / 6)
#define MAX_ARC_STEPS 2048

void bs_path_add(BsPath *path, Vec2 point, double bulge, int face)
{
    /* The capacity is the next power of two, so it need not be stored. */
    if ((path->count & (path->count - 1)) == 0)
        path->corners = g_renew(BsCorner, path->corners, MAX(2 * path->count, 1));
    path->corners[path->count++] = (BsCorner){point, bulge, face};
}

void bs_path_clear(BsPath *path)
{
    g_free(path->corners);
    *path = (BsPath){0};
}

static Vec2 piece_end(const BsPath *path, int index)
{
    return path->corners[(index + 1) % path->count].point;
}

BsArc bs_arc_from_bulge(Vec2 from, Vec2 to, double bulge)
{
    Vec2 centre =
        vec2_mul_add(vec2_lerp(from, to, 0.5), (1 / bulge - bulge) / 4, vec2_left(vec2_sub(to, from)));
    return (BsArc){centre, vec2_distance(from, centre), atan2(from.y - centre.y, from.x - centre.x),
                   4 * atan(bulge)};
}

BsArc bs_path_arc(const BsPath *path, int index)
{
    return bs_arc_from_bulge(path->corners[index].point, piece_end(path, index), path->corners[index].bulge);
}

static Vec2 arc_point(const BsArc *arc, double angle)
{
    return vec2_mul_add(arc->centre, arc->radius, vec2(cos(angle), sin(angle)));
}

bool bs_path_is_circle(const BsPath *path, Vec2 *centre, double *radius)
{
    if (path->count < 2 || path->corners[0].bulge == 0)
        return false;
    BsArc first = bs_path_arc(path, 0);
    for (int i = 1; i < path->count; i++) {
        if (path->corners[i].bulge * first.sweep <= 0)
            return false;
        if (vec2_distance(bs_path_arc(path, i).centre, first.centre) > 2 * BS_TOL_FLAT_FIT)
            return false;
    }
    *centre = first.centre;
    *radius = first.radius;
    return true;
}

double bs_path_area(const BsPath *path)
{
    double twice = 0;
    for (int i = 0; i < path->count; i++) {
        Vec2 origin = path->corners[0].point;
        twice += vec2_cross(vec2_sub(path->corners[i].point, origin), vec2_sub(piece_end(path, i), origin));
        if (path->corners[i].bulge != 0) {
            BsArc arc = bs_path_arc(path, i);
            twice += arc.radius * arc.radius * (arc.sweep - sin(arc.sweep));
        }
    }
    return twice / 2;
}

double bs_path_piece_length(const BsPath *path, int index)
{
    if (path->corners[index].bulge == 0)
        return vec2_distance(path->corners[index].point, piece_end(path, index));
    BsArc arc = bs_path_arc(path, index);
    return arc.radius * fabs(arc.sweep);
}

double bs_path_length(const BsPath *path)
{
    double length = 0;
    for (int i = 0; i < path->count; i++)
        length += bs_path_piece_length(path, i);
    return length;
}

static BsRect rect_add(BsRect rect, Vec2 point)
{
    return bs_rect_around(rect, (BsRect){point, point});
}

BsRect bs_path_bounds(const BsPath *path)
{
    BsRect bounds = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (int i = 0; i < path->count; i++) {
        bounds = rect_add(bounds, path->corners[i].point);
        if (path->corners[i].bulge == 0)
            continue;
        BsArc arc = bs_path_arc(path, i);
        for (int quarter = 0; quarter < 4; quarter++)
            if (fabs(remainder(quarter * G_PI_2 - arc.start - arc.sweep / 2, 2 * G_PI)) < fabs(arc.sweep) / 2)
                bounds = rect_add(bounds, arc_point(&arc, quarter * G_PI_2));
    }
    return bounds;
}

bool bs_path_contains(const BsPath *path, Vec2 point)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    bs_path_trace(path, BS_TOL_CHORD, points);
    bool inside = false;
    for (guint i = 0; i < points->len; i++) {
        Vec2 a = g_array_index(points, Vec2, i), b = g_array_index(points, Vec2, (i + 1) % points->len);
        if ((a.y > point.y) != (b.y > point.y))
            inside ^= point.x < vec2_lerp(a, b, (point.y - a.y) / (b.y - a.y)).x;
    }
    return inside;
}

void bs_path_trace_piece(const BsPath *path, int index, double sag, GArray *points)
{
    g_array_append_val(points, path->corners[index].point);
    if (path->corners[index].bulge == 0)
        return;
    BsArc arc = bs_path_arc(path, index);
    int steps =
        (int)fmin(ceil(fabs(arc.sweep) / fmin(MAX_ARC_STEP, sqrt(8 * sag / arc.radius))), MAX_ARC_STEPS);
    for (int step = 1; step < steps; step++) {
        Vec2 point = arc_point(&arc, arc.start + arc.sweep * step / steps);
        g_array_append_val(points, point);
    }
}

void bs_path_trace(const BsPath *path, double sag, GArray *points)
{
    for (int i = 0; i < path->count; i++)
        bs_path_trace_piece(path, i, sag, points);
}

void bs_path_reverse(BsPath *path)
{
    BsPath reversed = {0};
    for (int i = path->count - 1; i >= 0; i--)
        bs_path_add(&reversed, piece_end(path, i), path->corners[i].bulge == 0 ? 0 : -path->corners[i].bulge,
                    path->corners[i].face);
    bs_path_clear(path);
    *path = reversed;
}
