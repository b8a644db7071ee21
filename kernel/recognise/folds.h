/* Folds: bends between two flat patches whose skins are not a pair of coaxial cylinders. */
#pragma once

#include "kernel/recognise/patches.h"

typedef struct {
    int flats[2];    /* the two flat patches, on one skin; the sweep runs from the first to the second */
    int inner_round; /* the cylinder on the inside, or BS_NONE where that is sharp */
    int outer_round; /* likewise outside */
    bool even;       /* the metal keeps its thickness all the way round */
    BsSkin inside;
    Vec3 origin, axis, start_radial; /* as in BsBend */
    double sweep, inner_radius;
    BsSpan span;
} BsFold;

/* Whether the sheet goes on from the flat skin patch across this border in a fold. Each fold is found from
 * its inside only; a hem pressed shut has none, and is found from the outside. */
bool bs_find_fold(BsPatches *patches, double thickness, int patch, const BsBorder *border, BsFold *fold);
