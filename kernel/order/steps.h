/* Describes a sequence of strokes step by step. */
#pragma once

#include "kernel/order/order.h"
#include "kernel/order/strokes.h"
#include "kernel/order/tester.h"

/* Without a tester nothing is known of collisions. The status is left for the caller. */
BsOrder *bs_order_describe(const BsStrokes *strokes, const int *sequence, BsTester *tester);
