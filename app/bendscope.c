/* The window program. */
#include "config.h"
#include "kernel/base/files.h"
#include "ui/window/application.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_autofree char *translations = bs_find_own_file("po", BS_DATADIR "/locale");
    if (translations)
        bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    g_set_application_name("Bendscope");

    g_autoptr(BsApplication) application = bs_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
