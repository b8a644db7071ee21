/* Lays edges and faces of the folded part out in a plane. */
#pragma once

#include "kernel/plane/path.h"
#include "kernel/sheet/motion.h"

G_BEGIN_DECLS

typedef struct {
    const BsSheet *sheet;
    BsPose *pose;      /* all flat */
    BsTransform frame; /* from that pose to the plane's axes */
} BsUnrolling;

Vec2 bs_unroll_point(const BsUnrolling *unrolling, int zone, Vec3 point);
/* A closed run of coedges. Lines and arcs in a flange stay exact; the rest is fitted with lines and arcs. */
BsPath bs_unroll_coedges(const BsUnrolling *unrolling, const BsIndices *coedges);
/* Appends points (Vec2) along the edges of a face. */
void bs_unroll_face_points(const BsUnrolling *unrolling, int face, double sag, GArray *points);

G_END_DECLS
