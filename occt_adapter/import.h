/* Reads a STEP file through the helper process, or from the cache. Plain C that does not link
 * OpenCASCADE. The calls block, so a window makes them on a worker thread; several may run at once. */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/brep/snapshot.h"

#include <gio/gio.h>

G_BEGIN_DECLS

typedef struct {
    int max_file_mb; /* after decompression */
    int max_faces;
    int max_seconds;
    int max_memory_mb;
} BsImportLimits;

/* Called on the importing thread. `fraction` runs from 0 to 1 over the whole import. */
typedef void (*BsImportProgress)(BsStage stage, double fraction, gpointer user_data);

typedef struct {
    bool want_meshes;
    bool use_cache;
    BsImportLimits limits;
    BsImportProgress progress; /* may be NULL */
    gpointer progress_data;
} BsImportOptions;

typedef struct BsImport BsImport;

/* No meshes, with the cache, at the default limits. */
BsImportOptions bs_import_options_default(void);

BsImport *bs_import_new(const char *path, const BsImportOptions *options, GCancellable *cancellable);
/* Ends the helper if it still runs. */
void bs_import_free(BsImport *import);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsImport, bs_import_free)

/* Returns at least one body, or NULL with a BS_ERROR or G_IO_ERROR_CANCELLED. */
BsSnapshot *bs_import_read_snapshot(BsImport *import, GError **error);
/* After the snapshot, if meshes were wanted. The helper meshes while the caller analyses. */
BsMeshSet *bs_import_read_meshes(BsImport *import, GError **error);

G_END_DECLS
