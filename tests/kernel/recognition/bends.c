#include "kernel/analysis/fag.h"
#include "tests/kernel/recognition/expect.h"

/* One flange on the north side of a plate of 100 by 80 by 2. */
typedef struct {
    const char *name;
    BsBendShape shape;
    BsFlangeSpec flange;
} Single;

static const Single singles[] = {
    {"one-degree", BS_BEND_ROUND, {.angle = 1, .radius = 2, .length = 30}},
    {"three-degrees-down", BS_BEND_ROUND, {.angle = -3, .radius = 2, .length = 30}},
    {"acute", BS_BEND_ROUND, {.angle = 150, .radius = 1, .length = 30}},
    {"past-180", BS_BEND_ROUND, {.angle = 215, .radius = 10, .length = 15}},
    {"radius-0.05", BS_BEND_ROUND, {.angle = 90, .radius = 0.05, .length = 30}},
    {"flange-shorter-than-thickness", BS_BEND_ROUND, {.angle = 90, .radius = 2, .length = 0.6}},
    {"narrow-tab", BS_BEND_ROUND, {.angle = 90, .radius = 2, .length = 20, .offset = 40, .width = 1.5}},
    {"tab-as-wide-as-thick",
     BS_BEND_ROUND,
     {.angle = 90, .radius = 2, .length = 20, .offset = 40, .width = 2}},
    {"mitred", BS_BEND_ROUND, {.angle = 90, .radius = 2, .length = 20, .mitre = 20}},
    {"wider-than-its-bend",
     BS_BEND_ROUND,
     {.angle = 90, .radius = 2, .length = 20, .offset = 30, .width = 40, .overhang = 15}},
    {"sharp-inside", BS_BEND_SHARP_INSIDE, {.angle = 90, .length = 30}},
    {"sharp-inside-obtuse", BS_BEND_SHARP_INSIDE, {.angle = -25, .length = 30}},
    {"sharp-inside-acute", BS_BEND_SHARP_INSIDE, {.angle = 140, .length = 30}},
    {"sharp-inside-tab", BS_BEND_SHARP_INSIDE, {.angle = 90, .length = 30, .offset = 20, .width = 35}},
    {"sharp", BS_BEND_SHARP, {.angle = 90, .length = 30, .sharp = true}},
    {"sharp-obtuse", BS_BEND_SHARP, {.angle = -20, .length = 30, .sharp = true}},
    {"sharp-acute", BS_BEND_SHARP, {.angle = 125, .length = 30, .sharp = true}},
    {"sharp-two-degrees", BS_BEND_SHARP, {.angle = 2, .length = 30, .sharp = true}},
    {"sharp-tab", BS_BEND_SHARP, {.angle = 90, .length = 30, .offset = 20, .width = 35, .sharp = true}},
    {"sharp-tab-at-corner", BS_BEND_SHARP, {.angle = -45, .length = 30, .width = 35, .sharp = true}},
};

static void test_single(gconstpointer data)
{
    const Single *single = data;
    BsFlangeSpec spec = single->flange;
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(build, BS_BASE, spec);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);

    double width = spec.width > 0 ? spec.width : 100, arc = middle_arc(spec.angle, spec.radius, 2);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_bend(fixture, 0, fabs(spec.angle), spec.radius, width);
    expect_directions(fixture, 1, 0);
    g_assert_cmpint(fixture->sheet->bends[0].shape, ==, single->shape);
    expect_blank(fixture, 100, 80 + arc + spec.length, 0);
    assert_near(fixture->flat->area,
                8000 + width * arc + (width + 2 * spec.overhang) * spec.length - spec.mitre * spec.mitre);
}

/* A flange set in so that its outside is flush with the plate's edge, as a modeller without sheet-metal
 * tools draws a tab. */
static void test_sharp_tab_flush_with_edge(void)
{
    BsSolid *plate = bs_solid_extrude(NULL, bs_outline_rectangle(0, 0, 100, 80), 0, 2);
    BsSolid *tab = bs_solid_extrude(NULL, bs_outline_rectangle(30, 78, 70, 80), 0, 30);
    g_autoptr(BsFixture) fixture = bs_fixture_solid(bs_solid_merge_faces(bs_solid_add(plate, tab)), NULL);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_bend(fixture, 0, 90, 0, 40);
    expect_blank(fixture, 100, 78 + middle_arc(90, 0, 2) + 28, 0);
}

static void test_sharp_tray(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    for (BsSide side = BS_NORTH; side <= BS_WEST; side++)
        bs_build_flange(build, BS_BASE,
                        (BsFlangeSpec){.side = side,
                                       .angle = 90,
                                       .length = 20,
                                       .offset = 1,
                                       .width = side % 2 ? 78 : 98,
                                       .sharp = true});
    g_autoptr(BsFixture) tray = bs_fixture_build(build);
    expect_sheet(tray, BS_KIND_FOLDED, 2, 5, 4);
    expect_directions(tray, 4, 0);
    expect_blank(tray, 140 + 2 * middle_arc(90, 0, 2), 120 + 2 * middle_arc(90, 0, 2), 0);
}

/* The bends meet at the corners of the floor, and the returns are mitred to meet above them. */
static void test_mitred_frame(void)
{
    BsBuild *build = bs_build_new(1.5, 100, 80);
    for (BsSide side = BS_NORTH; side <= BS_WEST; side++) {
        int wall = bs_build_flange(build, BS_BASE,
                                   (BsFlangeSpec){.side = side, .angle = 90, .radius = 1, .length = 20});
        double width = side % 2 ? 80 : 100;
        int rim = bs_build_flange(build, wall, (BsFlangeSpec){.angle = 90, .radius = 1, .length = 12});
        bs_build_outline(build, rim, BS_POLYGON(0.5, 0, width - 0.5, 0, width - 12.5, 12, 12.5, 12));
    }
    g_autoptr(BsFixture) frame = bs_fixture_build(build);
    expect_sheet(frame, BS_KIND_FOLDED, 1.5, 9, 8);
    expect_directions(frame, 8, 0);
    expect_blank_keeps_volume(frame);
}

static BsFixture *build_chain(const BsFlangeSpec *flanges, int count)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    for (int panel = 0; panel < count; panel++)
        bs_build_flange(build, panel, flanges[panel]);
    return bs_fixture_build(build);
}

static void test_joggle(void)
{
    const double webs[] = {0, 1, 9.5, 10.5};
    for (gsize i = 0; i < G_N_ELEMENTS(webs); i++) {
        BsFlangeSpec flanges[] = {{.angle = 30, .radius = 2, .length = webs[i]},
                                  {.angle = -30, .radius = 2, .length = 25}};
        g_autoptr(BsFixture) fixture = build_chain(flanges, 2);
        expect_sheet(fixture, BS_KIND_FOLDED, 2, webs[i] > 0 ? 3 : 2, 2);
        expect_directions(fixture, 1, 1);
        for (int base = 0; base < fixture->sheet->n_flanges; base++) {
            unfold_at_middle(fixture, base);
            for (int bend = 0; bend < 2; bend++)
                g_assert_cmpint(fixture->analysis->bends[bend].joggle_partner, ==,
                                webs[i] < 10 ? !bend : BS_NONE);
        }
        expect_blank(fixture, 100, 105 + webs[i] + 2 * middle_arc(30, 2, 2), 0);
    }
}

static void test_inside_smaller_than_a_sliver(void)
{
    g_autoptr(BsFixture) fixture =
        build_chain(&(BsFlangeSpec){.angle = 10, .radius = 0.01, .length = 30, .offset = 40, .width = 5}, 1);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_bend(fixture, 0, 10, 0.01, 5);
}

static void test_in_a_row(void)
{
    BsFlangeSpec flanges[] = {
        {.angle = 40, .radius = 3}, {.angle = 25, .radius = 12}, {.angle = -70, .radius = 5, .length = 20}};
    g_autoptr(BsFixture) fixture = build_chain(flanges, 3);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 3);
    expect_directions(fixture, 2, 1);
    for (int i = 0; i < 3; i++) {
        int bend = bend_with_angle(fixture, fabs(flanges[i].angle));
        expect_bend(fixture, bend, fabs(flanges[i].angle), flanges[i].radius, 100);
        g_assert_cmpint(fixture->analysis->bends[bend].level, ==, i + 1);
    }
    g_autoptr(BsFag) fag = bs_fag_new(fixture->sheet);
    g_assert_cmpint(fag->n_nodes, ==, 4);
    g_assert_true(bs_fag_is_valid(fag));
    expect_blank_keeps_volume(fixture);
}

static void test_curl(void)
{
    g_autoptr(BsFixture) fixture = build_chain(&(BsFlangeSpec){.angle = 270, .radius = 4}, 1);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 1, 1);
    expect_bend(fixture, 0, 270, 4, 100);
    g_assert_cmpint(fixture->analysis->bends[0].moving_flange, ==, BS_NONE);
    expect_blank(fixture, 100, 80 + middle_arc(270, 4, 2), 0);
}

static void test_interrupted(void)
{
    BsBuild *build = bracket_new();
    bs_build_bend_window(build, 1, 15, 35, 6, 8);
    bs_build_bend_window(build, 1, 60, 70, 0, 0);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_bend(fixture, 0, 90, 2, 70);
    g_assert_cmpint(fixture->sheet->bends[0].n_segments, ==, 3);
    g_assert_cmpint(fixture->flat->n_bend_lines, ==, 3);
    g_assert_cmpint(count_holes(fixture, BS_HOLE_CUTOUT), ==, 2);
    expect_blank(fixture, 100, BRACKET_BLANK, 2);
    expect_blank_keeps_volume(fixture);
}

static void test_lanced_tab(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(build, BS_BASE,
                    (BsFlangeSpec){.angle = 70,
                                   .radius = 2,
                                   .length = 12,
                                   .offset = 40,
                                   .width = 20,
                                   .inset = 45,
                                   .relief = 1.5,
                                   .lanced = true});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_bend(fixture, 0, 70, 2, 20);
    g_assert_cmpint(fixture->sheet->n_forms, ==, 0);
    expect_blank(fixture, 100, 80, 1);
    expect_blank_keeps_volume(fixture);
}

static void test_conical(void)
{
    BsFlangeSpec cone = {.angle = 80, .radius = 5, .length = 30, .taper = 10};
    g_autoptr(BsFixture) fixture = build_chain(&cone, 1);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    const BsBend *bend = fixture->sheet->bends;
    g_assert_cmpint(bend->shape, ==, BS_BEND_CONICAL);
    assert_near(bs_degrees(fabs(bend->half_angle)), 10);
    assert_near(bend->angle_deg,
                bs_degrees(vec3_angle(fixture->sheet->flanges[0].normal, fixture->sheet->flanges[1].normal)));
    expect_blank_keeps_volume(fixture);
}

static void test_rolled_shell(void)
{
    BsBuild *build = bs_build_new(2, 100, 0);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 350, .radius = 60});
    g_autoptr(BsFixture) shell = bs_fixture_build(build);
    expect_sheet(shell, BS_KIND_ROLLED, 2, 0, 1);
    expect_bend(shell, 0, 350, 60, 100);
    expect_warning(shell, BS_WARNING_LARGE_RADIUS);
    expect_blank(shell, 100, middle_arc(350, 60, 2), 0);
}

static void test_rolled_cone(void)
{
    BsBuild *build = bs_build_new(2, 100, 0);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 340, .radius = 30, .taper = 20});
    g_autoptr(BsFixture) cone = bs_fixture_build(build);
    expect_sheet(cone, BS_KIND_ROLLED, 2, 0, 1);
    expect_blank_keeps_volume(cone);
    /* Two straights and two exact arcs. */
    g_assert_cmpint(cone->flat->outline.count, ==, 4);
}

static void test_seamless_tube(void)
{
    BsOutline bore = bs_outline_circle(0, 0, 76);
    g_autoptr(BsFixture) tube =
        bs_fixture_solid(bs_solid_extrude_pierced(NULL, bs_outline_circle(0, 0, 80), &bore, 1, 0, 100), NULL);
    expect_sheet(tube, BS_KIND_ROLLED, 2, 0, 1);
    expect_warning(tube, BS_WARNING_CLOSED_PROFILE);
    g_assert_cmpint(tube->flat->status, ==, BS_FLAT_CLOSED_PROFILE);
}

/* The radius grows along a straight corner, so the bend is neither a cylinder nor a round cone. */
static void test_freeform(void)
{
    BsStripStep tight[] = {{57, 90, 3}, {47, 0, 0}}, wide[] = {{45, 90, 15}, {35, 0, 0}};
    g_autoptr(BsFixture) fixture = bs_fixture_solid(
        bs_solid_loft(NULL, bs_outline_strip(2, tight, 2), bs_outline_strip(2, wide, 2), 25), NULL);
    assert_near(fixture->sheet->thickness, 2);
    g_assert_cmpint(fixture->sheet->n_bends, ==, 0);
    g_assert_cmpint(fixture->sheet->unexplained_faces.count, >=, 2);
    g_assert_nonnull(first_feature(fixture, BS_FEATURE_UNEXPLAINED)->reason);
    expect_warning(fixture, BS_WARNING_UNEXPLAINED_FACES);
    g_assert_cmpfloat(fixture->sheet->confidence, <, 0.9);
    g_assert_cmpint(fixture->flat->status, ==, BS_FLAT_INCOMPLETE);
}

void add_bend_tests(void)
{
    ADD_CASES("/bend", singles, test_single)
    g_test_add_func("/bend/sharp-tab-flush-with-edge", test_sharp_tab_flush_with_edge);
    g_test_add_func("/bend/inside-smaller-than-a-sliver", test_inside_smaller_than_a_sliver);
    g_test_add_func("/bend/sharp-tray", test_sharp_tray);
    g_test_add_func("/bend/mitred-frame", test_mitred_frame);
    g_test_add_func("/bend/joggle", test_joggle);
    g_test_add_func("/bend/in-a-row", test_in_a_row);
    g_test_add_func("/bend/curl", test_curl);
    g_test_add_func("/bend/interrupted", test_interrupted);
    g_test_add_func("/bend/lanced-tab", test_lanced_tab);
    g_test_add_func("/bend/conical", test_conical);
    g_test_add_func("/bend/rolled-shell", test_rolled_shell);
    g_test_add_func("/bend/rolled-cone", test_rolled_cone);
    g_test_add_func("/bend/seamless-tube", test_seamless_tube);
    g_test_add_func("/bend/freeform", test_freeform);
}
