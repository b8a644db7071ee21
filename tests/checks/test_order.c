#include "kernel/panel/panel.h"
#include "tests/builders/parts.h"
#include "tests/checks/probe.h"
#include "tests/checks/suites.h"
#include "tests/support/fixture.h"

static int add_wall(BsBuild *build, int parent, BsSide side, double length)
{
    return bs_build_flange(build, parent,
                           (BsFlangeSpec){.side = side, .angle = 90, .radius = 2, .length = length});
}

static void assert_lists_each_bend_once(const BsOrder *order, const BsSheet *sheet)
{
    g_auto(BsIndices) listed = {0};
    for (int i = 0; i < order->n_bends; i++) {
        bs_indices_add_once(&listed, order->bends[i]);
        g_assert_true(
            bs_indices_have(&order->steps[order->position[order->bends[i]]].bends, order->bends[i]));
    }
    g_assert_cmpint(listed.count, ==, sheet->n_bends);
    g_assert_cmpint(order->n_bends, ==, sheet->n_bends);
}

/* A channel closed by two flaps, the south one lying 4 mm above the north one. */
static void test_overlapping_flaps(gconstpointer lower_length)
{
    BsBuild *build = bs_build_new(2, 80, 60);
    add_wall(build, add_wall(build, BS_BASE, BS_NORTH, 20), BS_NORTH, GPOINTER_TO_INT(lower_length));
    add_wall(build, add_wall(build, BS_BASE, BS_SOUTH, 26), BS_NORTH, 40);
    g_autoptr(BsFixture) part = bs_fixture_build(build);
    int low_wall = bs_fixture_bend_near(part, vec3(40, 60, 0)),
        low_flap = bs_fixture_bend_near(part, vec3(40, 60, 26));
    int high_wall = bs_fixture_bend_near(part, vec3(40, 0, 0)),
        high_flap = bs_fixture_bend_near(part, vec3(40, 0, 32));

    g_autoptr(BsOrder) found = bs_order_search(part->flat, NULL);
    assert_lists_each_bend_once(found, part->sheet);
    g_assert_cmpint(found->status, ==, BS_ORDER_CLEAR);
    g_assert_cmpint(found->turns, ==, 1);
    g_assert_true(found->precedence_complete);
    g_assert_cmpint(found->bends[3], ==, high_wall);
    g_assert_cmpfloat_with_epsilon(found->steps[3].clearance, 4, 0.05);
    g_assert_true(bs_indices_have(&found->steps[3].before, low_wall));
    g_assert_true(bs_indices_have(&found->steps[found->position[low_wall]].after, high_wall));

    g_autoptr(BsOrder) wrong =
        bs_order_evaluate(part->flat, (int[]){high_flap, high_wall, low_flap, low_wall}, NULL);
    g_assert_cmpint(wrong->status, ==, BS_ORDER_COLLIDES);
    g_assert_cmpint(wrong->collisions, ==, 1);
    g_assert_true(wrong->steps[3].collides && wrong->by_hand);
    g_assert_true(bs_indices_have(&wrong->steps[3].after, high_wall));
}

/* A flap whose neck passes through a window in the far wall, and whose head is larger than the window. */
static void test_no_order(void)
{
    BsBuild *build = bs_build_new(2, 80, 60);
    int flap = add_wall(build, add_wall(build, BS_BASE, BS_NORTH, 20), BS_NORTH, 80);
    bs_build_outline(build, flap,
                     BS_POLYGON(0, 0, 80, 0, 80, 10, 45, 10, 45, 68, 70, 68, 70, 80, 10, 80, 10, 68, 35, 68,
                                35, 10, 0, 10));
    bs_build_cut(build, add_wall(build, BS_BASE, BS_SOUTH, 45), bs_outline_rectangle(32, 19, 48, 27));
    g_autoptr(BsFixture) part = bs_fixture_build(build);
    g_autoptr(BsOrder) order = bs_order_search(part->flat, NULL);
    assert_lists_each_bend_once(order, part->sheet);
    g_assert_cmpint(order->status, ==, BS_ORDER_NONE_FOUND);
    g_assert_cmpint(order->collisions, ==, 1);
}

static void test_touching_is_no_collision(void)
{
    BsBuild *build = bs_build_new(2, 80, 60);
    int wall = add_wall(build, BS_BASE, BS_NORTH, 30);
    bs_build_flange(build, wall, (BsFlangeSpec){.angle = -180, .radius = 0.01, .length = 15});
    /* Closes the corner against the end of the north wall, all but a hair. */
    bs_build_flange(
        build, BS_BASE,
        (BsFlangeSpec){.side = BS_EAST, .angle = 90, .radius = 2, .length = 30, .overhang = 1.99});
    bs_build_outline(build, wall, BS_POLYGON(0, 0, 80, 0, 80, 1, 84, 1, 84, 29, 80, 29, 80, 30, 0, 30));
    g_autoptr(BsFixture) part = bs_fixture_build(build);
    g_autoptr(BsOrder) order = bs_order_search(part->flat, NULL);
    g_assert_cmpint(order->status, ==, BS_ORDER_CLEAR);
    g_assert_cmpint(order->n_steps, ==, 3);
    g_assert_cmpfloat(order->steps[2].clearance, <, 0.05);
    int hem = bs_fixture_bend_near(part, vec3(40, 64, 35)),
        carrier = bs_fixture_bend_near(part, vec3(40, 60, 0));
    g_assert_cmpint(order->position[hem], <, order->position[carrier]);
}

static void test_box(void)
{
    g_autoptr(BsFixture) box = bs_fixture_sample("simple_box"), channel = bs_fixture_sample("u_channel");
    g_autoptr(BsOrder) order = bs_order_search(box->flat, NULL), open = bs_order_search(channel->flat, NULL);
    g_assert_cmpint(order->status, ==, BS_ORDER_CLEAR);
    g_assert_cmpint(order->flips, ==, 0);
    g_assert_cmpint(order->turns, ==, 3);
    for (int step = 0; step < 4; step++)
        g_assert_cmpint(order->steps[step].closes_box, ==, step == 3);
    g_assert_false(open->steps[0].closes_box || open->steps[1].closes_box);
}

static void test_same_from_every_base(void)
{
    g_autoptr(BsFixture) part = bs_fixture_sample("complex_panel");
    g_autoptr(BsOrder) first = bs_order_search(part->flat, NULL);
    g_assert_cmpint(first->flips, ==, 1);
    BsOptions options = bs_options_default();
    for (options.base_flange = 0; options.base_flange < part->sheet->n_flanges; options.base_flange++) {
        options.flip = options.base_flange % 2;
        bs_fixture_analyse(part, &options);
        g_autoptr(BsOrder) order = bs_order_search(part->flat, NULL);
        g_assert_cmpmem(order->bends, order->n_bends * sizeof(int), first->bends,
                        first->n_bends * sizeof(int));
    }
}

static void assert_same_verdicts(const BsPanelVerdicts *a, const BsPanelVerdicts *b)
{
    for (int flange = 0; flange < a->count; flange++) {
        g_autofree char *first = bs_panel_verdict_reasons(&a->items[flange], NULL, NULL);
        g_autofree char *second = bs_panel_verdict_reasons(&b->items[flange], NULL, NULL);
        g_assert_cmpstr(first, ==, second);
    }
}

/* A window through the whole web of a channel parts it in two, so that the flanges form a cycle. */
static void test_cycle_from_every_base(void)
{
    BsBuild *build = bs_build_new(2, 120, 90);
    add_wall(build, add_wall(build, BS_BASE, BS_NORTH, 40), BS_NORTH, 70);
    bs_build_flange(build, BS_BASE,
                    (BsFlangeSpec){.side = BS_SOUTH, .angle = -90, .radius = 2, .length = 15});
    bs_build_mill(build, BS_BASE, bs_outline_rectangle(40, 70, 85, 100), -1, 60);
    g_autoptr(BsFixture) part = bs_fixture_build(build);
    g_assert_cmpint(part->sheet->n_bends, ==, part->sheet->n_flanges);
    g_autoptr(BsOrder) first = bs_order_search(part->flat, NULL);
    g_autoptr(BsPanelVerdicts) first_verdicts = bs_panel_verdicts_new(part->flat, NULL);
    BsOptions options = bs_options_default();
    for (options.base_flange = 0; options.base_flange < part->sheet->n_flanges; options.base_flange++) {
        bs_fixture_analyse(part, &options);
        g_autoptr(BsPanelVerdicts) verdicts = bs_panel_verdicts_new(part->flat, NULL);
        assert_same_verdicts(verdicts, first_verdicts);
        g_autoptr(BsOrder) order = bs_order_search(part->flat, NULL);
        g_assert_cmpmem(order->bends, order->n_bends * sizeof(int), first->bends,
                        first->n_bends * sizeof(int));
        for (int step = 0; step < order->n_steps; step++)
            g_assert_cmpfloat(order->steps[step].clearance, >, 10);
    }
}

static void test_many_bends_and_cancel(void)
{
    g_autoptr(BsFixture) part = bs_fixture_solid(bs_part_many_bends(50), NULL);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(BsOrder) order = bs_order_search(part->flat, cancellable);
    assert_lists_each_bend_once(order, part->sheet);
    g_assert_cmpint(order->status, ==, BS_ORDER_CLEAR);
    g_cancellable_cancel(cancellable);
    g_assert_null(bs_order_search(part->flat, cancellable));
}

/* Four walls whose flaps reach over each other at different heights. */
static BsFixture *build_random_tray(GRand *random)
{
    BsBuild *build = bs_build_new(2, 50, 50);
    int first = g_rand_int_range(random, 0, 4), stride = g_rand_boolean(random) ? 1 : 3;
    for (int i = 0; i < 4; i++) {
        BsFlangeSpec spec = {.side = (first + i * stride) % 4,
                             .angle = 90,
                             .radius = 2,
                             .length = 8 + 7 * i,
                             .offset = g_rand_double_range(random, 1, 15),
                             .width = g_rand_double_range(random, 15, 33)};
        add_wall(build, bs_build_flange(build, BS_BASE, spec), BS_NORTH, g_rand_double_range(random, 10, 45));
    }
    return bs_fixture_build(build);
}

static void assert_probe_agrees(const BsFlat *flat, const BsOrder *order)
{
    const double spacing = 1, slack = 0.7;
    for (int i = 0; i < order->n_steps; i++) {
        const BsOrderStep *step = &order->steps[i];
        if (step->hit_zones[0] != BS_NONE &&
            MIN(step->hit_zones[0], step->hit_zones[1]) < flat->analysis->sheet->n_flanges)
            g_assert_cmpfloat(probe_distance(flat, order, i, step->hit_fraction, spacing), <,
                              step->clearance + slack);
        for (int tenth = 0; tenth <= 10 && !step->collides; tenth++)
            g_assert_cmpfloat(probe_distance(flat, order, i, tenth / 10.0, spacing), >,
                              fmin(step->clearance, 25) - 0.3);
    }
}

static void test_random_trays(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    int collisions = 0;
    for (int round = 0; round < 4; round++) {
        g_autoptr(BsFixture) tray = build_random_tray(random);
        g_autoptr(BsOrder) found = bs_order_search(tray->flat, NULL);
        g_assert_cmpint(found->status, ==, BS_ORDER_CLEAR);
        assert_probe_agrees(tray->flat, found);

        int bends[8] = {0};
        for (int i = 1; i < 8; i++) {
            int other = g_rand_int_range(random, 0, i + 1);
            bends[i] = bends[other];
            bends[other] = i;
        }
        g_autoptr(BsOrder) shuffled = bs_order_evaluate(tray->flat, bends, NULL);
        assert_probe_agrees(tray->flat, shuffled);
        collisions += shuffled->collisions;
    }
    g_assert_cmpint(collisions, >, 0);
}

static BsFixture *build_corrugation(int n_bends)
{
    BsBuild *build = bs_build_new(2, 20, 14);
    for (int bend = 0, panel = BS_BASE; bend < n_bends; bend++)
        panel = bs_build_flange(
            build, panel, (BsFlangeSpec){.angle = (bend + 1) / 2 % 2 ? -90 : 90, .radius = 1, .length = 14});
    return bs_fixture_build(build);
}

/* Every order with few flips collides, and there are too many of them to try. */
static void test_corrugation(void)
{
    g_autoptr(BsFixture) part = build_corrugation(20);
    g_autoptr(BsOrder) order = bs_order_search(part->flat, NULL);
    assert_lists_each_bend_once(order, part->sheet);
    g_assert_cmpint(order->status, ==, BS_ORDER_CLEAR);
    g_autoptr(BsOrder) again = bs_order_evaluate(part->flat, order->bends, NULL);
    g_assert_cmpint(again->status, ==, BS_ORDER_CLEAR);
}

static void test_limit_reached(void)
{
    g_autoptr(BsFixture) part = build_corrugation(64);
    g_autoptr(BsOrder) order = bs_order_search(part->flat, NULL);
    assert_lists_each_bend_once(order, part->sheet);
    g_assert_cmpint(order->status, ==, BS_ORDER_LIMIT_REACHED);
    g_assert_false(order->precedence_complete);
    /* An order that could not be tested must not pass for clear when it is given by hand either. */
    g_autoptr(BsOrder) by_hand = bs_order_evaluate(part->flat, order->bends, NULL);
    g_assert_cmpint(by_hand->status, ==, BS_ORDER_LIMIT_REACHED);
}

void add_order_tests(void)
{
    /* The longer the lower flap, the more the planner would like to fold it last. */
    g_test_add_data_func("/order/short-flap-under-long", GINT_TO_POINTER(30), test_overlapping_flaps);
    g_test_add_data_func("/order/long-flap-under-short", GINT_TO_POINTER(52), test_overlapping_flaps);
    g_test_add_func("/order/no-order", test_no_order);
    g_test_add_func("/order/touching-is-no-collision", test_touching_is_no_collision);
    g_test_add_func("/order/box", test_box);
    g_test_add_func("/order/same-from-every-base", test_same_from_every_base);
    g_test_add_func("/order/cycle-from-every-base", test_cycle_from_every_base);
    g_test_add_func("/order/many-bends-and-cancel", test_many_bends_and_cancel);
    g_test_add_func("/order/corrugation", test_corrugation);
    g_test_add_func("/order/limit-reached", test_limit_reached);
    g_test_add_func("/order/random-trays", test_random_trays);
}
