/* Questions about the planes, cylinders and cones that faces lie on. */
#pragma once

#include "kernel/brep/snapshot.h"

G_BEGIN_DECLS

static inline bool bs_surface_is_round(const BsSurface *surface)
{
    return surface->kind == BS_SURFACE_CYLINDER || surface->kind == BS_SURFACE_CONE;
}

/* It can be laid flat without stretching. */
static inline bool bs_surface_unrolls(const BsSurface *surface)
{
    return surface->kind == BS_SURFACE_PLANE || bs_surface_is_round(surface);
}

/* Either way round, within BS_TOL_AXIS_DEG. */
bool bs_directions_parallel(Vec3 a, Vec3 b);
double bs_distance_to_line(Vec3 point, Vec3 origin, Vec3 direction);

/* The point of the axis of a cylinder or cone that is nearest to `point`. */
Vec3 bs_surface_axis_point(const BsSurface *surface, Vec3 point);

/* The rest are for surfaces that unroll. */

/* Outward, beside `point`. */
Vec3 bs_surface_normal(const BsSurface *surface, Vec3 point);
/* Positive outside the material. */
double bs_surface_distance(const BsSurface *surface, Vec3 point);
/* The direction of the straight line that runs through `point` on a cylinder or cone. */
Vec3 bs_surface_ruling(const BsSurface *surface, Vec3 point);
/* Whether two surfaces that meet at `point` are the same one. */
bool bs_surfaces_same(const BsSurface *a, const BsSurface *b, Vec3 point);
/* The even depth of metal from `a` to `b`, measured at `point` on `b`; 0 unless they lie back to back.
 * `slack` is how far apart their axes may be. */
double bs_surfaces_gap(const BsSurface *a, const BsSurface *b, Vec3 point, double slack);

G_END_DECLS
