/* Turning runs of points into few lines and arcs. */
#pragma once

#include "kernel/plane/path.h"

G_BEGIN_DECLS

/* Adds lines and arcs that follow the points within BS_TOL_FLAT_FIT, up to but without the last point. */
void bs_path_add_fitted(BsPath *path, const Vec2 *points, int count, int face);
/* Drops pieces of no length, and joins neighbours that lie on one line or circle. */
void bs_path_simplify(BsPath *path);

G_END_DECLS
