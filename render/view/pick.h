/* What lies under the pointer. */
#pragma once

#include "render/view/scene.h"

G_BEGIN_DECLS

/* How near the pointer must come to something thin, in logical pixels. */
#define BS_PICK_REACH 7.0

typedef struct {
    BsItem item;
    int triangle; /* straight under the pointer, or BS_NONE */
    Vec3 point;   /* on that triangle */
} BsPick;

/* A bend that passes within `reach` wins over the flange or wall under the pointer. */
BsPick bs_pick(BsScene *scene, const BsCamera *camera, Vec2 pointer, double reach);
/* The nearest line of the mesh that is in sight and part of an edge, or BS_NONE. */
int bs_pick_line(BsScene *scene, const BsCamera *camera, Vec2 pointer, double reach, Vec3 *point);
/* The nearest body along the ray, any instance of it, leaving out the scene's own; or BS_NONE. */
int bs_pick_other_body(const BsScene *scene, BsRay ray);

/* A point of the bend that is in sight and inside the view, near its middle if it can be. */
bool bs_find_bend_anchor(BsScene *scene, const BsCamera *camera, int index, Vec3 *point);
/* Appends the places (Vec2) where a pick gives the item, up to `most`, the roomiest first. */
void bs_find_item_places(BsScene *scene, const BsCamera *camera, BsItem item, guint most, GArray *places);

G_END_DECLS
