/* What depends on the base, the side and K, and what must not. */
#include "tests/kernel/recognition/expect.h"

static void test_base_score(void)
{
    g_autoptr(BsFixture) box = bs_fixture_sample("simple_box");
    const BsBaseCandidate *ranked = box->analysis->candidates;
    g_assert_cmpint(ranked[0].flange, ==, bs_fixture_flange_near(box, vec3(60, 40, 1)));
    g_assert_cmpint(box->analysis->base_flange, ==, ranked[0].flange);
    g_assert_cmpint(ranked[0].ups, ==, 4);
    g_assert_cmpint(ranked[0].depth, ==, 1);
    for (int i = 0; i < 5; i++) {
        BsScoreParts parts = ranked[i].parts;
        assert_near(parts.area, box->sheet->flanges[ranked[i].flange].area / (120 * 80));
        assert_near(parts.bends, i == 0 ? 1 : 0.25);
        assert_near(parts.alignment, i == 0);
        assert_near(ranked[i].score,
                    0.3 * (parts.area + parts.bends) + 0.2 * (parts.centrality + parts.alignment));
        g_assert_cmpfloat(ranked[i].score, <=, ranked[MAX(i - 1, 0)].score + 1e-9);
    }
    assert_near(ranked[4].parts.centrality, 0);
    g_assert_cmpint(ranked[4].depth, ==, 2);
    g_assert_false(bs_warnings_have(&box->analysis->warnings, BS_WARNING_BASE_FACE_AMBIGUOUS));
}

static void test_weights_and_preferred_normal(void)
{
    g_autoptr(BsFixture) fixture = bs_fixture_build(bracket_new());
    BsOptions options = bs_options_default();
    options.weights = (BsScoreParts){.alignment = 1};
    options.preferred_normal = vec3(0, 1, 0);
    bs_fixture_analyse(fixture, &options);
    g_assert_cmpint(fixture->analysis->base_flange, ==, bs_fixture_flange_near(fixture, vec3(50, 83, 19)));
}

static void test_tie_warns(void)
{
    BsBuild *build = bs_build_new(2, 60, 40);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 2, .length = 40});
    BsTransform tilt = bs_transform_rotation(vec3(0, 0, 0), vec3(1, 0, 0), bs_radians(-45));
    g_autoptr(BsFixture) fixture = bs_fixture_solid(bs_solid_place(bs_build_finish(build), &tilt, 1), NULL);
    expect_warning(fixture, BS_WARNING_BASE_FACE_AMBIGUOUS);
}

static void test_flip_and_base(void)
{
    g_autoptr(BsFixture) box = bs_fixture_sample("simple_box");
    int floor = box->analysis->base_flange;
    assert_near(box->analysis->base_frame.z.z, 1);
    BsOptions options = bs_options_default();
    options.flip = true;
    bs_fixture_analyse(box, &options);
    expect_directions(box, 0, 4);
    assert_near(box->analysis->base_frame.z.z, -1);
    assert_near(box->analysis->bends[0].signed_angle_deg, -90);

    options = bs_options_default();
    options.base_flange = bs_fixture_flange_near(box, vec3(60, -3, 19));
    bs_fixture_analyse(box, &options);
    expect_directions(box, 4, 0);
    g_assert_false(box->analysis->base_is_automatic);
    for (int flange = 0; flange < 5; flange++)
        g_assert_cmpint(box->analysis->flanges[flange].level, ==,
                        flange == options.base_flange ? 0 : 1 + (flange != floor));
}

/* Two short bends go one way, and one longer than both goes the other. */
static void test_top_side_follows_bend_length(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = -90, .radius = 2, .length = 20});
    for (int i = 0; i < 2; i++)
        bs_build_flange(build, BS_BASE,
                        (BsFlangeSpec){.side = BS_SOUTH,
                                       .angle = 90,
                                       .radius = 2,
                                       .length = 20,
                                       .offset = 10 + 50 * i,
                                       .width = 30});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    expect_directions(fixture, 1, 2);
    assert_near(fixture->analysis->base_frame.z.z, -1);
}

static void test_types(void)
{
    const struct {
        double angle;
        BsBendType type;
    } bends[] = {{30, BS_TYPE_OBTUSE},  {87.5, BS_TYPE_OBTUSE}, {88.5, BS_TYPE_RIGHT}, {91.5, BS_TYPE_RIGHT},
                 {92.5, BS_TYPE_ACUTE}, {134, BS_TYPE_ACUTE},   {136, BS_TYPE_HEM}};
    BsBuild *build = bs_build_new(1, 220, 60);
    for (gsize i = 0; i < G_N_ELEMENTS(bends); i++)
        bs_build_flange(
            build, BS_BASE,
            (BsFlangeSpec){
                .angle = bends[i].angle, .radius = 1, .length = 15, .offset = 10 + 30 * i, .width = 20});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    for (gsize i = 0; i < G_N_ELEMENTS(bends); i++)
        g_assert_cmpint(fixture->analysis->bends[bend_with_angle(fixture, bends[i].angle)].type, ==,
                        bends[i].type);

    BsOptions options = bs_options_default();
    options.hem_opening_deg = 30;
    bs_fixture_analyse(fixture, &options);
    g_assert_cmpint(fixture->analysis->bends[bend_with_angle(fixture, 136)].type, ==, BS_TYPE_ACUTE);
}

static void test_strokes(void)
{
    const BsFlangeSpec tabs[] = {
        {.angle = 90, .radius = 2},  {.angle = 90, .radius = 2},
        {.angle = -90, .radius = 2}, {.angle = 60, .radius = 2},
        {.angle = 90, .radius = 4},  {.angle = 90, .radius = 2, .inset = 10, .relief = 2}};
    BsBuild *build = bs_build_new(2, 190, 60);
    for (gsize i = 0; i < G_N_ELEMENTS(tabs); i++) {
        BsFlangeSpec tab = tabs[i];
        tab.length = 15;
        tab.offset = 10 + 30 * i;
        tab.width = 20;
        bs_build_flange(build, BS_BASE, tab);
    }
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    const BsBendState *bends = fixture->analysis->bends;
    g_assert_cmpint(fixture->analysis->n_strokes, ==, 5);
    g_assert_cmpint(bends[bs_fixture_bend_near(fixture, vec3(20, 60, 0))].stroke, ==,
                    bends[bs_fixture_bend_near(fixture, vec3(50, 60, 0))].stroke);
}

static void test_bend_attributes(void)
{
    g_autoptr(BsFixture) fixture = bs_fixture_build(bracket_new());
    const BsBendState *bend = fixture->analysis->bends;
    double allowance = G_PI / 2 * (2 + 0.325 * 2);
    assert_near(bend->k_factor, 0.325);
    assert_near(bend->neutral_radius, 2.65);
    assert_near(bend->outer_radius, 4);
    assert_near(bend->allowance, allowance);
    assert_near(bend->deduction, 8 - allowance);
    assert_near(vec3_distance(bend->midpoint, vec3(50, 80, 4)), 0);
    assert_near(vec3_distance(bend->axis, vec3(1, 0, 0)), 0);
    assert_near(vec3_distance(bend->flange_normal, vec3(0, -1, 0)), 0);
    assert_near(bend->flange_length, 34);
    assert_near(bend->flange_width, 100);
    assert_near(bend->flange_area, 3000);
    assert_near(bend->flange_distance, 18);
    g_assert_cmpint(bend->fixed_flange, ==, fixture->analysis->base_flange);
    g_assert_cmpint(bend->convexity, ==, BS_CONCAVE);
    assert_near(fixture->sheet->bends[0].confidence, 1);
    assert_near(fixture->flat->size.x, 110 + allowance);
    assert_near(fixture->flat->cut_length, 2 * (210 + allowance));
}

static void test_k_precedence(void)
{
    g_autoptr(BsFixture) channel = bs_fixture_sample("u_channel");
    const double own[] = {BS_K_AUTOMATIC, 0.2};
    BsOptions options = bs_options_default();
    options.k_factor = 0.45;
    options.bend_k = own;
    bs_fixture_analyse(channel, &options);
    g_assert_cmpint(channel->analysis->bends[0].k_source, ==, BS_K_FROM_VALUE);
    g_assert_cmpint(channel->analysis->bends[1].k_source, ==, BS_K_FROM_BEND);
    assert_near(channel->flat->size.y, 100 + G_PI / 2 * (3.9 + 3.4));
    assert_near(bs_k_estimate(0, 2), 0.3);
    assert_near(bs_k_estimate(40, 2), 0.5);
}

static void test_same_result_every_run(void)
{
    g_autoptr(BsFixture) first = bs_fixture_sample("enclosure");
    g_autoptr(BsFixture) second = bs_fixture_sample("enclosure");
    for (int face = 0; face < first->sheet->body->n_faces; face++) {
        g_assert_cmpint(first->sheet->faces[face].role, ==, second->sheet->faces[face].role);
        g_assert_cmpint(first->sheet->faces[face].owner, ==, second->sheet->faces[face].owner);
    }
    for (int i = 0; i < first->sheet->n_flanges; i++)
        g_assert_cmpint(first->analysis->candidates[i].flange, ==, second->analysis->candidates[i].flange);
    g_assert_cmpint(first->flat->outline.count, ==, second->flat->outline.count);
    for (int i = 0; i < first->flat->outline.count; i++)
        g_assert_cmpmem(&first->flat->outline.corners[i].point, sizeof(Vec2),
                        &second->flat->outline.corners[i].point, sizeof(Vec2));
}

static void test_ids_outlast_choices(void)
{
    g_autoptr(BsFixture) panel = bs_fixture_sample("complex_panel");
    g_autoptr(BsAnalysis) automatic = bs_analysis_ref(panel->analysis);
    BsOptions options = bs_options_default();
    for (options.base_flange = 0; options.base_flange < panel->sheet->n_flanges; options.base_flange++) {
        options.flip = !options.flip;
        bs_fixture_analyse(panel, &options);
        for (int id = 0; id < panel->sheet->n_bends; id++)
            assert_near(vec3_distance(panel->analysis->bends[id].midpoint, automatic->bends[id].midpoint), 0);
    }
}

void add_analysis_tests(void)
{
    g_test_add_func("/analysis/base-score", test_base_score);
    g_test_add_func("/analysis/weights-and-preferred-normal", test_weights_and_preferred_normal);
    g_test_add_func("/analysis/tie-warns", test_tie_warns);
    g_test_add_func("/analysis/flip-and-base", test_flip_and_base);
    g_test_add_func("/analysis/top-side-follows-bend-length", test_top_side_follows_bend_length);
    g_test_add_func("/analysis/types", test_types);
    g_test_add_func("/analysis/strokes", test_strokes);
    g_test_add_func("/analysis/bend-attributes", test_bend_attributes);
    g_test_add_func("/analysis/k-precedence", test_k_precedence);
    g_test_add_func("/analysis/same-result-every-run", test_same_result_every_run);
    g_test_add_func("/analysis/ids-outlast-choices", test_ids_outlast_choices);
}
