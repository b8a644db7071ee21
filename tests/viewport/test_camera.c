#include "tests/viewport/suites.h"

#define ROUNDS 200

static Vec3 random_point(GRand *random, Vec3 centre, double reach)
{
    double x = g_rand_double_range(random, -1, 1), y = g_rand_double_range(random, -1, 1);
    return vec3_mul_add(centre, reach, vec3(x, y, g_rand_double_range(random, -1, 1)));
}

/* Far from the origin, where single precision would show. */
static BsCamera random_camera(GRand *random)
{
    BsCamera camera = bs_camera_default();
    camera.target = random_point(random, vec3(0, 0, 0), 1e6);
    camera.spread = g_rand_boolean(random) ? BS_PERSPECTIVE_SPREAD : 0;
    camera.width = g_rand_int_range(random, 300, 2000);
    camera.height = g_rand_int_range(random, 300, 1200);
    Vec3 axis = vec3_unit(random_point(random, vec3(0, 0, 0), 1));
    bs_camera_turn(&camera, camera.target, axis, g_rand_double_range(random, 0, 2 * G_PI));
    return camera;
}

static void check_ray_meets_point(GRand *random, BsCamera camera)
{
    Vec3 point = random_point(random, camera.target, 80);
    BsRay ray = bs_camera_ray(&camera, screen_of(&camera, point));
    g_assert_cmpfloat(vec3_length(vec3_reject(vec3_sub(point, ray.origin), ray.direction)), <, 1e-6);
    g_assert_cmpfloat(vec3_distance(bs_camera_towards_eye(&camera, point), vec3_neg(ray.direction)), <, 1e-6);
}

static void apply(const float matrix[16], const double in[4], double out[4])
{
    for (int row = 0; row < 4; row++)
        out[row] = matrix[row] * in[0] + matrix[4 + row] * in[1] + matrix[8 + row] * in[2] +
                   matrix[12 + row] * in[3];
}

static void check_matrices_agree(GRand *random, BsCamera camera)
{
    Vec3 origin = random_point(random, camera.target, 30), offset = random_point(random, vec3(0, 0, 0), 50);
    float view[16], projection[16];
    double seen[4], clip[4];
    bs_camera_matrices(&camera, origin, 90, view, projection);
    apply(view, (double[4]){offset.x, offset.y, offset.z, 1}, seen);
    apply(projection, seen, clip);
    Vec2 drawn =
        vec2((1 + clip[0] / clip[3]) * camera.width / 2, (1 - clip[1] / clip[3]) * camera.height / 2);
    g_assert_cmpfloat(vec2_distance(drawn, screen_of(&camera, vec3_add(origin, offset))), <, 0.01);
    g_assert_cmpfloat(fabs(clip[2]), <, clip[3]);
}

static void check_moves_hold_their_point(GRand *random, BsCamera camera)
{
    Vec3 held = random_point(random, camera.target, 80);
    Vec2 before = screen_of(&camera, held), drag = vec2(37, -21);
    double pixel = bs_camera_pixel_size(&camera, held);
    bs_camera_zoom(&camera, 2.5, held);
    g_assert_cmpfloat_with_epsilon(bs_camera_pixel_size(&camera, held), pixel / 2.5, 1e-9);
    bs_camera_orbit(&camera, drag, held, vec3(0, 0, 1));
    bs_camera_pan(&camera, drag, held);
    g_assert_cmpfloat(vec2_distance(screen_of(&camera, held), vec2_add(before, drag)), <, 1e-4);
}

static void check_fit_fills_the_view(GRand *random, BsCamera camera)
{
    Vec3 points[12], centre = random_point(random, camera.target, 5000);
    for (guint i = 0; i < G_N_ELEMENTS(points); i++)
        points[i] = random_point(random, centre, 400);
    bs_camera_fit(&camera, points, G_N_ELEMENTS(points), (BsMargins){10, 30, 50, 70});
    double room[4] = {INFINITY, INFINITY, INFINITY, INFINITY};
    for (guint i = 0; i < G_N_ELEMENTS(points); i++) {
        Vec2 at = screen_of(&camera, points[i]);
        const double rooms[4] = {at.x - 10, camera.width - 50 - at.x, at.y - 30, camera.height - 70 - at.y};
        for (int side = 0; side < 4; side++)
            room[side] = fmin(room[side], rooms[side]);
    }
    g_assert_cmpfloat(fmin(fmin(room[0], room[1]), fmin(room[2], room[3])), >, -1e-4);
    g_assert_cmpfloat(fmin(room[0] + room[1], room[2] + room[3]), <, 1e-4);
}

static void check_glide_arrives(GRand *random, BsCamera camera)
{
    BsCamera to = random_camera(random);
    if (g_rand_boolean(random)) {
        to = camera;
        bs_camera_turn(&to, to.target, to.up, G_PI);
    }
    BsCamera nearly = bs_camera_blend(&camera, &to, 1 - 1e-9);
    g_assert_cmpfloat(vec3_distance(nearly.back, to.back) + vec3_distance(nearly.up, to.up), <, 1e-6);
}

static void for_random_cameras(gconstpointer data)
{
    void (*check)(GRand *, BsCamera) = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (int i = 0; i < ROUNDS; i++)
        check(random, random_camera(random));
}

static void test_near_side_follows_the_drag(void)
{
    BsTransform frame = bs_transform_identity();
    for (int upright = -1; upright <= 1; upright += 2) {
        BsCamera camera = bs_camera_default();
        bs_camera_look_from(&camera, vec3(0, -1, 0), &frame);
        bs_camera_orbit(&camera, vec2(10, 10), camera.target, vec3(0, 0, upright));
        Vec2 near = screen_of(&camera, vec3(0, -50, 0));
        g_assert_cmpfloat(near.x, >, camera.width / 2 + 1);
        g_assert_cmpfloat(near.y, >, camera.height / 2 + 1);
    }
}

void add_camera_tests(void)
{
    g_test_add_data_func("/camera/ray-meets-point", check_ray_meets_point, for_random_cameras);
    g_test_add_data_func("/camera/matrices-agree", check_matrices_agree, for_random_cameras);
    g_test_add_data_func("/camera/moves-hold-their-point", check_moves_hold_their_point, for_random_cameras);
    g_test_add_data_func("/camera/fit-fills-the-view", check_fit_fills_the_view, for_random_cameras);
    g_test_add_data_func("/camera/glide-arrives", check_glide_arrives, for_random_cameras);
    g_test_add_func("/camera/near-side-follows-the-drag", test_near_side_follows_the_drag);
}
