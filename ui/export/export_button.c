#include "ui/export/export_button.h"

#include "kernel/export/flat_file.h"
#include "ui/common/widgets.h"
#include "ui/export/export_job.h"
#include "ui/export/print.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

struct _BsExportButton {
    AdwBin parent_instance;
    BsDocument *document;
    GSimpleActionGroup *actions;
    GtkFileChooserNative *chooser;
    BsExportFormat format; /* that the chooser is open for */
    GFile *folder;         /* of the last export */
};

G_DEFINE_FINAL_TYPE(BsExportButton, bs_export_button, ADW_TYPE_BIN)

/* The extension is also the action's name. */
static const struct {
    const char *extension, *title;
} formats[BS_EXPORT_COUNT] = {
    {"dxf", N_("Export the Flat Pattern")}, {"svg", N_("Export the Flat Pattern")},
    {"pdf", N_("Export the Bend Sheet")},   {"csv", N_("Export the Bend Table")},
    {"json", N_("Export the Analysis")},    {"dot", N_("Export the Graph")},
};

typedef struct {
    BsExportJob *job;
    BsExportFormat format;
    char *path;
} Work;

static void work_free(gpointer data)
{
    Work *work = data;
    bs_export_job_free(work->job);
    g_free(work->path);
    g_free(work);
}

static void write_in_thread(GTask *task, G_GNUC_UNUSED gpointer document, gpointer data,
                            G_GNUC_UNUSED GCancellable *cancellable)
{
    Work *work = data;
    GError *error = NULL;
    if (bs_export_job_write(work->job, work->format, work->path, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void on_written(GObject *document, GAsyncResult *result, gpointer application)
{
    const Work *work = g_task_get_task_data(G_TASK(result));
    g_autofree char *name = g_filename_display_basename(work->path);
    g_autoptr(GError) error = NULL;
    if (g_task_propagate_boolean(G_TASK(result), &error))
        bs_document_tell(BS_DOCUMENT(document), _("Exported %s"), name);
    else
        bs_document_report(BS_DOCUMENT(document), _("Could Not Export"), error);
    g_application_release(application);
}

/* Adds a missing extension, unless that would replace a file which the dialog did not ask about. */
static char *target_path(GFile *file, BsExportFormat format)
{
    g_autofree char *path = g_file_get_path(file);
    g_autofree char *suffix = g_strconcat(".", formats[format].extension, NULL);
    g_autofree char *lower = g_ascii_strdown(path, -1);
    g_autofree char *longer = g_strconcat(path, suffix, NULL);
    bool keep = g_str_has_suffix(lower, suffix) || g_file_test(longer, G_FILE_TEST_EXISTS);
    return keep ? g_steal_pointer(&path) : g_steal_pointer(&longer);
}

static void start_export(BsExportButton *self, GFile *file)
{
    if (!g_file_peek_path(file)) {
        g_autoptr(GError) error = g_error_new_literal(
            BS_ERROR, BS_ERROR_FILE_WRITE_ERROR, _("Choose a folder on this computer, or a mounted share."));
        bs_document_report(self->document, _("Could Not Export"), error);
        return;
    }
    g_clear_object(&self->folder);
    self->folder = g_file_get_parent(file);
    Work *work = g_new(Work, 1);
    *work = (Work){bs_export_job_new(self->document), self->format, target_path(file, self->format)};
    /* Closing the window must not lose a file that is on its way. */
    GApplication *application = g_application_get_default();
    g_application_hold(application);
    g_autoptr(GTask) task = g_task_new(self->document, NULL, on_written, application);
    g_task_set_task_data(task, work, work_free);
    g_task_run_in_thread(task, write_in_thread);
}

static void on_file_chosen(BsExportButton *self, int response)
{
    g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(&self->chooser);
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser)) : NULL;
    if (file)
        start_export(self, file);
}

static GtkWindow *window_of(BsExportButton *self)
{
    return GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

static void choose_file(BsExportButton *self)
{
    const char *extension = formats[self->format].extension;
    self->chooser = gtk_file_chooser_native_new(_(formats[self->format].title), window_of(self),
                                                GTK_FILE_CHOOSER_ACTION_SAVE, _("_Export"), NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(self->chooser);
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_autofree char *filter_name = g_ascii_strup(extension, -1);
    gtk_file_filter_set_name(filter, filter_name);
    gtk_file_filter_add_suffix(filter, extension);
    gtk_file_chooser_add_filter(chooser, filter);

    g_autoptr(GFile) beside = g_file_get_parent(bs_document_get_file(self->document));
    GFile *folder = self->folder ? self->folder : beside;
    /* The samples lie where nothing can be written. */
    if (folder && g_file_peek_path(folder) && access(g_file_peek_path(folder), W_OK) == 0)
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    g_autofree char *stem = bs_format_file_stem(self->document);
    g_autofree char *name = g_strconcat(stem, ".", extension, NULL);
    gtk_file_chooser_set_current_name(chooser, name);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_file_chosen), self, G_CONNECT_SWAPPED);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

static void on_export(GAction *action, G_GNUC_UNUSED GVariant *parameter, BsExportButton *self)
{
    if (self->chooser)
        return;
    self->format = 0;
    while (!g_str_equal(formats[self->format].extension, g_action_get_name(action)))
        self->format++;
    /* Left enabled for an unsound flat, so that the user learns why. */
    g_autoptr(GError) error = NULL;
    bool for_cutting = self->format == BS_EXPORT_DXF || self->format == BS_EXPORT_SVG;
    if (for_cutting && !bs_flat_check_sound(bs_document_get_flat(self->document), &error))
        bs_document_report(self->document, _("Could Not Export"), error);
    else
        choose_file(self);
}

static void on_print(G_GNUC_UNUSED GAction *action, G_GNUC_UNUSED GVariant *parameter, BsExportButton *self)
{
    g_autofree char *stem = bs_format_file_stem(self->document);
    bs_print_bend_sheet(self->document, stem, window_of(self));
}

static void add_action(BsExportButton *self, const char *name, GCallback callback)
{
    g_autoptr(GSimpleAction) action = g_simple_action_new(name, NULL);
    g_signal_connect_object(action, "activate", callback, self, 0);
    g_object_bind_property(self, "sensitive", action, "enabled", G_BINDING_SYNC_CREATE);
    g_action_map_add_action(G_ACTION_MAP(self->actions), G_ACTION(action));
}

static void on_part_changed(BsExportButton *self)
{
    gtk_widget_set_sensitive(GTK_WIDGET(self), bs_document_get_part(self->document) != NULL);
}

static void bs_export_button_dispose(GObject *object)
{
    BsExportButton *self = BS_EXPORT_BUTTON(object);
    g_clear_object(&self->chooser);
    g_clear_object(&self->folder);
    g_clear_object(&self->actions);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(bs_export_button_parent_class)->dispose(object);
}

static void bs_export_button_class_init(BsExportButtonClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = bs_export_button_dispose;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(klass),
                                                BS_RESOURCE("export/export_button.ui"));
}

static void bs_export_button_init(BsExportButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->actions = g_simple_action_group_new();
    for (BsExportFormat format = 0; format < BS_EXPORT_COUNT; format++)
        add_action(self, formats[format].extension, G_CALLBACK(on_export));
    add_action(self, "print", G_CALLBACK(on_print));
}

GtkWidget *bs_export_button_new(BsDocument *document, GtkWindow *window)
{
    BsExportButton *self = g_object_new(BS_TYPE_EXPORT_BUTTON, NULL);
    self->document = g_object_ref(document);
    gtk_widget_insert_action_group(GTK_WIDGET(window), "export", G_ACTION_GROUP(self->actions));
    bs_observe(document, "part-changed", G_CALLBACK(on_part_changed), self);
    on_part_changed(self);
    return GTK_WIDGET(self);
}
