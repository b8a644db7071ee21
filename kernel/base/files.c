#include "kernel/base/files.h"

#include "kernel/base/diagnostics.h"

#include <glib/gi18n-lib.h>

/* The deepest program is a test, three folders below the build root. */
#define MAX_FOLDERS_UP 4

bool bs_write_file(const char *path, const void *contents, gssize length, GError **error)
{
    g_autoptr(GError) cause = NULL;
    GFileSetContentsFlags flags = G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE;
    if (g_file_set_contents_full(path, contents, length, flags, 0666, &cause))
        return true;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, BS_ERROR, BS_ERROR_FILE_WRITE_ERROR, _("Could not write %s: %s"), name,
                cause->message);
    return false;
}

static char *existing_file(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return g_file_test(path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&path) : NULL;
}

char *bs_find_own_file(const char *in_build, const char *installed)
{
    g_autofree char *folder = g_file_read_link("/proc/self/exe", NULL);
    for (int up = 0; folder && up < MAX_FOLDERS_UP; up++) {
        char *parent = g_path_get_dirname(folder);
        g_free(folder);
        folder = parent;
        g_autofree char *build_marker = existing_file(folder, "build.ninja");
        char *found = existing_file(folder, build_marker ? in_build : installed);
        if (found)
            return found;
    }
    return NULL;
}
