/* Straight segments in a plane. */
#pragma once

#include "kernel/base/vec.h"

G_BEGIN_DECLS

Vec2 bs_segment_nearest(Vec2 point, Vec2 from, Vec2 to);
double bs_segment_distance(Vec2 point, Vec2 from, Vec2 to);
/* Do they cross, or come within BS_TOL_POINT of each other? */
bool bs_segments_meet(const Vec2 a[2], const Vec2 b[2]);

G_END_DECLS
