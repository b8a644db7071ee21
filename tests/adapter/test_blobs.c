#include "kernel/brep/snapshot_io.h"
#include "tests/adapter/suites.h"
#include "tests/adapter/verify.h"

static Imported import_plate(void)
{
    g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
    return import_text(text);
}

static void test_round_trip_and_truncation(void)
{
    g_auto(Imported) plate = import_plate();
    g_autoptr(GBytes) snapshot = bs_snapshot_to_bytes(plate.snapshot);
    g_autoptr(GBytes) meshes = bs_mesh_set_to_bytes(plate.meshes);
    g_auto(Imported) copy = {.snapshot = bs_snapshot_from_bytes(snapshot, NULL),
                             .meshes = bs_mesh_set_from_bytes(meshes, plate.snapshot, NULL)};
    verify_clean(&copy, PLATE_VOLUME);

    for (gsize size = 0; size < g_bytes_get_size(snapshot); size++) {
        g_autoptr(GBytes) cut = g_bytes_new_from_bytes(snapshot, 0, size);
        g_assert_null(bs_snapshot_from_bytes(cut, NULL));
    }
    for (gsize size = 0; size < g_bytes_get_size(meshes); size += 13) {
        g_autoptr(GBytes) cut = g_bytes_new_from_bytes(meshes, 0, size);
        g_assert_null(bs_mesh_set_from_bytes(cut, plate.snapshot, NULL));
    }
}

static bool is_accepted(const Imported *imported)
{
    g_autoptr(GBytes) snapshot = bs_snapshot_to_bytes(imported->snapshot);
    g_autoptr(GBytes) meshes = bs_mesh_set_to_bytes(imported->meshes);
    g_auto(Imported) copy = {.snapshot = bs_snapshot_from_bytes(snapshot, NULL),
                             .meshes = bs_mesh_set_from_bytes(meshes, imported->snapshot, NULL)};
    return copy.snapshot && copy.meshes;
}

#define assert_refused(imported, field, value) \
    G_STMT_START                               \
    {                                          \
        __typeof__(field) kept = (field);      \
        (field) = (value);                     \
        g_assert_false(is_accepted(imported)); \
        (field) = kept;                        \
    }                                          \
    G_STMT_END

static void test_bad_values(void)
{
    g_auto(Imported) plate = import_plate();
    BsBody *body = &plate.snapshot->bodies[0];
    BsMesh *mesh = &plate.meshes->meshes[0];
    assert_refused(&plate, body->edges[0].start, body->n_vertices);
    assert_refused(&plate, body->edges[0].kind, BS_EDGE_POLYLINE);
    assert_refused(&plate, body->coedges[0].edge, BS_NONE);
    assert_refused(&plate, body->coedges[0].face, 1);
    assert_refused(&plate, body->coedges[0].reversed, !kept);
    assert_refused(&plate, body->loops[1].n_coedges, G_MAXINT);
    assert_refused(&plate, body->faces[1].first_loop, 0);
    assert_refused(&plate, body->faces[0].surface.kind, BS_SURFACE_KIND_COUNT);
    assert_refused(&plate, body->faces[0].normal, vec3(0, 0, 0));
    assert_refused(&plate, body->vertices[0].x, NAN);
    assert_refused(&plate, body->volume, INFINITY);
    assert_refused(&plate, body->name[0], (char)0xff);
    assert_refused(&plate, mesh->triangles[0], (guint32)mesh->n_positions);
    assert_refused(&plate, mesh->face_triangles[0].count, mesh->n_triangles + 1);
    assert_refused(&plate, mesh->edge_runs[0].first, -1);
    assert_refused(&plate, mesh->n_faces, 1);
    g_assert_true(is_accepted(&plate));
}

void add_blob_tests(void)
{
    g_test_add_func("/blobs/round-trip-and-truncation", test_round_trip_and_truncation);
    g_test_add_func("/blobs/bad-values", test_bad_values);
}
