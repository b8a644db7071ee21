/* Checks on the project as a whole: its layers, its desktop files and the shared corpus of real parts. */
#include <gio/gio.h>
#include <string.h>

typedef struct {
    const char *folder;
    const char *may_include; /* a pattern for the project's own headers */
    const char *must_not;    /* a pattern for system headers */
} Layer;

#define OCCT_HEADER "\\.hxx$"
#define TOOLKIT_HEADER "^(gtk/|gdk/|adwaita)"
#define GRAPHICS_HEADER "^(epoxy/|cglm/|cairo|pango)"

static const Layer layers[] = {
    {"kernel", "^kernel/", OCCT_HEADER "|" TOOLKIT_HEADER "|" GRAPHICS_HEADER},
    {"occt_adapter", "^(occt_adapter/|kernel/(base|brep|profile)/)", TOOLKIT_HEADER "|" GRAPHICS_HEADER},
    {"render", "^(render|kernel)/", OCCT_HEADER "|" TOOLKIT_HEADER},
    {"ui", "^((ui|render|kernel)/|occt_adapter/[^/]*$)", OCCT_HEADER},
    {"app", "^((app|ui|render|kernel)/|occt_adapter/[^/]*$)", OCCT_HEADER},
    {"app/cli", "^((app/cli|render|kernel)/|occt_adapter/[^/]*$)", TOOLKIT_HEADER "|^epoxy/"},
};

static void check_includes(const Layer *layer, const char *path)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_autoptr(GRegex) include = g_regex_new("^#include ([\"<])([^\">]+)", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(include, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *quote = g_match_info_fetch(match, 1), *header = g_match_info_fetch(match, 2);
        gboolean allowed = *quote == '<' ? !g_regex_match_simple(layer->must_not, header, 0, 0)
                                         : g_str_equal(header, "config.h") ||
                                               g_regex_match_simple(layer->may_include, header, 0, 0);
        if (!allowed)
            g_test_fail_printf("%s must not include %s", path, header);
    }
}

static void test_layer(gconstpointer data)
{
    const Layer *layer = data;
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(paths, g_test_build_filename(G_TEST_DIST, layer->folder, NULL));
    int sources = 0;
    for (guint i = 0; i < paths->len; i++) {
        const char *path = paths->pdata[i];
        g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
        for (const char *name; folder && (name = g_dir_read_name(folder));)
            g_ptr_array_add(paths, g_build_filename(path, name, NULL));
        if (g_str_has_suffix(path, ".cpp"))
            g_assert_cmpstr(layer->folder, ==, "occt_adapter");
        if (g_regex_match_simple("\\.(c|h|cpp)$", path, 0, 0)) {
            check_includes(layer, path);
            sources++;
        }
    }
    g_assert_cmpint(sources, >, 0);
}

/* Returns what the command printed. */
static char *run(const char *const *argv, gboolean *succeeded)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocess) process =
        g_subprocess_newv(argv, G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE, &error);
    g_assert_no_error(error);
    char *output = NULL;
    g_subprocess_communicate_utf8(process, NULL, NULL, &output, NULL, &error);
    g_assert_no_error(error);
    *succeeded = g_subprocess_get_successful(process);
    return output;
}

static void expect_success(const char *const *argv)
{
    gboolean succeeded;
    g_autofree char *output = run(argv, &succeeded);
    if (!succeeded)
        g_test_fail_printf("%s: %s", argv[0], output);
}

static void test_desktop_files(void)
{
    expect_success((const char *[]){
        "desktop-file-validate",
        g_test_get_filename(G_TEST_BUILT, "data/org.bendscope.Bendscope.desktop", NULL), NULL});
    expect_success((const char *[]){
        "appstreamcli", "validate", "--no-net",
        g_test_get_filename(G_TEST_BUILT, "data/org.bendscope.Bendscope.metainfo.xml", NULL), NULL});
}

static void test_links(void)
{
    static const char *const forbidden[][2] = {{"app/bendscope", "libTK"},
                                               {"app/bendscope-cli", "libTK|libgtk|libepoxy"}};
    for (guint i = 0; i < G_N_ELEMENTS(forbidden); i++) {
        gboolean succeeded;
        g_autofree char *libraries =
            run((const char *[]){"ldd", g_test_get_filename(G_TEST_BUILT, forbidden[i][0], NULL), NULL},
                &succeeded);
        g_assert_true(succeeded);
        g_assert_false(g_regex_match_simple(forbidden[i][1], libraries, 0, 0));
    }
}

/* The corpus lists five bends for this part. It has a sixth: see "Real parts" in docs/recognition.md. */
static const char disputed[] =
    "AnalysisSitus/setbt_f8205080_hem.step: bends (angle, radius) missing [], extra [(90, 0)]";

static void test_corpus(gconstpointer option)
{
    const char *checker = g_test_get_filename(G_TEST_DIST, "../shared/check-parts", NULL);
    if (!g_file_test(checker, G_FILE_TEST_IS_EXECUTABLE)) {
        g_test_skip("there is no ../shared");
        return;
    }
    gboolean succeeded;
    g_autofree char *output = run(
        (const char *[]){checker, g_test_get_filename(G_TEST_BUILT, "app/bendscope-cli", NULL), option, NULL},
        &succeeded);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(output), "\n", -1);
    guint count = g_strv_length(lines);
    g_assert_cmpuint(count, >, 0);
    g_assert_true(g_regex_match_simple("^parts: [1-9]", lines[count - 1], 0, 0));
    for (guint i = 0; i + 1 < count; i++)
        if (!g_str_equal(lines[i], disputed))
            g_test_fail_printf("%s", lines[i]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(layers); i++) {
        g_autofree char *name = g_strconcat("/project/includes/", layers[i].folder, NULL);
        g_test_add_data_func(name, &layers[i], test_layer);
    }
    g_test_add_func("/project/links", test_links);
    g_test_add_func("/project/desktop-files", test_desktop_files);
    g_test_add_data_func("/project/corpus/analysis", NULL, test_corpus);
    g_test_add_data_func("/project/corpus/flat", "--flat", test_corpus);
    return g_test_run();
}
