/* Forms, machined features and hardware: each is named, and leaves the bracket and its blank as they were. */
#include "tests/kernel/recognition/expect.h"

typedef struct {
    const char *name;
    BsFormSpec spec;
} Form;

static const Form forms[] = {
    {"louvre", {BS_FORM_LOUVRE, .length = 40, .width = 3, .height = 5}},
    {"louvre-down", {BS_FORM_LOUVRE, .length = 30, .width = 2, .height = -4, .turned = true}},
    {"emboss", {BS_FORM_EMBOSS, .length = 40, .width = 24, .height = 3}},
    {"emboss-down-by-thickness", {BS_FORM_EMBOSS, .length = 40, .width = 24, .height = -2}},
    {"emboss-shallow", {BS_FORM_EMBOSS, .length = 60, .width = 40, .height = 0.8}},
    {"dimple", {BS_FORM_DIMPLE, .width = 8, .height = 2.5}},
    {"dimple-down", {BS_FORM_DIMPLE, .width = 5, .height = -1.5}},
    {"bead", {BS_FORM_BEAD, .length = 50, .height = 2.5}},
    {"bead-down", {BS_FORM_BEAD, .length = 40, .height = -3, .turned = true}},
    {"bridge", {BS_FORM_BRIDGE, .length = 14, .width = 6, .height = 5}},
    {"bridge-down", {BS_FORM_BRIDGE, .length = 10, .width = 5, .height = -4, .turned = true}},
    {"collar", {BS_FORM_COLLAR, .width = 6, .height = 3}},
};

static void test_form(gconstpointer data)
{
    BsFormSpec spec = ((const Form *)data)->spec;
    spec.at = vec2(50, 40);
    BsBuild *build = bracket_new();
    bs_build_form(build, BS_BASE, spec);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);

    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    g_assert_cmpint(fixture->sheet->n_forms, ==, 1);
    const BsForm *form = fixture->sheet->forms;
    g_assert_cmpint(form->kind, ==, spec.kind);
    g_assert_cmpfloat_with_epsilon(form->height, fabs(spec.height), 0.02);
    g_assert_cmpint(form->side, ==, skin_facing(fixture, form->zone, vec3(0, 0, spec.height)));
    /* Only a collar has an opening that may be cut before it is pressed. */
    if (spec.kind != BS_FORM_COLLAR) {
        g_assert_cmpint(fixture->sheet->n_holes, ==, 0);
        expect_bracket(fixture, 0);
    }
    g_assert_cmpint(fixture->flat->n_marks, >=, 1);
}

static void expect_feature(BsFixture *fixture, BsFeatureKind kind, BsRole role, double size, double side_z)
{
    g_assert_cmpint(count_features(fixture, kind), ==, 1);
    const BsFeature *feature = first_feature(fixture, kind);
    assert_near(feature->size, size);
    g_assert_cmpint(feature->side, ==, skin_facing(fixture, feature->zone, vec3(0, 0, side_z)));
    BS_EACH (face, feature->faces)
        g_assert_cmpint(fixture->sheet->faces[face].role, ==, role);
}

/* From each side in turn. */
static void expect_recess(BsOutline outline, double depth, BsFeatureKind kind)
{
    for (int side = -1; side <= 1; side += 2) {
        BsBuild *build = bracket_new();
        bs_build_mill(build, BS_BASE, outline, side > 0 ? 2 - depth : -1, side > 0 ? 3 : depth);
        g_autoptr(BsFixture) fixture = bs_fixture_build(build);
        expect_bracket(fixture, 0);
        expect_feature(fixture, kind, BS_ROLE_MACHINED, depth, side);
        assert_near(fixture->flat->area, 100 * BRACKET_BLANK);
    }
}

static void test_blind_hole(void)
{
    expect_recess(bs_outline_circle(40, 40, 6), 1.2, BS_FEATURE_BLIND_HOLE);
}

static void test_pocket(void)
{
    expect_recess(bs_outline_rounded(bs_outline_rectangle(20, 15, 70, 55), 4), 1, BS_FEATURE_POCKET);
}

static void test_step(void)
{
    expect_recess(bs_outline_rectangle(-1, -1, 101, 10), 0.8, BS_FEATURE_STEP);
}

static void test_engraving(void)
{
    expect_recess(BS_POLYGON(30, 30, 38, 30, 38, 31, 31, 31, 31, 42, 30, 42), 0.1, BS_FEATURE_ENGRAVING);
}

static void test_chamfer(void)
{
    BsTransform along_x = {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}, {0, 0, 0}};
    const BsOutline tools[] = {BS_POLYGON(-1, 0.2, 1.8, 3, -1, 3), BS_POLYGON(-1, 1.8, -1, -1, 1.8, -1)};
    for (gsize i = 0; i < G_N_ELEMENTS(tools); i++) {
        BsSolid *tool = bs_solid_extrude(&along_x, tools[i], -1, 101);
        g_autoptr(BsFixture) fixture =
            bs_fixture_solid(bs_solid_cut(bs_build_finish(bracket_new()), tool), NULL);
        expect_bracket(fixture, 0);
        g_assert_cmpint(count_features(fixture, BS_FEATURE_CHAMFER), ==, 1);
        assert_near(fixture->flat->area, 100 * BRACKET_BLANK);
    }
}

/* The fillet's radius equals the thickness, as the outside of a sharp bend's does. */
static void test_corner_fillet(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(build, BS_BASE,
                    (BsFlangeSpec){.angle = 90, .radius = 2, .length = 30, .corner_radius = 2});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_bracket(fixture, 0);
    g_assert_cmpint(count_features(fixture, BS_FEATURE_CORNER_FILLET), ==, 2);
    assert_near(first_feature(fixture, BS_FEATURE_CORNER_FILLET)->size, 2);
    g_assert_cmpint(fixture->flat->outline.count, ==, 6);
    expect_blank_keeps_volume(fixture);
}

static void test_bend_relief(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(
        build, BS_BASE,
        (BsFlangeSpec){
            .angle = 90, .radius = 2, .length = 30, .offset = 30, .width = 40, .inset = 8, .relief = 2.5});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    g_assert_cmpint(fixture->sheet->n_holes, ==, 0);
    g_assert_cmpint(count_features(fixture, BS_FEATURE_BEND_RELIEF), ==, 2);
    assert_near(first_feature(fixture, BS_FEATURE_BEND_RELIEF)->size, 2.5);
    expect_blank_keeps_volume(fixture);
}

static void expect_hardware(BsFeatureKind kind, double diameter, double bore)
{
    for (int side = -1; side <= 1; side += 2) {
        BsBuild *build = bracket_new();
        bs_build_stud(build, BS_BASE, vec2(40, 30), diameter, 12 * side, bore);
        g_autoptr(BsFixture) fixture = bs_fixture_build(build);
        expect_bracket(fixture, bore > 0);
        g_assert_cmpint(fixture->sheet->n_forms, ==, 0);
        expect_feature(fixture, kind, BS_ROLE_HARDWARE, 12, side);
    }
}

static void test_stud(void)
{
    expect_hardware(BS_FEATURE_STUD, 4, 0);
}

static void test_boss(void)
{
    expect_hardware(BS_FEATURE_BOSS, 10, 4);
}

/* The wall of this boss is as thick as the sheet, as a rolled shell's would be. */
static void test_boss_with_sheet_thick_wall(void)
{
    expect_hardware(BS_FEATURE_BOSS, 8, 4);
}

void add_feature_tests(void)
{
    ADD_CASES("/form", forms, test_form)
    g_test_add_func("/feature/blind-hole", test_blind_hole);
    g_test_add_func("/feature/pocket", test_pocket);
    g_test_add_func("/feature/step", test_step);
    g_test_add_func("/feature/engraving", test_engraving);
    g_test_add_func("/feature/chamfer", test_chamfer);
    g_test_add_func("/feature/corner-fillet", test_corner_fillet);
    g_test_add_func("/feature/bend-relief", test_bend_relief);
    g_test_add_func("/feature/stud", test_stud);
    g_test_add_func("/feature/boss", test_boss);
    g_test_add_func("/feature/boss-with-sheet-thick-wall", test_boss_with_sheet_thick_wall);
}
