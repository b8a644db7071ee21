/* Reading a path from a file, and writing the part. */
#include "kernel/profile/dxf_path.h"
#include "kernel/profile/sketch_file.h"
#include "occt_adapter/contour.h"
#include "ui/common/widgets.h"
#include "ui/load/files.h"
#include "ui/profile/editor_private.h"

#include <glib/gi18n-lib.h>

typedef struct {
    BsSketch sketch;
    char *path;
    bool keep_sketch;
} Job;

static GtkFileChooser *open_chooser(BsProfileEditor *self, const char *title, GtkFileChooserAction action,
                                    GtkFileFilter *filter, GCallback on_response)
{
    g_clear_object(&self->chooser);
    self->chooser = gtk_file_chooser_native_new(title, GTK_WINDOW(self), action, NULL, NULL);
    gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(self->chooser), filter);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(self->chooser), TRUE);
    g_signal_connect_object(self->chooser, "response", on_response, self, G_CONNECT_SWAPPED);
    return GTK_FILE_CHOOSER(self->chooser);
}

/* NULL when nothing usable was chosen. */
static char *take_chosen_path(BsProfileEditor *self, int response)
{
    g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(&self->chooser);
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser)) : NULL;
    if (file && !g_file_peek_path(file)) {
        g_autoptr(GError) error = g_error_new_literal(
            BS_ERROR, BS_ERROR_INVALID_INPUT, _("Choose a folder on this computer, or a mounted share."));
        bs_show_problem(self, _("Could Not Use That Place"), error->message);
    }
    return file ? g_file_get_path(file) : NULL;
}

static bool has_suffix(const char *path, const char *suffix)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    return g_str_has_suffix(lower, suffix);
}

static void on_import_chosen(BsProfileEditor *self, int response)
{
    g_autofree char *path = take_chosen_path(self, response);
    if (!path)
        return;
    g_autoptr(GError) error = NULL;
    BsSketch sketch = *bs_draft_get_sketch(self->draft);
    sketch.hems[0] = sketch.hems[1] = BS_FOLD_NONE;
    if (has_suffix(path, ".json") ? bs_sketch_load(&sketch, path, &error)
                                  : bs_sketch_load_dxf(&sketch, path, &error))
        bs_draft_set_sketch(self->draft, &sketch, BS_EDIT_RESHAPE);
    else
        bs_show_problem(self, _("Could Not Import the Path"), error->message);
}

void bs_profile_editor_import(BsProfileEditor *self)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, _("DXF Drawings and Sketches"));
    gtk_file_filter_add_suffix(filter, "dxf");
    gtk_file_filter_add_pattern(filter, "*" BS_SKETCH_SUFFIX);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(open_chooser(
        self, _("Import a Path"), GTK_FILE_CHOOSER_ACTION_OPEN, filter, G_CALLBACK(on_import_chosen))));
}

static void job_free(gpointer job)
{
    g_free(((Job *)job)->path);
    g_free(job);
}

static void write_in_thread(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                            GCancellable *cancellable)
{
    const Job *job = data;
    GError *error = NULL;
    g_autoptr(BsProfile) profile = bs_profile_new(&job->sketch, NULL, &error);
    if (profile && bs_contour_write(profile, job->path, job->keep_sketch, cancellable, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void on_written(GObject *source, GAsyncResult *result, gpointer application)
{
    BsProfileEditor *self = BS_PROFILE_EDITOR(source);
    const Job *job = g_task_get_task_data(G_TASK(result));
    g_autoptr(GError) error = NULL;
    bool written = g_task_propagate_boolean(G_TASK(result), &error);
    self->saving = false;
    if (written && self->stage) {
        g_autofree char *uri = g_filename_to_uri(job->path, NULL, NULL);
        gtk_widget_activate_action(GTK_WIDGET(self->stage), "win.open-path", "s", uri);
        gtk_window_destroy(GTK_WINDOW(self));
    } else if (self->stage) {
        bs_profile_editor_update(self);
        bs_show_problem(self, _("Could Not Create the Part"), error->message);
    }
    g_application_release(application);
}

/* Adds a missing extension, unless that would replace a file which the dialog did not ask about. */
static char *with_extension(const char *path)
{
    g_autofree char *longer = g_strconcat(path, ".step", NULL);
    bool keep =
        has_suffix(path, ".step") || has_suffix(path, ".stp") || g_file_test(longer, G_FILE_TEST_EXISTS);
    return keep ? g_strdup(path) : g_steal_pointer(&longer);
}

static void on_part_chosen(BsProfileEditor *self, int response)
{
    g_autofree char *path = take_chosen_path(self, response);
    if (!path)
        return;
    Job *job = g_new(Job, 1);
    *job = (Job){*bs_draft_get_sketch(self->draft), with_extension(path),
                 gtk_check_button_get_active(self->keep_sketch)};
    self->saving = true;
    bs_profile_editor_update(self);
    GApplication *application = g_application_get_default();
    g_application_hold(application);
    g_autoptr(GTask) task = g_task_new(self, NULL, on_written, application);
    g_task_set_task_data(task, job, job_free);
    g_task_run_in_thread(task, write_in_thread);
}

void bs_profile_editor_create(BsProfileEditor *self)
{
    /* A number that is still being typed counts too. */
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    if (!bs_draft_get_profile(self->draft))
        return;
    g_autoptr(GtkFileFilter) filter = bs_step_filter_new();
    GtkFileChooser *chooser = open_chooser(self, _("Save the Part"), GTK_FILE_CHOOSER_ACTION_SAVE, filter,
                                           G_CALLBACK(on_part_chosen));
    if (self->part)
        gtk_file_chooser_set_file(chooser, self->part, NULL);
    else
        gtk_file_chooser_set_current_name(chooser, _("profile.step"));
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
