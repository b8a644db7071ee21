#include "app/cli/cli.h"

#include "kernel/base/text.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

/* GLib takes "-j 4" but not "-j4", which is how most people write it. */
static char **part_joined_values(char **arguments)
{
    g_autoptr(GStrvBuilder) parted = g_strv_builder_new();
    bool in_options = true;
    for (char **argument = arguments; *argument; argument++) {
        in_options &= strcmp(*argument, "--") != 0;
        if (in_options && g_str_has_prefix(*argument, "-j") && g_ascii_isdigit((*argument)[2]))
            g_strv_builder_add_many(parted, "-j", *argument + 2, NULL);
        else
            g_strv_builder_add(parted, *argument);
    }
    return g_strv_builder_end(parted);
}

char **bs_cli_parse(GOptionContext *context, char **arguments)
{
    g_auto(GStrv) rest = part_joined_values(arguments);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse_strv(context, &rest, &error)) {
        bs_cli_wrong_usage("%s", error->message);
        return NULL;
    }
    /* GLib leaves the "--" in when a name after it starts with a dash. */
    g_autoptr(GStrvBuilder) others = g_strv_builder_new();
    for (char **argument = rest + 1; *argument; argument++)
        if (strcmp(*argument, "--") != 0)
            g_strv_builder_add(others, *argument);
    return g_strv_builder_end(others);
}

G_GNUC_PRINTF(2, 0) static void say(const char *path, const char *format, va_list arguments)
{
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    g_autofree char *name = path ? g_filename_display_name(path) : NULL;
    g_autofree char *whole = name ? g_strconcat(name, ": ", message, NULL) : g_strdup(message);
    g_autofree char *line = bs_text_one_line(whole);
    fprintf(stderr, "bendscope-cli: %s\n", line);
}

void bs_cli_say(const char *path, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(path, format, arguments);
    va_end(arguments);
}

BsExit bs_cli_wrong_usage(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(NULL, format, arguments);
    va_end(arguments);
    fprintf(stderr, _("Try “%s --help”.\n"), g_get_prgname());
    return BS_EXIT_USAGE;
}

void bs_cli_warn(const char *path, const BsWarnings *warnings)
{
    for (int i = 0; i < warnings->count; i++)
        bs_cli_say(path, _("warning: %s [%s]"), warnings->items[i].message,
                   bs_warning_name(warnings->items[i].code));
}

BsExit bs_cli_fail(const char *path, const GError *error)
{
    if (error->domain == G_OPTION_ERROR) {
        bs_cli_say(path, "%s", error->message);
        return BS_EXIT_USAGE;
    }
    bs_cli_say(path, "%s [%s]", error->message, bs_error_name(error));
    return BS_EXIT_FILE_ERROR;
}

bool bs_cli_bad_value(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, arguments));
    va_end(arguments);
    return false;
}

bool bs_cli_has_suffix(const char *path, const char *suffix)
{
    gsize length = strlen(path), suffix_length = strlen(suffix);
    return length >= suffix_length && g_ascii_strcasecmp(path + length - suffix_length, suffix) == 0;
}
