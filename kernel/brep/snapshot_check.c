#include "kernel/brep/blob.h"
#include "kernel/brep/snapshot_io.h"

#define MAX_MEASURE 1e27 /* an area or volume within the lengths allowed */

static bool is_index(int index, int count)
{
    return index >= 0 && index < count;
}

/* Looks at the byte, since loading a bool that is neither 0 nor 1 is undefined. */
static bool is_flag(const bool *flag)
{
    return *(const guint8 *)flag <= 1;
}

static bool is_size(double value)
{
    return value >= 0 && bs_blob_is_length(value);
}

static bool is_measure(double value)
{
    return value >= 0 && value <= MAX_MEASURE;
}

static bool is_box(BsBox box)
{
    return bs_blob_is_point(box.min) && bs_blob_is_point(box.max) && box.min.x <= box.max.x &&
           box.min.y <= box.max.y && box.min.z <= box.max.z;
}

static bool is_transform(const BsTransform *t)
{
    return bs_blob_is_direction(t->x) && bs_blob_is_direction(t->y) && bs_blob_is_direction(t->z) &&
           bs_blob_is_point(t->shift);
}

static bool is_surface(const BsSurface *surface)
{
    return is_index((int)surface->kind, BS_SURFACE_KIND_COUNT) && is_flag(&surface->concave) &&
           bs_blob_is_point(surface->origin) && bs_blob_is_direction(surface->axis) &&
           is_size(surface->radius) && is_size(surface->residual) && surface->half_angle >= 0 &&
           surface->half_angle < G_PI_2 && (surface->kind != BS_SURFACE_CYLINDER || surface->radius > 0) &&
           (surface->kind != BS_SURFACE_CONE || surface->half_angle > 0);
}

static bool is_edge(const BsBody *body, const BsEdge *edge)
{
    if (!is_index(edge->start, body->n_vertices) || !is_index(edge->end, body->n_vertices) ||
        !is_size(edge->length) || !bs_blob_is_point(edge->middle) || !bs_blob_is_direction(edge->tangent) ||
        !bs_blob_is_point(edge->centre) || !bs_blob_is_point(edge->axis) || !is_size(edge->radius) ||
        !is_size(edge->sweep) || !bs_blob_is_range(edge->first_point, edge->n_points, body->n_points))
        return false;
    if (edge->kind == BS_EDGE_ARC)
        return bs_blob_is_direction(edge->axis) && edge->radius > 0 && edge->sweep > 0 &&
               edge->sweep <= 2 * G_PI;
    return edge->kind == BS_EDGE_LINE || (edge->kind == BS_EDGE_POLYLINE && edge->n_points >= 2);
}

static bool is_loop(const BsBody *body, const BsLoop *loop, int face)
{
    if (loop->n_coedges < 1 || !bs_blob_is_range(loop->first_coedge, loop->n_coedges, body->n_coedges))
        return false;
    const BsCoedge *coedges = &body->coedges[loop->first_coedge];
    for (int i = 0; i < loop->n_coedges; i++)
        if (coedges[i].face != face || !is_index(coedges[i].edge, body->n_edges) ||
            !is_flag(&coedges[i].reversed) || !bs_blob_is_direction(coedges[i].normal))
            return false;
    for (int i = 0; i < loop->n_coedges; i++)
        if (bs_coedge_end(body, &coedges[i]) != bs_coedge_start(body, &coedges[(i + 1) % loop->n_coedges]))
            return false;
    return true;
}

static bool is_face(const BsBody *body, const BsFace *face)
{
    return is_surface(&face->surface) && bs_blob_is_point(face->point) &&
           bs_blob_is_direction(face->normal) && is_measure(face->area) && bs_blob_is_point(face->centroid) &&
           is_box(face->box) && bs_blob_is_range(face->first_loop, face->n_loops, body->n_loops) &&
           (face->n_loops > 0 || face->surface.kind >= BS_SURFACE_FREEFORM);
}

/* Faces must use up the loops in order, and loops the coedges, so that none is shared or left over. */
static bool are_faces(const BsBody *body)
{
    int next_loop = 0, next_coedge = 0;
    for (int i = 0; i < body->n_faces; i++) {
        const BsFace *face = &body->faces[i];
        if (!is_face(body, face) || face->first_loop != next_loop)
            return false;
        for (; next_loop < face->first_loop + face->n_loops; next_loop++) {
            const BsLoop *loop = &body->loops[next_loop];
            if (loop->first_coedge != next_coedge || !is_loop(body, loop, i))
                return false;
            next_coedge += loop->n_coedges;
        }
    }
    return next_loop == body->n_loops && next_coedge == body->n_coedges;
}

bool bs_body_is_well_formed(const BsBody *body)
{
    bool sound = body->n_faces > 0 && body->n_instances > 0 && is_size(body->density) &&
                 is_measure(body->volume) && is_measure(body->area) && bs_blob_is_point(body->centroid) &&
                 is_box(body->box) && bs_blob_are_points(body->vertices, body->n_vertices) &&
                 bs_blob_are_points(body->points, body->n_points);
    for (int i = 0; sound && i < body->n_instances; i++)
        sound = is_transform(&body->instances[i]);
    for (int i = 0; sound && i < body->n_edges; i++)
        sound = is_edge(body, &body->edges[i]);
    return sound && are_faces(body);
}
