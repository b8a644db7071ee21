#include "render/view/look.h"
#include "render/view/measure.h"
#include "render/view/viewpoint.h"
#include "tests/viewport/suites.h"

/* A plate of 80 by 50 by 2 with two holes, and a wall turned up by 60 degrees. */
static BsFixture *bracket(void)
{
    BsBuild *build = bs_build_new(2, 80, 50);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 60, .radius = 3, .length = 30});
    bs_build_hole(build, BS_BASE, (BsHoleSpec){.at = {20, 15}, .diameter = 8});
    bs_build_hole(build, BS_BASE, (BsHoleSpec){.at = {50, 31}, .diameter = 6});
    return bs_fixture_build(build);
}

static BsItem pick_at(BsScene *scene, const BsCamera *camera, Vec2 pointer)
{
    return bs_pick(scene, camera, pointer, BS_PICK_REACH).item;
}

static void test_casts_like_a_full_search(void)
{
    g_autoptr(BsFixture) fixture = bs_fixture_sample("enclosure");
    g_autoptr(BsScene) scene = scene_of(fixture);
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    int hits = 0;
    for (int i = 0; i < 300; i++) {
        if (i == 150)
            fold_scene(scene, 0.4);
        BsCamera camera = camera_on(scene, vec3(sin(i), cos(i), sin(0.3 * i)));
        double x = g_rand_double_range(random, 150, 650), y = g_rand_double_range(random, 150, 450);
        BsRay quick = bs_camera_ray(&camera, vec2(x, y)), slow = quick;
        hits += bs_scene_cast(scene, &quick) != BS_NONE;
        for (const BsFoldTriangle *t = scene->mesh->triangles;
             t < scene->mesh->triangles + scene->mesh->n_triangles; t++)
            bs_ray_meet_triangle(&slow, scene->positions[t->corners[0]], scene->positions[t->corners[1]],
                                 scene->positions[t->corners[2]]);
        g_assert_true(quick.to == slow.to);
    }
    g_assert_cmpint(hits, >, 100);
}

static void test_thin_sharp_fold(void)
{
    BsBuild *build = bs_build_new(0.5, 900, 600);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .length = 200, .sharp = true});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    g_autoptr(BsScene) scene = scene_of(fixture);
    g_assert_cmpint(fixture->sheet->bends[0].faces.count, ==, 0);
    for (int side = -1; side <= 1; side += 2) {
        BsCamera camera = camera_on(scene, vec3(0, -side, side));
        Vec2 fold = screen_of(&camera, vec3(450, 600, 0.5));
        g_assert_true(
            bs_item_equal(pick_at(scene, &camera, vec2_add(fold, vec2(0, 5))), bs_item(BS_ITEM_BEND, 0)));
        g_assert_cmpint(pick_at(scene, &camera, vec2_add(fold, vec2(0, 12))).kind, ==, BS_ITEM_FLANGE);
    }
}

static void test_hidden_bend_is_not_picked(void)
{
    g_autoptr(BsFixture) fixture = bs_fixture_sample("enclosure");
    g_autoptr(BsScene) scene = scene_of(fixture);
    BsTransform frame = bs_frame_on_base(fixture->analysis);
    int hidden = 0;
    for (int b = 0; b < fixture->sheet->n_bends; b++) {
        BsItem bend = bs_item(BS_ITEM_BEND, b);
        BsCamera camera = camera_on(scene, bs_transform_direction(&frame, vec3(0.4, -0.5, -1)));
        Vec3 anchor;
        if (!bs_find_bend_anchor(scene, &camera, b, &anchor)) {
            hidden++;
            g_assert_false(bs_item_equal(
                pick_at(scene, &camera, screen_of(&camera, fixture->analysis->bends[b].midpoint)), bend));
        }
        bs_aim_at_item(&camera, scene, &frame, bend, (BsMargins){0});
        g_assert_true(bs_find_bend_anchor(scene, &camera, b, &anchor));
        g_assert_true(bs_item_equal(pick_at(scene, &camera, screen_of(&camera, anchor)), bend));
    }
    g_assert_cmpint(hidden, >, 0);
}

static void test_part_way_and_cut(void)
{
    g_autoptr(BsFixture) fixture = bracket();
    g_autoptr(BsScene) scene = scene_of(fixture);
    BsItem wall = bs_item(BS_ITEM_FLANGE, 1 - fixture->analysis->base_flange);
    BsCamera camera = camera_on(scene, vec3(0, 0, 1));
    Vec2 beyond = screen_of(&camera, vec3(40, 75, 0));
    g_assert_cmpint(pick_at(scene, &camera, beyond).kind, ==, BS_ITEM_NONE);
    fold_scene(scene, 0.3);
    g_assert_true(bs_item_equal(pick_at(scene, &camera, beyond), wall));
    scene->section = (BsSection){true, vec3(30, 0, 0), vec3(1, 0, 0)};
    g_assert_cmpint(pick_at(scene, &camera, beyond).kind, ==, BS_ITEM_NONE);
    g_assert_true(bs_item_equal(pick_at(scene, &camera, screen_of(&camera, vec3(20, 75, 0))), wall));
}

static BsMeasurement measure(BsScene *scene, const BsCamera *camera, Vec3 from, BsProbeKind from_kind,
                             Vec3 to, BsProbeKind to_kind)
{
    /* A little off, as a hand would be. */
    BsProbe a = bs_probe_at(scene, camera, vec2_add(screen_of(camera, from), vec2(1.5, -1)));
    BsProbe b = bs_probe_at(scene, camera, vec2_add(screen_of(camera, to), vec2(-1, -1.5)));
    g_assert_cmpint(a.kind, ==, from_kind);
    g_assert_cmpint(b.kind, ==, to_kind);
    return bs_measure(&a, &b);
}

#define assert_measures(measurement, angle, expected)              \
    G_STMT_START                                                   \
    {                                                              \
        BsMeasurement got = measurement;                           \
        g_assert_cmpint(got.is_angle, ==, angle);                  \
        g_assert_cmpfloat_with_epsilon(got.value, expected, 1e-4); \
    }                                                              \
    G_STMT_END

static void test_measure(void)
{
    g_autoptr(BsFixture) fixture = bracket();
    g_autoptr(BsScene) scene = scene_of(fixture);
    BsCamera camera = camera_on(scene, vec3(0.3, -0.6, 1));
    Vec3 floor = vec3(65, 12, 2), front_edge = vec3(40, 0, 2),
         wall = fixture->sheet->flanges[1 - fixture->analysis->base_flange].centroid;
    assert_measures(measure(scene, &camera, vec3(0, 0, 2), BS_PROBE_CORNER, vec3(80, 0, 0), BS_PROBE_CORNER),
                    false, hypot(80, 2));
    assert_measures(
        measure(scene, &camera, vec3(24, 15, 2), BS_PROBE_CENTRE, vec3(47, 31, 2), BS_PROBE_CENTRE), false,
        34);
    assert_measures(measure(scene, &camera, front_edge, BS_PROBE_EDGE, vec3(24, 15, 2), BS_PROBE_CENTRE),
                    false, 15);
    assert_measures(measure(scene, &camera, floor, BS_PROBE_PLANE, vec3(30, 0, 0), BS_PROBE_EDGE), false, 2);
    assert_measures(measure(scene, &camera, front_edge, BS_PROBE_EDGE, vec3(0, 20, 2), BS_PROBE_EDGE), true,
                    90);
    assert_measures(measure(scene, &camera, vec3(0, 20, 2), BS_PROBE_EDGE, wall, BS_PROBE_PLANE), true, 60);
    assert_measures(measure(scene, &camera, floor, BS_PROBE_PLANE, wall, BS_PROBE_PLANE), true, 120);
    fold_scene(scene, 0.5);
    wall = bs_scene_place(scene, 1 - fixture->analysis->base_flange, wall);
    assert_measures(measure(scene, &camera, floor, BS_PROBE_PLANE, wall, BS_PROBE_PLANE), true, 150);
}

static void test_colliding_bend_is_red(void)
{
    g_autoptr(BsFixture) fixture = bs_fixture_sample("u_channel");
    g_autoptr(BsScene) scene = scene_of(fixture);
    BsLook look = {.colliding = {(int[]){1}, 1}};
    for (int metal = 0; metal < 2; metal++) {
        look.metal = metal;
        g_assert_cmpint(bs_look_patch_paint(&look, scene, fixture->sheet->bends[0].faces.items[0]), ==,
                        metal ? BS_PAINT_METAL : BS_PAINT_UP);
        g_assert_cmpint(bs_look_patch_paint(&look, scene, fixture->sheet->bends[1].faces.items[0]), ==,
                        BS_PAINT_COLLISION);
    }
}

void add_pick_tests(void)
{
    g_test_add_func("/pick/casts-like-a-full-search", test_casts_like_a_full_search);
    g_test_add_func("/pick/thin-sharp-fold", test_thin_sharp_fold);
    g_test_add_func("/pick/hidden-bend", test_hidden_bend_is_not_picked);
    g_test_add_func("/pick/part-way-and-cut", test_part_way_and_cut);
    g_test_add_func("/pick/measure", test_measure);
    g_test_add_func("/look/colliding-bend-is-red", test_colliding_bend_is_red);
}
