/* Each rule just inside and just outside its limit, on a sheet 2 mm thick with bends of radius 2. */
#include "kernel/checks/findings.h"
#include "tests/checks/suites.h"
#include "tests/support/fixture.h"

#define MARGIN 0.03

typedef struct {
    BsRule rule;
    double limit;
    void (*add)(BsBuild *build, double value);
    int count;
    bool spans_value; /* the two places are that far apart */
} Case;

static BsFlangeSpec wall(double length)
{
    return (BsFlangeSpec){.angle = 90, .radius = 2, .length = length};
}

static void drill(BsBuild *build, double x, double y, double diameter)
{
    bs_build_hole(build, BS_BASE, (BsHoleSpec){.at = {x, y}, .diameter = diameter});
}

static void add_radius(BsBuild *build, double radius)
{
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = radius, .length = 20});
}

static void add_flange(BsBuild *build, double outside)
{
    bs_build_flange(build, BS_BASE, wall(outside - 4));
}

static void add_hole_by_bend(BsBuild *build, double gap)
{
    bs_build_flange(build, BS_BASE, wall(20));
    drill(build, 40, 50 - 3 - gap, 6);
}

static void add_hole_by_edge(BsBuild *build, double gap)
{
    drill(build, 3 + gap, 25, 6);
}

static void add_hole_by_slot(BsBuild *build, double gap)
{
    bs_build_cut(build, BS_BASE, bs_outline_slot(vec2(15, 20), vec2(30, 20), 8));
    drill(build, 30 + 0.6 * (7 + gap), 20 + 0.8 * (7 + gap), 6);
}

static void add_hole(BsBuild *build, double diameter)
{
    drill(build, 40, 25, diameter);
}

static void add_hem(BsBuild *build, double outside)
{
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 180, .radius = 0.5, .length = outside - 2.5});
}

static void add_inset_tab(BsBuild *build, double relief)
{
    bs_build_flange(build, BS_BASE,
                    (BsFlangeSpec){.angle = 90,
                                   .radius = 2,
                                   .length = 20,
                                   .offset = 20,
                                   .width = 30,
                                   .inset = 10,
                                   .relief = relief});
}

static const Case cases[] = {
    {BS_RULE_SMALL_RADIUS, 1, add_radius, 1, false},
    {BS_RULE_SHORT_FLANGE, 7, add_flange, 1, false},
    {BS_RULE_HOLE_NEAR_BEND, 5, add_hole_by_bend, 1, true},
    {BS_RULE_HOLE_NEAR_EDGE, 4, add_hole_by_edge, 1, true},
    {BS_RULE_HOLE_NEAR_HOLE, 4, add_hole_by_slot, 1, true},
    {BS_RULE_SMALL_HOLE, 2, add_hole, 1, false},
    {BS_RULE_SHORT_HEM, 8, add_hem, 1, false},
    {BS_RULE_MISSING_RELIEF, 1, add_inset_tab, 2, true},
};

static BsFixture *build_with(void (*add)(BsBuild *, double), double value)
{
    BsBuild *build = bs_build_new(2, 80, 50);
    add(build, value);
    return bs_fixture_build(build);
}

static int count_findings(const BsFixture *fixture, const BsRules *rules)
{
    g_autoptr(BsFindings) findings = bs_findings_new(fixture->flat, rules);
    return findings->count;
}

static void assert_finding(const BsFixture *fixture, const Case *test)
{
    g_autoptr(BsFindings) findings = bs_findings_new(fixture->flat, NULL);
    g_assert_cmpint(findings->count, ==, test->count);
    g_assert_cmpint(findings->n_groups, ==, 1);
    const BsFinding *finding = findings->items;
    g_assert_cmpint(finding->rule, ==, test->rule);
    g_assert_cmpfloat_with_epsilon(finding->limit, test->limit, 1e-4);
    g_assert_cmpfloat_with_epsilon(finding->actual, test->limit - MARGIN, 1e-3);
    g_assert_cmpfloat(
        vec2_distance(bs_flat_point(fixture->flat, finding->to.zone, finding->to.point), finding->to.flat), <,
        0.01);
    if (test->spans_value)
        g_assert_cmpfloat_with_epsilon(vec2_distance(finding->from.flat, finding->to.flat), finding->actual,
                                       1e-3);
}

static void test_limit(gconstpointer data)
{
    const Case *test = data;
    g_autoptr(BsFixture) passing = build_with(test->add, test->limit + MARGIN);
    g_autoptr(BsFixture) failing = build_with(test->add, test->limit - MARGIN);
    g_assert_cmpint(count_findings(passing, NULL), ==, 0);
    assert_finding(failing, test);

    BsRules rules = bs_rules_default();
    rules.factor[test->rule] += MARGIN;
    g_assert_cmpint(count_findings(passing, &rules), ==, test->count);
    rules.enabled[test->rule] = false;
    g_assert_cmpint(count_findings(failing, &rules), ==, 0);

    BsOptions other_base = bs_options_default();
    other_base.base_flange = failing->analysis->candidates[failing->sheet->n_flanges - 1].flange;
    bs_fixture_analyse(failing, &other_base);
    assert_finding(failing, test);
}

static void add_second_radius(BsBuild *build, double radius)
{
    bs_build_flange(build, BS_BASE, wall(20));
    bs_build_flange(
        build, BS_BASE,
        (BsFlangeSpec){.side = BS_SOUTH, .angle = 90, .radius = radius, .length = 20, .width = 30});
}

static void test_mixed_radii(void)
{
    g_autoptr(BsFixture) alike = build_with(add_second_radius, 2.04),
                         mixed = build_with(add_second_radius, 2.06);
    g_autoptr(BsFindings) findings = bs_findings_new(mixed->flat, NULL);
    g_assert_cmpint(count_findings(alike, NULL), ==, 0);
    g_assert_cmpint(findings->count, ==, 1);
    g_assert_cmpint(findings->items[0].rule, ==, BS_RULE_MIXED_RADII);
    g_assert_cmpfloat_with_epsilon(findings->items[0].actual, 2.06, 1e-4);
    g_assert_cmpfloat_with_epsilon(findings->items[0].limit, 2, 1e-4);
}

/* In the flat the two meet once they overhang by more than the allowance, 4.16 mm. */
static void add_overhanging_walls(BsBuild *build, double overhang)
{
    bs_build_flange(build, BS_BASE,
                    (BsFlangeSpec){.angle = 90, .radius = 2, .length = 20, .overhang = overhang});
    bs_build_flange(
        build, BS_BASE,
        (BsFlangeSpec){.side = BS_EAST, .angle = -90, .radius = 2, .length = 20, .overhang = overhang});
}

static void test_flat_overlap(void)
{
    g_autoptr(BsFixture) apart = build_with(add_overhanging_walls, 4.05),
                         crossing = build_with(add_overhanging_walls, 4.3);
    g_autoptr(BsFindings) findings = bs_findings_new(crossing->flat, NULL);
    g_assert_cmpint(count_findings(apart, NULL), ==, 0);
    g_assert_cmpint(findings->count, >, 0);
    g_assert_cmpint(findings->items[0].rule, ==, BS_RULE_FLAT_OVERLAP);
}

static void add_window(BsBuild *build, double width)
{
    bs_build_bend_window(build, bs_build_flange(build, BS_BASE, wall(30)), 30, 30 + width, 10, 10);
}

static void test_window_across_bend(void)
{
    g_autoptr(BsFixture) fixture = build_with(add_window, 20);
    g_autoptr(BsFindings) findings = bs_findings_new(fixture->flat, NULL);
    g_assert_cmpint(findings->count, ==, 1);
    g_assert_cmpint(findings->items[0].rule, ==, BS_RULE_HOLE_NEAR_BEND);
    g_assert_true(findings->items[0].across);
    g_assert_cmpfloat_with_epsilon(vec3_distance(findings->items[0].from.point, findings->items[0].to.point),
                                   20, 0.01);
}

static void add_lanced_tab(BsBuild *build, double gap)
{
    bs_build_flange(build, BS_BASE,
                    (BsFlangeSpec){.angle = 90,
                                   .radius = 2,
                                   .length = 12,
                                   .offset = 25,
                                   .width = 30,
                                   .inset = 30,
                                   .relief = gap,
                                   .lanced = true});
}

static void test_cut_around_tab(void)
{
    g_autoptr(BsFixture) fixture = build_with(add_lanced_tab, 2);
    g_assert_cmpint(fixture->sheet->n_bends, ==, 1);
    g_assert_cmpint(count_findings(fixture, NULL), ==, 0);
}

/* The bend is 4.16 mm wide in the flat, so an inset of 1 mm leaves its middle line clear of the base. */
static void add_tab_with_narrow_reliefs(BsBuild *build, double inset)
{
    bs_build_flange(build, BS_BASE,
                    (BsFlangeSpec){.angle = 90,
                                   .radius = 2,
                                   .length = 20,
                                   .offset = 20,
                                   .width = 30,
                                   .inset = inset,
                                   .relief = inset > 0 ? 0.5 : 0});
}

static void assert_two_narrow_reliefs(const BsFixture *fixture)
{
    g_autoptr(BsFindings) findings = bs_findings_new(fixture->flat, NULL);
    int count = 0;
    for (int i = 0; i < findings->count; i++) {
        if (findings->items[i].rule != BS_RULE_MISSING_RELIEF)
            continue;
        g_assert_cmpfloat_with_epsilon(findings->items[i].actual, 0.5, 1e-3);
        count++;
    }
    g_assert_cmpint(count, ==, 2);
}

static void test_relief_by_inset(void)
{
    g_autoptr(BsFixture) at_edge = build_with(add_tab_with_narrow_reliefs, 0);
    g_autoptr(BsFixture) set_in = build_with(add_tab_with_narrow_reliefs, 1);
    g_assert_cmpint(count_findings(at_edge, NULL), ==, 0);
    assert_two_narrow_reliefs(set_in);
}

/* A tongue of the base stays flat in a window between the two segments of a bend. */
static void add_tongue(BsBuild *build, double gap)
{
    bs_build_bend_window(build, bs_build_flange(build, BS_BASE, wall(30)), 30, 50, 0, 10);
    bs_build_outline(
        build, BS_BASE,
        BS_POLYGON(0, 0, 80, 0, 80, 50, 50 - gap, 50, 50 - gap, 56, 30 + gap, 56, 30 + gap, 50, 0, 50));
}

static void test_relief_between_segments(void)
{
    g_autoptr(BsFixture) fixture = build_with(add_tongue, 0.5);
    g_assert_cmpint(fixture->sheet->bends[0].n_segments, ==, 2);
    assert_two_narrow_reliefs(fixture);
}

static double gap_between(const BsHole *a, const BsHole *b)
{
    return vec3_distance(a->centre, b->centre) - (a->diameter + b->diameter) / 2;
}

static void test_index_against_every_pair(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    BsBuild *build = bs_build_new(2, 130, 100);
    for (int i = 0; i < 48; i++)
        drill(build, 14 + 14 * (i % 8) + g_rand_double_range(random, -2, 2),
              14 + 14 * floor(i / 8.0) + g_rand_double_range(random, -2, 2),
              g_rand_double_range(random, 7, 9.5));
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    g_autoptr(BsFindings) findings = bs_findings_new(fixture->flat, NULL);
    const BsSheet *sheet = fixture->sheet;
    g_assert_cmpint(findings->count, >, 5);
    for (int hole = 0; hole < sheet->n_holes; hole++) {
        double nearest = 4, reported = 4;
        for (int other = 0; other < sheet->n_holes; other++)
            nearest = other == hole ? nearest
                                    : fmin(nearest, gap_between(&sheet->holes[hole], &sheet->holes[other]));
        for (const BsFinding *finding = findings->items; finding < findings->items + findings->count;
             finding++)
            reported = finding->item.id == hole || finding->other.id == hole ? fmin(reported, finding->actual)
                                                                             : reported;
        g_assert_cmpfloat_with_epsilon(reported, nearest, 0.006);
    }
}

void add_rule_tests(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/rules/", bs_rule_term(cases[i].rule).key, NULL);
        g_test_add_data_func(path, &cases[i], test_limit);
    }
    g_test_add_func("/rules/mixed_radii", test_mixed_radii);
    g_test_add_func("/rules/flat_overlap", test_flat_overlap);
    g_test_add_func("/rules/window-across-bend", test_window_across_bend);
    g_test_add_func("/rules/cut-around-tab", test_cut_around_tab);
    g_test_add_func("/rules/relief-by-inset", test_relief_by_inset);
    g_test_add_func("/rules/relief-between-segments", test_relief_between_segments);
    g_test_add_func("/rules/index-against-every-pair", test_index_against_every_pair);
}
