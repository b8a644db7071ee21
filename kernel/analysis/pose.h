/* A pose of the sheet that holds the analysis's base flange still and uses its K-factors. */
#pragma once

#include "kernel/analysis/analysis.h"
#include "kernel/sheet/motion.h"

G_BEGIN_DECLS

/* `folded` is per bend, from 0 (flat) to 1 (as modelled); NULL means all flat. Borrows the analysis. */
BsPose *bs_pose_new(const BsAnalysis *analysis, const double *folded);

G_END_DECLS
