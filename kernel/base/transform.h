/* Motions that keep lengths: turns, shifts and mirrors. */
#pragma once

#include "kernel/base/vec.h"

G_BEGIN_DECLS

typedef struct {
    Vec3 x, y, z; /* where the three unit vectors go */
    Vec3 shift;
} BsTransform;

BsTransform bs_transform_identity(void);
BsTransform bs_transform_rotation(Vec3 centre, Vec3 axis, double radians);
/* Applies `inner` first. */
BsTransform bs_transform_compose(const BsTransform *outer, const BsTransform *inner);
BsTransform bs_transform_invert(const BsTransform *transform);

static inline Vec3 bs_transform_direction(const BsTransform *t, Vec3 v)
{
    return vec3_mul_add(vec3_mul_add(vec3_scale(t->x, v.x), v.y, t->y), v.z, t->z);
}

static inline Vec3 bs_transform_point(const BsTransform *t, Vec3 point)
{
    return vec3_add(bs_transform_direction(t, point), t->shift);
}

G_END_DECLS
