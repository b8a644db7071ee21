/* Each test file adds its tests through one of these; main.c calls them all. */
#pragma once

#include "render/view/scene.h"
#include "tests/support/fixture.h"

void add_camera_tests(void);
void add_fold_tests(void);
void add_label_tests(void);
void add_pick_tests(void);

BsScene *scene_of(BsFixture *fixture);
/* Every bend by the same share. */
void fold_scene(BsScene *scene, double share);
/* 800 by 600 pixels, filled by the scene. */
BsCamera camera_on(const BsScene *scene, Vec3 back);
Vec2 screen_of(const BsCamera *camera, Vec3 point);
