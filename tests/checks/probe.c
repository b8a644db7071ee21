#include "tests/checks/probe.h"

#include "kernel/analysis/pose.h"
#include "kernel/plane/cut.h"

#define FAR 30.0

static double distance_to_path(const BsPath *path, Vec2 point)
{
    double least = INFINITY;
    for (int i = 0; i < path->count; i++) {
        BsCut cut = bs_cut_of_path(path, i, BS_NONE);
        least = fmin(least, vec2_distance(point, bs_cut_nearest(&cut, point)));
    }
    return bs_path_contains(path, point) ? -least : least;
}

/* `point` is in the flat, with its height above the middle of the sheet. */
static double distance_to_flange(const BsFlat *flat, int flange, Vec3 point)
{
    double above = fabs(point.z) - flat->analysis->sheet->thickness / 2, beside = INFINITY;
    if (above > FAR)
        return above;
    for (int i = 0; i < flat->n_patches; i++)
        if (flat->patches[i].zone == flange)
            beside = fmin(beside, distance_to_path(&flat->patches[i].path, vec2(point.x, point.y)));
    for (int i = 0; i < flat->n_inners && beside < 0 && above < 0; i++)
        beside = fmax(beside, -distance_to_path(&flat->inners[i].path, vec2(point.x, point.y)));
    return above > 0 && beside > 0 ? hypot(above, beside) : fmax(above, beside);
}

static void add_edge_points(const BsSheet *sheet, int zone, int face, double spacing, GArray *points)
{
    g_autoptr(GArray) corners = g_array_new(FALSE, FALSE, sizeof(Vec3));
    bs_loop_trace(sheet->body, &sheet->body->loops[sheet->body->faces[face].first_loop], 0.02, corners);
    for (guint i = 0; i < corners->len; i++) {
        Vec3 from = g_array_index(corners, Vec3, i),
             to = g_array_index(corners, Vec3, (i + 1) % corners->len);
        int count = (int)ceil(vec3_distance(from, to) / spacing);
        for (int at = 0; at < count; at++) {
            Vec3 point = vec3_lerp(from, to, (double)at / count);
            if (bs_sheet_zone_at(sheet, face, point) == zone)
                g_array_append_val(points, point);
        }
    }
}

static GArray *pose_edges(const BsSheet *sheet, const BsPose *pose, int zone, double spacing)
{
    int bend = bs_zone_bend(sheet, zone);
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    BS_EACH (face, bend == BS_NONE ? sheet->flanges[zone].faces : sheet->bends[bend].faces)
        add_edge_points(sheet, zone, face, spacing, points);
    for (guint i = 0; i < points->len; i++)
        g_array_index(points, Vec3, i) = bs_pose_point(pose, zone, g_array_index(points, Vec3, i));
    return points;
}

static int carrier_of(const BsAnalysis *analysis, const BsOrderStep *step, int zone)
{
    while (zone != BS_NONE && !bs_indices_have(&step->bends, bs_zone_bend(analysis->sheet, zone)))
        zone = analysis->links[zone].parent;
    return zone;
}

static bool are_neighbours(const BsSheet *sheet, int zone, int flange)
{
    BS_EACH (bend, sheet->flanges[flange].bends)
        if (sheet->bends[bend].ends[0] == zone || sheet->bends[bend].ends[1] == zone)
            return true;
    return false;
}

static double distance_from_points(const BsFlat *flat, const BsPose *pose, const GArray *points, int flange)
{
    const BsFlange *model = &flat->analysis->sheet->flanges[flange];
    BsTransform motion = bs_pose_motion(pose, flange, 0), back = bs_transform_invert(&motion);
    double least = INFINITY;
    for (guint i = 0; i < points->len; i++) {
        Vec3 point = bs_transform_point(&back, g_array_index(points, Vec3, i));
        if (!bs_boxes_overlap(model->box, (BsBox){point, point}, fmin(fmax(least, 0), FAR)))
            continue;
        Vec2 at = bs_flat_point(flat, flange, point);
        least = fmin(
            least, distance_to_flange(
                       flat, flange, vec3(at.x, at.y, bs_zone_height(flat->analysis->sheet, flange, point))));
    }
    return least;
}

double probe_distance(const BsFlat *flat, const BsOrder *order, int step, double fraction, double spacing)
{
    const BsAnalysis *analysis = flat->analysis;
    const BsSheet *sheet = analysis->sheet;
    g_autofree double *folded = g_new(double, sheet->n_bends);
    for (int bend = 0; bend < sheet->n_bends; bend++)
        folded[bend] = order->position[bend] == step ? fraction : order->position[bend] < step;
    g_autoptr(BsPose) pose = bs_pose_new(analysis, folded);
    double least = INFINITY;
    for (int zone = 0; zone < bs_sheet_zone_count(sheet); zone++) {
        int carrier = carrier_of(analysis, &order->steps[step], zone);
        if (carrier == zone)
            continue;
        g_autoptr(GArray) points = pose_edges(sheet, pose, zone, spacing);
        for (int flange = 0; flange < sheet->n_flanges; flange++)
            if (carrier_of(analysis, &order->steps[step], flange) != carrier &&
                !are_neighbours(sheet, zone, flange))
                least = fmin(least, distance_from_points(flat, pose, points, flange));
    }
    return least;
}
