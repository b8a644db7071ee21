/* The metal of one zone as a tree of convex pieces, shrunk a little so that touching is no collision. */
#pragma once

#include "kernel/analysis/pose.h"
#include "kernel/checks/rect_tree.h"
#include "kernel/order/hull.h"

typedef struct {
    BsRectTree tree;  /* empty for a sharp fold, whose metal belongs to its flanges */
    BsHull *hulls;    /* per node, as modelled: a piece in a leaf, else a box around all below */
    BsTransform axes; /* that the boxes line up with */
} BsSolid;

/* How much is taken off every face. */
double bs_solid_inset(const BsSheet *sheet);

BsSolid bs_solid_build(const BsSheet *sheet, int zone);
void bs_solid_clear(BsSolid *solid);
/* The hulls of a bend that is only partly folded, moved by `to_frame` after the pose. Free with g_free. */
BsHull *bs_solid_pose(const BsSolid *solid, int zone, const BsPose *pose, const BsTransform *to_frame);
