#include "kernel/panel/panel.h"
#include "tests/checks/suites.h"
#include "tests/support/fixture.h"

static int count_misfits(const BsPanelVerdict *verdict, BsMisfitReason reason)
{
    int count = 0;
    for (int i = 0; i < verdict->n_misfits; i++)
        count += verdict->misfits[i].reason == reason;
    return count;
}

/* 1 mm thick, with a floor of 300 by 190 and walls 120 high outside: each is large enough to hold. */
static BsFixture *build_box(void)
{
    BsBuild *build = bs_build_new(1, 300, 190);
    for (BsSide side = BS_NORTH; side <= BS_WEST; side++)
        bs_build_flange(build, BS_BASE,
                        (BsFlangeSpec){.side = side, .angle = 90, .radius = 1, .length = 118});
    return bs_fixture_build(build);
}

static void test_box_fits_from_its_floor(void)
{
    g_autoptr(BsFixture) box = build_box();
    int floor = bs_fixture_flange_near(box, vec3(150, 95, 0));
    BsOptions options = bs_options_default();
    for (options.base_flange = 0; options.base_flange < 5; options.base_flange++) {
        bs_fixture_analyse(box, &options);
        g_autoptr(BsPanelVerdicts) verdicts = bs_panel_verdicts_new(box->flat, NULL);
        for (int flange = 0; flange < 5; flange++) {
            g_assert_cmpint(verdicts->items[flange].fits, ==, flange == floor);
            g_assert_false(verdicts->items[flange].fits_flipped);
            g_assert_cmpint(count_misfits(&verdicts->items[flange], BS_MISFIT_OUT_OF_REACH), ==,
                            flange == floor ? 0 : 2);
        }
    }
}

static void assert_limit(const BsFixture *box, int limit, double actual, BsMisfitReason reason)
{
    double tighter = g_str_has_prefix(bs_machine_limit_term(limit).key, "min") ? 0.05 : -0.05;
    BsMachine machine = bs_machine_example();
    *bs_machine_limit(&machine, limit) = actual - tighter;
    g_autoptr(BsPanelVerdicts) inside = bs_panel_verdicts_new(box->flat, &machine);
    *bs_machine_limit(&machine, limit) = actual + tighter;
    g_autoptr(BsPanelVerdicts) outside = bs_panel_verdicts_new(box->flat, &machine);
    const BsPanelVerdict *verdict = &outside->items[box->analysis->base_flange];
    g_assert_true(inside->items[verdict->flange].fits);
    g_assert_false(verdict->fits);
    g_assert_cmpint(count_misfits(verdict, reason), ==, verdict->n_misfits);
    g_assert_cmpfloat_with_epsilon(verdict->misfits[0].actual, actual, 0.01);
}

static void test_each_limit(void)
{
    g_autoptr(BsFixture) box = build_box();
    const BsMisfit limits[BS_MACHINE_LIMIT_COUNT] = {
        {BS_MISFIT_THICKNESS, .actual = 1},
        {BS_MISFIT_THICKNESS, .actual = 1},
        {BS_MISFIT_TOO_LONG, .actual = 300},
        {BS_MISFIT_BLANK_TOO_LARGE, .actual = box->flat->size.x},
        {BS_MISFIT_BLANK_TOO_LARGE, .actual = box->flat->size.y},
        {BS_MISFIT_HELD_AREA_TOO_SMALL, .actual = 300},
        {BS_MISFIT_HELD_AREA_TOO_SMALL, .actual = 190},
        {BS_MISFIT_TOO_TALL, .actual = 120},
        {BS_MISFIT_TOO_TALL, .actual = 0},
        {BS_MISFIT_ANGLE, .actual = 90},
        {BS_MISFIT_ANGLE, .actual = 90},
    };
    for (int limit = 0; limit < BS_MACHINE_LIMIT_COUNT; limit++)
        if (limits[limit].actual > 0)
            assert_limit(box, limit, limits[limit].actual, limits[limit].reason);
}

static void test_flipped_box_points_down(void)
{
    g_autoptr(BsFixture) box = build_box();
    BsOptions options = bs_options_default();
    options.flip = true;
    bs_fixture_analyse(box, &options);
    g_autoptr(BsPanelVerdicts) verdicts = bs_panel_verdicts_new(box->flat, NULL);
    const BsPanelVerdict *verdict = &verdicts->items[box->analysis->base_flange];
    g_assert_true(!verdict->fits && verdict->fits_flipped);
    g_assert_cmpint(count_misfits(verdict, BS_MISFIT_LAST_BEND_DOWN), ==, 4);
    g_assert_cmpint(count_misfits(verdict, BS_MISFIT_TOO_TALL), ==, 4);
    g_assert_cmpfloat(verdict->misfits[0].limit, ==, bs_machine_example().max_height_down);
}

/* A lip that points down is not the last bend of its side; a tab in the middle cannot be reached. */
static void test_lip_and_inner_tab(void)
{
    BsBuild *build = bs_build_new(1, 300, 190);
    int wall = bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 1, .length = 40});
    bs_build_flange(build, wall, (BsFlangeSpec){.angle = -90, .radius = 1, .length = 15});
    bs_build_flange(build, BS_BASE,
                    (BsFlangeSpec){.side = BS_SOUTH,
                                   .angle = 90,
                                   .radius = 1,
                                   .length = 20,
                                   .offset = 130,
                                   .width = 40,
                                   .inset = 90,
                                   .relief = 2,
                                   .lanced = true});
    g_autoptr(BsFixture) part = bs_fixture_build(build);
    g_autoptr(BsPanelVerdicts) verdicts = bs_panel_verdicts_new(part->flat, NULL);
    const BsPanelVerdict *verdict = &verdicts->items[part->analysis->base_flange];
    g_assert_cmpint(verdict->n_misfits, ==, 1);
    g_assert_cmpint(verdict->misfits[0].reason, ==, BS_MISFIT_OUT_OF_REACH);
    g_assert_cmpint(verdict->misfits[0].bend, ==, bs_fixture_bend_near(part, vec3(150, 90, 0)));
}

void add_panel_tests(void)
{
    g_test_add_func("/panel/box-fits-from-its-floor", test_box_fits_from_its_floor);
    g_test_add_func("/panel/each-limit", test_each_limit);
    g_test_add_func("/panel/flipped-box-points-down", test_flipped_box_points_down);
    g_test_add_func("/panel/lip-and-inner-tab", test_lip_and_inner_tab);
}
