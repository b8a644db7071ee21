/* The base, side, K-factors and material that the user chose, with undo and redo. */
#include "kernel/analysis/material.h"
#include "ui/document/private.h"

#include <glib/gi18n-lib.h>

void bs_document_load_choices(BsDocument *self)
{
    const BsSheet *sheet = bs_document_get_sheet(self);
    g_autoptr(GError) error = NULL;
    g_ptr_array_set_size(self->undo, 0);
    g_ptr_array_set_size(self->redo, 0);
    bs_choices_free(self->choices);
    self->choices = bs_choices_load(sheet, &error);
    if (self->choices)
        return;
    self->choices = bs_choices_new(sheet->n_bends);
    bs_document_report_unreadable(self, _("Could Not Restore the Choices for This Part"), error);
}

void bs_document_flush_choices(BsDocument *self)
{
    if (!self->save_choices_source)
        return;
    g_clear_handle_id(&self->save_choices_source, g_source_remove);
    g_autoptr(GError) error = NULL;
    if (!bs_choices_save(self->choices, bs_document_get_sheet(self), &error))
        bs_document_tell(self, _("This choice will not be remembered. %s"), error->message);
}

static gboolean on_save_choices(gpointer self)
{
    bs_document_flush_choices(self);
    return G_SOURCE_REMOVE;
}

/* Waiting for the disk comes after the next frame. */
static void save_soon(BsDocument *self)
{
    if (!self->save_choices_source)
        self->save_choices_source = g_timeout_add(100, on_save_choices, self);
}

void bs_document_begin_choice(BsDocument *self)
{
    g_ptr_array_add(self->undo, bs_choices_copy(self->choices));
    g_ptr_array_set_size(self->redo, 0);
    save_soon(self);
}

static void end_choice(BsDocument *self)
{
    self->previewed_base = BS_NONE;
    bs_document_refresh(self);
    g_signal_emit_by_name(self, "history-changed");
}

static void choose_base_and_side(BsDocument *self, int flange, bool flip)
{
    if (flange == self->choices->base_flange && flip == self->choices->flip) {
        bs_document_preview_base(self, BS_NONE);
        return;
    }
    bs_document_begin_choice(self);
    self->choices->base_flange = flange;
    self->choices->flip = flip;
    end_choice(self);
}

static bool is_flange_or_none(BsDocument *self, int flange)
{
    return self->part && flange >= BS_NONE && flange < bs_document_get_sheet(self)->n_flanges;
}

/* A flip was a choice about the old base, so a new base starts from its own top side. */
void bs_document_choose_base(BsDocument *self, int flange)
{
    g_return_if_fail(is_flange_or_none(self, flange));
    choose_base_and_side(self, flange, flange == self->choices->base_flange && self->choices->flip);
}

void bs_document_flip(BsDocument *self)
{
    g_return_if_fail(self->part);
    choose_base_and_side(self, self->choices->base_flange, !self->choices->flip);
}

void bs_document_reset_base(BsDocument *self)
{
    g_return_if_fail(self->part);
    choose_base_and_side(self, BS_NONE, false);
}

void bs_document_preview_base(BsDocument *self, int flange)
{
    if (flange == self->previewed_base)
        return;
    g_return_if_fail(is_flange_or_none(self, flange));
    self->previewed_base = flange;
    bs_document_refresh(self);
}

bool bs_document_is_previewing(BsDocument *self)
{
    return self->previewed_base != BS_NONE;
}

void bs_document_set_bend_k(BsDocument *self, int bend, double k)
{
    g_return_if_fail(self->part && bend >= 0 && bend < self->choices->n_bends);
    g_return_if_fail(k == BS_K_AUTOMATIC || (k >= 0 && k <= 1));
    if (k == self->choices->bend_k[bend])
        return;
    bs_document_begin_choice(self);
    self->choices->bend_k[bend] = k;
    end_choice(self);
}

const char *bs_document_get_material(BsDocument *self)
{
    if (!self->choices)
        return NULL;
    if (self->choices->material || bs_material_for(bs_document_get_sheet(self)->body, NULL).density > 0)
        return self->choices->material;
    g_autofree char *usual = g_settings_get_string(self->settings, "usual-material");
    return *usual ? g_intern_string(usual) : NULL;
}

void bs_document_set_material(BsDocument *self, const char *key)
{
    if (!self->part || g_strcmp0(key, self->choices->material) == 0)
        return;
    bs_document_begin_choice(self);
    g_free(self->choices->material);
    self->choices->material = g_strdup(key);
    g_signal_emit_by_name(self, "material-changed");
    g_signal_emit_by_name(self, "history-changed");
}

bool bs_document_can_undo(BsDocument *self)
{
    return self->undo->len > 0;
}

bool bs_document_can_redo(BsDocument *self)
{
    return self->redo->len > 0;
}

static void move_in_history(BsDocument *self, GPtrArray *from, GPtrArray *to)
{
    if (from->len == 0)
        return;
    g_ptr_array_add(to, self->choices);
    self->choices = g_ptr_array_steal_index(from, from->len - 1);
    bs_indices_clear(&self->colliding);
    save_soon(self);
    end_choice(self);
    g_signal_emit_by_name(self, "material-changed");
}

void bs_document_undo(BsDocument *self)
{
    move_in_history(self, self->undo, self->redo);
}

void bs_document_redo(BsDocument *self)
{
    move_in_history(self, self->redo, self->undo);
}
