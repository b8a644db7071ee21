/* The shown body as it stands now, folded or part-way, perhaps cut open. It needs no GL. */
#pragma once

#include "kernel/fold/folding.h"
#include "kernel/sheet/item.h"
#include "render/view/bvh.h"

G_BEGIN_DECLS

/* Takes away what lies on the side that `normal` points to. */
typedef struct {
    bool on;
    Vec3 point, normal;
} BsSection;

typedef struct {
    BsAnalysis *analysis; /* held by the folding */
    BsMeshSet *meshes;
    BsFoldMesh *mesh;
    BsFolding *folding;
    Vec3 *positions, *normals; /* per vertex of the mesh */
    BsBox box;
    BsIndices curved; /* the triangles that may hold a silhouette */
    BsSection section;
    guint id, pose_id; /* each is new whenever the body, or its pose, is */

    BsBvh *bvh; /* kept up to date by bs_scene_cast */
    guint bvh_pose_id;
} BsScene;

BsScene *bs_scene_new(BsAnalysis *analysis, BsMeshSet *meshes);
void bs_scene_free(BsScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsScene, bs_scene_free)

/* The analysis is of the same sheet. `folded` is as for bs_folding_new. */
void bs_scene_pose(BsScene *scene, BsAnalysis *analysis, const double *folded);

/* The first triangle that is not cut away, or BS_NONE. The ray is shortened to end on it. */
int bs_scene_cast(BsScene *scene, BsRay *ray);
/* Is the point in sight, or covered by no more than `slack` millimetres? */
bool bs_scene_sees(BsScene *scene, const BsCamera *camera, Vec3 point, double slack);
/* Where a point of the modelled part is now. */
Vec3 bs_scene_place(const BsScene *scene, int zone, Vec3 point);
/* A straight line along a bend's inner or outer skin, `share` of the way through its sweep. */
typedef struct {
    int bend;
    bool outside;
    double share;
} BsBendLine;

/* A point on it, and the outward normal there; `normal` may be NULL. */
Vec3 bs_scene_bend_point(const BsScene *scene, BsBendLine line, double along, Vec3 *normal);
/* The middle line of that skin, or one nearer an end if the middle is turned away from the camera. */
BsBendLine bs_scene_facing_line(const BsScene *scene, const BsCamera *camera, int index, bool outside);

/* A patch has one colour. Each face is one, and after them comes one per bend, for the metal of a sharp bend
 * that has no face of its own. `face` may be BS_NONE inside such a bend. */
int bs_scene_patch(const BsScene *scene, int face, int zone);
int bs_scene_count_patches(const BsScene *scene);
/* Per patch, whether it is part of the item. Free with g_free. */
bool *bs_scene_item_patches(const BsScene *scene, BsItem item);
/* The triangles of an item. The caller clears the list. */
BsIndices bs_scene_item_triangles(const BsScene *scene, BsItem item);
BsItem bs_scene_triangle_item(const BsScene *scene, int index);

/* Positive on the side that is taken away. */
static inline double bs_section_height(const BsSection *section, Vec3 point)
{
    return section->on ? vec3_dot(vec3_sub(point, section->point), section->normal) : 0;
}

G_END_DECLS
