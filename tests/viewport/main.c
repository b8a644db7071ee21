#include "tests/viewport/suites.h"

BsScene *scene_of(BsFixture *fixture)
{
    bs_fixture_mesh(fixture);
    return bs_scene_new(fixture->analysis, fixture->meshes);
}

void fold_scene(BsScene *scene, double share)
{
    g_autofree double *folded = g_new(double, scene->mesh->sheet->n_bends);
    for (int b = 0; b < scene->mesh->sheet->n_bends; b++)
        folded[b] = share;
    bs_scene_pose(scene, scene->analysis, folded);
}

BsCamera camera_on(const BsScene *scene, Vec3 back)
{
    BsCamera camera = bs_camera_default();
    BsTransform frame = bs_transform_identity();
    bs_camera_look_from(&camera, back, &frame);
    bs_camera_fit(&camera, scene->positions, scene->mesh->n_vertices, (BsMargins){40, 40, 40, 40});
    return camera;
}

Vec2 screen_of(const BsCamera *camera, Vec3 point)
{
    Vec2 screen;
    g_assert_true(bs_camera_project(camera, point, &screen));
    return screen;
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_camera_tests();
    add_fold_tests();
    add_label_tests();
    add_pick_tests();
    return g_test_run();
}
