/* A seeded tree of flanges with holes, moved, mirrored and rescaled, together with what is true of it. */
#pragma once

#include "tests/support/fixture.h"

#define RANDOM_MAX_PANELS 48

/* All as placed. */
typedef struct {
    int parent;
    double angle, radius, width, length; /* the angle is positive towards `top` */
    Vec3 centre, top;
    BsHoleKind hole_kind;
    double hole_diameter; /* 0 without a hole */
    Vec3 hole_centre;
} RandomPanel;

typedef struct {
    BsFixture *fixture;
    double thickness;
    double head_volume; /* that countersinks and counterbores take beyond their through holes */
    RandomPanel panels[RANDOM_MAX_PANELS];
    int n_panels;
} RandomPart;

RandomPart random_part_new(guint32 seed);
