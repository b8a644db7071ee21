/* Convex pieces of metal, and the distance between two of them. */
#pragma once

#include "kernel/base/transform.h"

#define BS_HULL_CORNERS 8

/* The convex hull of its corners, which may coincide. */
typedef struct {
    Vec3 corners[BS_HULL_CORNERS];
} BsHull;

/* The shortest way from `a` to `b`, once `b` is moved by `placing`. Zero when they meet. */
Vec3 bs_hull_gap(const BsHull *a, const BsHull *b, const BsTransform *placing);
