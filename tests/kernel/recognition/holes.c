#include "tests/kernel/recognition/expect.h"

/* In the base of the bracket. */
typedef struct {
    const char *name;
    BsHoleKind kind;
    BsHoleSpec spec;
} Drilled;

static const Drilled drilled[] = {
    {"round", BS_HOLE_ROUND, {.diameter = 6}},
    {"tiny", BS_HOLE_ROUND, {.diameter = 0.5}},
    {"huge", BS_HOLE_ROUND, {.diameter = 70}},
    {"countersunk", BS_HOLE_COUNTERSUNK, {.diameter = 4, .head_diameter = 7, .cone_angle = 90}},
    {"countersunk-from-below",
     BS_HOLE_COUNTERSUNK,
     {.diameter = 4, .head_diameter = 7, .cone_angle = 120, .from_below = true}},
    {"countersunk-right-through", BS_HOLE_COUNTERSUNK, {.diameter = 4, .head_diameter = 8, .cone_angle = 90}},
    {"countersunk-right-through-from-below",
     BS_HOLE_COUNTERSUNK,
     {.diameter = 4, .head_diameter = 8, .cone_angle = 90, .from_below = true}},
    {"counterbored", BS_HOLE_COUNTERBORED, {.diameter = 5, .head_diameter = 10, .head_depth = 0.8}},
    {"counterbored-from-below",
     BS_HOLE_COUNTERBORED,
     {.diameter = 5, .head_diameter = 10, .head_depth = 1.4, .from_below = true}},
};

static void expect_circle_in_flat(const BsFixture *fixture, double diameter)
{
    Vec2 centre;
    double radius = 0;
    g_assert_true(bs_path_is_circle(&fixture->flat->inners[0].path, &centre, &radius));
    assert_near(radius, diameter / 2);
}

static void expect_head(const BsFixture *fixture, const BsHole *hole, const BsHoleSpec *spec)
{
    assert_near(hole->head_diameter, spec->head_diameter);
    if (spec->cone_angle > 0)
        assert_near(hole->cone_angle_deg, spec->cone_angle);
    else
        assert_near(hole->head_depth, spec->head_depth);
    g_assert_cmpint(hole->head_side, ==,
                    skin_facing(fixture, hole->zone, vec3(0, 0, spec->from_below ? -1 : 1)));
}

static void test_drilled(gconstpointer data)
{
    const Drilled *row = data;
    BsHoleSpec spec = row->spec;
    spec.at = vec2(45, 40);
    BsBuild *build = bracket_new();
    bs_build_hole(build, BS_BASE, spec);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);

    expect_bracket(fixture, 1);
    g_assert_cmpint(fixture->sheet->n_holes, ==, 1);
    const BsHole *hole = fixture->sheet->holes;
    g_assert_cmpint(hole->kind, ==, row->kind);
    assert_near(hole->diameter, spec.diameter);
    assert_near(vec3_distance(hole->centre, vec3(45, 40, 1)), 0);
    g_assert_false(hole->across_bend);
    if (row->kind != BS_HOLE_ROUND)
        expect_head(fixture, hole, &spec);
    expect_circle_in_flat(fixture, spec.diameter);
}

static void test_countersunk_from_both_sides(void)
{
    BsBuild *build = bracket_new();
    for (int side = 0; side < 2; side++)
        bs_build_hole(
            build, BS_BASE,
            (BsHoleSpec){
                .at = {45, 40}, .diameter = 5, .head_diameter = 6.2, .cone_angle = 90, .from_below = side});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_bracket(fixture, 1);
    g_assert_cmpint(count_holes(fixture, BS_HOLE_COUNTERSUNK), ==, 1);
    g_assert_cmpint(fixture->sheet->holes[0].head_side, ==, BS_SKIN_NEITHER);
    expect_circle_in_flat(fixture, 5);
}

static void expect_opening(BsOutline outline, BsHoleKind kind, double length, double width)
{
    BsBuild *build = bracket_new();
    bs_build_cut(build, BS_BASE, outline);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_bracket(fixture, 1);
    g_assert_cmpint(count_holes(fixture, kind), ==, 1);
    g_assert_cmpfloat_with_epsilon(fixture->sheet->holes[0].length, length, 0.02);
    g_assert_cmpfloat_with_epsilon(fixture->sheet->holes[0].width, width, 0.02);
    g_assert_cmpint(fixture->flat->inners[0].path.count, ==, outline.count);
    expect_blank_keeps_volume(fixture);
}

static void test_slot(void)
{
    expect_opening(bs_outline_slot(vec2(20, 20), vec2(44, 38), 6), BS_HOLE_SLOT, 36, 6);
}

static void test_cutout(void)
{
    expect_opening(bs_outline_rectangle(20, 20, 50, 22), BS_HOLE_CUTOUT, 30, 2);
    expect_opening(bs_outline_rounded(bs_outline_rectangle(20, 20, 60, 45), 4), BS_HOLE_CUTOUT, 40, 25);
}

static void test_notch_is_no_hole(void)
{
    BsBuild *build = bracket_new();
    bs_build_cut(build, BS_BASE, bs_outline_circle(50, 3, 10));
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_bracket(fixture, 0);
    g_assert_cmpint(fixture->sheet->n_holes, ==, 0);
    expect_blank_keeps_volume(fixture);
}

/* Cut in the flat, so its round ends lie in the flanges and its sides run through the bend. */
static void test_slot_across_bend(void)
{
    BsBuild *build = bracket_new();
    bs_build_bend_window(build, 1, 46, 54, 0, 0);
    bs_build_cut(build, BS_BASE, bs_outline_slot(vec2(50, 70), vec2(50, 90), 8));
    bs_build_cut(build, 1, bs_outline_slot(vec2(50, -10), vec2(50, 6), 8));
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    g_assert_cmpint(count_holes(fixture, BS_HOLE_SLOT), ==, 1);
    g_assert_true(fixture->sheet->holes[0].across_bend);
    assert_near(fixture->sheet->holes[0].diameter, 8);
    expect_blank(fixture, 100, BRACKET_BLANK, 1);
    g_assert_cmpint(fixture->flat->inners[0].path.count, ==, 4);
    expect_blank_keeps_volume(fixture);
}

/* Drilled after bending, so its wall is not square to the sheet where that curves. */
static void expect_drilled_into_bend(BsHoleSpec spec, double y)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 60, .radius = 20, .length = 30});
    bs_build_mill(build, BS_BASE, bs_outline_circle(50, y, spec.diameter), -1, 20);
    if (spec.head_depth > 0)
        bs_build_mill(build, BS_BASE, bs_outline_circle(50, y, spec.head_diameter), 2 - spec.head_depth, 20);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    g_assert_cmpint(fixture->sheet->n_holes, ==, 1);
    g_assert_cmpint(fixture->sheet->holes[0].kind, ==,
                    spec.head_depth > 0 ? BS_HOLE_COUNTERBORED : BS_HOLE_ROUND);
    g_assert_true(fixture->sheet->holes[0].across_bend);
    expect_blank(fixture, 100, 110 + middle_arc(60, 20, 2), 1);
    double circle = G_PI * spec.diameter * spec.diameter / 4;
    g_assert_cmpfloat_with_epsilon(-bs_path_area(&fixture->flat->inners[0].path) / circle, 1, 0.06);
}

static void test_round_across_bend(void)
{
    expect_drilled_into_bend((BsHoleSpec){.diameter = 8}, 79);
}

static void test_round_within_bend(void)
{
    expect_drilled_into_bend((BsHoleSpec){.diameter = 4}, 83);
}

static void test_counterbored_across_bend(void)
{
    expect_drilled_into_bend((BsHoleSpec){.diameter = 5, .head_diameter = 9, .head_depth = 0.6}, 79);
}

void add_hole_tests(void)
{
    ADD_CASES("/hole", drilled, test_drilled)
    g_test_add_func("/hole/countersunk-from-both-sides", test_countersunk_from_both_sides);
    g_test_add_func("/hole/slot", test_slot);
    g_test_add_func("/hole/cutout", test_cutout);
    g_test_add_func("/hole/notch-is-no-hole", test_notch_is_no_hole);
    g_test_add_func("/hole/slot-across-bend", test_slot_across_bend);
    g_test_add_func("/hole/round-across-bend", test_round_across_bend);
    g_test_add_func("/hole/round-within-bend", test_round_within_bend);
    g_test_add_func("/hole/counterbored-across-bend", test_counterbored_across_bend);
}
