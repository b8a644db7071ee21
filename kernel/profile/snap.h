/* Where a point lands when it is placed with the pointer. */
#pragma once

#include "kernel/base/vec.h"

G_BEGIN_DECLS

#define BS_SNAP_ANGLE_DEG 15.0

typedef struct {
    double step;  /* of the grid, and of a leg's length; 0 for none */
    double reach; /* how near a leg must pass a round angle to take it; 0 for never */
    Vec2 neighbours[2];
    int n_neighbours; /* the points that it shares a leg with */
} BsSnap;

/* An end of the path always takes a round angle; a corner, whose legs pull both ways, only when near one. */
Vec2 bs_snap_point(const BsSnap *snap, Vec2 point);
/* The finest round step, in millimetres, that is at least `least`: 1, 2, 5, 10 mm or 1/8, 1/4, 1/2 inch. */
double bs_snap_step(double least, bool inches);

G_END_DECLS
