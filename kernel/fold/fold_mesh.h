/* A display mesh that can unfold: every triangle and line lies in one zone, and every vertex is bound to the
 * place in that zone that carries it. It depends on the sheet alone, so it outlives a change of base. */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/sheet/sheet.h"

G_BEGIN_DECLS

typedef struct {
    Vec3 position, normal; /* as modelled */
    int zone;              /* BS_NONE never moves */
    double turn;           /* how far into a bend's sweep, in radians */
} BsFoldVertex;

/* The inside of a sharp bend has no area until it opens. Its triangles and lines have no face or edge. */
typedef struct {
    guint32 corners[3];
    int face, zone;
} BsFoldTriangle;

/* The normals of the two ends are those of the faces on either side, or zero where they vary along it. */
typedef struct {
    guint32 ends[2];
    int edge, faces[2], zone;
} BsFoldLine;

typedef struct {
    BsSheet *sheet;
    BsFoldVertex *vertices; /* those of the triangles first */
    BsFoldTriangle *triangles;
    BsFoldLine *lines;
    int n_vertices, n_triangle_vertices, n_triangles, n_lines;
} BsFoldMesh;

BsFoldMesh *bs_fold_mesh_new(BsSheet *sheet, const BsMesh *mesh);
void bs_fold_mesh_free(BsFoldMesh *mesh);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsFoldMesh, bs_fold_mesh_free)

G_END_DECLS
