#include "kernel/profile/snap.h"

static double round_to(double value, double step)
{
    return step > 0 ? step * round(value / step) : value;
}

/* The direction of the nearest round angle from `from`, or zero if the point is out of its reach. */
static Vec2 ray_towards(const BsSnap *snap, Vec2 from, Vec2 point)
{
    Vec2 offset = vec2_sub(point, from);
    double angle = round_to(atan2(offset.y, offset.x), bs_radians(BS_SNAP_ANGLE_DEG));
    Vec2 ray = vec2(cos(angle), sin(angle));
    bool end_of_path = snap->n_neighbours == 1 && snap->reach > 0;
    return end_of_path || fabs(vec2_cross(ray, offset)) < snap->reach ? ray : vec2(0, 0);
}

Vec2 bs_snap_point(const BsSnap *snap, Vec2 point)
{
    const Vec2 *from = snap->neighbours;
    Vec2 rays[2] = {{0, 0}, {0, 0}};
    for (int i = 0; i < snap->n_neighbours; i++)
        rays[i] = ray_towards(snap, from[i], point);

    double spread = vec2_cross(rays[0], rays[1]);
    if (fabs(spread) > sin(bs_radians(BS_SNAP_ANGLE_DEG / 2))) {
        Vec2 crossing =
            vec2_mul_add(from[0], vec2_cross(vec2_sub(from[1], from[0]), rays[1]) / spread, rays[0]);
        if (vec2_distance(crossing, point) < 2 * snap->reach)
            return crossing;
    }
    for (int i = 0; i < snap->n_neighbours; i++)
        if (vec2_length(rays[i]) > 0)
            return vec2_mul_add(from[i], round_to(vec2_dot(vec2_sub(point, from[i]), rays[i]), snap->step),
                                rays[i]);
    return vec2(round_to(point.x, snap->step), round_to(point.y, snap->step));
}

double bs_snap_step(double least, bool inches)
{
    if (inches)
        return BS_MM_PER_INCH * exp2(ceil(log2(least / BS_MM_PER_INCH)));
    double decade = pow(10, floor(log10(least))), ratio = least / decade;
    return decade * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
}
