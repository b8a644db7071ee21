#include "kernel/order/hull_tree.h"

#include "kernel/base/tolerances.h"
#include "kernel/order/trapezoids.h"

/* A perforated flange counts as solid but for its largest openings; see touches_by_design in sweep.c. */
#define MAX_OPENINGS 12

/* Plane coordinates on a zone. On a bend x runs round the outer skin, and y along the axis. */
typedef struct {
    const BsSheet *sheet;
    const BsBend *bend;
    BsTransform axes;
    double radius, inset;
} Chart;

typedef struct {
    int loop;
    double size;
} Opening;

double bs_hull_tree_inset(const BsSheet *sheet)
{
    return fmin(BS_TOL_RUB, sheet->thickness / 10); /* foil must keep a core */
}

static Chart chart_zone(const BsSheet *sheet, int zone)
{
    Chart chart = {.sheet = sheet, .inset = bs_hull_tree_inset(sheet)};
    BsTransform *axes = &chart.axes;
    if (bs_zone_bend(sheet, zone) != BS_NONE) {
        chart.bend = &sheet->bends[bs_zone_bend(sheet, zone)];
        chart.radius = chart.bend->inner_radius + sheet->thickness;
        axes->y = chart.bend->axis;
        axes->z = chart.bend->start_radial;
    } else {
        const BsFlange *flange = &sheet->flanges[zone];
        axes->z = flange->normal;
        axes->y = flange->bends.count > 0
                      ? vec3_unit(vec3_reject(sheet->bends[flange->bends.items[0]].axis, axes->z))
                      : vec3_perpendicular(axes->z);
        axes->shift = flange->centroid;
    }
    axes->x = vec3_cross(axes->y, axes->z);
    return chart;
}

static Vec2 to_chart(const Chart *chart, Vec3 point)
{
    const BsBend *bend = chart->bend;
    Vec3 offset = vec3_sub(point, bend ? bend->origin : chart->axes.shift);
    double y = vec3_dot(offset, chart->axes.y);
    if (!bend)
        return vec2(vec3_dot(offset, chart->axes.x), y);
    return vec2(bs_bend_turn_at(bend, point) * chart->radius,
                y + chart->sheet->thickness * sin(bend->half_angle));
}

static Vec3 from_chart(const Chart *chart, Vec2 point, double depth)
{
    if (chart->bend)
        return bs_bend_point(chart->bend, point.y, point.x / chart->radius, depth);
    return bs_transform_point(&chart->axes, vec3(point.x, point.y, depth - chart->sheet->thickness / 2));
}

static GArray *trace_ring(const Chart *chart, int loop)
{
    const BsBody *body = chart->sheet->body;
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    bs_loop_trace(body, &body->loops[loop], chart->inset / 2, points);
    GArray *ring = g_array_sized_new(FALSE, FALSE, sizeof(Vec2), points->len);
    for (guint i = 0; i < points->len; i++) {
        Vec2 point = to_chart(chart, g_array_index(points, Vec3, i));
        g_array_append_val(ring, point);
    }
    return ring;
}

/* The cut around a tab always counts. Other openings go by their length, and round holes not at all. */
static double opening_size(const BsSheet *sheet, const BsLoop *loop)
{
    double straight = 0;
    for (int i = loop->first_coedge; i < loop->first_coedge + loop->n_coedges; i++) {
        int mate = sheet->graph->coedge_mate[i];
        BsRole role = mate != BS_NONE ? sheet->faces[sheet->body->coedges[mate].face].role : BS_ROLE_HOLE;
        const BsEdge *edge = &sheet->body->edges[sheet->body->coedges[i].edge];
        if (role == BS_ROLE_BEND || role == BS_ROLE_FLANGE)
            return INFINITY;
        if (role != BS_ROLE_FORM && (edge->kind != BS_EDGE_ARC || edge->radius > 10 * sheet->thickness))
            straight += edge->length;
    }
    return straight;
}

static int compare_openings(gconstpointer a, gconstpointer b)
{
    double first = ((const Opening *)a)->size, second = ((const Opening *)b)->size;
    return (first < second) - (first > second);
}

static void add_openings(const Chart *chart, const BsFace *face, GPtrArray *rings)
{
    g_autoptr(GArray) openings = g_array_new(FALSE, FALSE, sizeof(Opening));
    for (int loop = face->first_loop + 1; loop < face->first_loop + face->n_loops; loop++) {
        Opening opening = {loop, chart->bend ? INFINITY
                                             : opening_size(chart->sheet, &chart->sheet->body->loops[loop])};
        if (opening.size > 0)
            g_array_append_val(openings, opening);
    }
    g_array_sort(openings, compare_openings);
    for (guint i = 0; i < openings->len; i++) {
        const Opening *opening = &g_array_index(openings, Opening, i);
        if (i < MAX_OPENINGS || isinf(opening->size))
            g_ptr_array_add(rings, trace_ring(chart, opening->loop));
    }
}

/* Facets so narrow that they leave the curve by no more than the inset. */
static double facet_pitch(const Chart *chart)
{
    if (!chart->bend)
        return 0;
    double facets = ceil(chart->bend->sweep / (2 * acos(1 - chart->inset / chart->radius)));
    return chart->bend->sweep * chart->radius / facets;
}

static GArray *cut_zone(const Chart *chart, int zone)
{
    const BsSheet *sheet = chart->sheet;
    BsSkin skin = chart->bend ? bs_skin_opposite(chart->bend->inside) : sheet->cut_skin;
    GArray *trapezoids = g_array_new(FALSE, FALSE, sizeof(BsTrapezoid));
    BS_EACH (id, chart->bend ? chart->bend->faces : sheet->flanges[zone].faces) {
        const BsFace *face = &sheet->body->faces[id];
        if (sheet->faces[id].skin != skin || face->n_loops == 0)
            continue;
        g_autoptr(GPtrArray) rings = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
        g_ptr_array_add(rings, trace_ring(chart, face->first_loop));
        add_openings(chart, face, rings);
        bs_cut_into_trapezoids(rings, chart->inset, facet_pitch(chart), trapezoids);
    }
    return trapezoids;
}

static BsHull box_around(const BsHull *a, const BsHull *b, const BsTransform *axes)
{
    BsBox box = bs_box_empty();
    for (int i = 0; i < 2 * BS_HULL_CORNERS; i++) {
        Vec3 offset = vec3_sub((i % 2 ? a : b)->corners[i / 2], axes->shift);
        box = bs_box_add(
            box, vec3(vec3_dot(offset, axes->x), vec3_dot(offset, axes->y), vec3_dot(offset, axes->z)));
    }
    BsHull hull;
    for (int i = 0; i < BS_HULL_CORNERS; i++)
        hull.corners[i] =
            bs_transform_point(axes, vec3(i & 1 ? box.max.x : box.min.x, i & 2 ? box.max.y : box.min.y,
                                          i & 4 ? box.max.z : box.min.z));
    return hull;
}

static void box_branches(const BsHullTree *solid, BsHull *hulls)
{
    for (int i = solid->tree.count - 1; i >= 0; i--) {
        const BsRectNode *node = &solid->tree.nodes[i];
        if (node->item == BS_NONE)
            hulls[i] = box_around(&hulls[node->children[0]], &hulls[node->children[1]], &solid->axes);
    }
}

BsHullTree bs_hull_tree_build(const BsSheet *sheet, int zone)
{
    Chart chart = chart_zone(sheet, zone);
    g_autoptr(GArray) list = cut_zone(&chart, zone);
    const BsTrapezoid *trapezoids = (const BsTrapezoid *)list->data;
    g_autofree BsRect *bounds = g_new(BsRect, list->len);
    for (guint i = 0; i < list->len; i++) {
        const Vec2 *corners = trapezoids[i].corners;
        bounds[i] =
            bs_rect_around(bs_rect_between(corners[0], corners[1]), bs_rect_between(corners[2], corners[3]));
    }
    BsHullTree solid = {bs_rect_tree_build(bounds, (int)list->len), NULL, chart.axes};
    solid.hulls = g_new(BsHull, solid.tree.count);
    for (int i = 0; i < solid.tree.count; i++) {
        int item = solid.tree.nodes[i].item;
        for (int corner = 0; corner < BS_HULL_CORNERS && item != BS_NONE; corner++)
            solid.hulls[i].corners[corner] =
                from_chart(&chart, trapezoids[item].corners[corner / 2],
                           corner % 2 ? sheet->thickness - chart.inset : chart.inset);
    }
    box_branches(&solid, solid.hulls);
    return solid;
}

void bs_hull_tree_clear(BsHullTree *solid)
{
    bs_rect_tree_clear(&solid->tree);
    g_free(solid->hulls);
}

BsHull *bs_hull_tree_pose(const BsHullTree *solid, int zone, const BsPose *pose, const BsTransform *to_frame)
{
    BsHull *hulls = g_new(BsHull, solid->tree.count);
    for (int i = 0; i < solid->tree.count; i++)
        for (int corner = 0; corner < BS_HULL_CORNERS && solid->tree.nodes[i].item != BS_NONE; corner++)
            hulls[i].corners[corner] =
                bs_transform_point(to_frame, bs_pose_point(pose, zone, solid->hulls[i].corners[corner]));
    box_branches(solid, hulls);
    return hulls;
}
