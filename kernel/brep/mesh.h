/* Display meshes. They travel apart from the snapshot, so that analysis never waits for them. */
#pragma once

#include "kernel/base/vec.h"

G_BEGIN_DECLS

typedef struct {
    int first, count;
} BsRange;

/* One body's triangles, in the coordinates of its snapshot. Faces share no vertices. */
typedef struct {
    Vec3 *positions;
    Vec3 *normals;           /* unit, outward, one per position */
    guint32 *triangles;      /* three positions each, anticlockwise seen from outside */
    BsRange *face_triangles; /* per face of the body; empty where a face would not mesh */
    Vec3 *edge_points;       /* the edges as the triangles follow them */
    BsRange *edge_runs;      /* per edge of the body, into edge_points; empty for a seam */
    int n_positions, n_triangles, n_faces, n_edge_points, n_edges;
} BsMesh;

/* One mesh per body. Reference-counted and immutable; owns its arrays and frees them with g_free. */
typedef struct {
    BsMesh *meshes;
    int n_meshes;
    double mesh_ms;
} BsMeshSet;

BsMeshSet *bs_mesh_set_new(void);
BsMeshSet *bs_mesh_set_ref(BsMeshSet *set);
void bs_mesh_set_unref(BsMeshSet *set);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsMeshSet, bs_mesh_set_unref)

void bs_mesh_clear(BsMesh *mesh);

G_END_DECLS
