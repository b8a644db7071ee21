#include "kernel/sheet/unroll.h"

#include "kernel/base/tolerances.h"
#include "kernel/brep/surface.h"
#include "kernel/plane/path_fit.h"

/* Points per straight stretch of an edge that crosses zones or runs askew through a bend. */
#define STEPS_ACROSS_ZONES 24

Vec2 bs_unroll_point(const BsUnrolling *unrolling, int zone, Vec3 point)
{
    Vec3 flat = bs_transform_point(&unrolling->frame, bs_pose_point(unrolling->pose, zone, point));
    return vec2(flat.x, flat.y);
}

static Vec2 unroll_on_face(const BsUnrolling *unrolling, int face, Vec3 point)
{
    return bs_unroll_point(unrolling, bs_sheet_zone_at(unrolling->sheet, face, point), point);
}

/* Beside a sharp tab that is flush with its flange's edge, the tab's outer skin runs on as that edge's wall.
 */
static bool stands_in_for_wall(const BsSheet *sheet, const BsFaceInfo *face, const BsFaceInfo *beside)
{
    BS_EACH (zone, face->zones) {
        const BsBend *fold = zone < sheet->n_flanges ? NULL : &sheet->bends[bs_zone_bend(sheet, zone)];
        int flange = beside->zones.items[0];
        if (fold && beside->skin != face->skin && flange != face->zones.items[0] &&
            (fold->ends[0] == flange || fold->ends[1] == flange))
            return face->role == BS_ROLE_FLANGE;
    }
    return false;
}

/* A skin knows its zone for certain, so of an edge's two faces it is the better guide. */
static int guiding_face(const BsSheet *sheet, int coedge)
{
    int own = sheet->body->coedges[coedge].face, other = bs_face_beyond(sheet->body, sheet->graph, coedge);
    if (other == BS_NONE || sheet->faces[other].skin == BS_SKIN_NEITHER)
        return own;
    const BsFaceInfo *face = &sheet->faces[own];
    return face->skin == BS_SKIN_NEITHER || stands_in_for_wall(sheet, face, &sheet->faces[other]) ? other
                                                                                                  : own;
}

/* A wall that is rounded from skin to skin stands out past its own edges. Returns by how much. */
static Vec3 bulge_of_wall(const BsSheet *sheet, const BsCoedge *coedge, int zone, int wall)
{
    const BsEdge *edge = &sheet->body->edges[coedge->edge];
    const BsFace *face = wall == BS_NONE ? NULL : &sheet->body->faces[wall];
    if (!face || sheet->faces[wall].skin != BS_SKIN_NEITHER || face->surface.kind != BS_SURFACE_CYLINDER ||
        face->surface.concave || !bs_directions_parallel(face->surface.axis, edge->tangent))
        return vec3(0, 0, 0);
    Vec3 spoke = vec3_reject(vec3_sub(edge->middle, face->surface.origin), face->surface.axis);
    if (fabs(bs_zone_height(sheet, zone, vec3_sub(edge->middle, spoke))) > sheet->thickness / 4)
        return vec3(0, 0, 0);
    Vec3 outward = vec3_unit(vec3_reject(vec3_cross(bs_coedge_tangent(sheet->body, coedge), coedge->normal),
                                         sheet->flanges[zone].normal));
    return vec3_scale(outward, face->surface.radius - vec3_dot(spoke, outward));
}

static bool add_exact(const BsUnrolling *unrolling, const BsCoedge *coedge, int zone, int wall, BsPath *path)
{
    const BsSheet *sheet = unrolling->sheet;
    const BsEdge *edge = &sheet->body->edges[coedge->edge];
    if (zone >= sheet->n_flanges || edge->kind == BS_EDGE_POLYLINE ||
        (edge->kind == BS_EDGE_ARC && !bs_directions_parallel(edge->axis, sheet->flanges[zone].normal)))
        return false;
    Vec3 start = sheet->body->vertices[bs_coedge_start(sheet->body, coedge)];
    if (edge->kind == BS_EDGE_LINE) {
        Vec3 bulge = bulge_of_wall(sheet, coedge, zone, wall),
             end = sheet->body->vertices[bs_coedge_end(sheet->body, coedge)];
        bs_path_add(path, bs_unroll_point(unrolling, zone, vec3_add(start, bulge)), 0, wall);
        if (vec3_length(bulge) > 0)
            bs_path_add(path, bs_unroll_point(unrolling, zone, vec3_add(end, bulge)), 0, wall);
        return true;
    }
    BsTransform motion = bs_pose_motion(unrolling->pose, zone, 0);
    double sweep = coedge->reversed ? -edge->sweep : edge->sweep;
    double seen = bs_transform_direction(&unrolling->frame, bs_transform_direction(&motion, edge->axis)).z > 0
                      ? sweep
                      : -sweep;
    int pieces = edge->sweep > G_PI * 1.00001 ? 2 : 1;
    for (int i = 0; i < pieces; i++) {
        Vec3 point = vec3_add(edge->centre,
                              vec3_rotate(vec3_sub(start, edge->centre), edge->axis, sweep * i / pieces));
        bs_path_add(path, bs_unroll_point(unrolling, zone, point), tan(seen / pieces / 4), wall);
    }
    return true;
}

static void add_fitted(const BsUnrolling *unrolling, const BsCoedge *coedge, int face, int wall, BsPath *path)
{
    const BsBody *body = unrolling->sheet->body;
    g_autoptr(GArray) course = g_array_new(FALSE, FALSE, sizeof(Vec3));
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    bs_coedge_trace(body, coedge, BS_TOL_POINT, course);
    g_array_append_val(course, body->vertices[bs_coedge_end(body, coedge)]);
    const Vec3 *along = (const Vec3 *)course->data;
    bool on_one_skin = unrolling->sheet->faces[face].skin != BS_SKIN_NEITHER &&
                       unrolling->sheet->faces[face].zones.count == 1;
    int steps = course->len == 2 && !on_one_skin ? STEPS_ACROSS_ZONES : 1;
    for (guint i = 0; i < course->len; i++) {
        for (int step = i == 0 ? steps : 1; step <= steps; step++) {
            Vec2 point = unroll_on_face(unrolling, face,
                                        vec3_lerp(along[i ? i - 1 : 0], along[i], (double)step / steps));
            g_array_append_val(points, point);
        }
    }
    bs_path_add_fitted(path, (const Vec2 *)points->data, (int)points->len, wall);
}

static void add_coedge(const BsUnrolling *unrolling, int index, BsPath *path)
{
    const BsSheet *sheet = unrolling->sheet;
    const BsBody *body = sheet->body;
    const BsCoedge *coedge = &body->coedges[index];
    int face = guiding_face(sheet, index), wall = bs_face_beyond(body, sheet->graph, index);
    Vec3 start = body->vertices[bs_coedge_start(body, coedge)],
         end = body->vertices[bs_coedge_end(body, coedge)];
    int zone = bs_sheet_zone_at(sheet, face, body->edges[coedge->edge].middle);
    bool in_one_zone =
        bs_sheet_zone_at(sheet, face, start) == zone && bs_sheet_zone_at(sheet, face, end) == zone;
    if (!in_one_zone || !add_exact(unrolling, coedge, zone, wall, path))
        add_fitted(unrolling, coedge, face, wall, path);
    /* The next edge starts here too, except across the inside of a sharp fold, where this bridges the gap. */
    bs_path_add(path, unroll_on_face(unrolling, face, end), 0, wall);
}

BsPath bs_unroll_coedges(const BsUnrolling *unrolling, const BsIndices *coedges)
{
    BsPath path = {0};
    BS_EACH (coedge, *coedges) {
        int joint = path.count - 1;
        add_coedge(unrolling, coedge, &path);
        if (joint >= 0 &&
            vec2_distance(path.corners[joint].point, path.corners[joint + 1].point) < BS_TOL_FLAT_FIT) {
            memmove(&path.corners[joint], &path.corners[joint + 1],
                    (path.count - joint - 1) * sizeof(BsCorner));
            path.count--;
        }
    }
    if (path.count > 2 &&
        vec2_distance(path.corners[path.count - 1].point, path.corners[0].point) < BS_TOL_FLAT_FIT)
        path.count--;
    bs_path_simplify(&path);
    return path;
}

void bs_unroll_face_points(const BsUnrolling *unrolling, int face, double sag, GArray *points)
{
    const BsBody *body = unrolling->sheet->body;
    g_autoptr(GArray) course = g_array_new(FALSE, FALSE, sizeof(Vec3));
    for (int i = 0; i < body->faces[face].n_loops; i++)
        bs_loop_trace(body, &body->loops[body->faces[face].first_loop + i], sag, course);
    for (guint i = 0; i < course->len; i++) {
        Vec2 point = unroll_on_face(unrolling, face, g_array_index(course, Vec3, i));
        g_array_append_val(points, point);
    }
}
