/* The face graph: every face is a node, and every edge that two faces share is an arc. */
#pragma once

#include "kernel/base/indices.h"
#include "kernel/brep/snapshot.h"

G_BEGIN_DECLS

typedef enum { BS_CONVEX, BS_CONCAVE, BS_SMOOTH_CONVEX, BS_SMOOTH_CONCAVE } BsConvexity;

typedef struct {
    int edge;
    int faces[2], coedges[2];
    double length;
    double dihedral_deg; /* measured through the material: 90 on a box, 180 when smooth, 270 in a corner */
    BsConvexity convexity;
} BsFaceArc;

typedef struct {
    BsFaceArc *arcs;
    int n_arcs, n_faces;
    BsIndices *face_arcs;                     /* per face */
    int *coedge_mate;                         /* per coedge: the other use of its edge, or BS_NONE */
    BsIndices open_edges, non_manifold_edges; /* with one face; with more than two */
    int n_misoriented_edges;                  /* both faces run along the edge the same way */
    int n_pieces;
} BsFaceGraph;

BsFaceGraph *bs_face_graph_new(const BsBody *body);
void bs_face_graph_free(BsFaceGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsFaceGraph, bs_face_graph_free)

static inline int bs_arc_other_face(const BsFaceArc *arc, int face)
{
    return arc->faces[arc->faces[0] == face];
}

static inline bool bs_arc_is_smooth(const BsFaceArc *arc)
{
    return arc->convexity == BS_SMOOTH_CONVEX || arc->convexity == BS_SMOOTH_CONCAVE;
}

G_END_DECLS
