/* Describes a sequence of strokes step by step. */
#pragma once

#include "kernel/order/order.h"
#include "kernel/order/strokes.h"
#include "kernel/order/tester.h"

/* Without a tester nothing is known of collisions. The status is left for the caller. */
BsOrder *bs_order_describe(const BsStrokes *strokes, const int *sequence, BsTester *tester);

/* Fills each step's `before` and `after`, for as long as the work lasts. */
void bs_order_find_precedence(BsOrder *order, BsTester *tester, const BsWork *work);
