/* One frame of the fold animation: moves the vertices of a fold mesh, and any other point, to a pose. */
#pragma once

#include "kernel/analysis/analysis.h"
#include "kernel/fold/fold_mesh.h"

G_BEGIN_DECLS

typedef struct BsFolding BsFolding;

/* `folded` is per bend, from 0 (flat) to 1 (as modelled), and is copied; NULL means as modelled. */
BsFolding *bs_folding_new(BsAnalysis *analysis, const double *folded);
void bs_folding_free(BsFolding *folding);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsFolding, bs_folding_free)

/* Every bend is fully folded, so nothing moves. */
bool bs_folding_is_modelled(const BsFolding *folding);

void bs_folding_move(const BsFolding *folding, const BsFoldVertex *vertex, Vec3 *position, Vec3 *normal);
/* A point of the modelled part, and a direction that is fixed to the metal there. */
void bs_folding_carry(const BsFolding *folding, int zone, Vec3 *point, Vec3 *direction);

G_END_DECLS
