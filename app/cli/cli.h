/* What the commands of bendscope-cli share: their entry points, exit statuses and ways of complaining. */
#pragma once

#include "kernel/base/diagnostics.h"

G_BEGIN_DECLS

typedef enum { BS_EXIT_DONE, BS_EXIT_FILE_ERROR, BS_EXIT_USAGE, BS_EXIT_NOT_SHEET } BsExit;

/* Each gets a context that already has its usage line and summary, and the arguments from its own name on. */
BsExit bs_cli_analyze(GOptionContext *context, char **arguments);
BsExit bs_cli_flat(GOptionContext *context, char **arguments);
BsExit bs_cli_report(GOptionContext *context, char **arguments);
BsExit bs_cli_contour(GOptionContext *context, char **arguments);

/* Parses the options, and returns the other arguments; or NULL, having reported wrong usage. */
char **bs_cli_parse(GOptionContext *context, char **arguments);

/* Each prints a line on standard error. `path` is the file that it is about, or NULL. */
void bs_cli_say(const char *path, const char *format, ...) G_GNUC_PRINTF(2, 3);
BsExit bs_cli_wrong_usage(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* For output that has no place for warnings. */
void bs_cli_warn(const char *path, const BsWarnings *warnings);
/* An error of the domain G_OPTION_ERROR is wrong usage; any other is a file's. */
BsExit bs_cli_fail(const char *path, const GError *error);

/* Sets a G_OPTION_ERROR and returns false. */
bool bs_cli_bad_value(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* In any letter case; `suffix` has its dot. */
bool bs_cli_has_suffix(const char *path, const char *suffix);

G_END_DECLS
