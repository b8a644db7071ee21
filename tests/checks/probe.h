/* A slow, plain second opinion on collisions: points along the edges, measured against the flat's contours.
 */
#pragma once

#include "kernel/order/order.h"

/* The least distance from the edge of any zone to a flange that moves against it, part-way through a step.
 * Negative inside the metal. The points lie `spacing` apart. */
double probe_distance(const BsFlat *flat, const BsOrder *order, int step, double fraction, double spacing);
