/* The face graph, laid out so that distances on paper follow distances in the graph (stress majorisation). */
#include "render/graph/graph.h"

#define ARC_LENGTH 62.0
#define FARTHEST (6 * ARC_LENGTH)
#define ISLAND_GAP (1.5 * ARC_LENGTH)
#define ROUNDS 80
#define SPACING (2 * BS_GRAPH_NODE_RADIUS + 6)

typedef struct {
    const BsSheet *sheet;
    BsIndices faces; /* per node */
    int *nodes;      /* per face, or BS_NONE */
} Excerpt;

static void include_face(Excerpt *excerpt, int face)
{
    excerpt->nodes[face] = excerpt->faces.count;
    bs_indices_add(&excerpt->faces, face);
}

static int compare_by_area(gconstpointer a, gconstpointer b, gpointer faces)
{
    double first = ((BsFace *)faces)[*(const int *)a].area, second = ((BsFace *)faces)[*(const int *)b].area;
    return (first < second) - (first > second);
}

static void include_largest(Excerpt *excerpt, BsIndices *faces, int max_faces)
{
    if (faces->count > 1)
        g_qsort_with_data(faces->items, faces->count, sizeof(int), compare_by_area,
                          excerpt->sheet->body->faces);
    BS_EACH (face, *faces)
        if (excerpt->nodes[face] == BS_NONE && excerpt->faces.count < max_faces)
            include_face(excerpt, face);
}

static void include_neighbours(Excerpt *excerpt, int max_faces)
{
    const BsFaceGraph *graph = excerpt->sheet->graph;
    g_auto(BsIndices) ring = {0};
    BS_EACH (face, excerpt->faces)
        BS_EACH (arc, graph->face_arcs[face])
            bs_indices_add(&ring, bs_arc_other_face(&graph->arcs[arc], face));
    include_largest(excerpt, &ring, max_faces);
}

static void choose_faces(Excerpt *excerpt, const BsAnalysis *analysis, BsItem centre, int max_faces)
{
    const BsSheet *sheet = excerpt->sheet;
    if (centre.kind == BS_ITEM_NONE && analysis->base_flange != BS_NONE)
        centre = bs_item(BS_ITEM_FLANGE, analysis->base_flange);
    g_auto(BsIndices) seeds = bs_item_faces(sheet, centre);
    if (seeds.count == 0 && centre.kind == BS_ITEM_BEND)
        for (int face = 0; face < sheet->body->n_faces; face++)
            if (bs_indices_have(&sheet->faces[face].zones, bs_bend_zone(sheet, centre.id)))
                bs_indices_add(&seeds, face);
    bool is_small = sheet->body->n_faces <= max_faces;
    if (is_small || seeds.count == 0) {
        bs_indices_clear(&seeds);
        for (int face = 0; face < sheet->body->n_faces; face++)
            bs_indices_add(&seeds, face);
        include_largest(excerpt, &seeds, is_small ? max_faces : 1);
    } else {
        include_largest(excerpt, &seeds, max_faces / 3);
    }
    include_neighbours(excerpt, max_faces);
    if (excerpt->faces.count < max_faces / 3)
        include_neighbours(excerpt, max_faces / 2);
}

static bool has_arc(const GArray *arcs, const BsGraphArc *arc)
{
    for (guint i = 0; i < arcs->len; i++) {
        const BsGraphArc *other = &g_array_index(arcs, BsGraphArc, i);
        if (other->from == arc->from && other->to == arc->to && other->convexity == arc->convexity)
            return true;
    }
    return false;
}

static void add_arcs(BsGraph *graph, const Excerpt *excerpt)
{
    const BsFaceGraph *faces = excerpt->sheet->graph;
    GArray *arcs = g_array_new(FALSE, FALSE, sizeof(BsGraphArc));
    BS_EACH (face, excerpt->faces)
        BS_EACH (id, faces->face_arcs[face]) {
            BsGraphArc arc = {.item = bs_item_none(),
                              .from = face_at,
                              .to = excerpt->nodes[bs_arc_other_face(&faces->arcs[id], face)],
                              .convexity = faces->arcs[id].convexity};
            graph->nodes[face_at].n_hidden += arc.to == BS_NONE;
            if (arc.to > arc.from && !has_arc(arcs, &arc))
                g_array_append_val(arcs, arc);
        }
    graph->n_arcs = (int)arcs->len;
    graph->arcs = (BsGraphArc *)g_array_free(arcs, FALSE);
}

/* Pieces that no arc joins, such as equal holes with their rims, lie side by side so that all are in view. */
static void bridge_islands(double *distances, int n)
{
    g_autofree double *inland = g_new(double, n); /* from the first node of the same piece */
    for (int a = 0; a < n; a++) {
        int first = 0;
        while (isinf(distances[a * n + first]))
            first++;
        inland[a] = distances[a * n + first];
    }
    for (int i = 0; i < n * n; i++)
        distances[i] = MIN(
            isinf(distances[i]) ? ISLAND_GAP + (inland[i / n] + inland[i % n]) / 2 : distances[i], FARTHEST);
}

/* Arcs at a face with many neighbours are longer, to give those room. */
static double *measure_distances(const BsGraph *graph)
{
    int n = graph->n_nodes;
    double *distances = g_new(double, n *n);
    g_autofree int *degrees = g_new0(int, n);
    for (int i = 0; i < graph->n_arcs; i++) {
        degrees[graph->arcs[i].from]++;
        degrees[graph->arcs[i].to]++;
    }
    for (int i = 0; i < n * n; i++)
        distances[i] = i / n == i % n ? 0 : INFINITY;
    for (int i = 0; i < graph->n_arcs; i++) {
        int a = graph->arcs[i].from, b = graph->arcs[i].to;
        distances[a * n + b] = distances[b * n + a] = ARC_LENGTH * (0.6 + 0.04 * MAX(degrees[a], degrees[b]));
    }
    for (int via = 0; via < n; via++)
        for (int a = 0; a < n; a++)
            for (int b = 0; b < n; b++)
                distances[a * n + b] =
                    MIN(distances[a * n + b], distances[a * n + via] + distances[via * n + b]);
    bridge_islands(distances, n);
    return distances;
}

static void relax(BsGraph *graph, const double *distances, int node)
{
    Vec2 sum = {0, 0};
    double total = 0;
    for (int other = 0; other < graph->n_nodes; other++) {
        if (other == node)
            continue;
        double wanted = distances[node * graph->n_nodes + other], weight = 1 / (wanted * wanted);
        Vec2 at = graph->nodes[other].at, away = vec2_unit(vec2_sub(graph->nodes[node].at, at));
        sum = vec2_mul_add(sum, weight, vec2_mul_add(at, wanted, away));
        total += weight;
    }
    if (total > 0)
        graph->nodes[node].at = vec2_scale(sum, 1 / total);
}

static void push_apart(BsGraph *graph, int node)
{
    for (int other = 0; other < node; other++) {
        Vec2 *a = &graph->nodes[node].at, *b = &graph->nodes[other].at, away = vec2_sub(*a, *b);
        Vec2 push = vec2_scale(vec2_unit(away), MAX(SPACING - vec2_length(away), 0) / 2);
        *a = vec2_add(*a, push);
        *b = vec2_sub(*b, push);
    }
}

/* Panes are wider than tall, so the two nodes farthest apart are turned to lie level. */
static void lay_lengthwise(BsGraph *graph)
{
    Vec2 longest = {1, 0};
    for (int a = 0; a < graph->n_nodes; a++)
        for (int b = 0; b < a; b++) {
            Vec2 span = vec2_sub(graph->nodes[a].at, graph->nodes[b].at);
            longest = vec2_length(span) > vec2_length(longest) ? span : longest;
        }
    Vec2 axis = vec2_unit(longest);
    for (BsGraphNode *node = graph->nodes; node < graph->nodes + graph->n_nodes; node++)
        node->at = vec2(1.1 * vec2_dot(node->at, axis), 0.85 * vec2_cross(axis, node->at));
}

static void lay_out(BsGraph *graph, const Excerpt *excerpt)
{
    const BsBody *body = excerpt->sheet->body;
    g_autofree double *distances = measure_distances(graph);
    /* Starting from a slanted view of the part keeps neighbours together; the jitter parts equal centroids.
     */
    BS_EACH (face, excerpt->faces) {
        Vec3 at = vec3_sub(body->faces[face].centroid, body->centroid);
        graph->nodes[face_at].at = vec2(0.8 * at.x + 0.6 * at.y + cos(face_at),
                                        0.3 * at.x - 0.4 * at.y - 0.87 * at.z + sin(face_at));
    }
    for (int i = 0; i < ROUNDS * graph->n_nodes; i++)
        relax(graph, distances, i % graph->n_nodes);
    lay_lengthwise(graph);
    for (int i = 0; i < ROUNDS * graph->n_nodes; i++)
        push_apart(graph, i % graph->n_nodes);
    graph->focus = graph->nodes[0].at;
    bs_graph_measure(graph);
}

BsGraph *bs_graph_of_faces(const BsAnalysis *analysis, BsItem centre, int max_faces)
{
    const BsSheet *sheet = analysis->sheet;
    Excerpt excerpt = {sheet, {0}, bs_ints_new(sheet->body->n_faces, BS_NONE)};
    choose_faces(&excerpt, analysis, centre, max_faces);
    BsGraph *graph = g_new0(BsGraph, 1);
    graph->n_nodes = excerpt.faces.count;
    graph->nodes = g_new0(BsGraphNode, graph->n_nodes);
    BS_EACH (face, excerpt.faces) {
        BsGraphNode *node = &graph->nodes[face_at];
        node->item = bs_item(BS_ITEM_FACE, face);
        node->paint = bs_face_paint(analysis, face);
        g_snprintf(node->label, sizeof node->label, "%d", face + 1);
    }
    add_arcs(graph, &excerpt);
    if (graph->n_nodes > 0)
        lay_out(graph, &excerpt);
    bs_indices_clear(&excerpt.faces);
    g_free(excerpt.nodes);
    return graph;
}
