#include "occt_adapter/import.h"

#include "config.h"
#include "kernel/brep/snapshot_io.h"
#include "occt_adapter/cache.h"
#include "occt_adapter/process.h"
#include "occt_adapter/source_file.h"
#include "occt_adapter/step_text.h"

#include <glib/gstdio.h>

struct BsImport {
    char *path;
    BsImportOptions options;
    GCancellable *cancellable;
    GBytes *source;
    char *content_hash;
    char *cache_key; /* NULL without the cache */
    const char *schema;
    BsHelper *helper;
    BsSnapshot *snapshot;
};

BsImportOptions bs_import_options_default(void)
{
    return (BsImportOptions){
        .use_cache = true,
        .limits = {.max_file_mb = 256, .max_faces = 200000, .max_seconds = 120, .max_memory_mb = 4096},
    };
}

BsImport *bs_import_new(const char *path, const BsImportOptions *options, GCancellable *cancellable)
{
    BsImport *import = g_new0(BsImport, 1);
    import->path = g_strdup(path);
    import->options = *options;
    g_set_object(&import->cancellable, cancellable);
    return import;
}

void bs_import_free(BsImport *import)
{
    g_clear_pointer(&import->helper, bs_helper_free);
    g_clear_pointer(&import->snapshot, bs_snapshot_unref);
    g_clear_object(&import->cancellable);
    g_clear_pointer(&import->source, g_bytes_unref);
    g_free(import->content_hash);
    g_free(import->cache_key);
    g_free(import->path);
    g_free(import);
}

static void report(const BsImport *import, BsStage stage, double fraction)
{
    if (import->options.progress)
        import->options.progress(stage, fraction, import->options.progress_data);
}

/* All that a result depends on: the content, the very helper that read it, the language of its warnings,
 * and the limits that it passed. */
static char *cache_key(const BsImport *import)
{
    g_autofree char *helper = bs_helper_find();
    GStatBuf status = {0};
    if (helper)
        g_stat(helper, &status);
    const BsImportLimits *limits = &import->options.limits;
    g_autofree char *facts = g_strdup_printf(
        "%s %s %lld %lld %s %d %d", import->content_hash, BS_VERSION, (long long)status.st_size,
        (long long)status.st_mtime, g_get_language_names()[0], limits->max_file_mb, limits->max_faces);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, facts, -1);
}

static bool hash_source(BsImport *import, GError **error)
{
    if (!import->content_hash)
        import->content_hash = bs_source_hash(import->source, import->cancellable, error);
    return import->content_hash != NULL;
}

static bool start_helper(BsImport *import, GError **error)
{
    const BsImportLimits *limits = &import->options.limits;
    g_autoptr(GBytes) plain =
        bs_source_unpack(import->source, limits->max_file_mb, import->cancellable, error);
    g_auto(BsStepText) text = {0};
    if (!plain || !bs_step_text_prepare(plain, limits->max_faces, &text, import->cancellable, error))
        return false;
    import->schema = text.schema;
    const char *arguments[] = {import->options.want_meshes ? "meshes" : NULL, NULL};
    import->helper =
        bs_helper_start("import", arguments, text.bytes, &import->options, import->cancellable, error);
    return import->helper != NULL;
}

/* Bytes that fail their checks are the helper's fault, not the user's. */
static void *blame_helper(void *result, GError **error)
{
    if (!result && error && *error)
        (*error)->code = BS_ERROR_IMPORT_CRASHED;
    return result;
}

static BsSnapshot *snapshot_from_helper(BsImport *import, GError **error)
{
    if (!start_helper(import, error) || !hash_source(import, error))
        return NULL;
    g_clear_pointer(&import->source, g_bytes_unref);
    g_autoptr(GBytes) bytes = bs_helper_read(import->helper, error);
    BsSnapshot *snapshot = bytes ? blame_helper(bs_snapshot_from_bytes(bytes, error), error) : NULL;
    if (!snapshot)
        return NULL;
    g_free(snapshot->schema);
    snapshot->schema = g_strdup(import->schema);
    g_free(snapshot->content_hash);
    snapshot->content_hash = g_strdup(import->content_hash);
    if (import->cache_key) {
        g_autoptr(GBytes) completed = bs_snapshot_to_bytes(snapshot);
        bs_cache_store(import->cache_key, "snapshot", completed);
    }
    return snapshot;
}

static BsSnapshot *snapshot_from_cache(const BsImport *import, gint64 since)
{
    g_autoptr(GBytes) bytes = bs_cache_load(import->cache_key, "snapshot");
    BsSnapshot *snapshot = bytes ? bs_snapshot_from_bytes(bytes, NULL) : NULL;
    if (snapshot) {
        snapshot->timings = (BsTimings){0};
        bs_timings_lap(&snapshot->timings, BS_STAGE_READ, &since);
    }
    return snapshot;
}

/* A part without a name goes by its file's, and so does its body, or each one with its number. */
static void fill_in_names(BsSnapshot *snapshot, const char *path)
{
    if (!*snapshot->part_name) {
        g_free(snapshot->part_name);
        snapshot->part_name = g_filename_display_basename(path);
        char *extension = strrchr(snapshot->part_name, '.');
        if (extension && extension > snapshot->part_name)
            *extension = '\0';
    }
    for (int i = 0; i < snapshot->n_bodies; i++) {
        char **name = &snapshot->bodies[i].name;
        if (**name)
            continue;
        g_free(*name);
        *name = snapshot->n_bodies == 1 ? g_strdup(snapshot->part_name)
                                        : g_strdup_printf("%s (%d)", snapshot->part_name, i + 1);
    }
}

BsSnapshot *bs_import_read_snapshot(BsImport *import, GError **error)
{
    g_return_val_if_fail(!import->snapshot && !import->source, NULL);
    gint64 since = g_get_monotonic_time();
    report(import, BS_STAGE_READ, 0);
    import->source =
        bs_source_read(import->path, import->options.limits.max_file_mb, import->cancellable, error);
    if (!import->source)
        return NULL;
    if (import->options.use_cache) {
        if (!hash_source(import, error))
            return NULL;
        import->cache_key = cache_key(import);
        import->snapshot = snapshot_from_cache(import, since);
    }
    if (!import->snapshot)
        import->snapshot = snapshot_from_helper(import, error);
    if (!import->snapshot)
        return NULL;
    fill_in_names(import->snapshot, import->path);
    if (!import->options.want_meshes)
        report(import, BS_STAGE_SNAPSHOT, 1);
    return bs_snapshot_ref(import->snapshot);
}

static BsMeshSet *meshes_from_cache(const BsImport *import)
{
    g_autoptr(GBytes) bytes = bs_cache_load(import->cache_key, "meshes");
    BsMeshSet *meshes = bytes ? bs_mesh_set_from_bytes(bytes, import->snapshot, NULL) : NULL;
    if (meshes)
        meshes->mesh_ms = 0;
    return meshes;
}

static BsMeshSet *meshes_from_helper(BsImport *import, GError **error)
{
    if (!import->helper) {
        /* The snapshot came from the cache, and the helper will make the same one on its way. */
        g_autoptr(GBytes) same = start_helper(import, error) ? bs_helper_read(import->helper, error) : NULL;
        if (!same)
            return NULL;
    }
    g_autoptr(GBytes) bytes = bs_helper_read(import->helper, error);
    BsMeshSet *meshes =
        bytes ? blame_helper(bs_mesh_set_from_bytes(bytes, import->snapshot, error), error) : NULL;
    if (meshes && import->cache_key)
        bs_cache_store(import->cache_key, "meshes", bytes);
    return meshes;
}

BsMeshSet *bs_import_read_meshes(BsImport *import, GError **error)
{
    g_return_val_if_fail(import->snapshot && import->options.want_meshes, NULL);
    if (g_cancellable_set_error_if_cancelled(import->cancellable, error))
        return NULL;
    BsMeshSet *meshes = import->helper ? NULL : meshes_from_cache(import);
    if (!meshes)
        meshes = meshes_from_helper(import, error);
    if (meshes)
        report(import, BS_STAGE_MESH, 1);
    return meshes;
}
