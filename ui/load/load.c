#include "ui/load/load.h"

#include "ui/settings.h"

#include <glib/gi18n-lib.h>

#define WORKER_PATIENCE (2 * G_TIME_SPAN_SECOND)

struct _BsLoad {
    GObject parent_instance;
    GFile *file;
    GCancellable *cancellable;
    BsImportOptions options;
    int stage, permille; /* atomic */
    bool finished;
    /* The worker's, until it has finished. */
    BsPart *part;
    BsMeshSet *meshes;
    GError *error;
};

G_DEFINE_FINAL_TYPE(BsLoad, bs_load, G_TYPE_OBJECT)

static struct {
    GMutex lock;
    GCond changed;
    int count;
} workers;

static void count_workers(int change)
{
    g_mutex_lock(&workers.lock);
    workers.count += change;
    g_cond_broadcast(&workers.changed);
    g_mutex_unlock(&workers.lock);
}

void bs_load_wait_for_workers(void)
{
    g_mutex_lock(&workers.lock);
    gint64 deadline = g_get_monotonic_time() + WORKER_PATIENCE;
    while (workers.count > 0 && g_cond_wait_until(&workers.changed, &workers.lock, deadline))
        continue;
    g_mutex_unlock(&workers.lock);
}

static void on_progress(BsStage stage, double fraction, gpointer user_data)
{
    BsLoad *self = user_data;
    g_atomic_int_set(&self->stage, stage);
    g_atomic_int_set(&self->permille, (int)(fraction * 1000));
}

static void read_part(BsLoad *self, const char *path)
{
    g_autoptr(BsImport) import = bs_import_new(path, &self->options, self->cancellable);
    g_autoptr(BsSnapshot) snapshot = bs_import_read_snapshot(import, &self->error);
    if (!snapshot)
        return;
    g_atomic_int_set(&self->stage, BS_STAGE_RECOGNISE);
    g_autoptr(BsPart) part = bs_part_new(snapshot);
    g_atomic_int_set(&self->stage, BS_STAGE_MESH);
    self->meshes = bs_import_read_meshes(import, &self->error);
    if (self->meshes)
        self->part = g_steal_pointer(&part);
}

static void work(GTask *task, gpointer source, G_GNUC_UNUSED gpointer data,
                 G_GNUC_UNUSED GCancellable *cancellable)
{
    BsLoad *self = source;
    g_autofree char *path = g_file_get_path(self->file);
    if (path)
        read_part(self, path);
    else
        g_set_error_literal(&self->error, BS_ERROR, BS_ERROR_FILE_READ_ERROR,
                            _("Only files on this computer can be opened. Save a copy here first."));
    count_workers(-1);
    g_task_return_boolean(task, TRUE);
}

static void on_worked(GObject *source, G_GNUC_UNUSED GAsyncResult *result, G_GNUC_UNUSED gpointer data)
{
    BsLoad *self = BS_LOAD(source);
    self->finished = !g_cancellable_is_cancelled(self->cancellable);
    if (self->finished)
        g_signal_emit_by_name(self, "finished");
}

BsLoad *bs_load_start(GFile *file)
{
    BsLoad *self = g_object_new(BS_TYPE_LOAD, NULL);
    self->file = g_object_ref(file);
    self->options = bs_import_options_default();
    self->options.want_meshes = true;
    self->options.limits = bs_settings_get_limits(bs_settings_get());
    self->options.progress = on_progress;
    self->options.progress_data = self;

    g_autoptr(GTask) task = g_task_new(self, NULL, on_worked, NULL);
    count_workers(+1);
    g_task_run_in_thread(task, work);
    return self;
}

void bs_load_cancel(BsLoad *self)
{
    g_cancellable_cancel(self->cancellable);
}

GFile *bs_load_get_file(BsLoad *self)
{
    return self->file;
}

BsStage bs_load_get_stage(BsLoad *self)
{
    return g_atomic_int_get(&self->stage);
}

double bs_load_get_fraction(BsLoad *self)
{
    return g_atomic_int_get(&self->permille) / 1000.0;
}

bool bs_load_is_finished(BsLoad *self)
{
    return self->finished;
}

const GError *bs_load_get_error(BsLoad *self)
{
    return self->finished ? self->error : NULL;
}

BsPart *bs_load_get_part(BsLoad *self)
{
    return self->finished ? self->part : NULL;
}

BsMeshSet *bs_load_get_meshes(BsLoad *self)
{
    return self->finished ? self->meshes : NULL;
}

static void bs_load_finalize(GObject *object)
{
    BsLoad *self = BS_LOAD(object);
    g_clear_error(&self->error);
    g_clear_pointer(&self->meshes, bs_mesh_set_unref);
    g_clear_pointer(&self->part, bs_part_unref);
    g_clear_object(&self->cancellable);
    g_clear_object(&self->file);
    G_OBJECT_CLASS(bs_load_parent_class)->finalize(object);
}

static void bs_load_class_init(BsLoadClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = bs_load_finalize;
    g_signal_new("finished", BS_TYPE_LOAD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void bs_load_init(BsLoad *self)
{
    self->cancellable = g_cancellable_new();
}
