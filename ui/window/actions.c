/* The window's commands and their keys. */
#include "ui/common/widgets.h"
#include "ui/details/verify_box.h"
#include "ui/load/files.h"
#include "ui/preferences/preferences.h"
#include "ui/profile/editor.h"
#include "ui/window/private.h"

#include <glib/gi18n-lib.h>

static void open_neighbour(BsWindow *self, int direction)
{
    g_autoptr(GFile) file = bs_file_neighbour(self->last_tried, direction);
    if (file)
        bs_window_open(self, file);
    else
        bs_document_tell(self->document, "%s",
                         direction > 0 ? _("This is the last part in its folder.")
                                       : _("This is the first part in its folder."));
}

static void next_file(BsWindow *self)
{
    open_neighbour(self, +1);
}

static void previous_file(BsWindow *self)
{
    open_neighbour(self, -1);
}

static void reload(BsWindow *self)
{
    bs_window_open(self, bs_document_get_file(self->document));
}

static GtkOverlay *stage(BsWindow *self)
{
    return GTK_OVERLAY(gtk_widget_get_parent(GTK_WIDGET(self->pages)));
}

static void new_profile(BsWindow *self)
{
    bs_profile_editor_start(self->document, stage(self));
}

static void edit_profile(BsWindow *self)
{
    bs_profile_editor_resume(self->document, stage(self));
}

static void next_bend(BsWindow *self)
{
    bs_document_step_bend(self->document, +1);
}

static void previous_bend(BsWindow *self)
{
    bs_document_step_bend(self->document, -1);
}

static void verify_bend(BsWindow *self)
{
    BsItem selection = bs_document_get_selection(self->document);
    if (bs_mark_verified(self->document, selection.id, true))
        bs_go_on_verifying(self->document);
}

static void measure_bend(BsWindow *self)
{
    if (bs_document_get_selection(self->document).kind != BS_ITEM_BEND)
        next_bend(self);
    g_action_group_change_action_state(G_ACTION_GROUP(self), "panes", g_variant_new_boolean(TRUE));
    bs_workbench_focus_measurement(self->workbench);
}

static void clear_record(BsWindow *self)
{
    bs_document_clear_record(self->document);
    bs_window_toast(self, _("Cleared for the next piece"), _("_Undo"), "win.restore-record");
}

static void restore_record(BsWindow *self)
{
    bs_document_restore_record(self->document);
}

static void use_as_base(BsWindow *self)
{
    bs_document_choose_base(self->document, bs_document_get_selection(self->document).id);
}

static void flip(BsWindow *self)
{
    bs_document_flip(self->document);
}

static void reset_base(BsWindow *self)
{
    bs_document_reset_base(self->document);
}

static void undo(BsWindow *self)
{
    bs_document_undo(self->document);
}

static void redo(BsWindow *self)
{
    bs_document_redo(self->document);
}

/* Visits each group of unexplained faces in turn. */
static void next_unexplained(BsWindow *self)
{
    const BsSheet *sheet = bs_document_get_sheet(self->document);
    BsItem selection = bs_document_get_selection(self->document);
    BsItem next = bs_item(BS_ITEM_FACE, sheet->unexplained_faces.items[0]);
    int current = selection.kind == BS_ITEM_FEATURE ? selection.id : BS_NONE;
    for (int step = sheet->n_features; step > 0; step--)
        if (sheet->features[(current + step) % sheet->n_features].kind == BS_FEATURE_UNEXPLAINED)
            next = bs_item(BS_ITEM_FEATURE, (current + step) % sheet->n_features);
    bs_document_select(self->document, next);
    bs_document_reveal(self->document);
}

/* Backs out of one thing at a time. */
static void escape(BsWindow *self)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    if (self->load)
        bs_window_cancel_load(self);
    else if (bs_document_is_picking_edges(self->document))
        bs_document_set_picking_edges(self->document, false);
    else if (focus && GTK_IS_EDITABLE(focus))
        bs_workbench_focus_view(self->workbench);
    else if (bs_document_get_selection(self->document).kind != BS_ITEM_NONE ||
             bs_document_get_spot(self->document))
        bs_document_select(self->document, bs_item_none());
    else
        gtk_window_unfullscreen(GTK_WINDOW(self));
}

static void toggle_full_screen(BsWindow *self)
{
    g_object_set(self, "fullscreened", !gtk_window_is_fullscreen(GTK_WINDOW(self)), NULL);
}

static void show_preferences(BsWindow *self)
{
    GtkWindow *preferences = GTK_WINDOW(bs_preferences_new(self->document));
    gtk_window_set_transient_for(preferences, GTK_WINDOW(self));
    gtk_window_present(preferences);
}

static void show_shortcuts(BsWindow *self)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(BS_RESOURCE("window/shortcuts.ui"));
    GtkWindow *shortcuts = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));
    /* GTK 4.8 shuffles groups that are added to a section of several pages, so it is paged afterwards. */
    g_object_set(gtk_builder_get_object(builder, "section"), "max-height", 12, NULL);
    gtk_window_set_transient_for(shortcuts, GTK_WINDOW(self));
    gtk_window_present(shortcuts);
}

typedef enum {
    ALWAYS,
    WITH_PART,
    WITH_BENDS,
    WITH_FLANGES,
    WITH_UNEXPLAINED,
    WITH_RECORD,
    WITH_CHOSEN_BASE,
    WITH_UNDO,
    WITH_REDO,
    ON_BEND,
    ON_FLANGE,
} Condition;

/* `keys` reach the window only if the widget with the focus has no use for them. */
static const struct {
    const char *name;
    void (*run)(BsWindow *self);
    Condition enabled;
    const char *keys;
} commands[] = {
    {"win.open", bs_window_choose_file, ALWAYS, NULL},
    {"win.cancel-load", bs_window_cancel_load, ALWAYS, NULL},
    {"win.new-profile", new_profile, ALWAYS, NULL},
    {"win.edit-profile", edit_profile, WITH_PART, NULL},
    {"win.next-file", next_file, WITH_PART, NULL},
    {"win.previous-file", previous_file, WITH_PART, NULL},
    {"win.reload", reload, WITH_PART, NULL},
    {"win.next-bend", next_bend, WITH_BENDS, "n"},
    {"win.previous-bend", previous_bend, WITH_BENDS, "p"},
    {"win.verify-bend", verify_bend, ON_BEND, "v"},
    {"win.measure-bend", measure_bend, WITH_BENDS, "a"},
    {"win.clear-record", clear_record, WITH_RECORD, NULL},
    {"win.restore-record", restore_record, WITH_PART, NULL},
    {"win.use-as-base", use_as_base, ON_FLANGE, "b"},
    {"win.flip", flip, WITH_FLANGES, "x"},
    {"win.reset-base", reset_base, WITH_CHOSEN_BASE, NULL},
    {"win.undo", undo, WITH_UNDO, "<Control>z"},
    {"win.redo", redo, WITH_REDO, "<Control><Shift>z|<Control>y"},
    {"win.next-unexplained", next_unexplained, WITH_UNEXPLAINED, "u"},
    {"win.escape", escape, ALWAYS, "Escape"},
    {"win.full-screen", toggle_full_screen, ALWAYS, NULL},
    {"win.preferences", show_preferences, ALWAYS, NULL},
    {"win.shortcuts", show_shortcuts, ALWAYS, NULL},
};

/* These work wherever the focus is. */
static const struct {
    const char *action, *keys[3];
} accelerators[] = {
    {"app.new-window", {"<Control><Shift>n"}},
    {"app.quit", {"<Control>q"}},
    {"window.close", {"<Control>w"}},
    {"win.open", {"<Control>o"}},
    {"win.new-profile", {"<Control>n"}},
    {"win.next-file", {"<Control>Page_Down"}},
    {"win.previous-file", {"<Control>Page_Up"}},
    {"win.reload", {"<Control>r", "F5"}},
    {"export.dxf", {"<Control>e"}},
    {"export.pdf", {"<Control><Shift>e"}},
    {"export.print", {"<Control>p"}},
    {"win.views::3d", {"<Control>1"}},
    {"win.views::flat", {"<Control>2"}},
    {"win.views::both", {"<Control>3"}},
    {"win.page::bends", {"<Alt>1"}},
    {"win.page::holes", {"<Alt>2"}},
    {"win.page::base", {"<Alt>3"}},
    {"win.page::checks", {"<Alt>4"}},
    {"win.panes", {"F9"}},
    {"win.full-screen", {"F11"}},
    {"win.preferences", {"<Control>comma"}},
    {"win.shortcuts", {"<Control>question", "F1"}},
};

static const char *without_prefix(const char *name)
{
    return strchr(name, '.') + 1;
}

static bool holds(BsDocument *document, Condition condition)
{
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    if (!analysis)
        return condition == ALWAYS;
    switch (condition) {
    case WITH_BENDS:
        return analysis->sheet->n_bends > 0;
    case WITH_FLANGES:
        return analysis->sheet->kind != BS_KIND_NOT_SHEET;
    case WITH_UNEXPLAINED:
        return analysis->sheet->unexplained_faces.count > 0;
    case WITH_RECORD:
        return !bs_verification_is_empty(bs_document_get_record(document));
    case WITH_CHOSEN_BASE:
        return !analysis->base_is_automatic || analysis->flipped;
    case WITH_UNDO:
        return bs_document_can_undo(document);
    case WITH_REDO:
        return bs_document_can_redo(document);
    case ON_BEND:
        return bs_document_get_selection(document).kind == BS_ITEM_BEND;
    case ON_FLANGE:
        return bs_document_get_selection(document).kind == BS_ITEM_FLANGE;
    default:
        return true;
    }
}

void bs_window_update_actions(BsWindow *self)
{
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), without_prefix(commands[i].name));
        g_simple_action_set_enabled(G_SIMPLE_ACTION(action), holds(self->document, commands[i].enabled));
    }
}

static void on_open_path(G_GNUC_UNUSED GSimpleAction *action, GVariant *path_or_uri, gpointer self)
{
    g_autoptr(GFile) file = g_file_new_for_commandline_arg(g_variant_get_string(path_or_uri, NULL));
    bs_window_open(self, file);
}

static void on_page(G_GNUC_UNUSED GSimpleAction *action, GVariant *name, gpointer self)
{
    g_action_group_change_action_state(self, "panes", g_variant_new_boolean(TRUE));
    bs_workbench_show_page(BS_WINDOW(self)->workbench, g_variant_get_string(name, NULL));
}

static void on_views(GSimpleAction *action, GVariant *mode, gpointer self)
{
    g_simple_action_set_state(action, mode);
    bs_workbench_show_views(BS_WINDOW(self)->workbench, g_variant_get_string(mode, NULL));
}

static void on_panes(GSimpleAction *action, GVariant *shown, gpointer self)
{
    g_simple_action_set_state(action, shown);
    bs_workbench_show_panes(BS_WINDOW(self)->workbench, g_variant_get_boolean(shown));
}

void bs_window_add_actions(BsWindow *self)
{
    static const GActionEntry entries[] = {
        {.name = "open-path", .activate = on_open_path, .parameter_type = "s"},
        {.name = "page", .activate = on_page, .parameter_type = "s"},
        {.name = "views", .parameter_type = "s", .state = "'3d'", .change_state = on_views},
        {.name = "panes", .state = "true", .change_state = on_panes},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(without_prefix(commands[i].name), NULL);
        g_signal_connect_swapped(action, "activate", G_CALLBACK(commands[i].run), self);
        g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
    }
    bs_window_update_actions(self);
}

void bs_window_add_key_bindings(GtkWidgetClass *widget_class)
{
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (!commands[i].keys)
            continue;
        g_autoptr(GtkShortcut) shortcut = gtk_shortcut_new(
            gtk_shortcut_trigger_parse_string(commands[i].keys), gtk_named_action_new(commands[i].name));
        gtk_widget_class_add_shortcut(widget_class, shortcut);
    }
}

void bs_window_install_accelerators(GtkApplication *application)
{
    for (size_t i = 0; i < G_N_ELEMENTS(accelerators); i++)
        gtk_application_set_accels_for_action(application, accelerators[i].action, accelerators[i].keys);
}
