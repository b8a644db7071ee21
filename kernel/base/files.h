/* Writing files safely, and finding the program's own files from any prefix. */
#pragma once

#include <glib.h>
#include <stdbool.h>

G_BEGIN_DECLS

/* Replaces the file whole or not at all; `length` is -1 for a string. Fails with FILE_WRITE_ERROR. */
bool bs_write_file(const char *path, const void *contents, gssize length, GError **error);
/* Sets that error, and returns false. */
bool bs_write_failed(const char *path, const char *cause, GError **error);

/* Looks for `in_build` under the build folder that holds the running program, then for `installed`
 * under the prefix it is installed in. Returns NULL when neither exists. */
char *bs_find_own_file(const char *in_build, const char *installed);

/* Takes the user's locale, and finds the translations. First thing in each program. */
void bs_set_up_locale(void);

G_END_DECLS
