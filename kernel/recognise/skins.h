/* Spreads the two skins from one pair of patches over everything that continues them. */
#pragma once

#include "kernel/recognise/folds.h"

/* Sets each patch's `skin`, on pressed shapes too, and returns the BsFolds that it crossed. */
GArray *bs_spread_skins(BsPatches *patches, double thickness, int seed);
