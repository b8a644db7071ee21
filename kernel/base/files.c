#include "kernel/base/files.h"

#include "config.h"
#include "kernel/base/diagnostics.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <locale.h>
#include <sys/stat.h>
#include <unistd.h>

/* The deepest program is a test, three folders below the build root. */
#define MAX_FOLDERS_UP 4

bool bs_write_failed(const char *path, const char *cause, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, BS_ERROR, BS_ERROR_FILE_WRITE_ERROR, _("Could not write %s: %s"), name, cause);
    return false;
}

bool bs_write_file(const char *path, const void *contents, gssize length, GError **error)
{
    /* The new file is renamed into place, which would as readily replace a link, a device or a locked file.
     */
    g_autofree char *existing = realpath(path, NULL);
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !(existing && g_file_test(existing, G_FILE_TEST_IS_REGULAR)))
        return bs_write_failed(path, _("It is not an ordinary file"), error);
    if (existing && access(existing, W_OK) != 0)
        return bs_write_failed(path, g_strerror(errno), error);

    /* A private file must stay private. */
    struct stat old;
    int mode = existing && stat(existing, &old) == 0 ? (int)(old.st_mode & 0777) : 0666;
    g_autoptr(GError) cause = NULL;
    GFileSetContentsFlags flags = G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE;
    if (g_file_set_contents_full(existing ? existing : path, contents, length, flags, mode, &cause))
        return true;
    /* Only the end of GLib's message is about the cause; the rest names its temporary file. */
    const char *last_part = g_strrstr(cause->message, ": ");
    return bs_write_failed(path, last_part ? last_part + 2 : cause->message, error);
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

void bs_set_up_locale(void)
{
    setlocale(LC_ALL, "");
    g_autofree char *translations = bs_find_own_file("po", BS_DATADIR "/locale");
    if (translations)
        bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE); /* for ngettext, which names no domain */
}
