/* Small, versioned JSON files under the user's data folder, one for each body of each file's content. */
#pragma once

#include "kernel/base/json.h"

G_BEGIN_DECLS

char *bs_stored_path(const char *folder, const char *content_hash, int body);

/* A new object that holds the format's version and the number of bends it was made for. */
JsonObject *bs_stored_object_new(int n_bends);
/* A missing file gives NULL and no error. One that is damaged, newer, or for other bends fails. */
JsonObject *bs_stored_read(const char *path, int n_bends, GError **error);
/* With `keep_old`, the file that is there is first renamed, to a name that ends in ".kept". */
bool bs_stored_write(const char *path, JsonObject *object, bool keep_old, GError **error);
/* Sets the error for a damaged file, and returns false. */
bool bs_stored_damaged(const char *path, GError **error);

/* The object for each bend, or NULL unless there are exactly `n_bends` of them. */
JsonArray *bs_stored_get_bends(JsonObject *object, int n_bends);

G_END_DECLS
