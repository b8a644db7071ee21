/* The stages of making a flat pattern. */
#pragma once

#include "kernel/flat/flat.h"
#include "kernel/sheet/unroll.h"

/* flat.c */
BsUnrolling bs_flat_unrolling(const BsFlat *flat);
/* The coedges run as seen from one skin, which is the other way round if that is the bottom. */
BsPath bs_unroll_from_top(const BsFlat *flat, const BsIndices *coedges, BsSkin seen_from);
/* Sorts `points` (Vec2). */
BsPath bs_hull_path(GArray *points);

/* markings.c */
void bs_mark_forms(BsFlat *flat);
void bs_unroll_patches(BsFlat *flat);

/* soundness.c: sets the status, the problem and the overlaps. */
void bs_judge_flat(BsFlat *flat);

/* outline.c: the runs of coedges (BsIndices) around each piece of the blank, cut open where it tears. */
GArray *bs_outline_runs(const BsUnrolling *unrolling);

/* overlap.c: the places (Vec2) where the blank lies on itself. */
GArray *bs_find_overlaps(const BsFlat *flat);
