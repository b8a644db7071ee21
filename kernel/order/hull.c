/* Gilbert, Johnson and Keerthi's method: the point nearest the origin among all differences b - a. */
#include "kernel/order/hull.h"

#define MAX_ROUNDS 32
#define PRECISION 1e-4 /* mm */

typedef struct {
    Vec3 points[4]; /* the newest first */
    int count;
} Simplex;

static Vec3 farthest_corner(const BsHull *hull, Vec3 direction)
{
    int best = 0;
    double most = vec3_dot(hull->corners[0], direction);
    for (int i = 1; i < BS_HULL_CORNERS; i++) {
        double reach = vec3_dot(hull->corners[i], direction);
        best = reach > most ? i : best;
        most = reach > most ? reach : most;
    }
    return hull->corners[best];
}

/* Each of these projects the origin, and fails when it lands outside. */
static bool project_on_edge(Vec3 a, Vec3 b, Vec3 *nearest)
{
    Vec3 run = vec3_sub(b, a);
    double along = -vec3_dot(a, run), squared = vec3_dot(run, run);
    if (along <= 0 || along > squared)
        return false;
    *nearest = vec3_mul_add(a, along / squared, run);
    return true;
}

static bool project_on_triangle(Vec3 a, Vec3 b, Vec3 c, Vec3 *nearest)
{
    Vec3 normal = vec3_cross(vec3_sub(b, a), vec3_sub(c, a));
    double squared = vec3_dot(normal, normal);
    if (squared < 1e-16 || vec3_dot(normal, vec3_cross(a, b)) < 0 || vec3_dot(normal, vec3_cross(b, c)) < 0 ||
        vec3_dot(normal, vec3_cross(c, a)) < 0)
        return false;
    *nearest = vec3_scale(normal, vec3_dot(a, normal) / squared);
    return true;
}

static bool holds_origin(const Vec3 *p)
{
    Vec3 first = vec3_cross(p[0], p[1]), last = vec3_cross(p[2], p[3]);
    double volumes[] = {vec3_dot(p[1], last), -vec3_dot(p[0], last), vec3_dot(first, p[3]),
                        -vec3_dot(first, p[2])};
    double total = volumes[0] + volumes[1] + volumes[2] + volumes[3];
    for (int i = 0; i < 4; i++)
        if (volumes[i] * total < 0)
            return false;
    return fabs(total) > 1e-6;
}

/* Keeps the corner, edge or face that is nearest. The newest point is always part of it. */
static Vec3 shrink(Simplex *simplex)
{
    const Vec3 *p = simplex->points;
    if (simplex->count == 4 && holds_origin(p))
        return vec3(0, 0, 0);
    Simplex kept = {{p[0]}, 1};
    Vec3 best = p[0], nearest;
    for (int i = 1; i < simplex->count; i++) {
        if (project_on_edge(p[0], p[i], &nearest) && vec3_dot(nearest, nearest) < vec3_dot(best, best)) {
            best = nearest;
            kept = (Simplex){{p[0], p[i]}, 2};
        }
        for (int j = 1; j < i; j++)
            if (project_on_triangle(p[0], p[i], p[j], &nearest) &&
                vec3_dot(nearest, nearest) < vec3_dot(best, best)) {
                best = nearest;
                kept = (Simplex){{p[0], p[i], p[j]}, 3};
            }
    }
    *simplex = kept;
    return best;
}

Vec3 bs_hull_gap(const BsHull *a, const BsHull *b, const BsTransform *placing)
{
    Vec3 gap = vec3_sub(bs_transform_point(placing, b->corners[0]), a->corners[0]);
    Simplex simplex = {{gap}, 1};
    for (int round = 0; round < MAX_ROUNDS; round++) {
        double length = vec3_length(gap);
        if (length < PRECISION)
            return vec3(0, 0, 0);
        Vec3 back = vec3(-vec3_dot(gap, placing->x), -vec3_dot(gap, placing->y), -vec3_dot(gap, placing->z));
        Vec3 point = vec3_sub(bs_transform_point(placing, farthest_corner(b, back)), farthest_corner(a, gap));
        if (length - vec3_dot(point, gap) / length < PRECISION)
            break;
        simplex =
            (Simplex){{point, simplex.points[0], simplex.points[1], simplex.points[2]}, simplex.count + 1};
        Vec3 nearer = shrink(&simplex);
        if (vec3_length(nearer) >= length)
            break;
        gap = nearer;
    }
    return gap;
}
