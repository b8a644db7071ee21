/* How near two zones come to each other while a stroke is made. */
#pragma once

#include "kernel/order/rig.h"

typedef enum { BS_STROKE_FLAT, BS_STROKE_FOLDED, BS_STROKE_MOVING } BsStrokeState;

typedef struct {
    double gap; /* between the shrunk solids; 0 is a collision */
    int tick;   /* when */
    bool exact; /* else they come no nearer than the horizon, and `gap` is only a lower bound */
} BsApproach;

/* `states` holds a BsStrokeState per stroke. Gaps of `horizon` and more are not worked out.
 * The result means nothing if the rig's work runs out. */
BsApproach bs_sweep(BsRig *rig, const guint8 *states, int zone_a, int zone_b, double horizon);
