/* A hierarchy of boxes over a fold mesh's triangles, for casting rays. */
#pragma once

#include "kernel/fold/fold_mesh.h"
#include "render/view/camera.h"

G_BEGIN_DECLS

typedef struct BsBvh BsBvh;

/* Borrows the mesh and `positions`, which holds one point per vertex. */
BsBvh *bs_bvh_new(const BsFoldMesh *mesh, const Vec3 *positions);
void bs_bvh_free(BsBvh *bvh);

/* After the positions have changed. */
void bs_bvh_refit(BsBvh *bvh);
/* The first triangle met, from either side, or BS_NONE. The ray is shortened to end on it. */
int bs_bvh_cast(const BsBvh *bvh, BsRay *ray);

/* Shortens the ray to end on the triangle; false if it misses. */
bool bs_ray_meet_triangle(BsRay *ray, Vec3 a, Vec3 b, Vec3 c);
bool bs_ray_meets_box(const BsRay *ray, const BsBox *box);

G_END_DECLS
