#include "kernel/sheet/motion.h"

#include "kernel/base/tolerances.h"

typedef struct {
    BsTransform held; /* the motion of a flange, or of a bend where it is held */
    double held_turn;
    double neutral_depth, folded;
} ZoneMotion;

struct BsPose {
    const BsSheet *sheet;
    ZoneMotion *zones;
};

static double sinc(double x)
{
    return fabs(x) < 1e-6 ? 1 : sin(x) / x;
}

/* Carries the cross-section at `turn` along an arc of the same length and a part of the curvature. */
static BsTransform uncurl_cylinder(const BsBend *bend, const ZoneMotion *motion, double turn)
{
    double modelled = turn - motion->held_turn, kept = modelled * motion->folded;
    double length = modelled * (bend->inner_radius + motion->neutral_depth);
    Vec3 chord = vec3_rotate(bend->start_radial, bend->axis, motion->held_turn + G_PI_2 + kept / 2);
    Vec3 from = bs_bend_point(bend, 0, turn, motion->neutral_depth);
    Vec3 to = vec3_mul_add(bs_bend_point(bend, 0, motion->held_turn, motion->neutral_depth),
                           length * sinc(kept / 2), chord);
    BsTransform moved = bs_transform_rotation(from, bend->axis, kept - modelled);
    moved.shift = vec3_add(moved.shift, vec3_sub(to, from));
    return moved;
}

/* Carries it onto a flatter cone that has the same apex and touches along the held line. */
static BsTransform uncurl_cone(const BsBend *bend, const ZoneMotion *motion, double turn)
{
    double narrow = bend->half_angle, wide = atan2(sin(narrow), motion->folded * cos(narrow));
    double modelled = turn - motion->held_turn;
    Vec3 apex = vec3_mul_add(bend->origin, -motion->neutral_depth / sin(narrow), bend->axis);
    Vec3 radial = vec3_rotate(bend->start_radial, bend->axis, motion->held_turn);
    Vec3 wide_axis = vec3_mul_add(vec3_scale(bend->axis, cos(wide - narrow)), -sin(wide - narrow), radial);
    BsTransform back = bs_transform_rotation(apex, bend->axis, -modelled);
    BsTransform forth = bs_transform_rotation(apex, wide_axis, modelled * sin(narrow) / sin(wide));
    return bs_transform_compose(&forth, &back);
}

BsTransform bs_pose_motion(const BsPose *pose, int zone, double turn)
{
    const ZoneMotion *motion = &pose->zones[zone];
    if (zone < pose->sheet->n_flanges || motion->folded == 1)
        return motion->held;
    const BsBend *bend = &pose->sheet->bends[bs_zone_bend(pose->sheet, zone)];
    turn = CLAMP(turn, 0, bend->sweep);
    BsTransform uncurled = bend->shape == BS_BEND_CONICAL ? uncurl_cone(bend, motion, turn)
                                                          : uncurl_cylinder(bend, motion, turn);
    return bs_transform_compose(&motion->held, &uncurled);
}

/* The square corner of a sharp fold is deeper than the sheet, and sinks into it as the fold opens. */
static Vec3 sink_corner(const BsBend *bend, double turn, double folded, Vec3 point)
{
    double from_end = fmax(0, fmin(turn, bend->sweep - turn));
    Vec3 offset = vec3_reject(vec3_sub(point, bend->origin), bend->axis);
    return vec3_mul_add(point, (cos(from_end) - 1) * (1 - folded), offset);
}

Vec3 bs_pose_point(const BsPose *pose, int zone, Vec3 point)
{
    if (zone < pose->sheet->n_flanges)
        return bs_transform_point(&pose->zones[zone].held, point);
    const BsBend *bend = &pose->sheet->bends[bs_zone_bend(pose->sheet, zone)];
    double turn = bs_bend_turn_at(bend, point);
    if (bend->shape == BS_BEND_SHARP)
        point = sink_corner(bend, turn, pose->zones[zone].folded, point);
    BsTransform motion = bs_pose_motion(pose, zone, turn);
    return bs_transform_point(&motion, point);
}

BsPose *bs_pose_from_tree(const BsSheet *sheet, const BsZoneLink *links, const BsIndices *order,
                          const double *k_factors, const double *folded)
{
    BsPose *pose = g_new(BsPose, 1);
    *pose = (BsPose){sheet, g_new0(ZoneMotion, bs_sheet_zone_count(sheet))};
    BS_EACH (zone, *order) {
        ZoneMotion *motion = &pose->zones[zone];
        int bend = bs_zone_bend(sheet, zone), parent = links[zone].parent;
        if (bend != BS_NONE) {
            motion->neutral_depth = (k_factors ? k_factors[bend] : 0.5) * sheet->thickness;
            motion->folded = folded ? folded[bend] : 0;
        }
        if (parent == BS_NONE) {
            motion->held = bs_transform_identity();
            continue;
        }
        const BsJoint *joint = &sheet->joints[links[zone].joint];
        motion->held = bs_pose_motion(pose, parent, bs_joint_turn(joint, parent));
        motion->held_turn = bs_joint_turn(joint, zone);
    }
    return pose;
}

void bs_pose_free(BsPose *pose)
{
    g_free(pose->zones);
    g_free(pose);
}

bool bs_pose_tears(const BsPose *pose, const BsJoint *joint)
{
    const double lever = 50; /* mm: turns a difference in angle into one in distance */
    BsTransform a = bs_pose_motion(pose, joint->zones[0], joint->turn[0]);
    BsTransform b = bs_pose_motion(pose, joint->zones[1], joint->turn[1]);
    double apart = vec3_distance(bs_transform_point(&a, joint->point), bs_transform_point(&b, joint->point));
    return fmax(apart, lever * fmax(vec3_distance(a.x, b.x), vec3_distance(a.y, b.y))) > BS_TOL_CYCLE;
}

BsTransform bs_root_frame(const BsSheet *sheet, int root, BsSkin skin)
{
    BsTransform frame;
    if (root < sheet->n_flanges) {
        frame.shift = sheet->flanges[root].centroid;
    } else {
        const BsBend *bend = &sheet->bends[bs_zone_bend(sheet, root)];
        frame.shift = bs_bend_point(bend, bend->segments[0].from, 0, sheet->thickness / 2);
    }
    frame.z = vec3_scale(bs_zone_normal(sheet, root, frame.shift), skin == BS_SKIN_FRONT ? 1 : -1);
    frame.x = vec3_perpendicular(frame.z);
    frame.y = vec3_cross(frame.z, frame.x);
    return frame;
}
