#include "render/graph/graph.h"
#include "tests/builders/parts.h"
#include "tests/checks/suites.h"
#include "tests/support/fixture.h"

static char *caption(G_GNUC_UNUSED gpointer data, int bend)
{
    return g_strdup_printf("B%d ↑ 90°", bend + 1);
}

/* A label or node that another overlapped would lose one of its corners to it. */
static void assert_picked(const BsGraph *graph, BsItem item, Vec2 half_size)
{
    Vec2 at;
    g_assert_true(bs_graph_locate(graph, item, &at));
    for (int corner = 0; corner < 4; corner++) {
        Vec2 point = vec2(at.x + (corner & 1 ? half_size.x : -half_size.x),
                          at.y + (corner & 2 ? half_size.y : -half_size.y));
        g_assert_true(bs_item_equal(bs_graph_pick(graph, point), item));
    }
}

static void test_fifty_bends_do_not_overlap(void)
{
    g_autoptr(BsFixture) part = bs_fixture_solid(bs_part_many_bends(50), NULL);
    BsOptions options = bs_options_default();
    for (options.base_flange = 0; options.base_flange < 51; options.base_flange += 10) {
        bs_fixture_analyse(part, &options);
        Vec2 room = options.base_flange % 20 ? vec2(300, 200) : vec2(900, 600);
        g_autoptr(BsGraph) graph = bs_graph_of_flanges(part->analysis, room, caption, NULL);
        g_assert_true(graph->nodes[options.base_flange].is_base);
        g_assert_cmpint(graph->n_cycles, ==, 0);
        for (int bend = 0; bend < 50; bend++)
            assert_picked(graph, bs_item(BS_ITEM_BEND, bend),
                          vec2(graph->label_size.x / 2, graph->label_size.y / 2));
        for (int flange = 0; flange < 51; flange++)
            assert_picked(graph, bs_item(BS_ITEM_FLANGE, flange),
                          vec2(BS_GRAPH_NODE_RADIUS, BS_GRAPH_NODE_RADIUS));
    }
}

static void test_faces(void)
{
    g_autoptr(BsFixture) part = bs_fixture_sample("l_bracket");
    const BsSheet *sheet = part->sheet;
    g_autoptr(BsGraph) all = bs_graph_of_faces(part->analysis, bs_item_none(), 60);
    g_assert_cmpint(all->n_nodes, ==, sheet->body->n_faces);
    for (int face = 0; face < all->n_nodes; face++)
        assert_picked(all, bs_item(BS_ITEM_FACE, face), vec2(0, 0));

    int centre = sheet->bends[0].faces.items[0];
    g_autoptr(BsGraph) some = bs_graph_of_faces(part->analysis, bs_item(BS_ITEM_FACE, centre), 7);
    g_assert_cmpint(some->n_nodes, ==, 5);
    BS_EACH (arc, sheet->graph->face_arcs[centre])
        assert_picked(some, bs_item(BS_ITEM_FACE, bs_arc_other_face(&sheet->graph->arcs[arc], centre)),
                      vec2(0, 0));
}

void add_graph_tests(void)
{
    g_test_add_func("/graph/fifty-bends-do-not-overlap", test_fifty_bends_do_not_overlap);
    g_test_add_func("/graph/faces", test_faces);
}
