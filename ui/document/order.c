/* The order of the bends, stroke by stroke. */
#include "ui/document/private.h"

static BsIndices order_by_level(const BsAnalysis *analysis)
{
    BsIndices order = {0};
    int n_bends = analysis->sheet->n_bends;
    for (int level = 0; level <= n_bends && order.count < n_bends; level++)
        for (int bend = 0; bend < n_bends; bend++)
            if (CLAMP(analysis->bends[bend].level, 0, n_bends) == level)
                bs_indices_add(&order, bend);
    return order;
}

/* A stroke goes where its first bend is. */
static void group_into_steps(BsDocument *self, const BsIndices *wanted)
{
    const BsBendState *bends = self->analysis->bends;
    g_free(self->bend_steps);
    self->bend_steps = bs_ints_new(wanted->count, BS_NONE);
    self->n_steps = 0;
    bs_indices_clear(&self->order);
    BS_EACH (first, *wanted) {
        if (self->bend_steps[first] != BS_NONE)
            continue;
        BS_EACH (bend, *wanted) {
            if (bends[bend].stroke != bends[first].stroke)
                continue;
            self->bend_steps[bend] = self->n_steps;
            bs_indices_add(&self->order, bend);
        }
        self->n_steps++;
    }
}

void bs_document_update_order(BsDocument *self)
{
    g_auto(BsIndices) by_level = order_by_level(self->analysis);
    const BsIndices *automatic = self->proposed_order.count ? &self->proposed_order : &by_level;
    group_into_steps(self, bs_document_is_order_by_hand(self) ? &self->choices->order : automatic);
    bs_document_update_fractions(self);
}

static void announce_order(BsDocument *self)
{
    bs_document_update_order(self);
    g_signal_emit_by_name(self, "order-changed");
    g_signal_emit_by_name(self, "fold-changed");
}

/* `from` may be NULL, or `to` itself. */
static void assign(BsIndices *to, const BsIndices *from)
{
    BsIndices copy = {0};
    if (from)
        bs_indices_append(&copy, from);
    bs_indices_clear(to);
    *to = copy;
}

static bool lists_every_bend(BsDocument *self, const BsIndices *order)
{
    g_auto(BsIndices) sorted = {0};
    assign(&sorted, order);
    bs_indices_sort(&sorted);
    BS_EACH (bend, sorted)
        if (bend != bend_at)
            return false;
    return self->part && sorted.count == bs_document_get_sheet(self)->n_bends;
}

void bs_document_set_order(BsDocument *self, const BsIndices *order, const BsIndices *colliding, bool by_hand)
{
    g_return_if_fail(lists_every_bend(self, order));
    if (by_hand)
        bs_document_begin_choice(self);
    assign(by_hand ? &self->choices->order : &self->proposed_order, order);
    if (by_hand || !bs_document_is_order_by_hand(self))
        assign(&self->colliding, colliding);
    announce_order(self);
    if (by_hand)
        g_signal_emit_by_name(self, "history-changed");
}

void bs_document_reset_order(BsDocument *self)
{
    if (!bs_document_is_order_by_hand(self))
        return;
    bs_document_begin_choice(self);
    bs_indices_clear(&self->choices->order);
    bs_indices_clear(&self->colliding);
    announce_order(self);
    g_signal_emit_by_name(self, "history-changed");
}

void bs_document_set_colliding(BsDocument *self, const BsIndices *colliding)
{
    assign(&self->colliding, colliding);
    g_signal_emit_by_name(self, "order-changed");
}

const BsIndices *bs_document_get_order(BsDocument *self)
{
    return &self->order;
}

bool bs_document_is_order_by_hand(BsDocument *self)
{
    return self->choices && self->choices->order.count > 0;
}

bool bs_document_bend_collides(BsDocument *self, int bend)
{
    return bs_indices_have(&self->colliding, bend);
}

int bs_document_get_bend_step(BsDocument *self, int bend)
{
    g_return_val_if_fail(bend >= 0 && bend < self->order.count, 0);
    return self->bend_steps[bend];
}

int bs_document_count_steps(BsDocument *self)
{
    return self->n_steps;
}

void bs_document_step_bend(BsDocument *self, int direction)
{
    int count = self->order.count;
    if (count == 0)
        return;
    int position = direction > 0 ? 0 : count - 1;
    BS_EACH (bend, self->order)
        if (bs_item_equal(self->selection, bs_item(BS_ITEM_BEND, bend)))
            position = (bend_at + direction + count) % count;
    bs_document_select(self, bs_item(BS_ITEM_BEND, self->order.items[position]));
}
