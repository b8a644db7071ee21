#include "kernel/profile/sketch.h"

#include "kernel/base/tolerances.h"

#include <string.h>

BsSketch bs_sketch_default(void)
{
    return (BsSketch){
        .plane = bs_named_plane(BS_PLANE_XY), .distance = 20, .thickness = 2, .radius = 1, .hem_length = 12};
}

void bs_sketch_apply_preset(BsSketch *sketch, BsPreset preset)
{
    static const struct {
        int count;
        Vec2 points[6];
    } shapes[BS_PRESET_COUNT] = {
        [BS_PRESET_L] = {3, {{0, 40}, {0, 0}, {60, 0}}},
        [BS_PRESET_U] = {4, {{0, 30}, {0, 0}, {60, 0}, {60, 30}}},
        [BS_PRESET_Z] = {4, {{0, 0}, {40, 0}, {40, 30}, {70, 30}}},
        [BS_PRESET_HAT] = {6, {{0, 0}, {20, 0}, {20, 30}, {60, 30}, {60, 0}, {80, 0}}},
        [BS_PRESET_HEM] = {3, {{0, 0}, {60, 0}, {60, 40}}},
    };
    double scale = MAX(1, ceil((sketch->thickness + sketch->radius) / 6));
    sketch->n_points = shapes[preset].count;
    for (int i = 0; i < sketch->n_points; i++)
        sketch->points[i] = vec2_scale(shapes[preset].points[i], scale);
    sketch->hems[0] = BS_FOLD_NONE;
    sketch->hems[1] = preset == BS_PRESET_HEM ? BS_FOLD_LEFT : BS_FOLD_NONE;
    sketch->hem_length = 12 * scale;
}

BsTransform bs_named_plane(BsNamedPlane name)
{
    Vec3 x = name == BS_PLANE_YZ ? vec3(0, 1, 0) : vec3(1, 0, 0);
    Vec3 y = name == BS_PLANE_XY ? vec3(0, 1, 0) : vec3(0, 0, 1);
    return (BsTransform){x, y, vec3_cross(x, y), {0, 0, 0}};
}

BsNamedPlane bs_sketch_plane_name(const BsSketch *sketch)
{
    for (BsNamedPlane name = BS_PLANE_XY; name < BS_PLANE_OTHER; name++) {
        BsTransform plane = bs_named_plane(name);
        double apart = vec3_distance(plane.x, sketch->plane.x) + vec3_distance(plane.y, sketch->plane.y);
        if (apart * BS_SKETCH_MAX_SIZE < BS_TOL_POINT)
            return name;
    }
    return BS_PLANE_OTHER;
}

bool bs_sketch_insert_point(BsSketch *sketch, int index, Vec2 point)
{
    if (sketch->n_points == BS_SKETCH_MAX_POINTS)
        return false;
    memmove(sketch->points + index + 1, sketch->points + index, (sketch->n_points++ - index) * sizeof(Vec2));
    sketch->points[index] = point;
    return true;
}

void bs_sketch_remove_point(BsSketch *sketch, int index)
{
    memmove(sketch->points + index, sketch->points + index + 1, (--sketch->n_points - index) * sizeof(Vec2));
}

double bs_sketch_leg_length(const BsSketch *sketch, int leg)
{
    return vec2_distance(sketch->points[leg], sketch->points[leg + 1]);
}

double bs_sketch_leg_angle(const BsSketch *sketch, int leg)
{
    Vec2 before = leg > 0 ? vec2_sub(sketch->points[leg], sketch->points[leg - 1]) : vec2(1, 0);
    Vec2 along = vec2_sub(sketch->points[leg + 1], sketch->points[leg]);
    return bs_degrees(vec2_turn(before, along));
}

void bs_sketch_set_leg(BsSketch *sketch, int leg, double length, double angle_deg)
{
    BsSketch old = *sketch;
    double heading = 0;
    for (int i = 0; i + 1 < sketch->n_points; i++) {
        heading += bs_radians(i == leg ? angle_deg : bs_sketch_leg_angle(&old, i));
        if (i >= leg)
            sketch->points[i + 1] =
                vec2_mul_add(sketch->points[i], i == leg ? length : bs_sketch_leg_length(&old, i),
                             vec2(cos(heading), sin(heading)));
    }
}

void bs_sketch_remove_leg(BsSketch *sketch, int leg)
{
    Vec2 gap = vec2_sub(sketch->points[leg + 1], sketch->points[leg]);
    bs_sketch_remove_point(sketch, leg + 1);
    for (int i = leg + 1; i < sketch->n_points; i++)
        sketch->points[i] = vec2_sub(sketch->points[i], gap);
}
