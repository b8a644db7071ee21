/* The ways in which a file reaches the window, and what happens when it has been read. */
#include "ui/common/widgets.h"
#include "ui/load/files.h"
#include "ui/window/private.h"

#include <glib/gi18n-lib.h>

static void show_pages(BsWindow *self)
{
    const char *idle_page = self->load ? "waiting" : "welcome";
    gtk_stack_set_visible_child_name(self->pages, bs_document_get_part(self->document) ? "part" : idle_page);
    bs_load_card_follow(self->load_card, self->load);
    bs_window_update_actions(self);
}

static void on_load_finished(BsWindow *self)
{
    g_autoptr(BsLoad) load = g_steal_pointer(&self->load);
    GFile *file = bs_load_get_file(load);
    const GError *error = bs_load_get_error(load);
    if (!error)
        bs_document_set_part(self->document, file, bs_load_get_part(load), bs_load_get_meshes(load));
    show_pages(self);
    if (error) {
        g_autofree char *name = bs_file_name(file);
        g_autofree char *title = g_strdup_printf(_("Could Not Open “%s”"), name);
        bs_show_problem(self, title, error->message);
        return;
    }
    bs_add_recent_file(file);
    bs_workbench_focus_view(self->workbench);
}

void bs_window_cancel_load(BsWindow *self)
{
    if (!self->load)
        return;
    bs_load_cancel(self->load);
    g_clear_object(&self->load);
    show_pages(self);
}

void bs_window_take_load(BsWindow *self, BsLoad *load)
{
    if (self->load)
        bs_load_cancel(self->load);
    g_clear_object(&self->load);
    self->load = load;
    g_set_object(&self->last_tried, bs_load_get_file(load));
    if (bs_load_is_finished(load)) {
        on_load_finished(self);
        return;
    }
    g_signal_connect_object(load, "finished", G_CALLBACK(on_load_finished), self, G_CONNECT_SWAPPED);
    show_pages(self);
}

void bs_window_open(BsWindow *self, GFile *file)
{
    bs_window_take_load(self, bs_load_start(file));
}

bool bs_window_is_loading(BsWindow *self)
{
    return self->load != NULL;
}

static void on_file_chosen(BsWindow *self, int response)
{
    g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(&self->chooser);
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser)) : NULL;
    if (file)
        bs_window_open(self, file);
}

void bs_window_choose_file(BsWindow *self)
{
    if (self->chooser)
        return;
    self->chooser = gtk_file_chooser_native_new(_("Open a Part"), GTK_WINDOW(self),
                                                GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(self->chooser);
    g_autoptr(GtkFileFilter) step_files = bs_step_filter_new();
    g_autoptr(GtkFileFilter) all_files = gtk_file_filter_new();
    gtk_file_filter_set_name(all_files, _("All Files"));
    gtk_file_filter_add_pattern(all_files, "*");
    gtk_file_chooser_add_filter(chooser, step_files);
    gtk_file_chooser_add_filter(chooser, all_files);

    GFile *open = bs_document_get_file(self->document);
    g_autoptr(GFile) folder = open ? g_file_get_parent(open) : NULL;
    if (folder && g_file_query_exists(folder, NULL))
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_file_chosen), self, G_CONNECT_SWAPPED);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

gboolean bs_window_on_drop(BsWindow *self, const GValue *value)
{
    const GSList *files = g_value_get_boxed(value);
    if (!files)
        return FALSE;
    bs_window_open(self, files->data);
    if (files->next)
        bs_window_toast(self, _("Several files were dropped. Opening the first."), NULL, NULL);
    return TRUE;
}
