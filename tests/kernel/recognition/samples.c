#include "tests/builders/parts.h"
#include "tests/kernel/recognition/expect.h"

typedef struct {
    const char *name;
    double thickness;
    int ups, downs, hems;
    int holes[BS_HOLE_CUTOUT + 1]; /* round, countersunk, counterbored, slot, cut-out */
} Sample;

static const Sample samples[] = {
    {"simple_box", 2, 4, 0, 0, {0}},
    {"l_bracket", 2, 1, 0, 0, {4}},
    {"u_channel", 2, 2, 0, 0, {0}},
    {"z_bracket", 2, 1, 1, 0, {4}},
    {"complex_panel", 1.5, 5, 3, 0, {4, 0, 0, 0, 1}},
    {"hem_example", 1, 2, 0, 1, {0}},
    {"holes_cutouts", 3, 4, 0, 0, {3, 4, 2, 2, 1}},
    {"dirty_geometry", 1.5, 4, 0, 0, {0}},
    {"enclosure", 1.5, 8, 2, 1, {17, 4, 0, 27, 5}},
};

static void test_sample(gconstpointer data)
{
    const Sample *sample = data;
    g_autoptr(BsFixture) fixture = bs_fixture_sample(sample->name);
    int n_bends = sample->ups + sample->downs, hems = 0;
    expect_sheet(fixture, BS_KIND_FOLDED, sample->thickness, n_bends + 1, n_bends);
    expect_directions(fixture, sample->ups, sample->downs);
    for (int bend = 0; bend < n_bends; bend++)
        hems += fixture->analysis->bends[bend].type == BS_TYPE_HEM;
    g_assert_cmpint(hems, ==, sample->hems);
    for (BsHoleKind kind = BS_HOLE_ROUND; kind <= BS_HOLE_CUTOUT; kind++)
        g_assert_cmpint(count_holes(fixture, kind), ==, sample->holes[kind]);
    g_assert_cmpstr(fixture->part->snapshot->part_name, ==, sample->name);
    g_assert_cmpint(fixture->sheet->n_forms, ==, 0);
    g_assert_cmpint(fixture->flat->status, ==, BS_FLAT_SOUND);
    g_assert_cmpint(fixture->flat->n_inners, ==, fixture->sheet->n_holes);
}

static void test_committed_files_match_builders(void)
{
    for (const BsSample *sample = bs_samples; sample->name; sample++) {
        g_autoptr(BsSolid) solid = sample->build();
        g_autoptr(BsFixture) fixture = bs_fixture_sample(sample->name);
        g_assert_cmpfloat_with_epsilon(fixture->sheet->body->volume, bs_solid_volume(solid), 0.1);
    }
}

static void test_many_bends(void)
{
    g_autoptr(BsFixture) fixture = bs_fixture_solid(bs_part_many_bends(50), NULL);
    expect_sheet(fixture, BS_KIND_FOLDED, 1.5, 51, 50);
    expect_blank_keeps_volume(fixture);
}

static void test_perforated_plate(void)
{
    g_autoptr(BsFixture) fixture = bs_fixture_solid(bs_part_perforated_plate(100), NULL);
    expect_sheet(fixture, BS_KIND_FLAT, 2, 1, 0);
    g_assert_cmpint(count_holes(fixture, BS_HOLE_ROUND), ==, 100);
    expect_blank(fixture, 110, 110, 100);
}

void add_sample_tests(void)
{
    ADD_CASES("/sample", samples, test_sample)
    g_test_add_func("/sample/committed-files-match-builders", test_committed_files_match_builders);
    g_test_add_func("/sample/many-bends", test_many_bends);
    g_test_add_func("/sample/perforated-plate", test_perforated_plate);
}
