/* The sheet as solids hinged together. A bend's travel is counted in ticks, from 0 (flat) to BS_TICKS, so
 * that each position is worked out once. Every zone has its own frame: the part's, were all bends folded. */
#pragma once

#include "kernel/order/hull_tree.h"

#include <gio/gio.h>

#define BS_TICKS 512

/* Steps of work left. They are counted, not timed, so that a result repeats on any machine. */
typedef struct {
    gint64 left;
    GCancellable *cancellable;
} BsWork;

typedef struct {
    BsPose *pose;       /* with every bend at this tick */
    BsTransform *hangs; /* per zone: from its frame to its parent's */
    BsHull **hulls;     /* per zone; made when asked for */
} BsRigTick;

typedef struct {
    const BsAnalysis *analysis;
    int n_zones;
    BsHullTree *solids;
    int *depths; /* per zone: its distance from the root */
    BsRigTick ticks[BS_TICKS + 1];
    BsWork *work;
} BsRig;

BsRig *bs_rig_new(const BsAnalysis *analysis, BsWork *work);
void bs_rig_free(BsRig *rig);

/* From a zone's frame to its parent's, where the parent is a bend at `tick`. On a flange, nothing moves. */
const BsTransform *bs_rig_hang(BsRig *rig, int zone, int tick);
/* Per node of the zone's solid. `index` is a tick; a flange looks the same at all of them. */
const BsHull *bs_rig_hulls(BsRig *rig, int zone, int index);

bool bs_work_is_spent(const BsWork *work);
