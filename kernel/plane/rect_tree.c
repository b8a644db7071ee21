#include "kernel/plane/rect_tree.h"

typedef struct {
    Vec2 centre;
    int item;
} Entry;

BsRect bs_rect_between(Vec2 a, Vec2 b)
{
    return (BsRect){{MIN(a.x, b.x), MIN(a.y, b.y)}, {MAX(a.x, b.x), MAX(a.y, b.y)}};
}

BsRect bs_rect_around(BsRect a, BsRect b)
{
    return (BsRect){{MIN(a.min.x, b.min.x), MIN(a.min.y, b.min.y)},
                    {MAX(a.max.x, b.max.x), MAX(a.max.y, b.max.y)}};
}

static double key_of(const Entry *entry, bool by_x)
{
    return by_x ? entry->centre.x : entry->centre.y;
}

/* Hoare's selection: cheaper than sorting at every level. */
static void split_at_median(Entry *entries, int count, bool by_x)
{
    int low = 0, high = count - 1, median = count / 2;
    while (low < high) {
        double pivot = key_of(&entries[median], by_x);
        int i = low, j = high;
        while (i <= j) {
            while (key_of(&entries[i], by_x) < pivot)
                i++;
            while (pivot < key_of(&entries[j], by_x))
                j--;
            if (i <= j) {
                Entry swapped = entries[i];
                entries[i++] = entries[j];
                entries[j--] = swapped;
            }
        }
        low = j < median ? i : low;
        high = median < i ? j : high;
    }
}

static bool spreads_along_x(const Entry *entries, int count)
{
    BsRect spread = {entries[0].centre, entries[0].centre};
    for (int i = 1; i < count; i++)
        spread = bs_rect_around(spread, (BsRect){entries[i].centre, entries[i].centre});
    return spread.max.x - spread.min.x >= spread.max.y - spread.min.y;
}

static int add_node(BsRectTree *tree, const BsRect *rects, Entry *entries, int count)
{
    int index = tree->count++;
    if (count == 1) {
        tree->nodes[index] = (BsRectNode){rects[entries->item], {BS_NONE, BS_NONE}, entries->item};
        return index;
    }
    split_at_median(entries, count, spreads_along_x(entries, count));
    int left = add_node(tree, rects, entries, count / 2);
    int right = add_node(tree, rects, entries + count / 2, count - count / 2);
    BsRect bounds = bs_rect_around(tree->nodes[left].bounds, tree->nodes[right].bounds);
    tree->nodes[index] = (BsRectNode){bounds, {left, right}, BS_NONE};
    return index;
}

BsRectTree bs_rect_tree_build(const BsRect *rects, int count)
{
    if (count == 0)
        return (BsRectTree){0};
    g_autofree Entry *entries = g_new(Entry, count);
    for (int i = 0; i < count; i++)
        entries[i] = (Entry){vec2_lerp(rects[i].min, rects[i].max, 0.5), i};
    BsRectTree tree = {g_new(BsRectNode, 2 * count - 1), 0};
    add_node(&tree, rects, entries, count);
    return tree;
}

void bs_rect_tree_clear(BsRectTree *tree)
{
    g_free(tree->nodes);
    *tree = (BsRectTree){0};
}

static void find_below(const BsRectTree *tree, int index, const BsRect *area, BsIndices *found)
{
    const BsRectNode *node = &tree->nodes[index];
    if (node->bounds.min.x > area->max.x || node->bounds.max.x < area->min.x ||
        node->bounds.min.y > area->max.y || node->bounds.max.y < area->min.y)
        return;
    if (node->item != BS_NONE) {
        bs_indices_add(found, node->item);
        return;
    }
    find_below(tree, node->children[0], area, found);
    find_below(tree, node->children[1], area, found);
}

void bs_rect_tree_find(const BsRectTree *tree, BsRect area, double margin, BsIndices *found)
{
    BsRect grown = {vec2_sub(area.min, vec2(margin, margin)), vec2_add(area.max, vec2(margin, margin))};
    if (tree->count > 0)
        find_below(tree, 0, &grown, found);
}
