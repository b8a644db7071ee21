/* Cuts a polygon with holes into trapezoids whose parallel sides run along y. */
#pragma once

#include "kernel/base/vec.h"

typedef struct {
    Vec2 corners[4];
} BsTrapezoid;

/* `rings` holds arrays of Vec2, with the inside on the same hand of each. The polygon is first shrunk by
 * `inset`, and no trapezoid spans a multiple of `pitch` in x, unless that is 0. Appends to `trapezoids`. */
void bs_cut_into_trapezoids(const GPtrArray *rings, double inset, double pitch, GArray *trapezoids);
