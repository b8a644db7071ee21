#include "kernel/order/clashes.h"

#define STATE_COST 10 /* in steps of work */

struct BsClashes {
    int n_strokes;
    GArray *list;
    int *sets;         /* strokes that no clash links are unfolded independently */
    bool *blocks_flat; /* per stroke: some clash needs it flat, so unfolding it early may do harm */
    GHashTable *known; /* from the key of a set's folded strokes to whether they can all be unfolded */
    BsWork *work;
};

guint64 bs_stroke_key(int stroke)
{
    guint64 key = (guint64)(stroke + 1) * 0x9e3779b97f4a7c15U;
    key = (key ^ (key >> 31)) * 0xd6e8feb86659fd93U;
    return key ^ (key >> 32);
}

static void clear_clash(gpointer data)
{
    BsClash *clash = data;
    bs_indices_clear(&clash->folded);
    bs_indices_clear(&clash->flat);
}

static void link_strokes(BsClashes *clashes)
{
    for (int stroke = 0; stroke < clashes->n_strokes; stroke++) {
        clashes->sets[stroke] = stroke;
        clashes->blocks_flat[stroke] = false;
    }
    for (guint i = 0; i < clashes->list->len; i++) {
        const BsClash *clash = &g_array_index(clashes->list, BsClash, i);
        BS_EACH (other, clash->folded)
            bs_sets_join(clashes->sets, clash->stroke, other);
        BS_EACH (other, clash->flat) {
            bs_sets_join(clashes->sets, clash->stroke, other);
            clashes->blocks_flat[other] = true;
        }
    }
    g_hash_table_remove_all(clashes->known);
}

BsClashes *bs_clashes_new(int n_strokes, BsWork *work)
{
    BsClashes *clashes = g_new(BsClashes, 1);
    *clashes = (BsClashes){n_strokes,
                           g_array_new(FALSE, FALSE, sizeof(BsClash)),
                           bs_sets_new(n_strokes),
                           g_new0(bool, n_strokes),
                           g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL),
                           work};
    g_array_set_clear_func(clashes->list, clear_clash);
    return clashes;
}

void bs_clashes_free(BsClashes *clashes)
{
    g_array_unref(clashes->list);
    g_hash_table_unref(clashes->known);
    g_free(clashes->sets);
    g_free(clashes->blocks_flat);
    g_free(clashes);
}

static bool all_are(const BsIndices *strokes, const guint8 *folded, bool wanted)
{
    BS_EACH (stroke, *strokes)
        if (folded[stroke] != wanted)
            return false;
    return true;
}

static bool is_blocked(const BsClashes *clashes, const guint8 *folded, int stroke)
{
    clashes->work->left -= 1 + clashes->list->len / 16;
    for (guint i = 0; i < clashes->list->len; i++) {
        const BsClash *clash = &g_array_index(clashes->list, BsClash, i);
        if (clash->stroke == stroke && all_are(&clash->folded, folded, true) &&
            all_are(&clash->flat, folded, false))
            return true;
    }
    return false;
}

static bool can_finish(BsClashes *clashes, guint8 *folded, int set);

static bool can_finish_after(BsClashes *clashes, guint8 *folded, int stroke)
{
    folded[stroke] = false;
    bool finishes = can_finish(clashes, folded, bs_sets_find(clashes->sets, stroke));
    folded[stroke] = true;
    return finishes;
}

static bool try_each(BsClashes *clashes, guint8 *folded, const BsIndices *left)
{
    BS_EACH (stroke, *left)
        if (!clashes->blocks_flat[stroke] && !is_blocked(clashes, folded, stroke))
            return can_finish_after(clashes, folded, stroke);
    BS_EACH (stroke, *left)
        if (bs_clashes_allow(clashes, folded, stroke))
            return true;
    return false;
}

static bool can_finish(BsClashes *clashes, guint8 *folded, int set)
{
    g_auto(BsIndices) left = {0};
    guint64 key = 0;
    for (int stroke = set; stroke < clashes->n_strokes; stroke++)
        if (folded[stroke] && bs_sets_find(clashes->sets, stroke) == set) {
            bs_indices_add(&left, stroke);
            key ^= bs_stroke_key(stroke);
        }
    gpointer known;
    if (left.count == 0)
        return true;
    if (g_hash_table_lookup_extended(clashes->known, &key, NULL, &known))
        return known != NULL;
    clashes->work->left -= STATE_COST + clashes->n_strokes / 8;
    bool finishes = !bs_work_is_spent(clashes->work) && try_each(clashes, folded, &left);
    g_hash_table_insert(clashes->known, g_memdup2(&key, sizeof key), GINT_TO_POINTER(finishes));
    return finishes;
}

bool bs_clashes_allow(BsClashes *clashes, guint8 *folded, int stroke)
{
    return !is_blocked(clashes, folded, stroke) && can_finish_after(clashes, folded, stroke);
}

bool bs_clashes_add(BsClashes *clashes, BsClash clash)
{
    g_array_append_val(clashes->list, clash);
    link_strokes(clashes);
    g_autofree guint8 *folded = g_new(guint8, clashes->n_strokes);
    for (int stroke = 0; stroke < clashes->n_strokes; stroke++)
        folded[stroke] = true;
    if (can_finish(clashes, folded, bs_sets_find(clashes->sets, clash.stroke)))
        return true;
    g_array_remove_index(clashes->list, clashes->list->len - 1);
    link_strokes(clashes);
    return false;
}
