/* The thickness vote, and which patches lie back to back at a given thickness. */
#pragma once

#include "kernel/recognise/patches.h"

typedef struct {
    double thickness;
    double area; /* of the faces that voted for it */
    int seed;    /* the patch that gave it the most */
} BsThicknessVote;

/* Returns the BsThicknessVotes, the strongest first. */
GArray *bs_vote_thickness(BsPatches *patches);

/* How far a skin may miss the thickness. */
double bs_thickness_slack(double thickness);
/* The patches that lie back to back with one that unrolls, within `slack` of the thickness. */
BsIndices bs_patches_behind(BsPatches *patches, int patch, double thickness, double slack);
/* Those within the usual slack. Remembered in the patch: bs_forget_skins before asking for another thickness.
 */
const BsIndices *bs_patch_twins(BsPatches *patches, int patch, double thickness);
void bs_forget_skins(BsPatches *patches);
