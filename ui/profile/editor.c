#include "kernel/profile/chain.h"
#include "kernel/profile/sketch_file.h"
#include "ui/common/widgets.h"
#include "ui/profile/edge_bar.h"
#include "ui/profile/editor_private.h"
#include "ui/profile/leg_table.h"
#include "ui/profile/sheet_panel.h"

#include <glib/gi18n-lib.h>

#define EDITOR_KEY "bs-profile-editor"
/* Of the main window's size. */
#define SIZE_PERCENT 92

G_DEFINE_FINAL_TYPE(BsProfileEditor, bs_profile_editor, ADW_TYPE_WINDOW)

BsDraft *bs_profile_editor_get_draft(BsProfileEditor *self)
{
    return self->draft;
}

static char *describe_warnings(const BsWarnings *warnings)
{
    int more = warnings->count - 1;
    if (more == 0)
        return g_strdup(warnings->items[0].message);
    return g_strdup_printf(ngettext("%s There is %d more warning.", "%s There are %d more warnings.", more),
                           warnings->items[0].message, more);
}

static void show_message(BsProfileEditor *self)
{
    const BsProfile *profile = bs_draft_get_profile(self->draft);
    bool started = bs_draft_get_sketch(self->draft)->n_points >= 2;
    bool shown = started && (!profile || profile->warnings.count > 0);
    gtk_widget_set_visible(self->message, shown);
    if (!shown)
        return;
    bs_take_text(self->message_text, profile ? describe_warnings(&profile->warnings)
                                             : g_strdup(bs_draft_get_problem(self->draft)));
    gtk_image_set_from_icon_name(GTK_IMAGE(self->message_icon),
                                 profile ? "dialog-warning-symbolic" : "dialog-error-symbolic");
    gtk_widget_set_css_classes(self->message_icon, (const char *[]){profile ? "warning" : "error", NULL});
}

void bs_profile_editor_update(BsProfileEditor *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    int n_points = bs_draft_get_sketch(self->draft)->n_points;
    show_message(self);
    gtk_widget_set_visible(self->welcome, n_points == 0);
    gtk_widget_action_set_enabled(widget, "profile.create",
                                  bs_draft_get_profile(self->draft) && !self->saving);
    gtk_widget_action_set_enabled(widget, "profile.undo", bs_draft_can_undo(self->draft));
    gtk_widget_action_set_enabled(widget, "profile.redo", bs_draft_can_redo(self->draft));
    gtk_widget_action_set_enabled(widget, "profile.clear", n_points > 0);
    gtk_widget_action_set_enabled(widget, "profile.pick-edges",
                                  bs_document_get_part(bs_draft_get_document(self->draft)) != NULL);
}

static void on_edges_accepted(BsProfileEditor *self)
{
    BsDocument *document = bs_draft_get_document(self->draft);
    const BsSheet *sheet = bs_document_get_sheet(document);
    g_autoptr(GError) error = NULL;
    BsSketch sketch = *bs_draft_get_sketch(self->draft);
    sketch.hems[0] = sketch.hems[1] = BS_FOLD_NONE;
    if (!bs_sketch_from_edges(&sketch, sheet->body, bs_document_get_picked_edges(document), &error)) {
        bs_document_tell(document, "%s", error->message);
        return;
    }
    if (sheet->kind != BS_KIND_NOT_SHEET)
        sketch.thickness = sheet->thickness;
    bs_draft_set_sketch(self->draft, &sketch, BS_EDIT_RESHAPE);
    bs_document_set_picking_edges(document, false);
}

static void on_edges_changed(BsProfileEditor *self)
{
    if (!self->edge_bar || !self->stage || bs_document_is_picking_edges(bs_draft_get_document(self->draft)))
        return;
    GtkWidget *bar = self->edge_bar;
    g_clear_weak_pointer(&self->edge_bar);
    gtk_overlay_remove_overlay(self->stage, bar);
    gtk_window_present(GTK_WINDOW(self));
}

/* The editor steps aside until the picking ends. */
static void pick_edges(BsProfileEditor *self)
{
    BsDocument *document = bs_draft_get_document(self->draft);
    bs_document_set_fold(document, 1);
    bs_document_set_picking_edges(document, true);
    g_set_weak_pointer(&self->edge_bar, bs_edge_bar_new(document));
    g_signal_connect_object(self->edge_bar, "accepted", G_CALLBACK(on_edges_accepted), self,
                            G_CONNECT_SWAPPED);
    gtk_overlay_add_overlay(self->stage, self->edge_bar);
    gtk_widget_activate_action(GTK_WIDGET(self->stage), "win.views", "s", "3d");
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void clear(BsProfileEditor *self)
{
    BsSketch sketch = *bs_draft_get_sketch(self->draft);
    sketch.n_points = 0;
    sketch.hems[0] = sketch.hems[1] = BS_FOLD_NONE;
    bs_draft_set_sketch(self->draft, &sketch, BS_EDIT_IN_PLACE);
}

static void undo(BsProfileEditor *self)
{
    bs_draft_undo(self->draft);
}

static void redo(BsProfileEditor *self)
{
    bs_draft_redo(self->draft);
}

static void fit(BsProfileEditor *self)
{
    bs_profile_canvas_fit(self->canvas);
}

static const struct {
    const char *name;
    void (*run)(BsProfileEditor *self);
    const char *keys;
} commands[] = {
    {"profile.create", bs_profile_editor_create, "<Control>s|<Control>Return"},
    {"profile.import", bs_profile_editor_import, "<Control>o"},
    {"profile.pick-edges", pick_edges, "<Control>e"},
    {"profile.clear", clear, "<Control><Shift>Delete"},
    {"profile.undo", undo, "<Control>z"},
    {"profile.redo", redo, "<Control><Shift>z|<Control>y"},
    {"profile.fit", fit, "<Control>0"},
};

static void run_command(GtkWidget *widget, const char *name, G_GNUC_UNUSED GVariant *parameter)
{
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(name, commands[i].name))
            commands[i].run(BS_PROFILE_EDITOR(widget));
}

static void scale_path(BsSketch *sketch, double scale)
{
    for (int i = 0; i < sketch->n_points; i++)
        sketch->points[i] = vec2_scale(sketch->points[i], scale);
    sketch->hem_length *= scale;
}

static void apply_preset(GtkWidget *widget, G_GNUC_UNUSED const char *name, GVariant *preset)
{
    BsDraft *draft = BS_PROFILE_EDITOR(widget)->draft;
    BsSketch sketch = *bs_draft_get_sketch(draft);
    bs_sketch_apply_preset(&sketch, CLAMP(g_variant_get_int32(preset), 0, BS_PRESET_COUNT - 1));
    scale_path(&sketch, bs_suggestion_scale(bs_draft_get_document(draft)));
    bs_draft_set_sketch(draft, &sketch, BS_EDIT_RESHAPE);
}

static void add_preset_buttons(BsProfileEditor *self)
{
    static const struct {
        const char *label, *icon;
    } presets[BS_PRESET_COUNT] = {{N_("L"), "profile-l-symbolic"},
                                  {N_("U"), "profile-u-symbolic"},
                                  {N_("Z"), "profile-z-symbolic"},
                                  {N_("Hat"), "profile-hat-symbolic"},
                                  {N_("Hem"), "profile-hem-symbolic"}};
    for (int preset = 0; preset < BS_PRESET_COUNT; preset++) {
        GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
        gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_IMAGE, "icon-name", presets[preset].icon,
                                                  "pixel-size", 32, NULL));
        gtk_box_append(GTK_BOX(box), gtk_label_new(_(presets[preset].label)));
        GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", box, "action-target",
                                         g_variant_new_int32(preset), "action-name", "profile.preset", NULL);
        g_autofree char *name = g_strdup_printf(_("%s profile"), _(presets[preset].label));
        bs_set_accessible_name(button, name);
        gtk_box_append(self->presets, button);
    }
}

static void on_discard(GtkWindow *editor, G_GNUC_UNUSED const char *response, GtkWindow *question)
{
    /* The question outlives the editor, and would be left pointing at it. */
    gtk_window_set_transient_for(question, NULL);
    gtk_window_destroy(editor);
}

static gboolean bs_profile_editor_close_request(GtkWindow *window)
{
    BsProfileEditor *self = BS_PROFILE_EDITOR(window);
    if (self->saving)
        return GDK_EVENT_STOP;
    if (!bs_draft_can_undo(self->draft) || bs_draft_get_sketch(self->draft)->n_points < 2)
        return GTK_WINDOW_CLASS(bs_profile_editor_parent_class)->close_request(window);

    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(
        window, _("Discard the Sketch?"), _("What you have drawn has not been saved.")));
    adw_message_dialog_add_responses(dialog, "close", _("_Keep Drawing"), "discard", _("_Discard"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_object(dialog, "response::discard", G_CALLBACK(on_discard), self, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
    return GDK_EVENT_STOP;
}

static void bs_profile_editor_dispose(GObject *object)
{
    BsProfileEditor *self = BS_PROFILE_EDITOR(object);
    if (self->stage)
        g_object_set_data(G_OBJECT(self->stage), EDITOR_KEY, NULL);
    if (self->draft)
        g_signal_handlers_disconnect_by_data(self->draft, self);
    g_clear_weak_pointer(&self->stage);
    g_clear_weak_pointer(&self->edge_bar);
    g_clear_object(&self->chooser);
    g_clear_object(&self->part);
    G_OBJECT_CLASS(bs_profile_editor_parent_class)->dispose(object);
    g_clear_object(&self->draft);
}

static void bs_profile_editor_class_init(BsProfileEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_profile_editor_dispose;
    GTK_WINDOW_CLASS(klass)->close_request = bs_profile_editor_close_request;
    g_type_ensure(BS_TYPE_PROFILE_CANVAS);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("profile/editor.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsProfileEditor, canvas);
    gtk_widget_class_bind_template_child(widget_class, BsProfileEditor, legs_slot);
    gtk_widget_class_bind_template_child(widget_class, BsProfileEditor, sheet_slot);
    gtk_widget_class_bind_template_child(widget_class, BsProfileEditor, presets);
    gtk_widget_class_bind_template_child(widget_class, BsProfileEditor, message);
    gtk_widget_class_bind_template_child(widget_class, BsProfileEditor, message_icon);
    gtk_widget_class_bind_template_child(widget_class, BsProfileEditor, message_text);
    gtk_widget_class_bind_template_child(widget_class, BsProfileEditor, welcome);
    gtk_widget_class_bind_template_child(widget_class, BsProfileEditor, keep_sketch);

    gtk_widget_class_install_action(widget_class, "profile.preset", "i", apply_preset);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        gtk_widget_class_install_action(widget_class, commands[i].name, NULL, run_command);
}

/* They come before the entries' own keys, which would swallow Undo. */
static void add_shortcuts(BsProfileEditor *self)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(keys),
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string(commands[i].keys),
                             gtk_named_action_new(commands[i].name)));
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

static void bs_profile_editor_init(BsProfileEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    add_preset_buttons(self);
    add_shortcuts(self);
}

/* `part` is the file that the sketch was kept with, or NULL. */
static void present(BsDocument *document, GtkOverlay *stage, const BsSketch *sketch, GFile *part)
{
    /* An editor that has stepped aside comes back, with its sketch. */
    if (g_object_get_data(G_OBJECT(stage), EDITOR_KEY)) {
        bs_document_set_picking_edges(document, false);
        return;
    }
    GtkWidget *parent = GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(stage)));
    BsProfileEditor *self = g_object_new(BS_TYPE_PROFILE_EDITOR, "transient-for", parent, "default-width",
                                         gtk_widget_get_width(parent) * SIZE_PERCENT / 100, "default-height",
                                         gtk_widget_get_height(parent) * SIZE_PERCENT / 100, NULL);
    g_object_set_data(G_OBJECT(stage), EDITOR_KEY, self);
    g_set_weak_pointer(&self->stage, stage);
    g_set_object(&self->part, part);
    if (part)
        gtk_window_set_title(GTK_WINDOW(self), _("Edit Profile"));
    self->draft = bs_draft_new(document, sketch);
    bs_profile_canvas_set_draft(self->canvas, self->draft);
    adw_bin_set_child(self->legs_slot, bs_leg_table_new(self->draft));
    adw_bin_set_child(self->sheet_slot, bs_sheet_panel_new(self->draft));
    bs_draft_observe(self->draft, G_CALLBACK(bs_profile_editor_update), self);
    bs_observe(document, "edges-changed", G_CALLBACK(on_edges_changed), self);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->canvas));
    gtk_window_present(GTK_WINDOW(self));
}

void bs_profile_editor_start(BsDocument *document, GtkOverlay *stage)
{
    BsSketch sketch = bs_sketch_default();
    double scale = bs_suggestion_scale(document);
    scale_path(&sketch, scale);
    sketch.thickness *= scale;
    sketch.radius *= scale;
    sketch.distance *= scale;
    present(document, stage, &sketch, NULL);
}

void bs_profile_editor_resume(BsDocument *document, GtkOverlay *stage)
{
    GFile *part = bs_document_get_file(document);
    g_autofree char *path = bs_sketch_path_for(g_file_peek_path(part));
    g_autoptr(GError) error = NULL;
    BsSketch sketch;
    if (bs_sketch_load(&sketch, path, &error))
        present(document, stage, &sketch, part);
    else if (g_error_matches(error, BS_ERROR, BS_ERROR_FILE_NOT_FOUND))
        bs_document_tell(document, _("No sketch was kept with this part."));
    else
        bs_document_report(document, _("Could Not Open the Sketch"), error);
}
