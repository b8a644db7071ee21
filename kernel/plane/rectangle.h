/* The smallest rectangle around points in a plane. */
#pragma once

#include "kernel/plane/path.h"

G_BEGIN_DECLS

typedef struct {
    Vec2 centre, along; /* `along` is the unit direction of the long side */
    double length, width;
} BsRectangle;

/* Smallest by area. Sorts `points` (Vec2). */
BsRectangle bs_smallest_rectangle(GArray *points);
/* With one side parallel to the unit vector `along`. */
BsRectangle bs_rectangle_along(const GArray *points, Vec2 along);
BsRectangle bs_path_rectangle(const BsPath *path);
/* The corners of the convex hull, anticlockwise. Sorts `points` (Vec2). */
GArray *bs_convex_hull(GArray *points);

G_END_DECLS
