/* The stages of making a flat pattern. */
#pragma once

#include "kernel/flat/flat.h"
#include "kernel/sheet/unroll.h"

/* outline.c: the runs of coedges (BsIndices) around each piece of the blank, cut open where it tears. */
GArray *bs_outline_runs(const BsUnrolling *unrolling);

/* overlap.c: the places (Vec2) where the blank lies on itself. */
GArray *bs_find_overlaps(const BsFlat *flat);
