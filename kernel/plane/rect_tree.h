/* A spatial index over rectangles: a binary tree of bounds, split at the median. */
#pragma once

#include "kernel/base/indices.h"
#include "kernel/plane/path.h"

G_BEGIN_DECLS

typedef struct {
    BsRect bounds;
    int children[2]; /* later nodes; BS_NONE in a leaf */
    int item;        /* of a leaf: the index of its rectangle */
} BsRectNode;

typedef struct {
    BsRectNode *nodes; /* the root first */
    int count;
} BsRectTree;

BsRectTree bs_rect_tree_build(const BsRect *rects, int count);
void bs_rect_tree_clear(BsRectTree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BsRectTree, bs_rect_tree_clear)

/* Appends every rectangle that lies within `margin` of `area`. */
void bs_rect_tree_find(const BsRectTree *tree, BsRect area, double margin, BsIndices *found);

BsRect bs_rect_between(Vec2 a, Vec2 b);
BsRect bs_rect_around(BsRect a, BsRect b);

G_END_DECLS
