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
    int *coedge_next;                         /* per coedge: the one that follows it in its loop */
    BsIndices open_edges, non_manifold_edges; /* with one face; with more than two */
    int n_misoriented_edges;                  /* both faces run along the edge the same way */
    int n_pieces;
} BsFaceGraph;

BsFaceGraph *bs_face_graph_new(const BsBody *body);
void bs_face_graph_free(BsFaceGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsFaceGraph, bs_face_graph_free)

/* The face on the other side of a coedge, or BS_NONE. */
static inline int bs_face_beyond(const BsBody *body, const BsFaceGraph *graph, int coedge)
{
    int mate = graph->coedge_mate[coedge];
    return mate == BS_NONE ? BS_NONE : body->coedges[mate].face;
}

/* Runs the next statement with `coedge` set to the index of each of a face's coedges. */
#define BS_EACH_COEDGE(coedge, body, face)                                                                \
    for (int coedge##_loop = (body)->faces[face].first_loop;                                              \
         coedge##_loop < (body)->faces[face].first_loop + (body)->faces[face].n_loops; coedge##_loop++)   \
        for (int coedge = (body)->loops[coedge##_loop].first_coedge;                                      \
             coedge < (body)->loops[coedge##_loop].first_coedge + (body)->loops[coedge##_loop].n_coedges; \
             coedge++)

/* The direction of travel at the edge's middle. */
static inline Vec3 bs_coedge_tangent(const BsBody *body, const BsCoedge *coedge)
{
    return vec3_scale(body->edges[coedge->edge].tangent, coedge->reversed ? -1 : 1);
}

static inline int bs_arc_other_face(const BsFaceArc *arc, int face)
{
    return arc->faces[arc->faces[0] == face];
}

static inline bool bs_arc_is_smooth(const BsFaceArc *arc)
{
    return arc->convexity == BS_SMOOTH_CONVEX || arc->convexity == BS_SMOOTH_CONCAVE;
}

G_END_DECLS
