/* The X server, the application, and the life of each test's window. */
#include "tests/ui/harness.h"

#include "ui/settings.h"
#include "ui/window/application.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/prctl.h>

#define PATIENCE (30 * G_TIME_SPAN_SECOND)

static GtkApplication *application;
static char *home;

static void save_screenshot(void)
{
    const char *folder = g_getenv("BENDSCOPE_SCREENSHOTS");
    if (!folder)
        return;
    g_autofree char *name = g_strdelimit(g_strconcat(g_test_get_path() + 1, ".png", NULL), "/", '-');
    g_autofree char *path = g_build_filename(folder, name, NULL);
    cairo_surface_t *screen = ui_screenshot();
    cairo_surface_write_to_png(screen, path);
    cairo_surface_destroy(screen);
}

void ui_wait_step(gint64 start, const char *what)
{
    if (g_get_monotonic_time() - start > PATIENCE) {
        save_screenshot();
        g_error("Waited in vain at %s", what);
    }
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(2000);
}

static void count_frame(int *frames)
{
    ++*frames;
}

/* Pointer motion is held back until a frame begins, so it takes a second frame to show its effect. */
void ui_settle(Ui *ui)
{
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(GTK_WIDGET(ui->window)));
    int frames = 0;
    gulong handler = g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(count_frame), &frames);
    gdk_display_sync(gdk_display_get_default());
    gdk_frame_clock_begin_updating(clock);
    UI_WAIT_FOR(frames >= 2);
    gdk_frame_clock_end_updating(clock);
    g_signal_handler_disconnect(clock, handler);
}

static void remove_tree(const char *path)
{
    g_autoptr(GDir) folder = g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        remove_tree(child);
    }
    g_remove(path);
}

static void reset_settings(GSettings *settings)
{
    g_autoptr(GSettingsSchema) schema = NULL;
    g_object_get(settings, "settings-schema", &schema, NULL);
    g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
    for (char **key = keys; *key; key++)
        g_settings_reset(settings, *key);
    g_settings_set_int(settings, "window-height", 720);
}

static void open_window(Ui *ui)
{
    ui->window = bs_window_new(application);
    ui->document = bs_window_get_document(ui->window);
    gtk_window_present(GTK_WINDOW(ui->window));
    ui_focus(ui, ui->window);
    /* On the title, so that nothing is hovered because of where the last test left the pointer. */
    ui_point_at(ui, GTK_WIDGET(ui->window), 400, 20);
}

/* Also proves that nothing keeps the window or its Document alive. */
static void close_window(Ui *ui)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (GList *other = windows; other; other = other->next) {
        if (gtk_window_get_transient_for(other->data) == GTK_WINDOW(ui->window)) {
            gtk_window_destroy(other->data);
            close_window(ui);
            return;
        }
    }
    g_object_add_weak_pointer(G_OBJECT(ui->window), (gpointer *)&ui->window);
    g_object_add_weak_pointer(G_OBJECT(ui->document), (gpointer *)&ui->document);
    gtk_window_close(GTK_WINDOW(ui->window));
    UI_WAIT_FOR(ui->window == NULL);
    UI_WAIT_FOR(ui->document == NULL);
}

void ui_restart(Ui *ui)
{
    close_window(ui);
    open_window(ui);
}

void ui_open(Ui *ui, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    bs_window_open(ui->window, file);
    UI_WAIT_FOR(!bs_window_is_loading(ui->window));
    ui_settle(ui);
}

static char *sample_path(const char *name)
{
    g_autofree char *file_name = g_strconcat(name, ".step", NULL);
    return g_test_build_filename(G_TEST_DIST, "data", "samples", file_name, NULL);
}

void ui_open_sample(Ui *ui, const char *name)
{
    g_autofree char *path = sample_path(name);
    ui_open(ui, path);
    g_assert_nonnull(bs_document_get_part(ui->document));
}

char *ui_copy_sample(Ui *ui, const char *name, const char *new_name)
{
    g_autofree char *source = sample_path(name);
    g_autofree char *contents = NULL;
    char *path = g_build_filename(ui->folder, new_name, NULL);
    g_assert_true(g_file_get_contents(source, &contents, NULL, NULL));
    g_assert_true(g_file_set_contents(path, contents, -1, NULL));
    return path;
}

static void run_test(gconstpointer data)
{
    void (*const *test)(Ui *) = data;
    g_autofree char *folder = g_build_filename(home, "files", NULL);
    g_autofree char *stored = g_build_filename(g_get_user_data_dir(), "bendscope", NULL);
    Ui ui = {.folder = folder};
    g_assert_no_errno(g_mkdir(folder, 0700));
    reset_settings(bs_settings_get());
    open_window(&ui);
    (*test)(&ui);
    save_screenshot();
    close_window(&ui);
    remove_tree(folder);
    remove_tree(stored);
}

void ui_add_test(const char *path, void (*test)(Ui *ui))
{
    g_test_add_data_func_full(path, g_memdup2(&test, sizeof test), run_test, g_free);
}

static void end_with_parent(G_GNUC_UNUSED gpointer data)
{
    prctl(PR_SET_PDEATHSIG, SIGTERM);
}

/* A server of its own, so that test programs can run side by side without sharing a pointer. */
static void start_x_server(void)
{
    const char *screen = g_strcmp0(g_getenv("GDK_SCALE"), "2") == 0 ? "2600x1480x24" : "1300x740x24";
    const char *argv[] = {"Xvfb", "-displayfd", "1",   "-screen",  "0",
                          screen, "-nolisten",  "tcp", "-noreset", NULL};
    g_autoptr(GError) error = NULL;
    int output = -1;
    g_spawn_async_with_pipes(NULL, (char **)argv, NULL,
                             G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDERR_TO_DEV_NULL,
                             end_with_parent, NULL, NULL, NULL, &output, NULL, &error);
    g_assert_no_error(error);
    char display[16] = ":";
    for (size_t i = 1; !strchr(display, '\n'); i++)
        g_assert_true(i < sizeof display - 1 && read(output, &display[i], 1) == 1);
    g_setenv("DISPLAY", g_strchomp(display), TRUE);
}

static void isolate(void)
{
    static const char *const variables[][2] = {
        {"GDK_BACKEND", "x11"},   {"GSETTINGS_BACKEND", "memory"}, {"GTK_A11Y", "none"},
        {"GIO_USE_VFS", "local"}, {"ADW_DISABLE_PORTAL", "1"},     {"DBUS_SESSION_BUS_ADDRESS", "disabled:"},
        {"LC_ALL", "C.UTF-8"},    {"LIBGL_ALWAYS_SOFTWARE", "1"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(variables); i++)
        g_setenv(variables[i][0], variables[i][1], TRUE);
    home = g_dir_make_tmp("bendscope-ui-XXXXXX", NULL);
    g_setenv("XDG_DATA_HOME", home, TRUE);
    g_setenv("XDG_CONFIG_HOME", home, TRUE);
    g_setenv("XDG_CACHE_HOME", home, FALSE);
}

int ui_run_tests(int argc, char **argv, void (*add_tests)(void))
{
    isolate();
    g_test_init(&argc, &argv, NULL);
    start_x_server();
    application = GTK_APPLICATION(bs_application_new());
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink", FALSE, NULL);
    add_tests();
    int status = g_test_run();
    bs_load_wait_for_workers();
    remove_tree(home);
    return status;
}
