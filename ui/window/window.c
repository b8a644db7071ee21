#include "ui/common/widgets.h"
#include "ui/details/describe.h"
#include "ui/export/export_button.h"
#include "ui/format.h"
#include "ui/load/files.h"
#include "ui/settings.h"
#include "ui/window/private.h"
#include "ui/window/welcome.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(BsWindow, bs_window, ADW_TYPE_APPLICATION_WINDOW)

void bs_window_toast(BsWindow *self, const char *text, const char *button, const char *action)
{
    if (self->toast)
        adw_toast_dismiss(self->toast);
    g_autofree char *markup = g_markup_escape_text(text, -1);
    AdwToast *toast = adw_toast_new(markup);
    adw_toast_set_button_label(toast, button);
    adw_toast_set_action_name(toast, action);
    g_set_weak_pointer(&self->toast, toast);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

static void on_message(BsWindow *self, const char *text)
{
    bs_window_toast(self, text, NULL, NULL);
}

static void update_title(BsWindow *self)
{
    const BsSheet *sheet = bs_document_get_sheet(self->document);
    if (!sheet)
        return;
    g_autofree char *name = bs_file_name(bs_document_get_file(self->document));
    g_autofree char *thickness = bs_format_length(self->document, sheet->thickness);
    g_autofree char *headline = bs_sheet_headline(sheet);
    g_autofree char *subtitle = g_strdup_printf(_("%s thick · %s"), thickness, headline);
    gtk_window_set_title(GTK_WINDOW(self), name);
    adw_window_title_set_subtitle(self->title, sheet->kind == BS_KIND_NOT_SHEET ? headline : subtitle);
    gtk_widget_set_visible(self->part_tools, TRUE);
    gtk_widget_set_visible(self->history_tools, TRUE);
}

static void fill_file_menu(GMenu *menu, const GPtrArray *files, char *(*get_title)(GFile *))
{
    g_menu_remove_all(menu);
    for (guint i = 0; i < files->len; i++) {
        g_autofree char *title = get_title(files->pdata[i]);
        g_autofree char *uri = g_file_get_uri(files->pdata[i]);
        g_autoptr(GString) label = g_string_new(title);
        g_string_replace(label, "_", "__", 0);
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "win.open-path", "s", uri);
        g_menu_append_item(menu, item);
    }
}

static void update_recent_menu(BsWindow *self)
{
    g_autoptr(GPtrArray) files = bs_list_recent_files();
    fill_file_menu(self->recent_menu, files, bs_file_name);
}

BsDocument *bs_window_get_document(BsWindow *self)
{
    return self->document;
}

static gboolean bs_window_close_request(GtkWindow *window)
{
    GSettings *settings = bs_settings_get();
    int width = 0, height = 0;
    gtk_window_get_default_size(window, &width, &height);
    g_settings_set_int(settings, "window-width", width);
    g_settings_set_int(settings, "window-height", height);
    g_settings_set_boolean(settings, "window-maximised", gtk_window_is_maximized(window));
    bs_window_cancel_load(BS_WINDOW(window));
    return GTK_WINDOW_CLASS(bs_window_parent_class)->close_request(window);
}

static void bs_window_dispose(GObject *object)
{
    BsWindow *self = BS_WINDOW(object);
    if (self->load)
        bs_load_cancel(self->load);
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->load);
    g_clear_object(&self->chooser);
    g_clear_weak_pointer(&self->toast);
    G_OBJECT_CLASS(bs_window_parent_class)->dispose(object);
    g_clear_object(&self->last_tried);
    g_clear_object(&self->document);
}

static void bs_window_class_init(BsWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_window_dispose;
    GTK_WINDOW_CLASS(klass)->close_request = bs_window_close_request;
    g_type_ensure(BS_TYPE_LOAD_CARD);
    g_type_ensure(BS_TYPE_WELCOME);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("window/window.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsWindow, title);
    gtk_widget_class_bind_template_child(widget_class, BsWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, BsWindow, part_tools);
    gtk_widget_class_bind_template_child(widget_class, BsWindow, history_tools);
    gtk_widget_class_bind_template_child(widget_class, BsWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, BsWindow, recent_menu);
    gtk_widget_class_bind_template_child(widget_class, BsWindow, samples_menu);
    gtk_widget_class_bind_template_child(widget_class, BsWindow, load_card);
    bs_window_add_key_bindings(widget_class);
}

static void accept_drops(BsWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(bs_window_on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self->toasts), GTK_EVENT_CONTROLLER(target));
}

static GdkRectangle largest_screen(void)
{
    GListModel *monitors = gdk_display_get_monitors(gdk_display_get_default());
    GdkRectangle largest = {0}, screen;
    for (guint i = 0; i < g_list_model_get_n_items(monitors); i++) {
        g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, i);
        gdk_monitor_get_geometry(monitor, &screen);
        largest = screen.width > largest.width ? screen : largest;
    }
    return largest;
}

/* A large screen starts with a larger window. Sizes from a wider screen would leave the part no room. */
static void suit_sizes_to_screen(GSettings *settings)
{
    static const struct {
        const char *key;
        int on_large_screen;
    } sizes[] = {{"window-width", 1640},
                 {"window-height", 940},
                 {"sidebar-width", 300},
                 {"details-width", 380},
                 {"graph-height", 340}};
    g_autoptr(GVariant) stored = g_settings_get_user_value(settings, "window-width");
    GdkRectangle screen = largest_screen();
    if (screen.width == 0 || (stored && g_variant_get_int32(stored) <= screen.width))
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        if (screen.width >= 1800 && screen.height >= 1000)
            g_settings_set_int(settings, sizes[i].key, sizes[i].on_large_screen);
        else if (stored)
            g_settings_reset(settings, sizes[i].key);
    }
}

static void restore_size(GtkWindow *window, GSettings *settings)
{
    gtk_window_set_default_size(window, MAX(g_settings_get_int(settings, "window-width"), 1),
                                MAX(g_settings_get_int(settings, "window-height"), 1));
    if (g_settings_get_boolean(settings, "window-maximised"))
        gtk_window_maximize(window);
}

static void bs_window_init(BsWindow *self)
{
    self->document = bs_document_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    self->workbench = BS_WORKBENCH(bs_workbench_new(self->document));
    gtk_stack_add_named(self->pages, GTK_WIDGET(self->workbench), "part");
    gtk_box_append(GTK_BOX(self->part_tools), bs_export_button_new(self->document, GTK_WINDOW(self)));
    bs_window_add_actions(self);
    accept_drops(self);

    g_autoptr(GPtrArray) samples = bs_list_samples();
    fill_file_menu(self->samples_menu, samples, bs_sample_title);
    g_signal_connect_object(bs_settings_get(), "changed::recent-files", G_CALLBACK(update_recent_menu), self,
                            G_CONNECT_SWAPPED);
    update_recent_menu(self);

    bs_observe(self->document, "part-changed display-changed", G_CALLBACK(update_title), self);
    bs_observe(self->document, "history-changed record-changed selection-changed",
               G_CALLBACK(bs_window_update_actions), self);
    bs_observe(self->document, "message", G_CALLBACK(on_message), self);
    bs_observe(self->document, "problem", G_CALLBACK(bs_show_problem), self);
}

BsWindow *bs_window_new(GtkApplication *application)
{
    suit_sizes_to_screen(bs_settings_get());
    BsWindow *self = g_object_new(BS_TYPE_WINDOW, "application", application, NULL);
    restore_size(GTK_WINDOW(self), bs_settings_get());
    if (bs_settings_are_newer())
        on_message(self, _("A newer Bendscope wrote the preferences, so changes to them will not be saved."));
    return self;
}
