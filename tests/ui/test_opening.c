/* Getting a file into the window, and all that can go wrong on the way. */
#include "occt_adapter/process.h"
#include "tests/ui/harness.h"
#include "tests/ui/suites.h"
#include "ui/load/files.h"

#include <glib/gstdio.h>
#include <signal.h>

static bool shows_file(Ui *ui, const char *name)
{
    GFile *file = bs_document_get_file(ui->document);
    g_autofree char *shown = file ? bs_file_name(file) : NULL;
    return !bs_window_is_loading(ui->window) && g_strcmp0(shown, name) == 0;
}

static void close_refusal(Ui *ui, const char *cause)
{
    GtkWidget *dialog = ui_wait_for_dialog(ui, ADW_TYPE_MESSAGE_DIALOG);
    g_assert_nonnull(strstr(adw_message_dialog_get_heading(ADW_MESSAGE_DIALOG(dialog)), "Could Not Open"));
    const char *body = adw_message_dialog_get_body(ADW_MESSAGE_DIALOG(dialog));
    if (!strstr(body, cause))
        g_error("“%s” does not name the cause, “%s”", body, cause);
    ui_click(ui, ui_find_text(dialog, "Close"));
    ui_focus(ui, ui->window);
}

static char *write_file(Ui *ui, const char *name, const char *text, gssize length)
{
    char *path = g_build_filename(ui->folder, name, NULL);
    g_assert_true(!text || g_file_set_contents(path, text, length, NULL));
    return path;
}

static void test_bad_input(Ui *ui)
{
    g_autofree char *good = ui_copy_sample(ui, "u_channel", "good.step");
    g_autofree char *whole = NULL;
    g_assert_true(g_file_get_contents(good, &whole, NULL, NULL));
    const struct {
        const char *name, *text;
        gssize length;
        const char *cause;
    } cases[] = {
        {"missing.step", NULL, 0, "exist"},
        {"empty.step", "", 0, "empty"},
        {"<b>&.step", "Dear supplier", -1, "not a STEP file"},
        {"cut.step", whole, (gssize)strlen(whole) / 2, "truncated"},
    };
    ui_open(ui, good);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = write_file(ui, cases[i].name, cases[i].text, cases[i].length);
        ui_open(ui, path);
        close_refusal(ui, cases[i].cause);
        g_assert_true(shows_file(ui, "good.step"));
        g_assert_nonnull(ui_find_text(ui->window, "0 of 2 verified"));
    }
}

static void test_folder_and_recent_files(Ui *ui)
{
    g_autofree char *first = ui_copy_sample(ui, "l_bracket", "part2.step");
    g_free(write_file(ui, "part3.stp", "", 0));
    g_free(write_file(ui, "part4.txt", "notes", -1));
    g_free(ui_copy_sample(ui, "z_bracket", "part10 <&>.STP"));
    ui_open(ui, first);
    ui_key(ui, "ctrl+Next");
    close_refusal(ui, "empty");
    ui_key(ui, "ctrl+Next");
    UI_WAIT_FOR(shows_file(ui, "part10 <&>.STP"));
    ui_key(ui, "ctrl+Next");
    UI_WAIT_FOR(ui_find_text(ui->window, "last part in its folder"));

    ui_restart(ui);
    g_assert_null(ui_find_text(ui->window, "part3.stp"));
    ui_click_text(ui, "part10 <&>.STP");
    UI_WAIT_FOR(shows_file(ui, "part10 <&>.STP"));
}

/* Starts a load whose helper never answers, and returns the helper's process id. */
static int start_endless_load(Ui *ui)
{
    g_autofree char *script = write_file(
        ui, "helper", "#!/bin/sh\necho $$ >\"$0.new\"\nmv \"$0.new\" \"$0.pid\"\nexec sleep 100\n", -1);
    g_autofree char *pid_path = g_strconcat(script, ".pid", NULL);
    g_autofree char *path = write_file(ui, "slow.step",
                                       "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;"
                                       "\nDATA;\n#1=X();\nENDSEC;\nEND-ISO-10303-21;\n",
                                       -1);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autofree char *pid = NULL;
    g_assert_no_errno(g_chmod(script, 0700));
    g_remove(pid_path);
    bs_load_wait_for_workers();
    g_autofree char *real_helper = bs_helper_find();
    g_setenv("BENDSCOPE_HELPER", script, TRUE);
    bs_window_open(ui->window, file);
    UI_WAIT_FOR(g_file_get_contents(pid_path, &pid, NULL, NULL));
    g_setenv("BENDSCOPE_HELPER", real_helper, TRUE);
    return (int)g_ascii_strtoll(pid, NULL, 10);
}

static bool has_ended(int pid)
{
    return kill(pid, 0) != 0;
}

static void test_interrupted_loads(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    int helper = start_endless_load(ui);
    UI_WAIT_FOR(ui_find_text(ui->window, "Reading the file"));
    ui_click_text(ui, "Cancel");
    g_assert_true(shows_file(ui, "l_bracket.step"));
    UI_WAIT_FOR(has_ended(helper));

    g_assert_no_errno(kill(start_endless_load(ui), SIGKILL));
    close_refusal(ui, "stopped unexpectedly");
    g_assert_true(shows_file(ui, "l_bracket.step"));

    helper = start_endless_load(ui);
    ui_open_sample(ui, "z_bracket");
    UI_WAIT_FOR(has_ended(helper));
    g_assert_true(shows_file(ui, "z_bracket.step"));

    helper = start_endless_load(ui);
    ui_restart(ui);
    UI_WAIT_FOR(has_ended(helper));
}

static void test_drop(Ui *ui)
{
    g_autofree char *path = ui_copy_sample(ui, "l_bracket", "dropped.step");
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autofree char *uri = g_file_get_uri(file);
    g_autoptr(GBytes) uri_list = g_bytes_new_take(g_strconcat(uri, "\r\n", NULL), strlen(uri) + 2);
    g_autoptr(GdkContentProvider) content = gdk_content_provider_new_for_bytes("text/uri-list", uri_list);

    /* A small window stands in for the file manager. */
    GtkWidget *source =
        g_object_new(GTK_TYPE_WINDOW, "transient-for", ui->window, "decorated", FALSE, "default-width", 200,
                     "default-height", 200, "child", gtk_label_new("A part"), NULL);
    gtk_widget_add_controller(source, g_object_new(GTK_TYPE_DRAG_SOURCE, "content", content, NULL));
    gtk_window_present(GTK_WINDOW(source));
    ui_focus(ui, source);
    ui_drag(ui, source, 100, 150, 400, 300, 1);
    UI_WAIT_FOR(shows_file(ui, "dropped.step"));
}

void add_opening_tests(void)
{
    ui_add_test("/opening/interrupted-loads", test_interrupted_loads);
    ui_add_test("/opening/drop", test_drop);
    ui_add_test("/opening/bad-input", test_bad_input);
    ui_add_test("/opening/folder-and-recent-files", test_folder_and_recent_files);
}
