/* The sheet part-way between flat and folded. The flat pattern, the animation and the collision checks
 * all move points with this, so they cannot disagree. The base flange stays where the file has it, and
 * each bend keeps the length of its neutral layer. */
#pragma once

#include "kernel/analysis/analysis.h"

G_BEGIN_DECLS

typedef struct BsPose BsPose;

/* `folded` is per bend, from 0 (flat) to 1 (as modelled); NULL means all flat. Borrows the analysis. */
BsPose *bs_pose_new(const BsAnalysis *analysis, const double *folded);
void bs_pose_free(BsPose *pose);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsPose, bs_pose_free)

/* How the metal of a zone moves, `turn` radians into a bend's sweep. A flange moves as one piece. */
BsTransform bs_pose_motion(const BsPose *pose, int zone, double turn);
/* Where a point of the modelled part goes. */
Vec3 bs_pose_point(const BsPose *pose, int zone, Vec3 point);

G_END_DECLS
