#include "kernel/brep/surface.h"

#include "kernel/base/tolerances.h"

bool bs_directions_parallel(Vec3 a, Vec3 b)
{
    return fabs(vec3_dot(a, b)) > cos(bs_radians(BS_TOL_AXIS_DEG));
}

double bs_distance_to_line(Vec3 point, Vec3 origin, Vec3 direction)
{
    return vec3_length(vec3_reject(vec3_sub(point, origin), direction));
}

Vec3 bs_surface_axis_point(const BsSurface *surface, Vec3 point)
{
    return vec3_mul_add(surface->origin, vec3_dot(vec3_sub(point, surface->origin), surface->axis),
                        surface->axis);
}

static Vec3 radial_at(const BsSurface *surface, Vec3 point)
{
    return vec3_unit(vec3_reject(vec3_sub(point, surface->origin), surface->axis));
}

Vec3 bs_surface_normal(const BsSurface *surface, Vec3 point)
{
    if (surface->kind == BS_SURFACE_PLANE)
        return surface->axis;
    Vec3 away = radial_at(surface, point);
    if (surface->kind == BS_SURFACE_CONE)
        away = vec3_mul_add(vec3_scale(away, cos(surface->half_angle)), -sin(surface->half_angle),
                            surface->axis);
    return surface->concave ? vec3_neg(away) : away;
}

double bs_surface_distance(const BsSurface *surface, Vec3 point)
{
    double distance = vec3_dot(vec3_sub(point, surface->origin), bs_surface_normal(surface, point));
    if (surface->kind == BS_SURFACE_CYLINDER)
        distance += surface->concave ? surface->radius : -surface->radius;
    return distance;
}

Vec3 bs_surface_ruling(const BsSurface *surface, Vec3 point)
{
    return surface->kind == BS_SURFACE_CONE ? vec3_unit(vec3_sub(point, surface->origin)) : surface->axis;
}

static bool share_axis(const BsSurface *a, const BsSurface *b, Vec3 point, double slack)
{
    if (!bs_directions_parallel(a->axis, b->axis))
        return false;
    if (a->kind == BS_SURFACE_CONE && (vec3_dot(a->axis, b->axis) < 0 ||
                                       fabs(a->half_angle - b->half_angle) > bs_radians(BS_TOL_COPLANAR_DEG)))
        return false;
    /* Origins can lie far along the axis, so compare the axes beside the faces. */
    Vec3 on_b = bs_surface_axis_point(b, point);
    return bs_distance_to_line(on_b, a->origin, a->axis) <= slack + 4 * (a->residual + b->residual);
}

bool bs_surfaces_same(const BsSurface *a, const BsSurface *b, Vec3 point)
{
    if (a->kind != b->kind)
        return false;
    if (a->kind == BS_SURFACE_PLANE)
        return vec3_dot(a->axis, b->axis) > cos(bs_radians(BS_TOL_COPLANAR_DEG));
    return a->concave == b->concave && share_axis(a, b, point, BS_TOL_SAME_SURFACE);
}

double bs_surfaces_gap(const BsSurface *a, const BsSurface *b, Vec3 point, double slack)
{
    if (a->kind != b->kind)
        return 0;
    bool opposed = a->kind == BS_SURFACE_PLANE
                       ? vec3_dot(a->axis, b->axis) < -cos(bs_radians(BS_TOL_COPLANAR_DEG))
                       : a->concave != b->concave && share_axis(a, b, point, slack);
    if (!opposed)
        return 0;
    if (a->kind == BS_SURFACE_CYLINDER)
        return fmax(0, a->concave ? b->radius - a->radius : a->radius - b->radius);
    return fmax(0, -bs_surface_distance(a, point));
}
