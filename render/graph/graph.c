/* Finding things in a graph that has been laid out. */
#include "render/graph/graph.h"

#include "kernel/plane/rect_tree.h"

#define MARGIN 6.0 /* leaves room for the ring around a selection */
#define REACH 2.0  /* a click this near still hits */

/* A node or a label. */
typedef struct {
    BsItem item;
    Vec2 at, half_size;
} Target;

static int count_targets(const BsGraph *graph)
{
    return graph->n_nodes + (graph->label_size.x > 0 ? graph->n_arcs : 0);
}

static Target target_at(const BsGraph *graph, int index)
{
    if (index < graph->n_nodes) {
        const BsGraphNode *node = &graph->nodes[index];
        /* The base has a word under it. */
        return (Target){
            node->item, node->at,
            vec2(BS_GRAPH_NODE_RADIUS + 3 * node->is_base, BS_GRAPH_NODE_RADIUS + 12 * node->is_base)};
    }
    const BsGraphArc *arc = &graph->arcs[index - graph->n_nodes];
    return (Target){arc->item, arc->label_at, vec2_scale(graph->label_size, 0.5)};
}

void bs_graph_free(BsGraph *graph)
{
    g_free(graph->nodes);
    g_free(graph->arcs);
    g_free(graph);
}

void bs_graph_measure(BsGraph *graph)
{
    graph->bounds = bs_rect_between(graph->focus, graph->focus);
    for (int i = 0; i < count_targets(graph); i++) {
        Target target = target_at(graph, i);
        Vec2 half = vec2_add(target.half_size, vec2(MARGIN, MARGIN));
        graph->bounds =
            bs_rect_around(graph->bounds, (BsRect){vec2_sub(target.at, half), vec2_add(target.at, half)});
    }
}

BsItem bs_graph_pick(const BsGraph *graph, Vec2 point)
{
    for (int i = 0; i < count_targets(graph); i++) {
        Target target = target_at(graph, i);
        Vec2 offset = vec2_sub(point, target.at);
        if (target.item.kind != BS_ITEM_NONE && fabs(offset.x) <= target.half_size.x + REACH &&
            fabs(offset.y) <= target.half_size.y + REACH / 2)
            return target.item;
    }
    return bs_item_none();
}

bool bs_graph_locate(const BsGraph *graph, BsItem item, Vec2 *at)
{
    for (int i = 0; i < count_targets(graph) && item.kind != BS_ITEM_NONE; i++) {
        Target target = target_at(graph, i);
        if (bs_item_equal(target.item, item)) {
            *at = target.at;
            return true;
        }
    }
    return false;
}

BsItem bs_graph_step(const BsGraph *graph, BsItem item, Vec2 direction)
{
    Vec2 from = graph->focus;
    bool shown = bs_graph_locate(graph, item, &from);
    double least = INFINITY;
    for (int i = 0; i < count_targets(graph); i++) {
        Target target = target_at(graph, i);
        Vec2 offset = vec2_sub(target.at, from);
        double ahead = vec2_dot(offset, direction), aside = fabs(vec2_cross(offset, direction));
        double effort = shown ? ahead + 2 * aside : vec2_length(offset);
        if (target.item.kind != BS_ITEM_NONE && (!shown || ahead > 1) && effort < least) {
            least = effort;
            item = target.item;
        }
    }
    return item;
}
