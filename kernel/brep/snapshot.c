#include "kernel/brep/snapshot.h"

#define MAX_ARC_STEP (G_PI / 6)
#define MAX_ARC_STEPS 2048

BsSnapshot *bs_snapshot_new(void)
{
    return g_atomic_rc_box_new0(BsSnapshot);
}

BsSnapshot *bs_snapshot_ref(BsSnapshot *snapshot)
{
    return g_atomic_rc_box_acquire(snapshot);
}

void bs_body_clear(BsBody *body)
{
    g_free(body->name);
    g_free(body->material);
    g_free(body->instances);
    g_free(body->faces);
    g_free(body->loops);
    g_free(body->coedges);
    g_free(body->edges);
    g_free(body->vertices);
    g_free(body->points);
    bs_warnings_clear(&body->warnings);
    *body = (BsBody){0};
}

static void snapshot_clear(gpointer data)
{
    BsSnapshot *snapshot = data;
    for (int i = 0; i < snapshot->n_bodies; i++)
        bs_body_clear(&snapshot->bodies[i]);
    g_free(snapshot->bodies);
    g_free(snapshot->part_name);
    g_free(snapshot->schema);
    g_free(snapshot->source_unit);
    g_free(snapshot->content_hash);
    bs_warnings_clear(&snapshot->warnings);
}

void bs_snapshot_unref(BsSnapshot *snapshot)
{
    g_atomic_rc_box_release_full(snapshot, snapshot_clear);
}

static void trace_arc_interior(const BsEdge *arc, Vec3 start, double sweep, double sag, GArray *points)
{
    double step = fmin(MAX_ARC_STEP, sqrt(8 * sag / arc->radius));
    int steps = (int)fmin(fmax(ceil(arc->sweep / step), 2), MAX_ARC_STEPS);
    Vec3 spoke = vec3_sub(start, arc->centre);
    for (int i = 1; i < steps; i++) {
        Vec3 point = vec3_add(arc->centre, vec3_rotate(spoke, arc->axis, sweep * i / steps));
        g_array_append_val(points, point);
    }
}

void bs_coedge_trace(const BsBody *body, const BsCoedge *coedge, double sag, GArray *points)
{
    const BsEdge *edge = &body->edges[coedge->edge];
    Vec3 start = body->vertices[bs_coedge_start(body, coedge)];
    g_array_append_val(points, start);
    if (edge->kind == BS_EDGE_ARC)
        trace_arc_interior(edge, start, coedge->reversed ? -edge->sweep : edge->sweep, sag, points);
    else if (edge->kind == BS_EDGE_POLYLINE)
        for (int i = 1; i < edge->n_points - 1; i++)
            g_array_append_val(
                points, body->points[edge->first_point + (coedge->reversed ? edge->n_points - 1 - i : i)]);
}

void bs_loop_trace(const BsBody *body, const BsLoop *loop, double sag, GArray *points)
{
    for (int i = 0; i < loop->n_coedges; i++)
        bs_coedge_trace(body, &body->coedges[loop->first_coedge + i], sag, points);
}
