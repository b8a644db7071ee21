#include "tests/viewport/fold_gauges.h"
#include "tests/viewport/suites.h"

#define RANDOM_PARTS 8

static void assert_lines_lie_on_the_surface(BsScene *scene, double tolerance)
{
    for (int v = scene->mesh->n_triangle_vertices; v < scene->mesh->n_vertices; v += 3)
        g_assert_cmpfloat(gauge_distance_to_sides(scene, scene->positions[v]), <, tolerance);
}

/* Just short of fully folded, so that the vertices really go through the pose. */
static void assert_folds_back(BsScene *scene, const BsMesh *imported)
{
    fold_scene(scene, 1 - 1e-9);
    g_assert_false(bs_folding_is_modelled(scene->folding));
    for (int v = 0; v < scene->mesh->n_vertices; v++)
        g_assert_cmpfloat(vec3_distance(scene->positions[v], scene->mesh->vertices[v].position), <, 1e-4);

    g_autofree double *areas = g_new0(double, imported->n_faces);
    for (const BsFoldTriangle *t = scene->mesh->triangles;
         t < scene->mesh->triangles + scene->mesh->n_triangles; t++) {
        if (t->face != BS_NONE)
            areas[t->face] += gauge_area(scene->positions, t->corners);
    }
    for (int f = 0; f < imported->n_faces; f++) {
        BsRange range = imported->face_triangles[f];
        for (int t = range.first; t < range.first + range.count; t++)
            areas[f] -= gauge_area(imported->positions, &imported->triangles[3 * t]);
        g_assert_cmpfloat(fabs(areas[f]), <, 1e-3);
    }
}

static void assert_unfolds(BsFixture *fixture, GRand *random)
{
    const BsSheet *sheet = fixture->sheet;
    double tolerance = 0.02 * sheet->thickness;
    g_autofree double *folded = g_new(double, sheet->n_bends);
    g_assert_cmpint(sheet->n_bends, >, 0);
    BsOptions options = bs_options_default();
    options.k_factor = 0.5;
    options.base_flange = sheet->n_flanges ? g_rand_int_range(random, 0, sheet->n_flanges) : BS_NONE;
    bs_fixture_analyse(fixture, &options);
    g_autoptr(BsScene) scene = scene_of(fixture);
    assert_folds_back(scene, bs_fixture_mesh(fixture));

    for (int b = 0; b < sheet->n_bends; b++)
        folded[b] = g_rand_double(random);
    bs_scene_pose(scene, fixture->analysis, folded);
    g_assert_cmpfloat(gauge_tear(scene), <, tolerance);
    assert_lines_lie_on_the_surface(scene, tolerance);

    fold_scene(scene, 0);
    g_assert_cmpfloat(gauge_tear(scene), <, tolerance);
    g_assert_cmpfloat(gauge_flatness(scene), <, tolerance);
    g_assert_cmpfloat_with_epsilon(gauge_volume(scene) / sheet->body->volume, 1, 0.02);
}

/* A run of bends, so that each side wall passes through all of them, and a tab on the opposite side. */
static BsBuild *random_part(GRand *random)
{
    double thickness = g_rand_double_range(random, 0.8, 3);
    BsBuild *build = bs_build_new(thickness, 90, 70);
    int panel = BS_BASE;
    for (int i = 0; i < 3; i++) {
        int shape = g_rand_int_range(random, 0, 4);
        BsFlangeSpec spec = {.angle = g_rand_double_range(random, 15, 100) * (i % 2 ? -1 : 1),
                             .sharp = shape == 0};
        spec.radius = shape < 2 ? 0 : g_rand_double_range(random, 0.3, 8);
        spec.length = g_rand_double_range(random, 25, 45);
        panel = bs_build_flange(build, panel, spec);
        if (shape == 3)
            bs_build_bend_window(build, panel, 20, 35, 5, 6);
    }
    bs_build_hole(build, panel, (BsHoleSpec){.at = {60, 15}, .diameter = 6});
    bs_build_flange(build, BS_BASE,
                    (BsFlangeSpec){.side = BS_SOUTH,
                                   .angle = g_rand_double_range(random, -200, -120),
                                   .radius = 4,
                                   .length = 8,
                                   .offset = 20,
                                   .width = 30,
                                   .inset = 6,
                                   .relief = 2});
    return build;
}

static void test_random_parts(void)
{
    for (int seed = 1; seed <= RANDOM_PARTS; seed++) {
        g_test_message("seed %d", seed);
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(BsFixture) fixture = bs_fixture_build(random_part(random));
        g_assert_cmpint(fixture->sheet->n_bends, ==, 4);
        assert_unfolds(fixture, random);
    }
}

static void test_cone_and_curl(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    BsBuild *build = bs_build_new(1.5, 80, 50);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 80, .radius = 6, .length = 20, .taper = 8});
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.side = BS_SOUTH, .angle = 270, .radius = 4});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    g_assert_cmpint(fixture->sheet->n_bends, ==, 2);
    assert_unfolds(fixture, random);
}

static void test_sample(gconstpointer name)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(BsFixture) fixture = bs_fixture_sample(name);
    assert_unfolds(fixture, random);
}

static void test_gauges_see_faults(void)
{
    g_autoptr(BsFixture) fixture = bs_fixture_sample("l_bracket");
    g_autoptr(BsScene) scene = scene_of(fixture);
    fold_scene(scene, 0);
    for (int v = 0; v < scene->mesh->n_vertices; v++) {
        if (scene->mesh->vertices[v].zone == bs_bend_zone(fixture->sheet, 0))
            scene->positions[v] = vec3_mul_add(scene->positions[v], 0.3, fixture->analysis->base_frame.z);
    }
    g_assert_cmpfloat_with_epsilon(gauge_tear(scene), 0.3, 0.01);
    g_assert_cmpfloat_with_epsilon(gauge_flatness(scene), 0.3, 0.01);
}

void add_fold_tests(void)
{
    g_test_add_func("/fold/random-parts", test_random_parts);
    g_test_add_func("/fold/cone-and-curl", test_cone_and_curl);
    g_test_add_data_func("/fold/hem", "hem_example", test_sample);
    g_test_add_data_func("/fold/split-faces", "dirty_geometry", test_sample);
    g_test_add_func("/fold/gauges-see-faults", test_gauges_see_faults);
}
