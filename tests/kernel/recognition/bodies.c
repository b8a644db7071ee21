#include "tests/kernel/recognition/expect.h"

static BsSolid *machined_block(void)
{
    BsSolid *block = bs_solid_extrude(NULL, bs_outline_rectangle(0, 0, 60, 40), 0, 25);
    BsOutline pocket = bs_outline_rounded(bs_outline_rectangle(8, 6, 38, 31), 4);
    block = bs_solid_cut(block, bs_solid_extrude(NULL, pocket, 11, 26));
    return bs_solid_cut(block, bs_solid_extrude(NULL, bs_outline_circle(50, 20, 8), -1, 26));
}

static BsSolid *cube(void)
{
    return bs_solid_extrude(NULL, bs_outline_rectangle(0, 0, 30, 30), 0, 30);
}

static BsSolid *turned_shaft(void)
{
    BsOutline half = BS_POLYGON(0, 0, 80, 0, 80, 5, 79, 6, 50, 6, 50, 12, 44, 12, 44, 8, 0, 8);
    return bs_solid_revolve(NULL, half, vec2(0, 0), vec2(1, 0), 360);
}

static BsSolid *turned_bush(void)
{
    BsOutline half = BS_POLYGON(0, 5, 30, 5, 30, 9, 7, 9, 7, 15, 0, 15);
    return bs_solid_revolve(NULL, half, vec2(0, 0), vec2(1, 0), 360);
}

static BsSolid *extruded_tee(void)
{
    return bs_solid_extrude(NULL, BS_POLYGON(0, 0, 40, 0, 40, 3, 21.5, 3, 21.5, 30, 18.5, 30, 18.5, 3, 0, 3),
                            0, 200);
}

static BsSolid *extruded_uneven_angle(void)
{
    return bs_solid_extrude(NULL, BS_POLYGON(0, 0, 40, 0, 40, 3, 6, 3, 6, 40, 0, 40), 0, 200);
}

typedef struct {
    const char *name;
    BsSolid *(*build)(void);
} NotSheet;

static const NotSheet not_sheet[] = {
    {"machined", machined_block},   {"cube", cube},
    {"turned", turned_shaft},       {"turned-bush", turned_bush},
    {"extruded-tee", extruded_tee}, {"extruded-uneven-angle", extruded_uneven_angle},
};

static void test_not_sheet(gconstpointer data)
{
    g_autoptr(BsFixture) fixture = bs_fixture_solid(((const NotSheet *)data)->build(), NULL);
    g_assert_cmpint(fixture->sheet->kind, ==, BS_KIND_NOT_SHEET);
    g_assert_nonnull(fixture->sheet->reason);
    g_assert_cmpint(bs_sheet_zone_count(fixture->sheet), ==, 0);
    g_assert_cmpint(fixture->flat->status, ==, BS_FLAT_NOT_SHEET);
}

static void test_flat_plate(void)
{
    BsBuild *build = bs_build_new(3, 90, 50);
    bs_build_outline(build, BS_BASE, bs_outline_rounded(bs_outline_rectangle(0, 0, 90, 50), 5));
    g_autoptr(BsFixture) plate = bs_fixture_build(build);
    expect_sheet(plate, BS_KIND_FLAT, 3, 1, 0);
    expect_warning(plate, BS_WARNING_NO_BENDS_FOUND);
    expect_blank(plate, 90, 50, 0);
    expect_blank_keeps_volume(plate);
}

/* Its rim and bore are coaxial cylinders too, but the faces are larger. */
static void test_washer(void)
{
    BsOutline bore = bs_outline_circle(0, 0, 13);
    g_autoptr(BsFixture) washer =
        bs_fixture_solid(bs_solid_extrude_pierced(NULL, bs_outline_circle(0, 0, 30), &bore, 1, 0, 2), NULL);
    expect_sheet(washer, BS_KIND_FLAT, 2, 1, 0);
    g_assert_cmpint(count_holes(washer, BS_HOLE_ROUND), ==, 1);
    expect_blank_keeps_volume(washer);
}

static int body_named(const BsFixture *fixture, const char *name)
{
    for (int body = 0; body < fixture->part->n_bodies; body++)
        if (g_strcmp0(fixture->part->snapshot->bodies[body].name, name) == 0)
            return body;
    g_assert_not_reached();
}

/* The block has the largest surface, but is not sheet metal. */
static void test_assembly(void)
{
    g_autoptr(BsSolid) block = bs_solid_place(machined_block(), NULL, 3);
    g_autoptr(BsSolid) bracket = bs_build_finish(bracket_new());
    g_autoptr(BsSolid) shim = bs_build_finish(bs_build_new(1, 30, 20));
    BsTransform places[4];
    for (int i = 0; i < 4; i++) {
        places[i] = bs_transform_identity();
        places[i].shift = vec3(0, 0, 100 * i);
    }
    const BsComponent components[] = {
        {"block", block, places, 1}, {"bracket", bracket, places + 1, 1}, {"shim", shim, places + 2, 2}};
    g_autofree char *path = bs_temporary_step_path();
    bs_assembly_write(components, G_N_ELEMENTS(components), path, NULL);
    g_autoptr(BsFixture) fixture = bs_fixture_load(path);
    fixture->owns_file = true;

    g_assert_cmpint(fixture->part->n_bodies, ==, 3);
    g_assert_cmpint(fixture->part->default_body, ==, body_named(fixture, "bracket"));
    expect_warning(fixture, BS_WARNING_MULTIPLE_SOLIDS);
    expect_bracket(fixture, 0);
    assert_near(fixture->sheet->body->box.min.z, 100);
    g_assert_cmpint(fixture->part->sheets[body_named(fixture, "block")]->kind, ==, BS_KIND_NOT_SHEET);
    const BsSheet *shims = fixture->part->sheets[body_named(fixture, "shim")];
    g_assert_cmpint(shims->kind, ==, BS_KIND_FLAT);
    g_assert_cmpint(shims->body->n_instances, ==, 2);
    assert_near(shims->body->instances[1].shift.z, 100);
}

void add_body_tests(void)
{
    ADD_CASES("/body/not-sheet", not_sheet, test_not_sheet)
    g_test_add_func("/body/flat-plate", test_flat_plate);
    g_test_add_func("/body/washer", test_washer);
    g_test_add_func("/body/assembly", test_assembly);
}
