/* The stages of making an analysis. */
#pragma once

#include "kernel/analysis/pose.h"

/* base_choice.c: ranks the flanges, and picks the base and the top side. */
void bs_choose_base(BsAnalysis *analysis, const BsOptions *options);
/* Per zone, the bends on the way from the root, a bend counting itself. Free with g_free. */
int *bs_zone_levels(const BsSheet *sheet, const BsZoneLink *links, const BsIndices *order);

/* bend_states.c: everything about each bend that follows from the base, the side and K. */
void bs_describe_bends(BsAnalysis *analysis, const BsOptions *options);

/* bend_groups.c */
void bs_find_joggles(BsAnalysis *analysis);
void bs_find_strokes(BsAnalysis *analysis, const BsPose *flat);
