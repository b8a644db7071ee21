#include "kernel/order/rig.h"

#include "kernel/sheet/zone_tree.h"

/* In steps of work. */
#define POSE_COST_PER_ZONE 10
#define HULL_COST 20

bool bs_work_is_spent(const BsWork *work)
{
    return work->left <= 0 || g_cancellable_is_cancelled(work->cancellable);
}

BsRig *bs_rig_new(const BsAnalysis *analysis, BsWork *work)
{
    BsRig *rig = g_new0(BsRig, 1);
    rig->analysis = analysis;
    rig->work = work;
    rig->n_zones = bs_sheet_zone_count(analysis->sheet);
    rig->solids = g_new0(BsHullTree, rig->n_zones);
    rig->depths = g_new0(int, rig->n_zones);
    BS_EACH (zone, analysis->zone_order) {
        int parent = analysis->links[zone].parent;
        rig->depths[zone] = parent == BS_NONE ? 0 : rig->depths[parent] + 1;
        rig->solids[zone] = bs_hull_tree_build(analysis->sheet, zone);
    }
    return rig;
}

void bs_rig_free(BsRig *rig)
{
    for (BsRigTick *tick = rig->ticks; tick <= rig->ticks + BS_TICKS; tick++) {
        if (!tick->pose)
            continue;
        for (int zone = 0; zone < rig->n_zones; zone++)
            g_free(tick->hulls[zone]);
        g_free(tick->hulls);
        g_free(tick->hangs);
        bs_pose_free(tick->pose);
    }
    for (int zone = 0; zone < rig->n_zones; zone++)
        bs_hull_tree_clear(&rig->solids[zone]);
    g_free(rig->solids);
    g_free(rig->depths);
    g_free(rig);
}

/* A bend's frame moves with the end at which it is held. */
static BsTransform frame_of(const BsAnalysis *analysis, const BsPose *pose, int zone)
{
    int joint = analysis->links[zone].joint;
    return bs_pose_motion(pose, zone,
                          joint == BS_NONE ? 0 : bs_joint_turn(&analysis->sheet->joints[joint], zone));
}

static BsTransform into_frame(const BsAnalysis *analysis, const BsPose *pose, int zone)
{
    BsTransform frame = frame_of(analysis, pose, zone);
    return bs_transform_invert(&frame);
}

static BsRigTick *prepare_tick(BsRig *rig, int index)
{
    BsRigTick *tick = &rig->ticks[index];
    if (tick->pose)
        return tick;
    const BsAnalysis *analysis = rig->analysis;
    g_autofree double *folded = g_new(double, analysis->sheet->n_bends);
    for (int bend = 0; bend < analysis->sheet->n_bends; bend++)
        folded[bend] = (double)index / BS_TICKS;
    *tick = (BsRigTick){bs_pose_new(analysis, folded), g_new(BsTransform, rig->n_zones),
                        g_new0(BsHull *, rig->n_zones)};
    for (int zone = 0; zone < rig->n_zones; zone++) {
        int parent = analysis->links[zone].parent;
        if (bs_zone_bend(analysis->sheet, parent) == BS_NONE)
            continue;
        BsTransform own = frame_of(analysis, tick->pose, zone),
                    back = into_frame(analysis, tick->pose, parent);
        tick->hangs[zone] = bs_transform_compose(&back, &own);
    }
    rig->work->left -= POSE_COST_PER_ZONE * rig->n_zones;
    return tick;
}

const BsTransform *bs_rig_hang(BsRig *rig, int zone, int tick)
{
    return &prepare_tick(rig, tick)->hangs[zone];
}

const BsHull *bs_rig_hulls(BsRig *rig, int zone, int index)
{
    const BsHullTree *solid = &rig->solids[zone];
    if (index == BS_TICKS || zone < rig->analysis->sheet->n_flanges)
        return solid->hulls;
    BsRigTick *tick = prepare_tick(rig, index);
    if (!tick->hulls[zone]) {
        BsTransform back = into_frame(rig->analysis, tick->pose, zone);
        tick->hulls[zone] = bs_hull_tree_pose(solid, zone, tick->pose, &back);
        rig->work->left -= HULL_COST * solid->tree.count;
    }
    return tick->hulls[zone];
}
