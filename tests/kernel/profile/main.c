#include "tests/kernel/profile/suites.h"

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

char *scratch_path(const char *name)
{
    g_mkdir_with_parents(g_get_user_data_dir(), 0700);
    return g_build_filename(g_get_user_data_dir(), name, NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    add_sketch_tests();
    add_dxf_tests();
    add_section_tests();
    add_solid_tests();
    add_command_tests();
    return g_test_run();
}
