/* How far a posed scene is from what it should be, in millimetres. */
#pragma once

#include "render/view/scene.h"

/* The widest opening in the surface: from a side of one triangle to the nearest side of another. */
double gauge_tear(const BsScene *scene);
/* How far the skins of flanges and bends stray from the two skins of the base. */
double gauge_flatness(const BsScene *scene);
double gauge_volume(const BsScene *scene);
double gauge_distance_to_sides(const BsScene *scene, Vec3 point);
double gauge_area(const Vec3 *positions, const guint32 corners[3]);
