/* How far the part is folded. */
#include "ui/document/private.h"

void bs_document_update_fractions(BsDocument *self)
{
    self->fold_fractions = g_renew(double, self->fold_fractions, self->order.count + 1);
    for (int bend = 0; bend < self->order.count; bend++) {
        double own_share = self->fold * self->n_steps - self->bend_steps[bend];
        self->fold_fractions[bend] =
            self->fold_mode == BS_FOLD_BEND_BY_BEND ? CLAMP(own_share, 0, 1) : self->fold;
    }
}

static void set_fold(BsDocument *self, double position, BsFoldMode mode)
{
    if (position == self->fold && mode == self->fold_mode)
        return;
    self->fold = position;
    self->fold_mode = mode;
    bs_document_update_fractions(self);
    g_signal_emit_by_name(self, "fold-changed");
}

double bs_document_get_fold(BsDocument *self)
{
    return self->fold;
}

void bs_document_set_fold(BsDocument *self, double position)
{
    set_fold(self, CLAMP(position, 0, 1), self->fold_mode);
}

BsFoldMode bs_document_get_fold_mode(BsDocument *self)
{
    return self->fold_mode;
}

void bs_document_set_fold_mode(BsDocument *self, BsFoldMode mode)
{
    set_fold(self, self->fold, mode);
}

const double *bs_document_get_fold_fractions(BsDocument *self)
{
    return self->fold_fractions;
}
