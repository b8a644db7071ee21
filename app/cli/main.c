#include "app/cli/cli.h"
#include "config.h"
#include "kernel/base/files.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

typedef struct {
    const char *name, *usage, *summary;
    BsExit (*run)(GOptionContext *context, char **arguments);
} Command;

static const Command commands[] = {
    {"analyze", N_("FILE|FOLDER..."), N_("List the bends, holes and findings of STEP files"), bs_cli_analyze},
    {"flat", N_("-o OUT.dxf|OUT.svg FILE"), N_("Write the flat pattern for cutting"), bs_cli_flat},
    {"report", N_("-o OUT.pdf FILE"), N_("Write the bend sheet"), bs_cli_report},
    {"contour", N_("--path \"X,Y X,Y...\" -o OUT.step"), N_("Make a part from a profile"), bs_cli_contour},
};

static void print_help(FILE *stream)
{
    fputs(_("Usage:\n"
            "  bendscope-cli COMMAND [OPTION...] FILE\n\n"
            "Analyse and unfold sheet-metal parts from STEP files.\n\n"
            "Commands:\n"),
          stream);
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(stream, "  %-10s %s\n", commands[i].name, _(commands[i].summary));
    fputs(_("\nOptions:\n"
            "  --help     Show this help; after a command, show that command's options\n"
            "  --version  Show the version\n\n"
            "Exit status:\n"
            "  0 done, 1 a file could not be read or written, 2 wrong usage, 3 not sheet metal\n"),
          stream);
}

static const Command *find_command(const char *word)
{
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (strcmp(strcmp(word, "analyse") == 0 ? "analyze" : word, commands[i].name) == 0)
            return &commands[i];
    return NULL;
}

static BsExit run_command(const Command *command, char **arguments)
{
    g_autofree char *name = g_strconcat("bendscope-cli ", command->name, NULL);
    g_set_prgname(name);
    g_autoptr(GOptionContext) context = g_option_context_new(_(command->usage));
    g_option_context_set_summary(context, _(command->summary));
    g_option_context_set_translation_domain(context, GETTEXT_PACKAGE);
    return command->run(context, arguments);
}

int main(int argc, char **argv)
{
    bs_set_up_locale();
    if (argc < 2) {
        print_help(stderr);
        return BS_EXIT_USAGE;
    }
    const char *word = argv[1];
    if (find_command(word))
        return run_command(find_command(word), argv + 1);
    if (argc > 2 && strcmp(word, "help") == 0 && find_command(argv[2]))
        return run_command(find_command(argv[2]), (char *[]){argv[2], "--help", NULL});

    g_set_prgname("bendscope-cli");
    if (g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, word))
        print_help(stdout);
    else if (strcmp(word, "--version") == 0)
        puts("bendscope-cli " BS_VERSION);
    else
        return bs_cli_wrong_usage(_("“%s” is not a command. The command comes first, as in “analyze FILE”"),
                                  word);
    return fflush(stdout) == 0 ? BS_EXIT_DONE : BS_EXIT_FILE_ERROR;
}
