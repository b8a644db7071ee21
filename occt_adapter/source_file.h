/* A file's bytes, and the text in them however it was packed and encoded. */
#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

GBytes *bs_source_read(const char *path, int max_mb, GCancellable *cancellable, GError **error);
/* SHA-256 in hexadecimal; NULL when cancelled. */
char *bs_source_hash(GBytes *bytes, GCancellable *cancellable, GError **error);
/* Undoes gzip or zip, turns UTF-16 and UTF-32 into UTF-8, and drops a byte-order mark. */
GBytes *bs_source_unpack(GBytes *bytes, int max_mb, GCancellable *cancellable, GError **error);

G_END_DECLS
