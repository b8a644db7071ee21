/* A beam search from the finished part back to the blank. */
#include "kernel/order/planner.h"

#include <string.h>

#define BEAM_WIDTH 24
#define BEAM_MOVES 20000 /* the beam narrows on large parts, to weigh about this many moves */
#define MOVE_COST 3      /* in steps of work */

/* What is avoided, against each other. */
enum { COST_INNER_FIRST = 3, COST_TURN = 4, COST_FLIP = 12, COST_LATE_HEM = 20, COST_SPLIT = 20 };

typedef struct {
    int from, stroke; /* the plan that it extends, and by what */
    int cost, outlook;
    int rank; /* breaks ties */
    guint64 key;
} Move;

typedef struct {
    const BsStrokes *strokes;
    BsClashes *clashes;
    int width;
    Move *history;     /* `width` for each depth */
    guint8 *folded[2]; /* a state for each plan, at even and odd depths */
    int *holds;        /* scratch: the folded strokes for each way of holding the sheet */
} Beam;

static int hold_of(const BsStroke *stroke)
{
    return 2 * stroke->side + (stroke->inside == BS_SKIN_BACK);
}

static bool any_folded(const BsIndices *strokes, const guint8 *folded)
{
    BS_EACH (stroke, *strokes)
        if (folded[stroke])
            return true;
    return false;
}

static int move_cost(const BsStroke *stroke, const BsStroke *next, const guint8 *folded)
{
    int cost = any_folded(&stroke->breakers, folded) ? COST_SPLIT : 0;
    if (any_folded(&stroke->carriers, folded))
        cost += stroke->is_hem ? COST_LATE_HEM : COST_INNER_FIRST;
    if (next)
        cost += COST_FLIP * (stroke->inside != next->inside) + COST_TURN * (stroke->side != next->side);
    return cost;
}

/* Every other way of holding the sheet that is still needed costs at least a turn, and one of them a flip. */
static void add_moves(Beam *beam, int from, const Move *last, const guint8 *folded, GArray *moves)
{
    const BsStrokes *strokes = beam->strokes;
    int n_holds = 0, on_skin[2] = {0, 0};
    memset(beam->holds, 0, sizeof(int) * 2 * strokes->n_sides);
    for (int i = 0; i < strokes->count; i++)
        if (folded[i]) {
            n_holds += beam->holds[hold_of(&strokes->items[i])]++ == 0;
            on_skin[hold_of(&strokes->items[i]) % 2]++;
        }
    for (int i = 0; i < strokes->count; i++) {
        int id = strokes->inner_first[i];
        const BsStroke *stroke = &strokes->items[id];
        if (!folded[id])
            continue;
        int cost = last ? last->cost + move_cost(stroke, &strokes->items[last->stroke], folded)
                        : move_cost(stroke, NULL, folded);
        int to_come =
            COST_TURN * (n_holds - 1) + (on_skin[1 - hold_of(stroke) % 2] > 0 ? COST_FLIP - COST_TURN : 0);
        Move move = {
            from, id, cost, cost + to_come, (int)moves->len, (last ? last->key : 0) ^ bs_stroke_key(id)};
        g_array_append_val(moves, move);
    }
}

static int compare_moves(gconstpointer a, gconstpointer b)
{
    const Move *first = a, *second = b;
    return first->outlook != second->outlook ? first->outlook - second->outlook : first->rank - second->rank;
}

static bool repeats(const BsStrokes *strokes, const Move *move, const Move *kept, int n_kept)
{
    for (int i = 0; i < n_kept; i++)
        if (kept[i].key == move->key &&
            hold_of(&strokes->items[kept[i].stroke]) == hold_of(&strokes->items[move->stroke]))
            return true;
    return false;
}

static int keep_best(Beam *beam, int depth, GArray *moves)
{
    int count = beam->strokes->count, n_kept = 0;
    Move *kept = beam->history + depth * beam->width;
    g_array_sort(moves, compare_moves);
    for (guint i = 0; i < moves->len && n_kept < beam->width; i++) {
        const Move *move = &g_array_index(moves, Move, i);
        guint8 *before = beam->folded[depth % 2] + move->from * count,
               *after = beam->folded[1 - depth % 2] + n_kept * count;
        if (repeats(beam->strokes, move, kept, n_kept) ||
            !bs_clashes_allow(beam->clashes, before, move->stroke))
            continue;
        memcpy(after, before, count);
        after[move->stroke] = false;
        kept[n_kept++] = *move;
    }
    return n_kept;
}

bool bs_plan_strokes(const BsStrokes *strokes, BsClashes *clashes, BsWork *work, int *sequence)
{
    int count = strokes->count, width = CLAMP(2 * BEAM_MOVES / (count * count), 1, BEAM_WIDTH), n_plans = 1;
    g_autofree Move *history = g_new(Move, count * width);
    g_autofree guint8 *states = g_new(guint8, 2 * count * width);
    g_autofree int *holds = g_new(int, 2 * strokes->n_sides);
    g_autoptr(GArray) moves = g_array_new(FALSE, FALSE, sizeof(Move));
    Beam beam = {strokes, clashes, width, history, {states, states + count * width}, holds};
    memset(states, true, count);
    for (int depth = 0; depth < count; depth++) {
        g_array_set_size(moves, 0);
        for (int plan = 0; plan < n_plans; plan++)
            add_moves(&beam, plan, depth > 0 ? &history[(depth - 1) * width + plan] : NULL,
                      beam.folded[depth % 2] + plan * count, moves);
        work->left -= MOVE_COST * (gint64)moves->len;
        n_plans = keep_best(&beam, depth, moves);
        if (n_plans == 0 || bs_work_is_spent(work))
            return false;
    }
    for (int depth = count - 1, plan = 0; depth >= 0; depth--) {
        sequence[count - 1 - depth] = history[depth * width + plan].stroke;
        plan = history[depth * width + plan].from;
    }
    return true;
}
