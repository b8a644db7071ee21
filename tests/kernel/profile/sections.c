/* The section that the kernel computes, before any solid is built. */
#include "tests/kernel/profile/suites.h"

#include <string.h>

static BsProfile *profile_of(const BsSketch *sketch)
{
    g_autoptr(GError) error = NULL;
    BsProfile *profile = bs_profile_new(sketch, NULL, &error);
    g_assert_no_error(error);
    return profile;
}

static void test_path_runs_inside_or_outside(void)
{
    BsSketch sketch = sketch_of("0,0 50,0 50,30");
    g_autoptr(BsProfile) left = profile_of(&sketch);
    assert_near(vec2_distance(left->bends[0].centre, vec2(47, 3)), 0);
    assert_near(fabs(bs_path_area(&left->outline)), 2 * (47 + 27 + G_PI));
    sketch.reverse = true;
    g_autoptr(BsProfile) right = profile_of(&sketch);
    assert_near(vec2_distance(right->bends[0].centre, vec2(49, 1)), 0);
    assert_near(fabs(bs_path_area(&right->outline)), 2 * (49 + 29 + G_PI));
}

static void test_collinear_points_make_no_bend(void)
{
    BsSketch sketch = sketch_of("0,0 10,3.333 20,6.667 30,10 30,10.5 30,40");
    g_autoptr(BsProfile) profile = profile_of(&sketch);
    g_assert_cmpint(profile->n_bends, ==, 1);
    g_assert_cmpint(profile->bends[0].point, ==, 3);
    g_assert_cmpint(profile->warnings.count, ==, 0);
}

/* The first corner shrinks so far for its own short leg that the second keeps its radius. */
static void test_only_tight_corners_shrink(void)
{
    BsSketch sketch = sketch_of("0,5 0,0 18,0 18,50");
    sketch.radius = 9;
    g_autoptr(BsProfile) profile = profile_of(&sketch);
    assert_near(profile->bends[0].inner_radius, 2.5);
    assert_near(profile->bends[1].inner_radius, 9);
    g_assert_cmpint(profile->warnings.count, ==, 1);
    g_assert_cmpint(profile->warnings.items[0].code, ==, BS_WARNING_RADIUS_REDUCED);
    g_assert_nonnull(strstr(profile->warnings.items[0].message, "point 2 (0, 0)"));
}

static void test_slight_turn(void)
{
    BsSketch slight = sketch_of("0,0 50,0 100,0.2"), enough = sketch_of("0,0 50,0 100,0.23");
    g_autoptr(BsProfile) straight = profile_of(&slight), bent = profile_of(&enough);
    g_assert_cmpint(straight->n_bends, ==, 0);
    g_assert_cmpint(straight->warnings.count, ==, 1);
    g_assert_cmpint(straight->warnings.items[0].code, ==, BS_WARNING_CORNER_STRAIGHTENED);
    g_assert_nonnull(strstr(straight->warnings.items[0].message, "point 2"));
    g_assert_cmpint(bent->n_bends, ==, 1);
    g_assert_cmpint(bent->warnings.count, ==, 0);
}

static void test_stubby_parts_warn(void)
{
    const struct {
        const char *path;
        double distance;
        bool warns;
    } cases[] = {
        {"0,0 50,0 50,30", 2, true}, {"0,0 50,0", 4.9, true},  {"0,0 50,0", 5.1, false},
        {"0,0 9,0", 9.9, true},      {"0,0 9,0", 10.1, false},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        BsSketch sketch = sketch_of(cases[i].path);
        sketch.distance = cases[i].distance;
        g_autoptr(BsProfile) profile = profile_of(&sketch);
        g_assert_cmpint(bs_warnings_have(&profile->warnings, BS_WARNING_PROFILE_TOO_SMALL), ==,
                        cases[i].warns);
    }
}

static void test_refusals(void)
{
    const struct {
        const char *path, *words;
        int culprit;
    } cases[] = {
        {"0,0 50,0 50,30 20,-10", "crosses itself", 2},
        {"0,0 50,0 50,30 20,30 20,0", "crosses itself", 3},
        {"0,0 50,0 50,0 50,30", "Point 3 repeats point 2", 2},
        {"0,0 50,0 50,30 0,0", "Point 4 repeats point 1", 3},
        {"0,0 50,0 20,0", "doubles back on itself at point 2", 1},
        {"0,0 50,0 50,1", "from point 2 to 3 is too short", 1},
        {"0,0 50,0 50,30 20,30 20,1", "runs into itself near point 5", 4},
        {"0,0 1e9,0", "Point 2 is more than", 1},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        GError *error = NULL;
        int culprit = 0;
        BsSketch sketch = sketch_of(cases[i].path);
        g_assert_null(bs_profile_new(&sketch, &culprit, &error));
        expect_refusal(&error, cases[i].words);
        g_assert_cmpint(culprit, ==, cases[i].culprit);
    }
}

static void test_hem_refusals(void)
{
    GError *error = NULL;
    BsSketch sketch = sketch_of("0,0 50,0");
    sketch.hems[0] = BS_FOLD_RIGHT;
    sketch.hem_length = 3;
    g_assert_null(bs_profile_new(&sketch, NULL, &error));
    expect_refusal(&error, "longer than its fold");
    sketch.radius = 0;
    g_assert_null(bs_profile_new(&sketch, NULL, &error));
    expect_refusal(&error, "radius above 0");
}

/* A hem stays within the path's length, and lies on the side that was asked for. */
static void test_hem_placement(void)
{
    for (int i = 0; i < 8; i++) {
        BsSketch sketch = sketch_of("0,0 50,0");
        bool left = i & 1;
        sketch.reverse = i & 2;
        sketch.hems[i / 4] = left ? BS_FOLD_LEFT : BS_FOLD_RIGHT;
        g_autoptr(BsProfile) profile = profile_of(&sketch);
        BsRect bounds = bs_path_bounds(&profile->outline);
        double sheet_low = sketch.reverse ? -2 : 0;
        assert_near(bounds.min.x, 0);
        assert_near(bounds.max.x, 50);
        assert_near(bounds.min.y, left ? sheet_low : sheet_low - 4);
        assert_near(fabs(bs_path_area(&profile->outline)), 2 * (47 + 9 + 2 * G_PI));
    }
}

static void test_presets_suit_any_sheet(void)
{
    const int bends[] = {1, 2, 2, 4, 2};
    for (int i = 0; i < 4 * BS_PRESET_COUNT; i++) {
        BsSketch sketch = bs_sketch_default();
        sketch.reverse = i & 1;
        sketch.thickness = sketch.radius = i & 2 ? 12 : 3;
        bs_sketch_apply_preset(&sketch, i / 4);
        g_autoptr(BsProfile) profile = profile_of(&sketch);
        g_assert_cmpint(profile->n_bends, ==, bends[i / 4]);
        g_assert_cmpint(profile->warnings.count, ==, 0);
    }
}

void add_section_tests(void)
{
    g_test_add_func("/section/path-runs-inside-or-outside", test_path_runs_inside_or_outside);
    g_test_add_func("/section/collinear-points-make-no-bend", test_collinear_points_make_no_bend);
    g_test_add_func("/section/only-tight-corners-shrink", test_only_tight_corners_shrink);
    g_test_add_func("/section/slight-turn", test_slight_turn);
    g_test_add_func("/section/stubby-parts-warn", test_stubby_parts_warn);
    g_test_add_func("/section/refusals", test_refusals);
    g_test_add_func("/section/hem-refusals", test_hem_refusals);
    g_test_add_func("/section/hem-placement", test_hem_placement);
    g_test_add_func("/section/presets-suit-any-sheet", test_presets_suit_any_sheet);
}
