/* The window program. */
#include "kernel/base/files.h"
#include "ui/window/application.h"

int main(int argc, char **argv)
{
    bs_set_up_locale();
    g_set_application_name("Bendscope");

    g_autoptr(BsApplication) application = bs_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
