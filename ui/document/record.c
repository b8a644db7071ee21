/* The verification record of the body shown. */
#include "ui/document/private.h"

#include <glib/gi18n-lib.h>

static BsVerification *empty_record(BsDocument *self)
{
    const BsSheet *sheet = bs_document_get_sheet(self);
    return bs_verification_new(sheet->snapshot->content_hash, self->body, sheet->n_bends);
}

static BsVerification *stored_record(BsDocument *self, GError **error)
{
    const BsSheet *sheet = bs_document_get_sheet(self);
    return bs_verification_load(sheet->snapshot->content_hash, self->body, sheet->n_bends, error);
}

/* Returns the record that was there. */
static BsVerification *swap_record(BsDocument *self, BsVerification *record)
{
    BsVerification *old = self->record;
    self->record = record;
    record->tolerance_deg = g_settings_get_double(self->settings, "angle-tolerance");
    return old;
}

void bs_document_load_record(BsDocument *self)
{
    g_autoptr(GError) error = NULL;
    BsVerification *record = stored_record(self, &error);
    bs_verification_free(swap_record(self, record ? record : empty_record(self)));
    g_clear_pointer(&self->cleared_record, bs_verification_free);
    self->record_unsaved = false;
    if (error)
        bs_document_report_unreadable(self, _("Could Not Restore the Verification Record"), error);
}

void bs_document_apply_tolerance(BsDocument *self)
{
    if (!self->record)
        return;
    swap_record(self, self->record);
    g_signal_emit_by_name(self, "record-changed");
}

/* A failure is reported once, not at every key press. */
static void save_record(BsDocument *self)
{
    g_autoptr(GError) error = NULL;
    bool was_unsaved = self->record_unsaved;
    self->record_unsaved = !bs_verification_save(self->record, &error);
    g_signal_emit_by_name(self, "record-changed");
    if (error && !was_unsaved)
        bs_document_report(self, _("Could Not Save the Verification Record"), error);
}

/* Reads the record again first, so that two windows on one part keep each other's ticks. */
static BsBendCheck *begin_change(BsDocument *self, int bend)
{
    BsVerification *stored = self->record_unsaved ? NULL : stored_record(self, NULL);
    if (stored)
        bs_verification_free(swap_record(self, stored));
    self->record->bends[bend].time = g_get_real_time() / G_USEC_PER_SEC;
    return &self->record->bends[bend];
}

static bool is_bend(BsDocument *self, int bend)
{
    return self->record && bend >= 0 && bend < self->record->n_bends;
}

void bs_document_tick_bend(BsDocument *self, int bend, bool ticked)
{
    g_return_if_fail(is_bend(self, bend));
    BsBendCheck *check = begin_change(self, bend);
    check->ticked = ticked;
    check->measured = check->measured && ticked;
    save_record(self);
}

void bs_document_measure_bend(BsDocument *self, int bend, double angle_deg)
{
    g_return_if_fail(is_bend(self, bend));
    BsBendCheck *check = begin_change(self, bend);
    check->measured = !isnan(angle_deg);
    check->measured_deg = check->measured ? angle_deg : 0;
    check->ticked = check->ticked && !check->measured;
    save_record(self);
}

void bs_document_note_bend(BsDocument *self, int bend, const char *note)
{
    g_return_if_fail(is_bend(self, bend));
    char *copy = note && *note ? g_strdup(note) : NULL;
    BsBendCheck *check = begin_change(self, bend);
    g_free(check->note);
    check->note = copy;
    save_record(self);
}

void bs_document_clear_record(BsDocument *self)
{
    g_return_if_fail(self->record);
    bs_verification_free(self->cleared_record);
    self->cleared_record = swap_record(self, empty_record(self));
    save_record(self);
}

void bs_document_restore_record(BsDocument *self)
{
    if (!self->cleared_record)
        return;
    bs_verification_free(swap_record(self, g_steal_pointer(&self->cleared_record)));
    save_record(self);
}

const BsVerification *bs_document_get_record(BsDocument *self)
{
    return self->record;
}

BsVerdict bs_document_get_verdict(BsDocument *self, int bend)
{
    g_return_val_if_fail(is_bend(self, bend), BS_VERDICT_OPEN);
    return bs_verification_verdict(self->record, bend, bs_document_get_sheet(self)->bends[bend].angle_deg);
}

int bs_document_count_verified(BsDocument *self)
{
    int count = 0;
    for (int bend = 0; is_bend(self, bend); bend++)
        count += bs_verdict_passes(bs_document_get_verdict(self, bend));
    return count;
}
