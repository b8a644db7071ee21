#include "occt_adapter/cache.h"

#include <glib/gstdio.h>
#include <utime.h>

#define DEFAULT_MAX_MB 512

/* Follows the blob, and catches damage that still reads as a plausible number. */
typedef guint64 Seal;

typedef struct {
    char *path;
    guint64 size;
    gint64 used;
} Entry;

static char *cache_folder(void)
{
    return g_build_filename(g_get_user_cache_dir(), "bendscope", "parts", NULL);
}

static char *entry_path(const char *key, const char *kind)
{
    g_autofree char *folder = cache_folder();
    return g_strdup_printf("%s/%s.%s", folder, key, kind);
}

/* A word at a time: GLib's checksums would take longer than all the rest of opening from the cache. */
static Seal seal_of(const char *data, gsize size)
{
    Seal seal = size + 1;
    for (gsize at = 0; at < size; at += sizeof seal) {
        guint64 word = 0;
        memcpy(&word, data + at, MIN(sizeof word, size - at));
        seal = (seal ^ word) * 0x9e3779b97f4a7c15;
        seal ^= seal >> 32;
    }
    return seal;
}

GBytes *bs_cache_load(const char *key, const char *kind)
{
    g_autofree char *path = entry_path(key, kind);
    g_autofree char *data = NULL;
    gsize size;
    if (!g_file_get_contents(path, &data, &size, NULL) || size < sizeof(Seal))
        return NULL;
    size -= sizeof(Seal);
    Seal seal = seal_of(data, size);
    if (memcmp(&seal, data + size, sizeof seal) != 0)
        return NULL;
    g_utime(path, NULL);
    return g_bytes_new_take(g_steal_pointer(&data), size);
}

static guint64 max_bytes(void)
{
    const char *setting = g_getenv("BENDSCOPE_CACHE_MB");
    guint64 megabytes;
    if (!setting || !g_ascii_string_to_unsigned(setting, 10, 0, G_MAXINT, &megabytes, NULL))
        megabytes = DEFAULT_MAX_MB;
    return megabytes << 20;
}

static void entry_clear(gpointer entry)
{
    g_free(((Entry *)entry)->path);
}

static int latest_first(gconstpointer a, gconstpointer b)
{
    gint64 a_used = ((const Entry *)a)->used, b_used = ((const Entry *)b)->used;
    return (a_used < b_used) - (a_used > b_used);
}

static GArray *list_entries(const char *folder)
{
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    g_array_set_clear_func(entries, entry_clear);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        GStatBuf status;
        if (g_lstat(path, &status) != 0)
            continue;
        Entry entry = {g_steal_pointer(&path), status.st_size,
                       status.st_mtim.tv_sec * G_USEC_PER_SEC + status.st_mtim.tv_nsec / 1000};
        g_array_append_val(entries, entry);
    }
    g_array_sort(entries, latest_first);
    return entries;
}

static void trim(const char *folder)
{
    g_autoptr(GArray) entries = list_entries(folder);
    guint64 total = 0, most = max_bytes();
    for (guint i = 0; i < entries->len; i++) {
        const Entry *entry = &g_array_index(entries, Entry, i);
        total += entry->size;
        if (total > most)
            g_unlink(entry->path);
    }
}

void bs_cache_store(const char *key, const char *kind, GBytes *bytes)
{
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    g_autofree char *folder = cache_folder();
    if (size > max_bytes() || g_mkdir_with_parents(folder, 0700) != 0)
        return;
    Seal seal = seal_of(data, size);
    g_autoptr(GString) sealed = g_string_new_len(data, (gssize)size);
    g_string_append_len(sealed, (const char *)&seal, sizeof seal);

    /* Not bs_write_file: waiting for the disk is wasted on what can be rebuilt. */
    g_autofree char *path = entry_path(key, kind);
    g_file_set_contents_full(path, sealed->str, (gssize)sealed->len,
                             G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_ONLY_EXISTING, 0600, NULL);
    trim(folder);
}
