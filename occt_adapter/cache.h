/* Blobs kept between runs, in the user's cache folder. Entries are replaced whole, so several programs can
 * share it. Nothing here fails aloud: an entry that is missing, damaged or cannot be written is a miss. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

GBytes *bs_cache_load(const char *key, const char *kind);
/* Then drops the entries longest unused until the cache fits BENDSCOPE_CACHE_MB, by default 512. */
void bs_cache_store(const char *key, const char *kind, GBytes *bytes);

G_END_DECLS
