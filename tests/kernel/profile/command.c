/* bendscope-cli contour. */
#include "tests/kernel/profile/suites.h"
#include "tests/support/fixture.h"

#include <sys/wait.h>

/* Runs in the scratch folder. `words` are looked for on standard error, which must be empty without them. */
static void expect_run(const char *arguments, int status, const char *words)
{
    g_autofree char *program = g_test_build_filename(G_TEST_BUILT, "app", "bendscope-cli", NULL);
    g_autofree char *absolute = g_canonicalize_filename(program, NULL), *quoted = g_shell_quote(absolute);
    g_autofree char *line = g_strjoin(" ", quoted, "contour", arguments, NULL), *folder = scratch_path(".");
    g_auto(GStrv) argv = NULL;
    g_autofree char *complaint = NULL;
    int result = 0;
    g_assert_true(g_shell_parse_argv(line, NULL, &argv, NULL));
    g_assert_true(g_spawn_sync(folder, argv, NULL, 0, NULL, NULL, NULL, &complaint, &result, NULL));
    if (!WIFEXITED(result) || WEXITSTATUS(result) != status ||
        (words ? !strstr(complaint, words) : *complaint))
        g_error("%s gave %d and “%s”", arguments, WEXITSTATUS(result), complaint);
}

static void expect_box(const char *name, Vec3 min, Vec3 max)
{
    g_autofree char *path = scratch_path(name);
    g_autoptr(BsFixture) fixture = bs_fixture_load(path);
    assert_near(vec3_distance(fixture->sheet->body->box.min, min), 0);
    assert_near(vec3_distance(fixture->sheet->body->box.max, max), 0);
}

static bool exists(const char *name)
{
    g_autofree char *path = scratch_path(name);
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

static void test_options(void)
{
    expect_run("--path '0,0 50,0 50,30' -o a.step", 0, NULL);
    expect_box("a.step", vec3(0, 0, 0), vec3(50, 30, 20));
    g_assert_false(exists("a.sketch.json"));
    expect_run("--path '-5,0 50,0 50,30' --reverse --thickness 3 --distance 1in --plane yz -o b.STP", 0,
               NULL);
    expect_box("b.STP", vec3(0, -5, -3), vec3(25.4, 53, 30));
    expect_run("--path '0,0 50,0 50,10' --radius 25 -o a.step", 0, "[RADIUS_REDUCED]");
}

static void test_sketch_and_drawing(void)
{
    g_autofree char *drawing = scratch_path("a.dxf");
    g_assert_true(g_file_set_contents(
        drawing, "  0\r\nSECTION\r\n  2\r\nENTITIES\r\n  0\r\nLINE\r\n 11\r\n40.0\r\n  0\r\nENDSEC\r\n", -1,
        NULL));
    expect_run("--dxf a.dxf --thickness 1 --keep-sketch -o a.step", 0, NULL);
    expect_run("--sketch a.sketch.json --distance 70 -o a.step", 0, NULL);
    expect_run("--sketch a.sketch.json -o b.step", 0, NULL);
    expect_box("b.step", vec3(0, 0, 0), vec3(40, 1, 70));
}

static void test_mistakes(void)
{
    expect_run("-o a.step", 2, "--path");
    expect_run("--path '0,0 9,0'", 2, "-o");
    expect_run("--path 0,0 9,0 -o a.step", 2, "in quotes");
    expect_run("--path '0,0 50,0 50,30 20,-10' -o a.step", 2, "crosses itself");
    expect_run("--path '0,0 9,0' --thickness 0 -o a.step", 2, "thickness must be");
    expect_run("--path '0,0 9,0' --radius wide -o a.step", 2, "--radius");
    expect_run("--dxf missing.dxf -o a.step", 1, "FILE_NOT_FOUND");
    expect_run("--path '0,0 9,0' -o missing/a.step", 1, "FILE_WRITE_ERROR");
    g_assert_false(exists("a.step"));
}

void add_command_tests(void)
{
    g_test_add_func("/command/options", test_options);
    g_test_add_func("/command/sketch-and-drawing", test_sketch_and_drawing);
    g_test_add_func("/command/mistakes", test_mistakes);
}
