#include "ui/window/application.h"

#include "config.h"
#include "ui/common/theme.h"
#include "ui/resources.h"
#include "ui/settings.h"
#include "ui/viewport/canvas.h"
#include "ui/window/window.h"

#include <glib/gi18n-lib.h>

struct _BsApplication {
    AdwApplication parent_instance;
    GPtrArray *first_loads; /* of the files on the command line */
};

G_DEFINE_FINAL_TYPE(BsApplication, bs_application, ADW_TYPE_APPLICATION)

static void on_about(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, gpointer self)
{
    adw_show_about_window(gtk_application_get_active_window(self), "application-name", "Bendscope",
                          "application-icon", BS_APP_ID, "version", BS_VERSION, "license-type",
                          GTK_LICENSE_MIT_X11, "developer-name", _("The Bendscope project"), "comments",
                          _("Opens the STEP file of a sheet-metal part and shows what has to be bent.\n\n"
                            "STEP files are read with Open CASCADE Technology."),
                          NULL);
}

static void on_new_window(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          gpointer self)
{
    gtk_window_present(GTK_WINDOW(bs_window_new(self)));
}

/* Closing each window lets it save its sizes and end its load. */
static void on_quit(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, gpointer self)
{
    g_autolist(GtkWindow) windows =
        g_list_copy_deep(gtk_application_get_windows(self), (GCopyFunc)(GCallback)g_object_ref, NULL);
    for (GList *window = windows; window; window = window->next)
        gtk_window_close(window->data);
}

/* GTK has not started yet, so the helper processes read the files while it does. */
static int bs_application_handle_local_options(GApplication *application, GVariantDict *options)
{
    BsApplication *self = BS_APPLICATION(application);
    if (g_variant_dict_contains(options, "version")) {
        g_print("bendscope %s\n", BS_VERSION);
        return EXIT_SUCCESS;
    }
    g_autofree const char **arguments = NULL;
    g_variant_dict_lookup(options, G_OPTION_REMAINING, "^a&ay", &arguments);
    for (const char **argument = arguments; argument && *argument; argument++) {
        g_autoptr(GFile) file = g_file_new_for_commandline_arg(*argument);
        g_ptr_array_add(self->first_loads, bs_load_start(file));
    }
    return -1;
}

static void bs_application_startup(GApplication *application)
{
    static const GActionEntry entries[] = {
        {.name = "about", .activate = on_about},
        {.name = "new-window", .activate = on_new_window},
        {.name = "quit", .activate = on_quit},
    };
    static const char *const setting_keys[] = {"style", "units", "angle-convention"};
    G_APPLICATION_CLASS(bs_application_parent_class)->startup(application);
    g_action_map_add_action_entries(G_ACTION_MAP(application), entries, G_N_ELEMENTS(entries), application);
    for (size_t i = 0; i < G_N_ELEMENTS(setting_keys); i++) {
        g_autoptr(GAction) action = g_settings_create_action(bs_settings_get(), setting_keys[i]);
        g_action_map_add_action(G_ACTION_MAP(application), action);
    }
    gtk_window_set_default_icon_name(BS_APP_ID);
    bs_theme_install();
    bs_canvas_prepare_display(gdk_display_get_default());
    bs_window_install_accelerators(GTK_APPLICATION(application));
}

static void bs_application_activate(GApplication *application)
{
    BsApplication *self = BS_APPLICATION(application);
    if (self->first_loads->len == 0)
        on_new_window(NULL, NULL, self);
    for (guint i = 0; i < self->first_loads->len; i++) {
        BsWindow *window = bs_window_new(GTK_APPLICATION(self));
        bs_window_take_load(window, g_object_ref(self->first_loads->pdata[i]));
        gtk_window_present(GTK_WINDOW(window));
    }
    g_ptr_array_set_size(self->first_loads, 0);
}

static void bs_application_shutdown(GApplication *application)
{
    bs_load_wait_for_workers();
    G_APPLICATION_CLASS(bs_application_parent_class)->shutdown(application);
}

static void bs_application_finalize(GObject *object)
{
    g_ptr_array_unref(BS_APPLICATION(object)->first_loads);
    G_OBJECT_CLASS(bs_application_parent_class)->finalize(object);
}

static void bs_application_class_init(BsApplicationClass *klass)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_application_finalize;
    application_class->handle_local_options = bs_application_handle_local_options;
    application_class->startup = bs_application_startup;
    application_class->activate = bs_application_activate;
    application_class->shutdown = bs_application_shutdown;
    /* Nothing else refers to the resources, and the linker would drop them. */
    g_resources_register(bs_get_resource());
}

static void bs_application_init(BsApplication *self)
{
    GApplication *application = G_APPLICATION(self);
    self->first_loads = g_ptr_array_new_with_free_func(g_object_unref);
    g_application_add_main_option(application, "version", 0, 0, G_OPTION_ARG_NONE, _("Print the version"),
                                  NULL);
    g_application_add_main_option(application, G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, "",
                                  _("[FILE…]"));
    g_application_set_option_context_summary(application,
                                             _("Shows the bends of a sheet-metal part from its STEP file."));
}

/* Each start is a process of its own, so that it can begin to read before it knows of any other. */
BsApplication *bs_application_new(void)
{
    return g_object_new(BS_TYPE_APPLICATION, "application-id", BS_APP_ID, "flags", G_APPLICATION_NON_UNIQUE,
                        NULL);
}
