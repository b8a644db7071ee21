/* The sheet part-way between flat and folded. Recognition, the flat pattern, the animation and the
 * collision checks all move points with this, so they cannot disagree. The root zone stays where the file
 * has it, and each bend keeps the length of its neutral layer. */
#pragma once

#include "kernel/sheet/zone_tree.h"

G_BEGIN_DECLS

typedef struct BsPose BsPose;

/* `k_factors` and `folded` are per bend; NULL means 0.5 and flat. Borrows the sheet. */
BsPose *bs_pose_from_tree(const BsSheet *sheet, const BsZoneLink *links, const BsIndices *order,
                          const double *k_factors, const double *folded);
void bs_pose_free(BsPose *pose);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsPose, bs_pose_free)

/* How the metal of a zone moves, `turn` radians into a bend's sweep. A flange moves as one piece. */
BsTransform bs_pose_motion(const BsPose *pose, int zone, double turn);
/* Where a point of the modelled part goes. */
Vec3 bs_pose_point(const BsPose *pose, int zone, Vec3 point);
/* Whether the two sides of a joint have come apart, as in a closed profile laid flat. */
bool bs_pose_tears(const BsPose *pose, const BsJoint *joint);
/* Axes whose x and y lie in the middle of the root zone once it is flat, with z out of `skin`. */
BsTransform bs_root_frame(const BsSheet *sheet, int root, BsSkin skin);

G_END_DECLS
