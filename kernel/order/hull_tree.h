/* The metal of one zone as a tree of convex pieces, shrunk a little so that touching is no collision. */
#pragma once

#include "kernel/analysis/pose.h"
#include "kernel/order/hull.h"
#include "kernel/plane/rect_tree.h"

typedef struct {
    BsRectTree tree;  /* empty for a sharp fold, whose metal belongs to its flanges */
    BsHull *hulls;    /* per node, as modelled: a piece in a leaf, else a box around all below */
    BsTransform axes; /* that the boxes line up with */
} BsHullTree;

/* How much is taken off every face. */
double bs_hull_tree_inset(const BsSheet *sheet);

BsHullTree bs_hull_tree_build(const BsSheet *sheet, int zone);
void bs_hull_tree_clear(BsHullTree *solid);
/* The hulls of a bend that is only partly folded, moved by `to_frame` after the pose. Free with g_free. */
BsHull *bs_hull_tree_pose(const BsHullTree *solid, int zone, const BsPose *pose, const BsTransform *to_frame);
