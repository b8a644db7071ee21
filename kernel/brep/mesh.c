#include "kernel/brep/mesh.h"

BsMeshSet *bs_mesh_set_new(void)
{
    return g_atomic_rc_box_new0(BsMeshSet);
}

BsMeshSet *bs_mesh_set_ref(BsMeshSet *set)
{
    return g_atomic_rc_box_acquire(set);
}

void bs_mesh_clear(BsMesh *mesh)
{
    g_free(mesh->positions);
    g_free(mesh->normals);
    g_free(mesh->triangles);
    g_free(mesh->face_triangles);
    g_free(mesh->edge_points);
    g_free(mesh->edge_runs);
    *mesh = (BsMesh){0};
}

static void mesh_set_clear(gpointer data)
{
    BsMeshSet *set = data;
    for (int i = 0; i < set->n_meshes; i++)
        bs_mesh_clear(&set->meshes[i]);
    g_free(set->meshes);
}

void bs_mesh_set_unref(BsMeshSet *set)
{
    g_atomic_rc_box_release_full(set, mesh_set_clear);
}
