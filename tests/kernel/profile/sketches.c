/* Typing, editing, snapping and keeping a sketch. */
#include "kernel/profile/sketch_file.h"
#include "kernel/profile/snap.h"
#include "tests/kernel/profile/suites.h"

static void test_typed_forms(void)
{
    const char *forms[] = {"0,0 50,0 50,-30.5", " 0, 0;50 ,0;\n5e1,-30.5 ", "(0,0) (50,0) (+50,-30.50)"};
    for (gsize i = 0; i < G_N_ELEMENTS(forms); i++) {
        BsSketch sketch = sketch_of(forms[i]);
        g_assert_cmpint(sketch.n_points, ==, 3);
        assert_near(vec2_distance(sketch.points[1], vec2(50, 0)), 0);
        assert_near(vec2_distance(sketch.points[2], vec2(50, -30.5)), 0);
    }
}

static void test_bad_text(void)
{
    const char *cases[][2] = {
        {"", "at least two"},
        {"5,5", "at least two"},
        {"0,0 50", "Point 2 of the path, “50”"},
        {"0,0 a,b", "“a,b”"},
        {"0,0 1,2,3,4", "Point 2"},
        {"0,0 nan,1", "Point 2"},
        {"0,0 1e999,1", "Point 2"},
        {"0,0 5,5mm", "Point 2"},
        {"0,0 1,2,3", "3 coordinates"},
        {"0,0 \xff,1", "Point 2"},
        {"0,0,0 1e300,0,0", "mm away"},
        {"0,0,0 50,0,0 50,30,0 0,30,9", "not flat"},
    };
    GError *error = NULL;
    BsSketch sketch = sketch_of("1,2 3,4");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_assert_false(bs_sketch_parse_path(&sketch, cases[i][0], &error));
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
        expect_refusal(&error, cases[i][1]);
    }
    g_autoptr(GString) endless = g_string_new(NULL);
    for (int i = 0; i < 500; i++)
        g_string_append_printf(endless, "%d,0 ", i);
    g_assert_false(bs_sketch_parse_path(&sketch, endless->str, &error));
    expect_refusal(&error, "more than 200 points");
    expect_path(&sketch, "1,2 3,4");
}

static void test_points_in_space(void)
{
    BsSketch upright = sketch_of("5,7,0 55,7,0 55,7,30");
    g_assert_cmpint(bs_sketch_plane_name(&upright), ==, BS_PLANE_XZ);
    assert_near(vec3_distance(upright.plane.shift, vec3(5, 7, 0)), 0);
    assert_near(vec2_distance(upright.points[2], vec2(50, 30)), 0);

    BsSketch tilted = sketch_of("0,0,0 50,0,0 50,40,30");
    g_assert_cmpint(bs_sketch_plane_name(&tilted), ==, BS_PLANE_OTHER);
    assert_near(vec3_distance(tilted.plane.z, vec3(0, -0.6, 0.8)), 0);
    assert_near(bs_sketch_leg_length(&tilted, 1), 50);

    BsSketch straight_up = sketch_of("0,0,0 0,0,10");
    g_assert_cmpint(bs_sketch_plane_name(&straight_up), ==, BS_PLANE_XZ);
}

static void test_legs(void)
{
    BsSketch sketch = sketch_of("0,0 40,0 40,30 70,30");
    assert_near(bs_sketch_leg_angle(&sketch, 1), 90);
    assert_near(bs_sketch_leg_angle(&sketch, 2), -90);
    bs_sketch_set_leg(&sketch, 1, 10, -90);
    expect_path(&sketch, "0,0 40,0 40,-10 10,-10");
    bs_sketch_remove_leg(&sketch, 0);
    expect_path(&sketch, "0,0 0,-10 -30,-10");
}

static void test_snapping(void)
{
    BsSnap snap = {.step = 5, .reach = 1, .neighbours = {{1, 1}, {41, 30}}};
    assert_near(vec2_distance(bs_snap_point(&snap, vec2(11, 19)), vec2(10, 20)), 0);
    snap.n_neighbours = 1;
    Vec2 slanted = vec2_mul_add(snap.neighbours[0], 40, vec2(sqrt(3) / 2, 0.5));
    assert_near(vec2_distance(bs_snap_point(&snap, vec2(34, 23)), slanted), 0);
    snap.n_neighbours = 2;
    assert_near(vec2_distance(bs_snap_point(&snap, vec2(40.4, 1.5)), vec2(41, 1)), 0);
    assert_near(bs_snap_step(2.3, false), 5);
    assert_near(bs_snap_step(2.3, true), 25.4 / 8);
}

static void test_file_round_trip(void)
{
    BsSketch sketch = sketch_of("1,2,3 51,2,3 51,42,33"), read;
    sketch.thickness = 1.25;
    sketch.radius = 0.4;
    sketch.distance = 300;
    sketch.reverse = true;
    sketch.hems[1] = BS_FOLD_RIGHT;
    sketch.hem_length = 9;
    g_autofree char *path = scratch_path("a.sketch.json");
    g_assert_true(bs_sketch_save(&sketch, path, NULL));
    g_assert_true(bs_sketch_load(&read, path, NULL));
    expect_path(&read, "1,2,3 51,2,3 51,42,33");
    g_assert_true(read.thickness == 1.25 && read.radius == 0.4 && read.distance == 300 && read.reverse);
    g_assert_true(read.hems[0] == BS_FOLD_NONE && read.hems[1] == BS_FOLD_RIGHT && read.hem_length == 9);
    bs_sketch_drop(path);
    g_assert_false(g_file_test(path, G_FILE_TEST_EXISTS));
}

static void test_bad_files_are_refused_and_kept(void)
{
    const char *cases[][2] = {
        {"{\"format\": 2, \"points\": []}", "newer version"},
        {"{\"format\": 1, \"points\": [[0, \"a\"]]}", "damaged"},
        {"{\"format\": 1, \"points\": [], \"x_axis\": [0, 1, 0]}", "damaged"},
        {"{\"format\": 1, \"poi", "damaged"},
        {"", "damaged"},
    };
    GError *error = NULL;
    BsSketch sketch = sketch_of("0,0 9,0");
    g_autofree char *path = scratch_path("a.sketch.json");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_assert_true(g_file_set_contents(path, cases[i][0], -1, NULL));
        g_assert_false(bs_sketch_load(&sketch, path, &error));
        expect_refusal(&error, cases[i][1]);
        bs_sketch_drop(path);
        g_assert_true(bs_sketch_save(&sketch, path, NULL));
        g_autofree char *kept_path = g_strdup_printf("%s.%d.kept", path, (int)i + 1), *kept = NULL;
        g_assert_true(g_file_get_contents(kept_path, &kept, NULL, NULL));
        g_assert_cmpstr(kept, ==, cases[i][0]);
    }
}

void add_sketch_tests(void)
{
    g_test_add_func("/sketch/typed-forms", test_typed_forms);
    g_test_add_func("/sketch/bad-text", test_bad_text);
    g_test_add_func("/sketch/points-in-space", test_points_in_space);
    g_test_add_func("/sketch/legs", test_legs);
    g_test_add_func("/sketch/snapping", test_snapping);
    g_test_add_func("/sketch/file-round-trip", test_file_round_trip);
    g_test_add_func("/sketch/bad-files-are-refused-and-kept", test_bad_files_are_refused_and_kept);
}
