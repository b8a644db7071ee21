#include "tests/adapter/verify.h"

#include "kernel/base/indices.h"

/* What chords of 10 degrees lose. */
#define MESH_SLACK 0.02

static void verify_edges(const BsBody *body, const BsMesh *mesh)
{
    g_autofree int *forwards = bs_ints_new(body->n_edges, BS_NONE);
    g_autofree int *backwards = bs_ints_new(body->n_edges, BS_NONE);
    for (int i = 0; i < body->n_coedges; i++) {
        const BsCoedge *coedge = &body->coedges[i];
        int *user = &(coedge->reversed ? backwards : forwards)[coedge->edge];
        g_assert_cmpint(*user, ==, BS_NONE);
        *user = coedge->face;
    }
    for (int i = 0; i < body->n_edges; i++) {
        g_assert_cmpint(MIN(forwards[i], backwards[i]), !=, BS_NONE);
        const Vec3 *run = mesh->edge_points + mesh->edge_runs[i].first;
        double length = 0, expected = forwards[i] == backwards[i] ? 0 : body->edges[i].length;
        for (int k = 1; k < mesh->edge_runs[i].count; k++)
            length += vec3_distance(run[k - 1], run[k]);
        g_assert_cmpfloat_with_epsilon(length, expected, MESH_SLACK * expected + 0.1);
    }
}

/* Returns the volume between the face's triangles and the body's centroid. */
static double verify_triangles(const BsBody *body, const BsMesh *mesh, int face)
{
    BsRange range = mesh->face_triangles[face];
    double area = 0, volume = 0;
    for (int i = range.first; i < range.first + range.count; i++) {
        const guint32 *corners = &mesh->triangles[3 * i];
        Vec3 first = mesh->positions[corners[0]];
        Vec3 twice = vec3_cross(vec3_sub(mesh->positions[corners[1]], first),
                                vec3_sub(mesh->positions[corners[2]], first));
        area += vec3_length(twice) / 2;
        volume += vec3_dot(twice, vec3_sub(first, body->centroid)) / 6;
        for (int k = 0; k < 3; k++) {
            Vec3 corner = mesh->positions[corners[k]];
            g_assert_cmpfloat(vec3_dot(twice, mesh->normals[corners[k]]), >=,
                              0.8 * vec3_length(twice) - 1e-3);
            g_assert_true(bs_boxes_overlap(body->faces[face].box, (BsBox){corner, corner}, 0.1));
        }
    }
    g_assert_cmpfloat_with_epsilon(area, body->faces[face].area, 2 * MESH_SLACK * area);
    return volume;
}

/* The outer loop runs anticlockwise about the normal, and the others clockwise. */
static void verify_plane_loops(const BsBody *body, const BsFace *face)
{
    for (int loop = 0; loop < face->n_loops; loop++) {
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec3));
        bs_loop_trace(body, &body->loops[face->first_loop + loop], 0.01, points);
        double twice_area = 0;
        for (guint i = 0; i < points->len; i++) {
            Vec3 from = vec3_sub(g_array_index(points, Vec3, i), face->point);
            Vec3 to = vec3_sub(g_array_index(points, Vec3, (i + 1) % points->len), face->point);
            twice_area += vec3_dot(vec3_cross(from, to), face->surface.axis);
        }
        g_assert_cmpfloat(loop == 0 ? twice_area : -twice_area, >, 0);
    }
}

const BsBody *verify_bodies(const Imported *imported)
{
    g_assert_no_error(imported->error);
    for (int i = 0; i < imported->snapshot->n_bodies; i++) {
        const BsBody *body = &imported->snapshot->bodies[i];
        const BsMesh *mesh = &imported->meshes->meshes[i];
        g_assert_true(body->closed);
        verify_edges(body, mesh);
        double volume = 0;
        for (int face = 0; face < body->n_faces; face++) {
            volume += verify_triangles(body, mesh, face);
            if (body->faces[face].surface.kind == BS_SURFACE_PLANE)
                verify_plane_loops(body, &body->faces[face]);
        }
        g_assert_cmpfloat_with_epsilon(volume, body->volume, MESH_SLACK * body->volume);
    }
    return &imported->snapshot->bodies[0];
}

const BsBody *verify_clean(const Imported *imported, double volume)
{
    const BsBody *body = verify_bodies(imported);
    g_assert_cmpint(imported->snapshot->n_bodies, ==, 1);
    g_assert_cmpint(imported->snapshot->warnings.count, ==, 0);
    g_assert_cmpstr(body->warnings.count ? body->warnings.items[0].message : "", ==, "");
    g_assert_cmpfloat_with_epsilon(body->volume, volume, 1e-6 * volume);
    return body;
}

void verify_error(const Imported *imported, BsErrorCode code, const char *words)
{
    g_assert_error(imported->error, BS_ERROR, (int)code);
    if (!strstr(imported->error->message, words))
        g_error("“%s” does not say “%s”", imported->error->message, words);
}

int count_faces(const BsBody *body, BsSurfaceKind kind)
{
    int count = 0;
    for (int i = 0; i < body->n_faces; i++)
        count += body->faces[i].surface.kind == kind;
    return count;
}

const BsFace *find_face(const BsBody *body, BsSurfaceKind kind)
{
    for (int i = 0; i < body->n_faces; i++)
        if (body->faces[i].surface.kind == kind)
            return &body->faces[i];
    g_assert_not_reached();
}
