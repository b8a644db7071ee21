/* The search plans an order, sweeps it, and plans again around each collision that it meets. So geometry is
 * tested only for orders that are worth having, and most parts need one round. */
#include "kernel/order/order.h"

#include "kernel/order/planner.h"
#include "kernel/order/steps.h"

#include <glib/gi18n-lib.h>

/* A step takes some 25 ns, so the three together stay under half a second. */
#define SEARCH_WORK 2000000
#define RESCUE_WORK 4000000
#define DESCRIBE_WORK 6000000

static BsClash learn_clash(const BsTester *tester, const BsContact *contact, const guint8 *folded, int stroke,
                           int count)
{
    BsClash clash = {.stroke = stroke};
    for (int other = 0; other < count; other++)
        if (other != stroke && bs_tester_depends(tester, contact->zones, other))
            bs_indices_add(folded[other] ? &clash.folded : &clash.flat, other);
    return clash;
}

/* Did the sequence collide in a way that another may avoid? */
static bool learn_from(BsTester *tester, const int *sequence, int count, BsClashes *clashes)
{
    g_autofree guint8 *folded = g_new0(guint8, count);
    bool learnt = false;
    for (int i = 0; i < count; i++) {
        BsContact contact = bs_tester_collide(tester, folded, sequence[i]);
        if (contact.collides)
            learnt |= bs_clashes_add(clashes, learn_clash(tester, &contact, folded, sequence[i], count));
        folded[sequence[i]] = true;
    }
    return learnt;
}

/* Returns whether any plan collided. */
static bool search(const BsStrokes *strokes, BsTester *tester, BsWork *work, int *sequence)
{
    g_autoptr(BsClashes) clashes = bs_clashes_new(strokes->count, work);
    bool collided = false;
    while (bs_plan_strokes(strokes, clashes, work, sequence) && tester &&
           learn_from(tester, sequence, strokes->count, clashes))
        collided = true;
    return collided;
}

/* The rule of thumb of the shop. */
static void list_outer_first(const BsStrokes *strokes, int *sequence)
{
    for (int i = 0; i < strokes->count; i++)
        sequence[i] = strokes->inner_first[strokes->count - 1 - i];
}

/* Takes the finished part apart, each time by the first stroke of the queue that unfolds freely. */
static bool unfold_greedily(BsTester *tester, const BsWork *work, const int *queue, int count, int *sequence)
{
    g_autofree guint8 *folded = g_new(guint8, count);
    for (int i = 0; i < count; i++)
        folded[i] = true;
    for (int left = count; left > 0; left--) {
        int at = 0;
        while (at < count && (!folded[queue[at]] || bs_tester_collide(tester, folded, queue[at]).collides))
            at++;
        if (at == count || bs_work_is_spent(work))
            return false;
        folded[queue[at]] = false;
        sequence[left - 1] = queue[at];
    }
    return true;
}

/* A long run of bends, as in a corrugation, has more ways to collide than the search can learn. An order with
 * much handling is then better than a plan that collides. */
static void rescue(const BsStrokes *strokes, BsTester *tester, BsWork *work, int *sequence)
{
    g_autofree int *outer_first = g_new(int, strokes->count);
    list_outer_first(strokes, outer_first);
    work->left = RESCUE_WORK;
    if (!unfold_greedily(tester, work, outer_first, strokes->count, sequence) &&
        !unfold_greedily(tester, work, strokes->inner_first, strokes->count, sequence))
        list_outer_first(strokes, sequence);
}

static BsTester *make_tester(const BsAnalysis *analysis, BsWork *work)
{
    return analysis->closed_profile || analysis->n_strokes == 0 ? NULL : bs_tester_new(analysis, work);
}

static BsOrder *finish(const BsStrokes *strokes, const int *sequence, BsTester *tester, BsWork *work,
                       BsOrderStatus if_colliding)
{
    work->left = MAX(work->left, 0) + DESCRIBE_WORK;
    g_autoptr(BsOrder) order = bs_order_describe(strokes, sequence, tester);
    bool measured = work->left > 0;
    if (tester)
        bs_order_find_precedence(order, tester, work);
    order->precedence_complete = work->left > 0;
    if (g_cancellable_is_cancelled(work->cancellable))
        return NULL;
    if (strokes->flat->analysis->closed_profile)
        order->status = BS_ORDER_NOT_CHECKED;
    else if (order->collisions > 0)
        order->status = if_colliding;
    else
        order->status = measured ? BS_ORDER_CLEAR : BS_ORDER_LIMIT_REACHED;
    order->by_hand = if_colliding == BS_ORDER_COLLIDES;
    return g_steal_pointer(&order);
}

BsOrder *bs_order_search(const BsFlat *flat, GCancellable *cancellable)
{
    BsWork work = {SEARCH_WORK, cancellable};
    g_autoptr(BsStrokes) strokes = bs_strokes_new(flat);
    g_autoptr(BsTester) tester = make_tester(flat->analysis, &work);
    g_autofree int *sequence = g_new(int, strokes->count);
    list_outer_first(strokes, sequence);
    bool collided = strokes->count > 1 && search(strokes, tester, &work, sequence);
    bool exhausted = work.left <= 0;
    if (exhausted && collided)
        rescue(strokes, tester, &work, sequence);
    return finish(strokes, sequence, tester, &work, exhausted ? BS_ORDER_LIMIT_REACHED : BS_ORDER_NONE_FOUND);
}

BsOrder *bs_order_evaluate(const BsFlat *flat, const int *bends, GCancellable *cancellable)
{
    const BsAnalysis *analysis = flat->analysis;
    BsWork work = {SEARCH_WORK, cancellable};
    g_autoptr(BsStrokes) strokes = bs_strokes_new(flat);
    g_auto(BsIndices) sequence = {0};
    for (int i = 0; i < analysis->sheet->n_bends; i++)
        bs_indices_add_once(&sequence, analysis->bends[bends[i]].stroke);
    g_return_val_if_fail(sequence.count == strokes->count, NULL);
    g_autoptr(BsTester) tester = make_tester(analysis, &work);
    return finish(strokes, sequence.items, tester, &work, BS_ORDER_COLLIDES);
}

BsOrder *bs_order_ref(BsOrder *order)
{
    return g_atomic_rc_box_acquire(order);
}

static void clear_order(gpointer data)
{
    BsOrder *order = data;
    for (int i = 0; i < order->n_steps; i++) {
        bs_indices_clear(&order->steps[i].bends);
        bs_indices_clear(&order->steps[i].before);
        bs_indices_clear(&order->steps[i].after);
    }
    g_free(order->steps);
    g_free(order->bends);
    g_free(order->position);
}

void bs_order_unref(BsOrder *order)
{
    g_atomic_rc_box_release_full(order, clear_order);
}

BsTerm bs_order_status_term(BsOrderStatus status)
{
    static const BsTerm terms[] = {
        {"clear", N_("The part stays clear of itself in this order.")},
        {"collides", N_("The part passes through itself in this order.")},
        {"none_found", N_("No order was found in which the part stays clear of itself.")},
        {"limit_reached", N_("The search stopped at its limit, so this order is not proven.")},
        {"not_checked",
         N_("A closed profile cannot be folded from one blank, so this order is not checked.")},
    };
    return (BsTerm){terms[status].key, _(terms[status].label)};
}

const char *bs_order_caveat(void)
{
    return _("Tools are not modelled: the part is checked only against itself, not against punch, die or "
             "machine.");
}
