/* Chooses an order with little handling among those that avoid the known clashes. */
#pragma once

#include "kernel/order/clashes.h"
#include "kernel/order/strokes.h"

/* Fills `sequence` with every stroke, the first to be made first. Fails, and leaves it alone, when work runs
 * out. */
bool bs_plan_strokes(const BsStrokes *strokes, BsClashes *clashes, BsWork *work, int *sequence);
