#include "tests/kernel/recognition/expect.h"

/* On the wall of the bracket. */
typedef struct {
    const char *name;
    BsHemKind kind;
    BsFlangeSpec flange;
} Hem;

static const Hem hems[] = {
    {"closed", BS_HEM_CLOSED, {.angle = 180, .radius = 0.02, .length = 12}},
    {"fused", BS_HEM_CLOSED, {.angle = 180, .length = 12}},
    {"fused-part-width", BS_HEM_CLOSED, {.angle = -180, .length = 12, .offset = 20, .width = 50}},
    {"open", BS_HEM_OPEN, {.angle = -180, .radius = 2, .length = 12}},
    {"teardrop", BS_HEM_TEARDROP, {.angle = 200, .radius = 2, .length = 11}},
    {"rolled", BS_HEM_ROLLED, {.angle = -280, .radius = 4}},
};

static void expect_hem(BsFixture *fixture, const Hem *hem)
{
    BsFlangeSpec spec = hem->flange;
    expect_sheet(fixture, BS_KIND_FOLDED, 2, spec.length > 0 ? 3 : 2, 2);
    int bend = bend_with_angle(fixture, fabs(spec.angle));
    expect_bend(fixture, bend, fabs(spec.angle), spec.radius, spec.width > 0 ? spec.width : 100);
    expect_directions(fixture, spec.angle > 0 ? 2 : 1, spec.angle < 0);
    g_assert_cmpint(fixture->analysis->bends[bend].type, ==, BS_TYPE_HEM);
    g_assert_cmpint(fixture->analysis->bends[bend].hem, ==, hem->kind);
    g_assert_cmpint(fixture->analysis->bends[!bend].hem, ==, BS_HEM_NONE);
    expect_blank(fixture, 100, BRACKET_BLANK + middle_arc(spec.angle, spec.radius, 2) + spec.length, 0);
    expect_blank_keeps_volume(fixture);
}

static void test_hem(gconstpointer data)
{
    const Hem *hem = data;
    BsBuild *build = bracket_new();
    bs_build_flange(build, 1, hem->flange);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_hem(fixture, hem);
}

/* Unlike a fused hem, this keeps both of the faces that lie on each other. */
static void test_faces_that_touch(void)
{
    const BsStripStep steps[] = {{80, 90, 2}, {30, 180, 0}, {12, 0, 0}};
    BsTransform upright = {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}, {0, 0, 0}};
    g_autoptr(BsFixture) fixture =
        bs_fixture_solid(bs_solid_extrude(&upright, bs_outline_strip(2, steps, 3), 0, 100), NULL);
    expect_hem(fixture, &(Hem){.kind = BS_HEM_CLOSED, .flange = {.angle = 180, .length = 12}});
}

/* Most of the area is two sheets thick. */
static void test_long_hem_keeps_thickness(void)
{
    BsBuild *build = bs_build_new(1, 100, 40);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 180, .radius = 0.02, .length = 35});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 1, 2, 1);
}

void add_hem_tests(void)
{
    ADD_CASES("/hem", hems, test_hem)
    g_test_add_func("/hem/faces-that-touch", test_faces_that_touch);
    g_test_add_func("/hem/long-hem-keeps-thickness", test_long_hem_keeps_thickness);
}
