/* One drilled bracket, spoiled in the ways that exporters spoil parts, gives one result. */
#include "tests/kernel/recognition/expect.h"

static BsSolid *split_everywhere(BsSolid *solid)
{
    solid = bs_solid_split_faces(solid, vec3(40, 0, 0), vec3(1, 0, 0));
    solid = bs_solid_split_faces(solid, vec3(0, 30, 0), vec3(0, 1, 0));
    return bs_solid_split_faces(solid, vec3(0, 80, 4), vec3(0, 1, 1));
}

static BsSolid *split_between_skins(BsSolid *solid)
{
    return bs_solid_split_faces(solid, vec3(0, 0, 1), vec3(0, 0, 1));
}

static BsSolid *split_aslant(BsSolid *solid)
{
    return bs_solid_split_faces(solid, vec3(60, 80, 0), vec3(1, 0.4, 0.3));
}

static BsSolid *add_slivers(BsSolid *solid)
{
    solid = bs_solid_split_faces(solid, vec3(70, 0, 0), vec3(1, 0, 0));
    return bs_solid_split_faces(solid, vec3(70.004, 0, 0), vec3(1, 0, 0));
}

static BsSolid *nick_corner(BsSolid *solid)
{
    return bs_solid_cut(solid, bs_solid_extrude(NULL, BS_POLYGON(-1, -1, 1.003, -1, -1, 1.003), -1, 3));
}

static BsSolid *move_far_away(BsSolid *solid)
{
    BsTransform motion = bs_transform_rotation(vec3(0, 0, 0), vec3_unit(vec3(1, 2, 3)), 1);
    motion.shift = vec3(2e5, -3e5, 1e5);
    return bs_solid_place(solid, &motion, 1);
}

static BsSolid *loose_splines(BsSolid *solid)
{
    return bs_solid_as_loose_faces(bs_solid_as_splines(solid));
}

typedef struct {
    const char *name;
    BsSolid *(*spoil)(BsSolid *solid);
} Spoiled;

static const Spoiled spoiled[] = {
    {"split-faces", split_everywhere}, {"split-walls", split_between_skins},
    {"split-aslant", split_aslant},    {"slivers", add_slivers},
    {"sliver-at-corner", nick_corner}, {"far-from-origin", move_far_away},
    {"splines", bs_solid_as_splines},  {"loose-faces", bs_solid_as_loose_faces},
    {"loose-splines", loose_splines},  {"inside-out", bs_solid_inside_out},
};

static void test_spoiled(gconstpointer data)
{
    BsBuild *build = bracket_new();
    bs_build_hole(build, BS_BASE, (BsHoleSpec){.at = {40, 30}, .diameter = 8});
    bs_build_hole(build, 1,
                  (BsHoleSpec){.at = {20, 15}, .diameter = 4, .head_diameter = 7, .cone_angle = 90});
    g_autoptr(BsFixture) fixture =
        bs_fixture_solid(((const Spoiled *)data)->spoil(bs_build_finish(build)), NULL);
    expect_bracket(fixture, 2);
    expect_directions(fixture, 1, 0);
    g_assert_cmpint(fixture->sheet->bends[0].n_segments, ==, 1);
    g_assert_cmpint(count_holes(fixture, BS_HOLE_ROUND), ==, 1);
    g_assert_cmpint(count_holes(fixture, BS_HOLE_COUNTERSUNK), ==, 1);
    g_assert_cmpfloat_with_epsilon(fixture->flat->area, 100 * BRACKET_BLANK - 20 * G_PI, 0.2);
    for (int i = 0; i < 2; i++)
        g_assert_cmpint(fixture->flat->inners[i].path.count, ==, 2);
}

void add_dirty_tests(void)
{
    ADD_CASES("/dirty", spoiled, test_spoiled)
}
