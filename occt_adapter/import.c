#include "occt_adapter/import.h"

#include "kernel/brep/snapshot_io.h"
#include "occt_adapter/process.h"

struct BsImport {
    char *path;
    BsImportOptions options;
    GCancellable *cancellable;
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
    g_free(import->path);
    g_free(import);
}

BsSnapshot *bs_import_read_snapshot(BsImport *import, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(import->path);
    g_autoptr(GBytes) text = g_file_load_bytes(file, NULL, NULL, error);
    if (!text)
        return NULL;
    const char *arguments[] = {import->options.want_meshes ? "meshes" : NULL, NULL};
    import->helper = bs_helper_start("import", arguments, text, &import->options, import->cancellable, error);
    g_autoptr(GBytes) bytes = import->helper ? bs_helper_read(import->helper, error) : NULL;
    import->snapshot = bytes ? bs_snapshot_from_bytes(bytes, error) : NULL;
    if (!import->snapshot)
        return NULL;
    import->snapshot->content_hash = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, text);
    return bs_snapshot_ref(import->snapshot);
}

BsMeshSet *bs_import_read_meshes(BsImport *import, GError **error)
{
    g_autoptr(GBytes) bytes = bs_helper_read(import->helper, error);
    return bytes ? bs_mesh_set_from_bytes(bytes, import->snapshot, error) : NULL;
}
