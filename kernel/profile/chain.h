/* A sketch's path from loose lines and arcs, in any order and direction. An arc stands for the corner that
 * it rounds, which then gets the sketch's own radius. Failures are as in sketch.h. */
#pragma once

#include "kernel/base/indices.h"
#include "kernel/brep/snapshot.h"
#include "kernel/profile/sketch.h"

G_BEGIN_DECLS

typedef struct {
    Vec3 ends[2];
} BsSegment;

/* `segments` holds BsSegment. */
void bs_segments_add_line(GArray *segments, Vec3 start, Vec3 end);
/* Turns right-handed about the unit vector `axis` by `sweep` radians, at most a full turn either way. */
void bs_segments_add_arc(GArray *segments, Vec3 start, Vec3 centre, Vec3 axis, double sweep);

/* The path runs the way the first segment does. */
bool bs_sketch_chain(BsSketch *sketch, const GArray *segments, GError **error);
bool bs_sketch_from_edges(BsSketch *sketch, const BsBody *body, const BsIndices *edges, GError **error);

G_END_DECLS
