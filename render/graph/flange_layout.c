/* The FAG as a tidy tree. Every bend has a row and a column to itself, so no label ever hides another. */
#include "kernel/analysis/fag.h"
#include "render/graph/graph.h"

#define ROW 29.0
#define FAN 22.0 /* where the arcs from a node spread out */
#define STEM 6.0 /* from a label to its node */
#define LETTER_WIDTH 6.2
#define LABEL_PADDING 12.0

typedef struct {
    BsGraph *graph;
    BsIndices *branches; /* per node: the arcs that lead away from the base */
    BsIndices roots;     /* the base, then one node of each detached piece */
} Tree;

static void add_nodes(BsGraph *graph, const BsAnalysis *analysis, const BsFag *fag)
{
    for (int id = 0; id < fag->n_nodes; id++) {
        BsGraphNode *node = &graph->nodes[id];
        *node = (BsGraphNode){.item = bs_item_none(), .paint = BS_PAINT_DIM_INK};
        if (id >= fag->n_flanges)
            continue;
        node->item = bs_item(BS_ITEM_FLANGE, id);
        node->paint = bs_zone_paint(analysis, id);
        node->is_base = id == analysis->base_flange;
        g_snprintf(node->label, sizeof node->label, "F%d", id + 1);
    }
}

static void add_arcs(Tree *tree, const BsAnalysis *analysis, const BsFag *fag)
{
    BsGraph *graph = tree->graph;
    g_autofree bool *reached = g_new0(bool, fag->n_nodes);
    BS_EACH (zone, analysis->zone_order) {
        int bend = bs_zone_bend(analysis->sheet, zone);
        int from = bend == BS_NONE ? zone : fag->arc_nodes[bend][analysis->bends[bend].fixed_end];
        if (!reached[from])
            bs_indices_add(&tree->roots, from);
        reached[from] = true;
        if (bend == BS_NONE)
            continue;
        int to = fag->arc_nodes[bend][1 - analysis->bends[bend].fixed_end];
        graph->arcs[bend] = (BsGraphArc){.item = bs_item(BS_ITEM_BEND, bend),
                                         .from = from,
                                         .to = to,
                                         .paint = bs_bend_paint(analysis, bend),
                                         .closes_cycle = reached[to]};
        graph->n_cycles += reached[to];
        reached[to] = true;
        bs_indices_add(&tree->branches[from], bend);
    }
    for (int node = 0; node < fag->n_nodes; node++)
        bs_indices_sort(&tree->branches[node]);
}

static void add_labels(BsGraph *graph, BsBendCaption caption, gpointer data)
{
    for (int bend = 0; bend < graph->n_arcs; bend++) {
        g_autofree char *text = caption(data, bend);
        /* In small text an arrow reads as a plus sign. */
        g_autoptr(GString) label = g_string_new(text);
        g_string_replace(label, "↑", "▲", 1);
        g_string_replace(label, "↓", "▼", 1);
        g_strlcpy(graph->arcs[bend].label, label->str, sizeof graph->arcs[bend].label);
        graph->label_width =
            fmax(graph->label_width, LABEL_PADDING + LETTER_WIDTH * (double)g_utf8_strlen(text, -1));
    }
}

static int count_rows(const Tree *tree, int arc)
{
    int rows = 0;
    if (!tree->graph->arcs[arc].closes_cycle)
        BS_EACH (next, tree->branches[tree->graph->arcs[arc].to])
            rows += count_rows(tree, next);
    return MAX(rows, 1);
}

static int count_all_rows(const Tree *tree, const BsIndices *arcs)
{
    int rows = 0;
    BS_EACH (arc, *arcs)
        rows += count_rows(tree, arc);
    return rows;
}

/* Stacks the arcs level with the node that they leave, on its right (+1) or its left (-1). */
static void place_branches(const Tree *tree, Vec2 from, const BsIndices *arcs, double side)
{
    BsGraph *graph = tree->graph;
    double top = from.y - count_all_rows(tree, arcs) * ROW / 2;
    double x = from.x + side * (BS_GRAPH_NODE_RADIUS + FAN + graph->label_width / 2);
    BS_EACH (id, *arcs) {
        BsGraphArc *arc = &graph->arcs[id];
        double height = count_rows(tree, id) * ROW;
        arc->label_at = vec2(x, top + height / 2);
        top += height;
        if (arc->closes_cycle)
            continue;
        Vec2 to = vec2(x + side * (graph->label_width / 2 + STEM + BS_GRAPH_NODE_RADIUS), arc->label_at.y);
        graph->nodes[arc->to].at = to;
        place_branches(tree, to, &tree->branches[arc->to], side);
    }
}

/* Returns how much the graph must be scaled to fit. */
static double place(const Tree *tree, bool both_sides, Vec2 room)
{
    double top = 0;
    BS_EACH (root, tree->roots) {
        g_auto(BsIndices) left = {0}, right = {0};
        int rows = count_all_rows(tree, &tree->branches[root]), left_rows = 0;
        BS_EACH (arc, tree->branches[root]) {
            bool goes_left = both_sides && 2 * left_rows + count_rows(tree, arc) < rows;
            left_rows += goes_left ? count_rows(tree, arc) : 0;
            bs_indices_add(goes_left ? &left : &right, arc);
        }
        double height = (MAX(left_rows, rows - left_rows) + 1) * ROW;
        Vec2 at = tree->graph->nodes[root].at = vec2(0, top + height / 2);
        top += height;
        place_branches(tree, at, &left, -1);
        place_branches(tree, at, &right, 1);
        if (root_at == 0)
            tree->graph->focus = at;
    }
    bs_graph_measure(tree->graph);
    Vec2 size = vec2_sub(tree->graph->bounds.max, tree->graph->bounds.min);
    return fmin(room.x / size.x, room.y / size.y);
}

BsGraph *bs_graph_of_flanges(const BsAnalysis *analysis, Vec2 room, BsBendCaption caption, gpointer data)
{
    g_autoptr(BsFag) fag = bs_fag_new(analysis->sheet);
    BsGraph *graph = g_new(BsGraph, 1);
    *graph = (BsGraph){.nodes = g_new(BsGraphNode, fag->n_nodes),
                       .arcs = g_new0(BsGraphArc, fag->n_arcs),
                       .n_nodes = fag->n_nodes,
                       .n_arcs = fag->n_arcs};
    Tree tree = {graph, g_new0(BsIndices, fag->n_nodes), {0}};
    add_nodes(graph, analysis, fag);
    add_arcs(&tree, analysis, fag);
    add_labels(graph, caption, data);

    /* Where neither fits, the narrower is kept: scrolling one way is easier than two. */
    double two_sided = place(&tree, true, room), width = graph->bounds.max.x - graph->bounds.min.x;
    double one_sided = place(&tree, false, room);
    if (two_sided > one_sided && room.x / width >= BS_GRAPH_READABLE_SCALE)
        place(&tree, true, room);

    for (int node = 0; node < fag->n_nodes; node++)
        bs_indices_clear(&tree.branches[node]);
    g_free(tree.branches);
    bs_indices_clear(&tree.roots);
    return graph;
}
