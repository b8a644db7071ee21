/* The object itself, the part that it shows and its analysis. */
#include "ui/document/private.h"
#include "ui/settings.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(BsDocument, bs_document, G_TYPE_OBJECT)

/* In the order in which a new part emits them. */
static const char *const change_signals[] = {
    "part-changed",   "analysis-changed",  "order-changed",   "fold-changed",
    "record-changed", "selection-changed", "hover-changed",   "spot-changed",
    "edges-changed",  "material-changed",  "history-changed",
};

void bs_document_tell(BsDocument *self, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_signal_emit_by_name(self, "message", text);
}

void bs_document_report(BsDocument *self, const char *title, const GError *error)
{
    g_signal_emit_by_name(self, "problem", title, error->message);
}

void bs_document_report_unreadable(BsDocument *self, const char *title, GError *error)
{
    g_autofree char *text = g_strdup_printf(
        "%s\n\n%s", error->message, _("That file will be kept under another name if you make a change."));
    g_signal_emit_by_name(self, "problem", title, text);
}

BsOptions bs_document_get_options(BsDocument *self)
{
    BsOptions options = bs_settings_get_options(self->settings);
    options.k_table = self->k_table;
    if (self->choices) {
        options.base_flange = self->choices->base_flange;
        options.flip = self->choices->flip;
        options.bend_k = self->choices->bend_k;
    }
    return options;
}

void bs_document_analyse(BsDocument *self)
{
    BsOptions options = bs_document_get_options(self);
    if (bs_document_is_previewing(self) && self->previewed_base != options.base_flange) {
        options.base_flange = self->previewed_base;
        options.flip = false;
    }
    g_clear_pointer(&self->flat, bs_flat_unref);
    g_clear_pointer(&self->analysis, bs_analysis_unref);
    self->analysis = bs_analysis_new(bs_document_get_sheet(self), &options);
    bs_document_update_order(self);
}

void bs_document_refresh(BsDocument *self)
{
    if (!self->part)
        return;
    bs_document_analyse(self);
    g_signal_emit_by_name(self, "analysis-changed");
    g_signal_emit_by_name(self, "order-changed");
    g_signal_emit_by_name(self, "fold-changed");
}

static void load_k_table(BsDocument *self)
{
    g_autofree char *path = g_settings_get_string(self->settings, "k-table");
    g_autoptr(GError) error = NULL;
    g_clear_pointer(&self->k_table, bs_k_table_free);
    self->k_table = *path ? bs_k_table_load(path, &error) : NULL;
    if (!error)
        return;
    g_autofree char *text =
        g_strdup_printf("%s\n\n%s", error->message, _("K-factors are estimated instead."));
    g_signal_emit_by_name(self, "problem", _("Could Not Read the K-Factor Table"), text);
}

static void show_body(BsDocument *self, int body)
{
    self->body = body;
    self->fold = 1;
    self->previewed_base = BS_NONE;
    bs_indices_clear(&self->proposed_order);
    bs_indices_clear(&self->colliding);
    bs_document_forget_selection(self);
    bs_document_load_choices(self);
    bs_document_analyse(self);
    bs_document_load_record(self);
    for (size_t i = 0; i < G_N_ELEMENTS(change_signals); i++)
        g_signal_emit_by_name(self, change_signals[i]);
}

void bs_document_set_part(BsDocument *self, GFile *file, BsPart *part, BsMeshSet *meshes)
{
    bs_document_flush_choices(self);
    /* Views may hold the old ones until they have heard of the new. */
    g_autoptr(BsPart) old_part = self->part;
    g_autoptr(BsMeshSet) old_meshes = self->meshes;
    (void)old_meshes;
    bool is_reload = old_part && g_file_equal(file, self->file) && old_part->n_bodies == part->n_bodies;
    load_k_table(self);
    g_set_object(&self->file, file);
    self->part = bs_part_ref(part);
    self->meshes = meshes ? bs_mesh_set_ref(meshes) : NULL;
    show_body(self, is_reload ? self->body : part->default_body);
}

void bs_document_set_body(BsDocument *self, int body)
{
    g_return_if_fail(self->part && body >= 0 && body < self->part->n_bodies);
    if (body == self->body)
        return;
    bs_document_flush_choices(self);
    show_body(self, body);
}

GSettings *bs_document_get_settings(BsDocument *self)
{
    return self->settings;
}

GFile *bs_document_get_file(BsDocument *self)
{
    return self->file;
}

BsPart *bs_document_get_part(BsDocument *self)
{
    return self->part;
}

BsMeshSet *bs_document_get_meshes(BsDocument *self)
{
    return self->meshes;
}

int bs_document_get_body(BsDocument *self)
{
    return self->body;
}

BsSheet *bs_document_get_sheet(BsDocument *self)
{
    return self->part ? self->part->sheets[self->body] : NULL;
}

BsAnalysis *bs_document_get_analysis(BsDocument *self)
{
    return self->analysis;
}

BsFlat *bs_document_get_flat(BsDocument *self)
{
    if (!self->flat && self->analysis)
        self->flat = bs_flat_new(self->analysis);
    return self->flat;
}

static void on_setting_changed(BsDocument *self, const char *key)
{
    static const char *const display_keys[] = {"units", "angle-convention", NULL};
    static const char *const analysis_keys[] = {"preferred-normal", "hem-opening", "use-k-factor",
                                                "k-factor",         "k-table",     NULL};
    if (self->part && g_str_equal(key, "k-table"))
        load_k_table(self);
    if (g_strv_contains(display_keys, key))
        g_signal_emit_by_name(self, "display-changed");
    else if (self->part && g_str_equal(key, "usual-material"))
        g_signal_emit_by_name(self, "material-changed");
    else if (g_str_equal(key, "angle-tolerance"))
        bs_document_apply_tolerance(self);
    else if (g_strv_contains(analysis_keys, key) || g_str_has_prefix(key, "weight-"))
        bs_document_refresh(self);
}

static void bs_document_finalize(GObject *object)
{
    BsDocument *self = BS_DOCUMENT(object);
    bs_document_forget_selection(self);
    bs_verification_free(self->record);
    bs_verification_free(self->cleared_record);
    g_free(self->fold_fractions);
    g_free(self->bend_steps);
    bs_indices_clear(&self->proposed_order);
    bs_indices_clear(&self->order);
    bs_indices_clear(&self->colliding);
    g_ptr_array_unref(self->undo);
    g_ptr_array_unref(self->redo);
    bs_choices_free(self->choices);
    g_clear_pointer(&self->k_table, bs_k_table_free);
    g_clear_pointer(&self->flat, bs_flat_unref);
    g_clear_pointer(&self->analysis, bs_analysis_unref);
    g_clear_pointer(&self->meshes, bs_mesh_set_unref);
    g_clear_pointer(&self->part, bs_part_unref);
    g_clear_object(&self->file);
    g_clear_object(&self->settings);
    G_OBJECT_CLASS(bs_document_parent_class)->finalize(object);
}

static void bs_document_dispose(GObject *object)
{
    bs_document_flush_choices(BS_DOCUMENT(object));
    G_OBJECT_CLASS(bs_document_parent_class)->dispose(object);
}

static void add_signal(const char *name, guint n_texts)
{
    g_signal_new(name, BS_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, n_texts,
                 G_TYPE_STRING, G_TYPE_STRING);
}

static void bs_document_class_init(BsDocumentClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = bs_document_dispose;
    G_OBJECT_CLASS(klass)->finalize = bs_document_finalize;
    for (size_t i = 0; i < G_N_ELEMENTS(change_signals); i++)
        add_signal(change_signals[i], 0);
    add_signal("display-changed", 0);
    add_signal("reveal", 0);
    add_signal("message", 1);
    add_signal("problem", 2);
}

static void bs_document_init(BsDocument *self)
{
    self->settings = g_object_ref(bs_settings_get());
    self->undo = g_ptr_array_new_with_free_func((GDestroyNotify)bs_choices_free);
    self->redo = g_ptr_array_new_with_free_func((GDestroyNotify)bs_choices_free);
    self->previewed_base = BS_NONE;
    self->fold = 1;
    bs_document_forget_selection(self);
    g_signal_connect_object(self->settings, "changed", G_CALLBACK(on_setting_changed), self,
                            G_CONNECT_SWAPPED);
}

BsDocument *bs_document_new(void)
{
    return g_object_new(BS_TYPE_DOCUMENT, NULL);
}
