#include "kernel/brep/face_graph.h"

#include "kernel/base/tolerances.h"
#include "kernel/brep/surface.h"

/* Below this many radians two normals are the same, and the faces' curvature decides the convexity. */
#define TANGENT_NOISE 1e-4

/* The angle through the metal from face `a` round the edge to face `b`, 0 to 2 pi. */
static double dihedral_angle(const BsBody *body, const BsCoedge *a, const BsCoedge *b)
{
    double turn = atan2(vec3_dot(vec3_cross(a->normal, b->normal), bs_coedge_tangent(body, a)),
                        vec3_dot(a->normal, b->normal));
    /* Faces that lie on each other are a closed hem far more often than a knife edge. */
    return turn > G_PI - TANGENT_NOISE ? 2 * G_PI : G_PI - turn;
}

static double curvature(const BsSurface *surface)
{
    if (surface->kind == BS_SURFACE_PLANE || surface->kind == BS_SURFACE_FREEFORM)
        return 0;
    return (surface->concave ? -1 : 1) / (surface->radius > 0 ? surface->radius : 1);
}

static BsConvexity convexity_of(const BsBody *body, const BsFaceArc *arc)
{
    double past_flat = arc->dihedral_deg - 180;
    if (fabs(past_flat) > BS_TOL_SMOOTH_DEG)
        return past_flat > 0 ? BS_CONCAVE : BS_CONVEX;
    double bulge =
        curvature(&body->faces[arc->faces[0]].surface) + curvature(&body->faces[arc->faces[1]].surface);
    if (bulge == 0)
        return past_flat > bs_degrees(TANGENT_NOISE) ? BS_SMOOTH_CONCAVE : BS_SMOOTH_CONVEX;
    return bulge > 0 ? BS_SMOOTH_CONVEX : BS_SMOOTH_CONCAVE;
}

static void join_coedges(BsFaceGraph *graph, const BsBody *body, int first, int second)
{
    const BsCoedge *a = &body->coedges[first], *b = &body->coedges[second];
    graph->coedge_mate[first] = second;
    graph->coedge_mate[second] = first;
    if (a->face == b->face)
        return;
    graph->n_misoriented_edges += a->reversed == b->reversed;
    BsFaceArc *arc = &graph->arcs[graph->n_arcs];
    *arc = (BsFaceArc){.edge = a->edge,
                       .faces = {a->face, b->face},
                       .coedges = {first, second},
                       .length = body->edges[a->edge].length,
                       .dihedral_deg = bs_degrees(dihedral_angle(body, a, b))};
    arc->convexity = convexity_of(body, arc);
    bs_indices_add(&graph->face_arcs[a->face], graph->n_arcs);
    bs_indices_add(&graph->face_arcs[b->face], graph->n_arcs++);
}

/* Where metal touches along an edge, each face belongs with the nearest one through the metal. */
static void join_non_manifold(BsFaceGraph *graph, const BsBody *body, const BsIndices *uses)
{
    BS_EACH (forward, *uses) {
        if (body->coedges[forward].reversed)
            continue;
        int nearest = BS_NONE;
        double least = INFINITY;
        BS_EACH (backward, *uses) {
            if (!body->coedges[backward].reversed || graph->coedge_mate[backward] != BS_NONE)
                continue;
            double angle = dihedral_angle(body, &body->coedges[forward], &body->coedges[backward]);
            if (angle < least) {
                least = angle;
                nearest = backward;
            }
        }
        if (nearest != BS_NONE)
            join_coedges(graph, body, forward, nearest);
    }
}

static void join_faces(BsFaceGraph *graph, const BsBody *body)
{
    g_autofree BsIndices *uses = g_new0(BsIndices, body->n_edges);
    for (int coedge = 0; coedge < body->n_coedges; coedge++)
        bs_indices_add(&uses[body->coedges[coedge].edge], coedge);
    for (int edge = 0; edge < body->n_edges; edge++) {
        if (uses[edge].count == 1) {
            bs_indices_add(&graph->open_edges, edge);
        } else if (uses[edge].count == 2) {
            join_coedges(graph, body, uses[edge].items[0], uses[edge].items[1]);
        } else if (uses[edge].count > 2) {
            bs_indices_add(&graph->non_manifold_edges, edge);
            join_non_manifold(graph, body, &uses[edge]);
        }
        bs_indices_clear(&uses[edge]);
    }
}

static int count_pieces(const BsFaceGraph *graph)
{
    g_autofree int *sets = bs_sets_new(graph->n_faces);
    for (int i = 0; i < graph->n_arcs; i++)
        bs_sets_join(sets, graph->arcs[i].faces[0], graph->arcs[i].faces[1]);
    return bs_sets_count(sets, graph->n_faces);
}

BsFaceGraph *bs_face_graph_new(const BsBody *body)
{
    BsFaceGraph *graph = g_new0(BsFaceGraph, 1);
    graph->n_faces = body->n_faces;
    graph->arcs = g_new(BsFaceArc, body->n_coedges / 2);
    graph->face_arcs = g_new0(BsIndices, body->n_faces);
    graph->coedge_mate = bs_ints_new(body->n_coedges, BS_NONE);
    graph->coedge_next = bs_sets_new(body->n_coedges);
    for (const BsLoop *loop = body->loops; loop < body->loops + body->n_loops; loop++)
        for (int i = 0; i < loop->n_coedges; i++)
            graph->coedge_next[loop->first_coedge + i] = loop->first_coedge + (i + 1) % loop->n_coedges;
    join_faces(graph, body);
    graph->n_pieces = count_pieces(graph);
    return graph;
}

void bs_face_graph_free(BsFaceGraph *graph)
{
    bs_index_lists_free(graph->face_arcs, graph->n_faces);
    bs_indices_clear(&graph->open_edges);
    bs_indices_clear(&graph->non_manifold_edges);
    g_free(graph->coedge_mate);
    g_free(graph->coedge_next);
    g_free(graph->arcs);
    g_free(graph);
}
