/* One run of the helper process: limited in time and memory, cancellable, and never left behind. */
#pragma once

#include "occt_adapter/import.h"

G_BEGIN_DECLS

typedef struct BsHelper BsHelper;

/* NULL when the helper is not installed. The environment variable BENDSCOPE_HELPER names another. */
char *bs_helper_find(void);

/* `arguments` may be NULL. Of the options, the limits and the progress callback count. */
BsHelper *bs_helper_start(const char *mode, const char *const *arguments, GBytes *input,
                          const BsImportOptions *options, GCancellable *cancellable, GError **error);
/* Waits for the next result. Fails with the helper's own error, IMPORT_CRASHED, LIMIT_EXCEEDED or
 * G_IO_ERROR_CANCELLED. */
GBytes *bs_helper_read(BsHelper *helper, GError **error);
/* Ends the process if it still runs. */
void bs_helper_free(BsHelper *helper);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsHelper, bs_helper_free)

G_END_DECLS
