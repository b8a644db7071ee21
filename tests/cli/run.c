#include "tests/cli/run.h"

#include "tests/support/fixture.h"

#include <glib/gstdio.h>
#include <sys/wait.h>

void run_free(Run *run)
{
    g_free(run->out);
    g_free(run->err);
    g_free(run);
}

static void run_in_own_folder(gconstpointer test)
{
    /* GLib makes these folders for each test and removes them after it, but does not pass them on. */
    g_setenv("XDG_CACHE_HOME", g_get_user_cache_dir(), TRUE);
    g_setenv("XDG_DATA_HOME", g_get_user_data_dir(), TRUE);
    g_setenv("XDG_STATE_HOME", g_get_user_state_dir(), TRUE);
    g_setenv("LC_ALL", "C", TRUE);
    g_assert_no_errno(g_mkdir_with_parents(g_get_home_dir(), 0700));
    g_assert_no_errno(g_chdir(g_get_home_dir()));
    ((void (*)(void))test)();
    g_assert_no_errno(g_chdir(g_get_tmp_dir()));
}

void add_cli_test(const char *path, void (*test)(void))
{
    g_test_add_data_func(path, test, run_in_own_folder);
}

Run *run_program(const char *const *arguments, GSpawnChildSetupFunc setup)
{
    Run *run = g_new0(Run, 1);
    g_autoptr(GError) error = NULL;
    int status;
    g_spawn_sync(NULL, (char **)arguments, NULL, G_SPAWN_SEARCH_PATH, setup, NULL, &run->out, &run->err,
                 &status, &error);
    g_assert_no_error(error);
    g_assert_true(WIFEXITED(status));
    run->status = WEXITSTATUS(status);
    return run;
}

static const char *kept(char *text)
{
    const char *interned = g_intern_string(text);
    g_free(text);
    return interned;
}

const char *cli_path(void)
{
    return kept(g_test_build_filename(G_TEST_BUILT, "app", "bendscope-cli", NULL));
}

const char *source_file(const char *name)
{
    return kept(g_test_build_filename(G_TEST_DIST, name, NULL));
}

const char *sample(const char *name)
{
    return kept(bs_sample_path(name));
}

char *file_text(const char *path)
{
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

void put_file(const char *path, const char *text)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

void copy_file(const char *from, const char *to)
{
    g_autofree char *text = file_text(from);
    put_file(to, text);
}

void write_pin(const char *path)
{
    g_autoptr(BsSolid) pin = bs_solid_extrude(NULL, bs_outline_circle(0, 0, 20), 0, 40);
    bs_solid_write(pin, path, NULL);
}

void assert_status(const Run *run, int status)
{
    if (run->status != status)
        g_error("Exit status %d, not %d: %s", run->status, status, run->err);
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        g_error("No \"%s\" in: %s", part, text);
}

JsonNode *json_line(const Run *run, int line)
{
    g_auto(GStrv) lines = g_strsplit(run->out, "\n", -1);
    g_autoptr(GError) error = NULL;
    g_assert_cmpint(line, <, (int)g_strv_length(lines) - 1);
    JsonNode *root = json_from_string(lines[line], &error);
    g_assert_no_error(error);
    return root;
}

const char *json_at(JsonNode *root, const char *path)
{
    g_autoptr(JsonNode) matches = json_path_query(path, root, NULL);
    if (json_array_get_length(json_node_get_array(matches)) != 1)
        g_error("Nothing at %s", path);
    return kept(json_to_string(json_array_get_element(json_node_get_array(matches), 0), FALSE));
}

double json_number_at(JsonNode *root, const char *path)
{
    char *end;
    double value = g_ascii_strtod(json_at(root, path), &end);
    g_assert_cmpstr(end, ==, "");
    return value;
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    add_analyze_tests();
    add_usage_tests();
    add_flat_tests();
    add_report_tests();
    return g_test_run();
}
