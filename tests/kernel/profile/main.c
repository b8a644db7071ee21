#include "tests/kernel/profile/suites.h"

#include <glib/gstdio.h>
#include <string.h>

BsSketch sketch_of(const char *path)
{
    g_autoptr(GError) error = NULL;
    BsSketch sketch = bs_sketch_default();
    bs_sketch_parse_path(&sketch, path, &error);
    g_assert_no_error(error);
    return sketch;
}

static Vec3 in_space(const BsSketch *sketch, int point)
{
    return bs_transform_point(&sketch->plane, vec3(sketch->points[point].x, sketch->points[point].y, 0));
}

void expect_path(const BsSketch *sketch, const char *expected)
{
    BsSketch wanted = sketch_of(expected);
    g_assert_cmpint(sketch->n_points, ==, wanted.n_points);
    for (int i = 0; i < wanted.n_points; i++)
        assert_near(vec3_distance(in_space(sketch, i), in_space(&wanted, i)), 0);
}

void expect_refusal(GError **error, const char *words)
{
    g_assert_error(*error, BS_ERROR, BS_ERROR_INVALID_INPUT);
    if (!strstr((*error)->message, words))
        g_error("“%s” lacks “%s”", (*error)->message, words);
    g_clear_error(error);
}

static char *scratch_folder;

static void remove_scratch_folder(G_GNUC_UNUSED gpointer data)
{
    g_autoptr(GDir) folder = g_dir_open(scratch_folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *path = scratch_path(name);
        g_remove(path);
    }
    g_rmdir(scratch_folder);
    g_clear_pointer(&scratch_folder, g_free);
}

/* GLib's own isolated folders leak, which would fail the run under the sanitizers. */
char *scratch_path(const char *name)
{
    if (!scratch_folder) {
        scratch_folder = g_dir_make_tmp("bendscope-XXXXXX", NULL);
        g_assert_nonnull(scratch_folder);
        g_test_queue_destroy(remove_scratch_folder, NULL);
    }
    return g_build_filename(scratch_folder, name, NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_sketch_tests();
    add_dxf_tests();
    add_section_tests();
    add_solid_tests();
    add_command_tests();
    return g_test_run();
}
