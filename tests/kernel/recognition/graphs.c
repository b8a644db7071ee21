/* The face graph, and the graph of flanges and bends. */
#include "kernel/analysis/fag.h"
#include "tests/kernel/recognition/expect.h"

static int count_arcs(const BsFaceGraph *graph, BsConvexity convexity, double dihedral_deg)
{
    int count = 0;
    for (int i = 0; i < graph->n_arcs; i++)
        count +=
            graph->arcs[i].convexity == convexity && fabs(graph->arcs[i].dihedral_deg - dihedral_deg) < 0.01;
    return count;
}

static void test_convexity_of_round_bend(void)
{
    BsBuild *build = bracket_new();
    bs_build_hole(build, BS_BASE, (BsHoleSpec){.at = {30, 30}, .diameter = 8});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    const BsFaceGraph *graph = fixture->sheet->graph;
    /* Eight edges around each end, four along the free ends and two rims. The hole's seam is no arc. */
    g_assert_cmpint(count_arcs(graph, BS_CONVEX, 90), ==, 22);
    g_assert_cmpint(count_arcs(graph, BS_SMOOTH_CONVEX, 180), ==, 2);
    g_assert_cmpint(count_arcs(graph, BS_SMOOTH_CONCAVE, 180), ==, 2);
    g_assert_cmpint(graph->n_arcs, ==, 26);
    g_assert_cmpint(graph->n_faces, ==, 11);
    g_assert_cmpint(graph->n_pieces, ==, 1);
    g_assert_cmpint(graph->open_edges.count + graph->non_manifold_edges.count, ==, 0);
}

static void test_convexity_of_sharp_fold(void)
{
    BsBuild *build = bs_build_new(2, 50, 40);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 60, .length = 20, .sharp = true});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    g_assert_cmpint(count_arcs(fixture->sheet->graph, BS_CONCAVE, 240), ==, 1);
    g_assert_cmpint(count_arcs(fixture->sheet->graph, BS_CONVEX, 120), ==, 1);
    g_assert_cmpint(count_arcs(fixture->sheet->graph, BS_CONVEX, 90), ==, 16);
}

static void test_fag_of_box(void)
{
    g_autoptr(BsFixture) box = bs_fixture_sample("simple_box");
    g_autoptr(BsFag) fag = bs_fag_new(box->sheet);
    int floor = bs_fixture_flange_near(box, vec3(60, 40, 1));
    g_auto(BsIndices) walls = bs_fag_neighbours(fag, floor);
    g_assert_cmpint(walls.count, ==, 4);
    BS_EACH (wall, walls) {
        g_auto(BsIndices) neighbours = bs_fag_neighbours(fag, wall);
        g_assert_cmpint(neighbours.count, ==, 1);
        g_assert_cmpint(neighbours.items[0], ==, floor);
        g_assert_cmpint(bs_fag_arc_between(fag, wall, floor), ==, box->analysis->flanges[wall].parent_bend);
    }
    g_assert_cmpint(bs_fag_arc_between(fag, walls.items[0], walls.items[1]), ==, BS_NONE);
    g_assert_cmpint(bs_fag_count_pieces(fag), ==, 1);
    g_assert_cmpint(bs_fag_count_cycles(fag), ==, 0);
    g_assert_true(bs_fag_is_valid(fag));
}

static void expect_one_cycle(const BsFixture *fixture)
{
    g_autoptr(BsFag) fag = bs_fag_new(fixture->sheet);
    g_assert_cmpint(bs_fag_count_cycles(fag), ==, 1);
    int closing = 0;
    for (int bend = 0; bend < fixture->sheet->n_bends; bend++)
        closing += fixture->analysis->bends[bend].closes_cycle;
    g_assert_cmpint(closing, ==, 1);
}

static void test_closed_profile(void)
{
    BsBuild *build = bs_build_new(2, 100, 40);
    const double walls[] = {25, 40, 25, 0};
    for (int panel = 0; panel < 4; panel++)
        bs_build_flange(build, panel, (BsFlangeSpec){.angle = 90, .radius = 3, .length = walls[panel]});
    g_autoptr(BsFixture) tube = bs_fixture_build(build);
    expect_sheet(tube, BS_KIND_FOLDED, 2, 4, 4);
    expect_one_cycle(tube);
    expect_warning(tube, BS_WARNING_CLOSED_PROFILE);
    g_assert_cmpint(tube->flat->status, ==, BS_FLAT_CLOSED_PROFILE);
    g_assert_nonnull(tube->flat->problem);
}

/* A window through the whole web of a Z leaves two webs. */
static void test_cycle_that_closes_in_the_flat(void)
{
    BsBuild *build = bracket_new();
    int top = bs_build_flange(build, 1, (BsFlangeSpec){.angle = -90, .radius = 2, .length = 40});
    bs_build_bend_window(build, 1, 30, 70, 10, 30);
    bs_build_bend_window(build, top, 30, 70, 0, 10);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 4, 4);
    expect_one_cycle(fixture);
    g_assert_false(fixture->analysis->closed_profile);
    g_assert_cmpint(fixture->analysis->n_strokes, ==, 2);
    expect_blank(fixture, 100, 150 + 2 * middle_arc(90, 2, 2), 1);
    expect_blank_keeps_volume(fixture);
}

static void test_flat_that_overlaps(void)
{
    BsBuild *build = bs_build_new(2, 80, 80);
    BsFlangeSpec wide = {.angle = 90, .radius = 2, .length = 30, .offset = 5, .width = 70, .overhang = 25};
    bs_build_flange(build, BS_BASE, wide);
    wide.side = BS_EAST;
    wide.angle = -90;
    bs_build_flange(build, BS_BASE, wide);
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 3, 2);
    g_assert_cmpint(fixture->flat->status, ==, BS_FLAT_OVERLAPS);
    g_assert_cmpint(fixture->flat->n_overlaps, >, 0);
    g_assert_nonnull(fixture->flat->problem);
}

void add_graph_tests(void)
{
    g_test_add_func("/graph/convexity-of-round-bend", test_convexity_of_round_bend);
    g_test_add_func("/graph/convexity-of-sharp-fold", test_convexity_of_sharp_fold);
    g_test_add_func("/graph/fag-of-box", test_fag_of_box);
    g_test_add_func("/graph/closed-profile", test_closed_profile);
    g_test_add_func("/graph/cycle-that-closes-in-the-flat", test_cycle_that_closes_in_the_flat);
    g_test_add_func("/graph/flat-that-overlaps", test_flat_that_overlaps);
}
