/* The order in which zones hang on one root zone. Joints that would close a cycle are left out. */
#pragma once

#include "kernel/sheet/sheet.h"

G_BEGIN_DECLS

typedef struct {
    int parent, joint; /* a zone and the joint to it; BS_NONE for the root and for a detached piece's root */
} BsZoneLink;

/* Returns a link per zone, to be freed with g_free, and fills `order` with every zone, parents first. */
BsZoneLink *bs_zone_tree_new(const BsSheet *sheet, int root, BsIndices *order);

static inline double bs_joint_turn(const BsJoint *joint, int zone)
{
    return joint->turn[joint->zones[1] == zone];
}

G_END_DECLS
