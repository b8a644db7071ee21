#include "kernel/base/transform.h"

BsTransform bs_transform_identity(void)
{
    return (BsTransform){{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}};
}

BsTransform bs_transform_rotation(Vec3 centre, Vec3 axis, double radians)
{
    BsTransform t = {
        .x = vec3_rotate(vec3(1, 0, 0), axis, radians),
        .y = vec3_rotate(vec3(0, 1, 0), axis, radians),
    };
    t.z = vec3_cross(t.x, t.y);
    t.shift = vec3_sub(centre, bs_transform_direction(&t, centre));
    return t;
}

BsTransform bs_transform_compose(const BsTransform *outer, const BsTransform *inner)
{
    return (BsTransform){bs_transform_direction(outer, inner->x), bs_transform_direction(outer, inner->y),
                         bs_transform_direction(outer, inner->z), bs_transform_point(outer, inner->shift)};
}

BsTransform bs_transform_invert(const BsTransform *transform)
{
    Vec3 x = transform->x, y = transform->y, z = transform->z;
    BsTransform inverse = {.x = {x.x, y.x, z.x}, .y = {x.y, y.y, z.y}, .z = {x.z, y.z, z.z}};
    inverse.shift = vec3_neg(bs_transform_direction(&inverse, transform->shift));
    return inverse;
}
