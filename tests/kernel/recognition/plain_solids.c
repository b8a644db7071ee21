/* Sheet as it is modelled without sheet-metal tools: extruded, shelled, filleted and fused. */
#include "tests/kernel/recognition/expect.h"

/* Sections are drawn in y and z, and extruded along x, where the bracket has them. */
static const BsTransform upright = {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}, {0, 0, 0}};

static BsFixture *extruded(BsOutline section)
{
    return bs_fixture_solid(bs_solid_extrude(&upright, section, 0, 100), NULL);
}

static BsSolid *block(double x0, double y0, double z0, double x1, double y1, double z1)
{
    return bs_solid_extrude(NULL, bs_outline_rectangle(x0, y0, x1, y1), z0, z1);
}

static BsSolid *bracket(void)
{
    return bs_build_finish(bracket_new());
}

static BsFixture *fused(BsSolid *solid, BsSolid *more)
{
    return bs_fixture_solid(bs_solid_merge_faces(bs_solid_add(solid, more)), NULL);
}

/* For parts that no press brake makes as modelled: what is reported must still be right. */
static void expect_right_angles(const BsFixture *fixture, int n_bends)
{
    g_assert_cmpint(fixture->sheet->kind, ==, BS_KIND_FOLDED);
    assert_near(fixture->sheet->thickness, 2);
    g_assert_cmpint(fixture->sheet->n_bends, ==, n_bends);
    for (int bend = 0; bend < n_bends; bend++)
        assert_near(fixture->sheet->bends[bend].angle_deg, 90);
}

static void test_shelled_box(void)
{
    g_autoptr(BsFixture) box =
        bs_fixture_solid(bs_solid_cut(block(0, 0, 0, 100, 80, 30), block(2, 2, 2, 98, 78, 31)), NULL);
    expect_right_angles(box, 4);
    g_assert_cmpint(box->sheet->n_flanges, ==, 5);
    expect_warning(box, BS_WARNING_FUSED_CORNER);
}

static void test_shelled_box_ripped_at_corners(void)
{
    BsSolid *solid = bs_solid_cut(block(0, 0, 0, 100, 80, 30), block(2, 2, 2, 98, 78, 31));
    for (int i = 0; i < 4; i++) {
        double x = i % 2 ? 97.9 : -1, y = i / 2 ? 77.9 : -1;
        solid = bs_solid_cut(solid, block(x, y, -1, x + 3.1, y + 3.1, 31));
    }
    g_autoptr(BsFixture) box = bs_fixture_solid(solid, NULL);
    expect_sheet(box, BS_KIND_FOLDED, 2, 5, 4);
    expect_blank(box, 152 + 2 * middle_arc(90, 0, 2), 132 + 2 * middle_arc(90, 0, 2), 0);
}

static void test_flange_without_relief(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(
        build, BS_BASE,
        (BsFlangeSpec){.angle = 90, .radius = 2, .length = 30, .offset = 30, .width = 40, .inset = 4});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_bend(fixture, 0, 90, 2, 40);
    expect_blank(fixture, 100, 106 + middle_arc(90, 2, 2), 0);
}

static void expect_uneven_corner(double inner, double outer)
{
    BsOutline section = BS_POLYGON(0, 0, 84, 0, 84, 34, 82, 34, 82, 2, 0, 2);
    if (inner > 0)
        section = bs_outline_round_corner(section, 4, inner);
    if (outer > 0)
        section = bs_outline_round_corner(section, 1, outer);
    g_autoptr(BsFixture) fixture = extruded(section);
    assert_near(fixture->sheet->thickness, 2);
    if (fixture->sheet->n_bends == 0) {
        expect_warning(fixture, BS_WARNING_UNEXPLAINED_FACES);
        g_assert_cmpint(fixture->flat->status, !=, BS_FLAT_SOUND);
        return;
    }
    expect_right_angles(fixture, 1);
    g_assert_cmpfloat(fixture->sheet->bends[0].confidence, <, 0.95);
}

/* The skins are not coaxial, so the corner is either unexplained or a doubted bend. */
static void test_fillets_of_one_radius(void)
{
    expect_uneven_corner(3, 3);
}

static void test_small_fillet_outside_only(void)
{
    expect_uneven_corner(0, 1);
}

static void test_gusset(void)
{
    BsOutline rib = BS_POLYGON(64, 1, 80, 1, 83, 4, 83, 20);
    g_autoptr(BsFixture) fixture = fused(bracket(), bs_solid_extrude(&upright, rib, 48, 52));
    expect_right_angles(fixture, 1);
    g_assert_cmpint(fixture->sheet->n_holes, ==, 0);
}

static void test_rib_as_thick_as_sheet(void)
{
    BsOutline rib = BS_POLYGON(64, 1, 80, 1, 83, 4, 83, 20);
    g_autoptr(BsFixture) fixture = fused(bracket(), bs_solid_extrude(&upright, rib, 49, 51));
    expect_right_angles(fixture, 1);
}

static void test_bead_running_off_edge(void)
{
    BsBuild *build = bracket_new();
    bs_build_form(build, BS_BASE,
                  (BsFormSpec){BS_FORM_BEAD, {50, 35}, .length = 40, .height = 2.5, .turned = true});
    bs_build_mill(build, BS_BASE, bs_outline_rectangle(-1, -1, 101, 30), -1, 10);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    g_assert_cmpint(fixture->sheet->n_forms, ==, 1);
    expect_blank(fixture, 100, BRACKET_BLANK - 30, 0);
    assert_near(fixture->flat->area, 100 * (BRACKET_BLANK - 30));
}

static void test_hole_in_form(void)
{
    BsBuild *build = bracket_new();
    bs_build_form(build, BS_BASE, (BsFormSpec){BS_FORM_DIMPLE, {50, 40}, .width = 14, .height = 3});
    bs_build_mill(build, BS_BASE, bs_outline_circle(50, 40, 5), -1, 10);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_bracket(fixture, 1);
    g_assert_cmpint(fixture->sheet->n_forms, ==, 1);
    g_assert_cmpint(count_holes(fixture, BS_HOLE_ROUND), ==, 1);
    assert_near(fixture->sheet->holes[0].diameter, 5);
}

static void test_ends_fully_rounded(void)
{
    const BsStripStep steps[] = {{80, 90, 2}, {30, 0, 0}};
    BsOutline section = bs_outline_strip(2, steps, 2);
    section.bulges[3] = section.bulges[7] = 1;
    g_autoptr(BsFixture) fixture = extruded(section);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_blank(fixture, 100, BRACKET_BLANK + 2, 0);
}

/* A section with rounded corners, swept along the whole strip. */
static void test_sides_rounded(void)
{
    BsOutline section = bs_outline_rounded(bs_outline_rectangle(0, 0, 100, 2), 0.5);
    BsTransform across = {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}, {0, 80, 0}};
    BsTransform fold = bs_transform_rotation(vec3(0, 80, 4), vec3(1, 0, 0), G_PI / 2);
    BsTransform folded = bs_transform_compose(&fold, &across);
    g_autoptr(GPtrArray) pieces = g_ptr_array_new();
    g_ptr_array_add(pieces, bs_solid_extrude(&across, section, 0, 80));
    g_ptr_array_add(pieces, bs_solid_revolve(&across, section, vec2(0, 4), vec2(1, 0), 90));
    g_ptr_array_add(pieces, bs_solid_extrude(&folded, section, -30, 0));
    g_autoptr(BsFixture) fixture = bs_fixture_solid(bs_solid_merge_faces(bs_solid_glue(pieces)), NULL);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_blank(fixture, 100, BRACKET_BLANK, 0);
}

/* Trimmed after bending by a plane that is square to neither flange. */
static void test_side_cut_aslant(void)
{
    BsSolid *tool = bs_solid_extrude(NULL, BS_POLYGON(70, -1, 101, -1, 101, 90, 95, 90), -1, 40);
    g_autoptr(BsFixture) fixture = bs_fixture_solid(bs_solid_cut(bracket(), tool), NULL);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_blank(fixture, 70 + 25 * 85 / 91.0, BRACKET_BLANK, 0);
}

static void test_end_cut_level(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 45, .radius = 2, .length = 40});
    bs_build_mill(build, BS_BASE, bs_outline_rectangle(-1, 0, 101, 150), 20, 60);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_bend(fixture, 0, 45, 2, 100);
    /* The blank must hold the longer skin. */
    double outer_skin = (20 - 4 * (1 - G_SQRT2 / 2)) * G_SQRT2;
    expect_blank(fixture, 100, 80 + middle_arc(45, 2, 2) + outer_skin, 0);
}

/* The gap between the walls is as wide as the sheet is thick. */
static void test_narrow_sharp_channel(void)
{
    g_autoptr(BsFixture) fixture = extruded(BS_POLYGON(0, 0, 6, 0, 6, 40, 4, 40, 4, 2, 2, 2, 2, 25, 0, 25));
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 3, 2);
    expect_directions(fixture, 2, 0);
}

static void test_faceted_bend(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    for (int panel = 0; panel < 6; panel++)
        bs_build_flange(build, panel,
                        (BsFlangeSpec){.angle = 15, .length = panel < 5 ? 1.5 : 30, .sharp = true});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 7, 6);
    expect_directions(fixture, 6, 0);
}

/* One wall reaches round the corner and lies against the end of the other. */
static void test_butted_corner(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    int wall =
        bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 2, .length = 30, .width = 99});
    bs_build_outline(build, wall, bs_outline_rectangle(0, 0, 104, 30));
    int side = bs_build_flange(
        build, BS_BASE, (BsFlangeSpec){.side = BS_EAST, .angle = 90, .radius = 2, .length = 30, .offset = 1});
    bs_build_outline(build, side, bs_outline_rectangle(-3, 0, 79, 30));
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    assert_near(fixture->sheet->thickness, 2);
    g_assert_cmpint(fixture->sheet->n_flanges, ==, 3);
    g_assert_true(fixture->analysis->closed_profile ||
                  bs_warnings_have(&fixture->analysis->warnings, BS_WARNING_FUSED_CORNER));
}

/* A tab folded from one wall lies flat on the next, as it does before spot welding. */
static void test_lapped_corner(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    int wall =
        bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 2, .length = 30, .width = 98});
    bs_build_flange(
        build, wall,
        (BsFlangeSpec){.side = BS_EAST, .angle = 90, .radius = 2, .length = 12, .offset = 2, .width = 24});
    bs_build_flange(build, BS_BASE,
                    (BsFlangeSpec){.side = BS_EAST, .angle = 90, .radius = 2, .length = 30, .offset = 2});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_right_angles(fixture, 3);
    g_assert_cmpint(fixture->sheet->n_flanges, ==, 4);
    expect_directions(fixture, 3, 0);
}

static void test_engraved_ring(void)
{
    BsOutline island = bs_outline_circle(40, 40, 8);
    BsSolid *ring = bs_solid_extrude_pierced(NULL, bs_outline_circle(40, 40, 10), &island, 1, 1.9, 3);
    g_autoptr(BsFixture) fixture = bs_fixture_solid(bs_solid_cut(bracket(), ring), NULL);
    expect_bracket(fixture, 0);
    g_assert_cmpint(count_features(fixture, BS_FEATURE_ENGRAVING), ==, 1);
}

static void test_countersunk_slot(void)
{
    BsOutline slot = bs_outline_slot(vec2(30, 40), vec2(60, 40), 5);
    BsTransform part_way = bs_transform_identity();
    part_way.shift.z = 1;
    BsSolid *solid = bs_solid_cut(bracket(), bs_solid_extrude(NULL, slot, -1, 3));
    solid = bs_solid_cut(solid,
                         bs_solid_loft(&part_way, slot, bs_outline_slot(vec2(30, 40), vec2(60, 40), 9), 2));
    g_autoptr(BsFixture) fixture = bs_fixture_solid(solid, NULL);
    expect_bracket(fixture, 1);
    g_assert_cmpfloat_with_epsilon(-bs_path_area(&fixture->flat->inners[0].path), 150 + G_PI * 6.25, 0.1);
}

static void test_extreme_thicknesses(void)
{
    const double sizes[][3] = {{0.05, 600, 200}, {20, 60, 45}};
    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        BsBuild *build = bs_build_new(sizes[i][0], sizes[i][1], sizes[i][2]);
        bs_build_flange(build, BS_BASE,
                        (BsFlangeSpec){.angle = 90, .radius = sizes[i][0], .length = sizes[i][2]});
        g_autoptr(BsFixture) fixture = bs_fixture_build(build);
        expect_sheet(fixture, BS_KIND_FOLDED, sizes[i][0], 2, 1);
        expect_blank_keeps_volume(fixture);
    }
}

static void expect_doubted_bend(BsSolid *solid)
{
    g_autoptr(BsFixture) fixture = bs_fixture_solid(bs_solid_merge_faces(solid), NULL);
    expect_right_angles(fixture, 1);
    g_assert_cmpfloat(fixture->sheet->bends[0].confidence, <, 0.7);
}

static void test_flange_off_thickness(void)
{
    expect_doubted_bend(bs_solid_add(block(0, 0, 0, 100, 80, 2), block(0, 77.75, 0, 100, 80, 30)));
}

static void test_notched_outer_corner(void)
{
    BsSolid *angle = bs_solid_add(block(0, 0, 0, 100, 80, 2), block(0, 78, 0, 100, 80, 30));
    expect_doubted_bend(bs_solid_cut(angle, block(-1, 79, -1, 101, 81, 1)));
}

static void test_sharp_joggle_without_web(void)
{
    g_autoptr(BsFixture) fixture = fused(block(0, 0, 0, 100, 50, 2), block(0, 48, 2, 100, 90, 4));
    expect_right_angles(fixture, 2);
    expect_directions(fixture, 1, 1);
}

/* One tab up and one down, so that either skin is one face with an edge wall somewhere. */
static void test_flush_tabs_both_ways(void)
{
    BsSolid *plate = bs_solid_add(block(0, 0, 0, 100, 80, 2), block(30, 78, 0, 70, 80, 30));
    g_autoptr(BsFixture) fixture = fused(plate, block(20, 0, -20, 50, 2, 2));
    expect_right_angles(fixture, 2);
    double fold = middle_arc(90, 0, 2);
    expect_blank(fixture, 100, 76 + 28 + 20 + 2 * fold, 0);
    assert_near(fixture->flat->area, 100 * 80 + 40 * (26 + fold) + 30 * (18 + fold));
}

void add_plain_solid_tests(void)
{
    g_test_add_func("/plain-solid/flush-tabs-both-ways", test_flush_tabs_both_ways);
    g_test_add_func("/plain-solid/flange-off-thickness", test_flange_off_thickness);
    g_test_add_func("/plain-solid/notched-outer-corner", test_notched_outer_corner);
    g_test_add_func("/plain-solid/sharp-joggle-without-web", test_sharp_joggle_without_web);
    g_test_add_func("/plain-solid/shelled-box", test_shelled_box);
    g_test_add_func("/plain-solid/shelled-box-ripped-at-corners", test_shelled_box_ripped_at_corners);
    g_test_add_func("/plain-solid/flange-without-relief", test_flange_without_relief);
    g_test_add_func("/plain-solid/fillets-of-one-radius", test_fillets_of_one_radius);
    g_test_add_func("/plain-solid/small-fillet-outside-only", test_small_fillet_outside_only);
    g_test_add_func("/plain-solid/gusset", test_gusset);
    g_test_add_func("/plain-solid/rib-as-thick-as-sheet", test_rib_as_thick_as_sheet);
    g_test_add_func("/plain-solid/bead-running-off-edge", test_bead_running_off_edge);
    g_test_add_func("/plain-solid/hole-in-form", test_hole_in_form);
    g_test_add_func("/plain-solid/ends-fully-rounded", test_ends_fully_rounded);
    g_test_add_func("/plain-solid/sides-rounded", test_sides_rounded);
    g_test_add_func("/plain-solid/side-cut-aslant", test_side_cut_aslant);
    g_test_add_func("/plain-solid/end-cut-level", test_end_cut_level);
    g_test_add_func("/plain-solid/narrow-sharp-channel", test_narrow_sharp_channel);
    g_test_add_func("/plain-solid/faceted-bend", test_faceted_bend);
    g_test_add_func("/plain-solid/butted-corner", test_butted_corner);
    g_test_add_func("/plain-solid/lapped-corner", test_lapped_corner);
    g_test_add_func("/plain-solid/engraved-ring", test_engraved_ring);
    g_test_add_func("/plain-solid/countersunk-slot", test_countersunk_slot);
    g_test_add_func("/plain-solid/extreme-thicknesses", test_extreme_thicknesses);
}
