#include "kernel/order/steps.h"

static BsOrderStep start_step(const BsStrokes *strokes, const int *sequence, int index, const guint8 *folded)
{
    const BsStroke *stroke = &strokes->items[sequence[index]],
                   *last = &strokes->items[sequence[MAX(index - 1, 0)]];
    bool ends_tube = strokes->flat->analysis->closed_profile && index == strokes->count - 1;
    BsOrderStep step = {
        .stroke = sequence[index],
        .flip = stroke->inside != last->inside,
        .turn = stroke->side != last->side,
        .closes_box = ends_tube || bs_stroke_closes_box(strokes, folded, sequence[index]),
        .clearance = INFINITY,
        .hit_zones = {BS_NONE, BS_NONE},
    };
    bs_indices_append(&step.bends, &stroke->bends);
    BS_EACH (breaker, stroke->breakers)
        step.split |= folded[breaker];
    return step;
}

static void measure_step(BsOrderStep *step, BsTester *tester, const guint8 *folded)
{
    BsContact contact = bs_tester_measure(tester, folded, step->stroke);
    step->collides = contact.collides;
    step->clearance = contact.clearance;
    step->hit_zones[0] = contact.zones[0];
    step->hit_zones[1] = contact.zones[1];
    step->hit_fraction = contact.fraction;
}

/* Makes `first` and then `second` at the place in the order where `folded` stands, which holds neither. */
static bool pair_collides(BsTester *tester, guint8 *folded, int first, int second)
{
    if (bs_tester_collides_over(tester, folded, first, second))
        return true;
    folded[first] = true;
    bool collides = bs_tester_collides_over(tester, folded, second, first);
    folded[first] = false;
    return collides;
}

static void require(BsOrderStep *first, BsOrderStep *second)
{
    bs_indices_append(&first->after, &second->bends);
    bs_indices_append(&second->before, &first->bends);
}

/* Tries each earlier step just before this one and just after it. `folded` holds all the earlier ones. */
static void find_precedence(BsOrder *order, BsTester *tester, const BsWork *work, guint8 *folded,
                            BsOrderStep *late)
{
    for (BsOrderStep *early = order->steps; early < late; early++) {
        folded[early->stroke] = false;
        bool as_listed =
            (early->collides || late->collides) && pair_collides(tester, folded, early->stroke, late->stroke);
        bool swapped = pair_collides(tester, folded, late->stroke, early->stroke);
        folded[early->stroke] = true;
        if (bs_work_is_spent(work)) /* an answer may be cut short */
            return;
        if (swapped && !as_listed)
            require(early, late);
        else if (as_listed && !swapped)
            require(late, early);
    }
}

static void list_step(BsOrder *order, const BsOrderStep *step)
{
    BS_EACH (bend, step->bends) {
        order->bends[order->n_bends++] = bend;
        order->position[bend] = order->n_steps;
    }
    order->flips += step->flip;
    order->turns += step->turn;
    order->collisions += step->collides;
    order->steps[order->n_steps++] = *step;
}

BsOrder *bs_order_describe(const BsStrokes *strokes, const int *sequence, BsTester *tester)
{
    int n_bends = strokes->flat->analysis->sheet->n_bends;
    BsOrder *order = g_atomic_rc_box_new0(BsOrder);
    order->steps = g_new(BsOrderStep, strokes->count);
    order->bends = g_new(int, n_bends);
    order->position = g_new(int, n_bends);
    g_autofree guint8 *folded = g_new0(guint8, strokes->count + 1);
    for (int i = 0; i < strokes->count; i++) {
        BsOrderStep step = start_step(strokes, sequence, i, folded);
        if (tester)
            measure_step(&step, tester, folded);
        list_step(order, &step);
        folded[step.stroke] = true;
    }
    return order;
}

void bs_order_find_precedence(BsOrder *order, BsTester *tester, const BsWork *work)
{
    g_autofree guint8 *folded = g_new0(guint8, order->n_steps);
    for (int i = 0; i < order->n_steps; i++) {
        find_precedence(order, tester, work, folded, &order->steps[i]);
        folded[order->steps[i].stroke] = true;
    }
    for (int i = 0; i < order->n_steps; i++) {
        bs_indices_sort(&order->steps[i].before);
        bs_indices_sort(&order->steps[i].after);
    }
}
