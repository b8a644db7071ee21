/* The FAG as a tree in columns, one for each level. Each column is packed by itself and keeps the order of
 * the one before, so no label hides another and no arcs cross. */
#include "kernel/analysis/fag.h"
#include "render/graph/graph.h"

#include <string.h>

#define ROW 30.0
#define LETTER_WIDTH 6.6
#define ROOMY_SCALE 0.9 /* labels of one line are kept while the graph fits at this */

typedef struct {
    BsGraph *graph;
    BsIndices *branches; /* per node: the arcs that lead away from the base */
    BsIndices roots;     /* the base, then one node of each detached piece */
    GPtrArray *captions;
} Tree;

typedef struct {
    bool two_lines, both_sides;
    double fan;  /* where the arcs from a node spread out */
    double stem; /* from a label to its node */
} Style;

static const Style styles[] = {
    {false, false, 22, 6}, {false, true, 22, 6}, {true, false, 13, 3}, {true, true, 13, 3}};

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

static void write_labels(const Tree *tree, bool two_lines)
{
    glong letters = 0;
    for (int bend = 0; bend < tree->graph->n_arcs; bend++) {
        g_autoptr(GString) label = g_string_new(tree->captions->pdata[bend]);
        /* In small text an arrow reads as a plus sign. */
        g_string_replace(label, "↑", "▲", 1);
        g_string_replace(label, "↓", "▼", 1);
        if (two_lines) {
            g_string_replace(label, " ", "\n", 1);
            g_string_replace(label, " ", "", 1);
        }
        letters = MAX(letters, g_utf8_strlen(label->str + (two_lines ? strcspn(label->str, "\n") : 0), -1));
        g_strlcpy(tree->graph->arcs[bend].label, label->str, sizeof tree->graph->arcs[bend].label);
    }
    tree->graph->label_size =
        vec2(LETTER_WIDTH * (double)letters + (two_lines ? 3 : 10), two_lines ? 26 : 19);
}

static int count_leaves(const Tree *tree, int arc)
{
    int leaves = 0;
    if (!tree->graph->arcs[arc].closes_cycle)
        BS_EACH (next, tree->branches[tree->graph->arcs[arc].to])
            leaves += count_leaves(tree, next);
    return MAX(leaves, 1);
}

/* Puts each label as near as it can be to the height of the node that it leaves. Neighbours that would
 * overlap join in a block, which sits at the mean of their wishes. */
static void pack_column(BsGraph *graph, const BsIndices *column)
{
    g_autofree double *tops = g_new(double, column->count); /* per block: where row 0 would be */
    g_autofree int *sizes = g_new(int, column->count);
    int n = 0;
    BS_EACH (arc, *column) {
        tops[n] = graph->nodes[graph->arcs[arc].from].at.y - arc_at * ROW;
        for (sizes[n++] = 1; n > 1 && tops[n - 1] < tops[n - 2]; n--) {
            int size = sizes[n - 2] + sizes[n - 1];
            tops[n - 2] = (tops[n - 2] * sizes[n - 2] + tops[n - 1] * sizes[n - 1]) / size;
            sizes[n - 2] = size;
        }
    }
    for (int block = 0, row = 0; block < n; block++)
        for (int i = 0; i < sizes[block]; i++, row++)
            graph->arcs[column->items[row]].label_at.y = tops[block] + row * ROW;
}

/* Places a column and all after it, to the right (+1) or the left (-1). */
static void place_columns(const Tree *tree, const BsIndices *column, const Style *style, double side)
{
    BsGraph *graph = tree->graph;
    g_auto(BsIndices) next = {0};
    if (column->count == 0)
        return;
    pack_column(graph, column);
    double reach = BS_GRAPH_NODE_RADIUS + graph->label_size.x / 2;
    BS_EACH (id, *column) {
        BsGraphArc *arc = &graph->arcs[id];
        arc->label_at.x = graph->nodes[arc->from].at.x + side * (reach + style->fan);
        if (arc->closes_cycle)
            continue;
        graph->nodes[arc->to].at = vec2(arc->label_at.x + side * (reach + style->stem), arc->label_at.y);
        bs_indices_append(&next, &tree->branches[arc->to]);
    }
    place_columns(tree, &next, style, side);
}

/* Gives the lighter side each branch in turn. */
static void share_out(const Tree *tree, int root, bool both_sides, BsIndices *left, BsIndices *right)
{
    int lead = 0;
    BS_EACH (arc, tree->branches[root]) {
        bool goes_left = both_sides && lead > 0;
        lead += goes_left ? -count_leaves(tree, arc) : count_leaves(tree, arc);
        bs_indices_add(goes_left ? left : right, arc);
    }
}

static void place(const Tree *tree, const Style *style)
{
    BsGraph *graph = tree->graph;
    g_auto(BsIndices) left = {0}, right = {0};
    write_labels(tree, style->two_lines);
    BS_EACH (root, tree->roots) {
        graph->nodes[root].at = vec2(0, 2 * ROW * root_at);
        share_out(tree, root, style->both_sides, &left, &right);
    }
    place_columns(tree, &left, style, -1);
    place_columns(tree, &right, style, 1);
    bs_graph_measure(graph);
}

/* Best is a roomy graph with labels of one line, then the largest that fits, then the one that shows most. */
static double rate(const BsGraph *graph, const Style *style, Vec2 room)
{
    Vec2 size = vec2_sub(graph->bounds.max, graph->bounds.min),
         scale = vec2(room.x / size.x, room.y / size.y);
    double fit = fmin(scale.x, scale.y);
    if (fit >= BS_GRAPH_READABLE_SCALE)
        return 1 + fit + (!style->two_lines && fit >= ROOMY_SCALE ? 100 : 0);
    /* Panning one way is easier than two. */
    return fmin(scale.x, 1) * fmin(scale.y, 1) * (fmax(scale.x, scale.y) >= 1 ? 1 : 0.5);
}

static void place_best(const Tree *tree, Vec2 room)
{
    const Style *best = styles;
    double most = -1;
    for (const Style *style = styles; style < styles + G_N_ELEMENTS(styles); style++) {
        place(tree, style);
        double rating = rate(tree->graph, style, room);
        best = rating > most ? style : best;
        most = fmax(most, rating);
    }
    place(tree, best);
}

BsGraph *bs_graph_of_flanges(const BsAnalysis *analysis, Vec2 room, BsBendCaption caption, gpointer data)
{
    g_autoptr(BsFag) fag = bs_fag_new(analysis->sheet);
    BsGraph *graph = g_new(BsGraph, 1);
    *graph = (BsGraph){.nodes = g_new(BsGraphNode, fag->n_nodes),
                       .arcs = g_new0(BsGraphArc, fag->n_arcs),
                       .n_nodes = fag->n_nodes,
                       .n_arcs = fag->n_arcs};
    g_autoptr(GPtrArray) captions = g_ptr_array_new_with_free_func(g_free);
    for (int bend = 0; bend < fag->n_arcs; bend++)
        g_ptr_array_add(captions, caption(data, bend));
    Tree tree = {graph, g_new0(BsIndices, fag->n_nodes), {0}, captions};
    add_nodes(graph, analysis, fag);
    add_arcs(&tree, analysis, fag);
    place_best(&tree, room);

    for (int node = 0; node < fag->n_nodes; node++)
        bs_indices_clear(&tree.branches[node]);
    g_free(tree.branches);
    bs_indices_clear(&tree.roots);
    return graph;
}
