#include "render/view/measure.h"

#include "kernel/base/tolerances.h"

static bool snap_to_corner(const BsScene *scene, const BsCamera *camera, const BsFoldLine *line, Vec2 pointer,
                           BsProbe *probe)
{
    const BsBody *body = scene->mesh->sheet->body;
    const BsEdge *edge = &body->edges[line->edge];
    double reach = BS_PICK_REACH;
    for (int i = 0; i < 2; i++) {
        Vec3 modelled = body->vertices[i ? edge->end : edge->start];
        int zone = bs_sheet_zone_at(scene->mesh->sheet, line->faces[0], modelled);
        Vec3 corner = bs_scene_place(scene, zone, modelled);
        Vec2 screen;
        if (bs_camera_project(camera, corner, &screen) && vec2_distance(screen, pointer) < reach) {
            reach = vec2_distance(screen, pointer);
            *probe = (BsProbe){BS_PROBE_CORNER, corner, .edge = BS_NONE, .face = BS_NONE};
        }
    }
    return probe->kind == BS_PROBE_CORNER;
}

static BsProbe probe_line(const BsScene *scene, const BsCamera *camera, const BsFoldLine *line, Vec2 pointer,
                          Vec3 point)
{
    const BsSheet *sheet = scene->mesh->sheet;
    const BsEdge *edge = &sheet->body->edges[line->edge];
    BsProbe probe = {BS_PROBE_POINT, point, .edge = line->edge, .face = BS_NONE};
    /* An arc across a bend is another circle, or none, once the bend has opened. */
    bool keeps_shape = bs_folding_is_modelled(scene->folding) || bs_zone_bend(sheet, line->zone) == BS_NONE;
    bool is_round = edge->kind == BS_EDGE_ARC && keeps_shape;
    bool is_rim = is_round && edge->sweep > 0.9 * G_PI;
    if (!is_rim && edge->start != edge->end && snap_to_corner(scene, camera, line, pointer, &probe))
        return probe;

    if (is_round) {
        probe.kind = BS_PROBE_CENTRE;
        probe.point = bs_scene_place(scene, line->zone, edge->centre);
        probe.size = 2 * edge->radius;
    } else if (edge->kind == BS_EDGE_LINE) {
        probe.kind = BS_PROBE_EDGE;
        probe.direction =
            vec3_unit(vec3_sub(scene->positions[line->ends[1]], scene->positions[line->ends[0]]));
        probe.size = edge->length;
    }
    return probe;
}

BsProbe bs_probe_at(BsScene *scene, const BsCamera *camera, Vec2 pointer)
{
    Vec3 point;
    int line = bs_pick_line(scene, camera, pointer, BS_PICK_REACH - 2, &point);
    if (line != BS_NONE)
        return probe_line(scene, camera, &scene->mesh->lines[line], pointer, point);

    BsPick pick = bs_pick(scene, camera, pointer, 0);
    if (pick.triangle == BS_NONE)
        return (BsProbe){BS_PROBE_NONE, .edge = BS_NONE, .face = BS_NONE};
    const BsFoldTriangle *triangle = &scene->mesh->triangles[pick.triangle];
    bool is_plane = triangle->face != BS_NONE &&
                    scene->mesh->sheet->body->faces[triangle->face].surface.kind == BS_SURFACE_PLANE;
    return (BsProbe){is_plane ? BS_PROBE_PLANE : BS_PROBE_POINT, pick.point,
                     scene->normals[triangle->corners[0]], .edge = BS_NONE, .face = triangle->face};
}

static BsMeasurement distance(Vec3 from, Vec3 to)
{
    return (BsMeasurement){false, vec3_distance(from, to), {from, to}, from};
}

static BsMeasurement angle(Vec3 apex, Vec3 from, Vec3 to)
{
    return (BsMeasurement){
        true, bs_degrees(vec3_angle(vec3_sub(from, apex), vec3_sub(to, apex))), {from, to}, apex};
}

/* The nearest point of the probe's whole plane or line. */
static Vec3 foot_on(const BsProbe *probe, Vec3 point)
{
    Vec3 offset = vec3_sub(point, probe->point);
    if (probe->kind == BS_PROBE_PLANE)
        return vec3_add(probe->point, vec3_reject(offset, probe->direction));
    if (probe->kind == BS_PROBE_EDGE)
        return vec3_mul_add(probe->point, vec3_dot(offset, probe->direction), probe->direction);
    return probe->point;
}

static Vec3 meet_plane(Vec3 point, Vec3 direction, const BsProbe *plane)
{
    double height = vec3_dot(vec3_sub(plane->point, point), plane->direction);
    return vec3_mul_add(point, height / vec3_dot(direction, plane->direction), direction);
}

static BsMeasurement angle_of_planes(const BsProbe *a, const BsProbe *b)
{
    Vec3 hinge = vec3_unit(vec3_cross(a->direction, b->direction));
    Vec3 apex = meet_plane(a->point, vec3_cross(hinge, a->direction), b);
    return angle(apex, a->point, vec3_add(apex, vec3_reject(vec3_sub(b->point, apex), hinge)));
}

static BsMeasurement angle_of_edges(const BsProbe *a, const BsProbe *b)
{
    Vec3 square = vec3_unit(vec3_cross(a->direction, b->direction));
    BsProbe through_b = {.point = b->point, .direction = vec3_cross(square, b->direction)};
    Vec3 apex = meet_plane(a->point, a->direction, &through_b);
    return angle(apex, a->point, vec3_add(apex, vec3_reject(vec3_sub(b->point, apex), square)));
}

static BsMeasurement angle_to_plane(const BsProbe *edge, const BsProbe *plane)
{
    Vec3 apex = meet_plane(edge->point, edge->direction, plane), foot = foot_on(plane, edge->point);
    return angle(apex, edge->point, vec3_distance(apex, foot) > BS_TOL_POINT ? foot : plane->point);
}

BsMeasurement bs_measure(const BsProbe *a, const BsProbe *b)
{
    if (a->kind > b->kind)
        return bs_measure(b, a);
    bool same_thing =
        a->kind >= BS_PROBE_EDGE && a->kind == b->kind && a->edge == b->edge && a->face == b->face;
    if (same_thing)
        return distance(a->point, b->point);
    double parallel = sin(bs_radians(BS_TOL_MEASURE_PARALLEL_DEG));
    if (a->kind == BS_PROBE_EDGE && b->kind == BS_PROBE_PLANE &&
        fabs(vec3_dot(a->direction, b->direction)) > parallel)
        return angle_to_plane(a, b);
    if (a->kind >= BS_PROBE_EDGE && a->kind == b->kind &&
        vec3_length(vec3_cross(a->direction, b->direction)) > parallel)
        return a->kind == BS_PROBE_PLANE ? angle_of_planes(a, b) : angle_of_edges(a, b);
    return distance(a->point, foot_on(b, a->point));
}
