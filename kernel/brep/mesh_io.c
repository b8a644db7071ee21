#include "kernel/brep/blob.h"
#include "kernel/brep/snapshot_io.h"

#define TAG "BSME"
#define VERSION 1 /* raise when a struct of mesh.h changes */
#define TRIANGLE_SIZE (3 * sizeof(guint32))

GBytes *bs_mesh_set_to_bytes(const BsMeshSet *set)
{
    GByteArray *blob = bs_blob_new(TAG, VERSION);
    bs_blob_put(blob, &set->mesh_ms, sizeof set->mesh_ms);
    for (int i = 0; i < set->n_meshes; i++) {
        const BsMesh *mesh = &set->meshes[i];
        bs_blob_put_array(blob, mesh->positions, mesh->n_positions, sizeof(Vec3));
        bs_blob_put_array(blob, mesh->normals, mesh->n_positions, sizeof(Vec3));
        bs_blob_put_array(blob, mesh->triangles, mesh->n_triangles, TRIANGLE_SIZE);
        bs_blob_put_array(blob, mesh->face_triangles, mesh->n_faces, sizeof(BsRange));
        bs_blob_put_array(blob, mesh->edge_points, mesh->n_edge_points, sizeof(Vec3));
        bs_blob_put_array(blob, mesh->edge_runs, mesh->n_edges, sizeof(BsRange));
    }
    return g_byte_array_free_to_bytes(blob);
}

static void get_mesh(BsBlobReader *reader, BsMesh *mesh)
{
    int n_normals;
    mesh->positions = bs_blob_get_array(reader, &mesh->n_positions, sizeof(Vec3));
    mesh->normals = bs_blob_get_array(reader, &n_normals, sizeof(Vec3));
    mesh->triangles = bs_blob_get_array(reader, &mesh->n_triangles, TRIANGLE_SIZE);
    mesh->face_triangles = bs_blob_get_array(reader, &mesh->n_faces, sizeof(BsRange));
    mesh->edge_points = bs_blob_get_array(reader, &mesh->n_edge_points, sizeof(Vec3));
    mesh->edge_runs = bs_blob_get_array(reader, &mesh->n_edges, sizeof(BsRange));
    reader->failed |= n_normals != mesh->n_positions;
}

static bool are_ranges(const BsRange *ranges, int count, int total)
{
    for (int i = 0; i < count; i++)
        if (!bs_blob_is_range(ranges[i].first, ranges[i].count, total))
            return false;
    return true;
}

static bool is_mesh_of(const BsMesh *mesh, const BsBody *body)
{
    for (int i = 0; i < mesh->n_positions; i++)
        if (!bs_blob_is_point(mesh->positions[i]) || !bs_blob_is_direction(mesh->normals[i]))
            return false;
    for (gsize i = 0; i < 3 * (gsize)mesh->n_triangles; i++)
        if (mesh->triangles[i] >= (guint32)mesh->n_positions)
            return false;
    return mesh->n_faces == body->n_faces && mesh->n_edges == body->n_edges &&
           are_ranges(mesh->face_triangles, mesh->n_faces, mesh->n_triangles) &&
           are_ranges(mesh->edge_runs, mesh->n_edges, mesh->n_edge_points) &&
           bs_blob_are_points(mesh->edge_points, mesh->n_edge_points);
}

BsMeshSet *bs_mesh_set_from_bytes(GBytes *bytes, const BsSnapshot *snapshot, GError **error)
{
    BsBlobReader reader = bs_blob_open(bytes, TAG, VERSION);
    g_autoptr(BsMeshSet) set = bs_mesh_set_new();
    bs_blob_get(&reader, &set->mesh_ms, sizeof set->mesh_ms);
    set->n_meshes = snapshot->n_bodies;
    set->meshes = g_new0(BsMesh, set->n_meshes);
    bool sound = bs_blob_is_length(set->mesh_ms);
    for (int i = 0; sound && i < set->n_meshes; i++) {
        get_mesh(&reader, &set->meshes[i]);
        sound = !reader.failed && is_mesh_of(&set->meshes[i], &snapshot->bodies[i]);
    }
    return bs_blob_close(&reader, sound, error) ? g_steal_pointer(&set) : NULL;
}
