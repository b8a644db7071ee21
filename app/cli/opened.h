/* One file, read, analysed and unfolded as the request asks. */
#pragma once

#include "app/cli/request.h"
#include "kernel/export/results.h"

G_BEGIN_DECLS

typedef struct {
    BsPart *part;
    BsFlat *flat;
    BsMeshSet *meshes; /* if the request wants them */
} BsOpened;

/* Fills a zeroed struct. A body, flange or bend that the file lacks is a G_OPTION_ERROR. Thread-safe. */
bool bs_opened_load(BsOpened *opened, const BsRequest *request, const char *path, GCancellable *cancellable,
                    GError **error);
void bs_opened_clear(BsOpened *opened);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BsOpened, bs_opened_clear)

BsResults *bs_opened_results(const BsOpened *opened, const BsRequest *request, const char *path);

G_END_DECLS
