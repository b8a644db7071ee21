#include "kernel/order/trapezoids.h"

#include "kernel/base/indices.h"
#include "kernel/base/tolerances.h"

typedef struct {
    Vec2 left, right;
    int roof;     /* the edge above it, while a trapezoid stands on this one */
    double since; /* where that trapezoid began */
} Edge;

static double ring_area(const GArray *ring)
{
    const Vec2 *points = (const Vec2 *)ring->data;
    double twice = 0;
    for (guint i = 0; i < ring->len; i++)
        twice += vec2_cross(points[i], points[(i + 1) % ring->len]);
    return twice / 2;
}

static GArray *drop_straight_corners(const GArray *ring, double deviation)
{
    const Vec2 *points = (const Vec2 *)ring->data;
    GArray *kept = g_array_sized_new(FALSE, FALSE, sizeof(Vec2), ring->len);
    Vec2 last = {0, 0};
    for (guint i = 0; i < ring->len; i++) {
        Vec2 chord = vec2_sub(points[(i + 1) % ring->len], last);
        if (i > 0 && fabs(vec2_cross(chord, vec2_sub(points[i], last))) < deviation * vec2_length(chord))
            continue;
        last = points[i];
        g_array_append_val(kept, last);
    }
    return kept;
}

/* Snapped in x, so that the two ends of an edge along y make one event and no sliver. */
static Vec2 inset_corner(const GArray *ring, guint index, double inset)
{
    const Vec2 *points = (const Vec2 *)ring->data;
    Vec2 point = points[index % ring->len];
    Vec2 in = vec2_left(vec2_unit(vec2_sub(point, points[(index + ring->len - 1) % ring->len])));
    Vec2 out = vec2_left(vec2_unit(vec2_sub(points[(index + 1) % ring->len], point)));
    point = vec2_mul_add(point, inset / fmax(1 + vec2_dot(in, out), 0.1), vec2_add(in, out));
    return vec2(round(point.x / BS_TOL_POINT) * BS_TOL_POINT, point.y);
}

static void add_edges(const GArray *ring, double inset, GArray *edges, GArray *stops)
{
    g_autoptr(GArray) corners = drop_straight_corners(ring, fabs(inset) / 8);
    for (guint i = 0; i < corners->len && corners->len > 2; i++) {
        Vec2 from = inset_corner(corners, i, inset), to = inset_corner(corners, i + 1, inset);
        Edge edge = {from.x < to.x ? from : to, from.x < to.x ? to : from, BS_NONE, 0};
        if (from.x != to.x)
            g_array_append_val(edges, edge);
        g_array_append_val(stops, from.x);
    }
}

static int compare_edges(gconstpointer a, gconstpointer b)
{
    return bs_compare_doubles(&((const Edge *)a)->left.x, &((const Edge *)b)->left.x);
}

static Vec2 edge_at(const Edge *edge, double x)
{
    return vec2_lerp(edge->left, edge->right, (x - edge->left.x) / (edge->right.x - edge->left.x));
}

static void close_trapezoid(Edge *edges, int index, double x, GArray *trapezoids)
{
    Edge *floor = &edges[index];
    if (floor->roof == BS_NONE)
        return;
    const Edge *roof = &edges[floor->roof];
    BsTrapezoid trapezoid = {
        {edge_at(floor, floor->since), edge_at(floor, x), edge_at(roof, x), edge_at(roof, floor->since)}};
    g_array_append_val(trapezoids, trapezoid);
    floor->roof = BS_NONE;
}

/* By insertion, because the order hardly changes from one strip to the next. */
static void sort_upwards(const Edge *edges, BsIndices *active, double x)
{
    for (int i = 1; i < active->count; i++) {
        int edge = active->items[i], at = i;
        double y = edge_at(&edges[edge], x).y;
        for (; at > 0 && edge_at(&edges[active->items[at - 1]], x).y > y; at--)
            active->items[at] = active->items[at - 1];
        active->items[at] = edge;
    }
}

static void retire_edges(Edge *edges, BsIndices *active, double x, bool close_all, GArray *trapezoids)
{
    int kept = 0;
    BS_EACH (edge, *active) {
        if (close_all || edges[edge].right.x <= x)
            close_trapezoid(edges, edge, x, trapezoids);
        if (edges[edge].right.x > x)
            active->items[kept++] = edge;
    }
    active->count = kept;
}

static void pair_edges(Edge *edges, const BsIndices *active, double x, GArray *trapezoids)
{
    for (int i = 0; i < active->count; i++) {
        int edge = active->items[i],
            roof = i % 2 == 0 && i + 1 < active->count ? active->items[i + 1] : BS_NONE;
        if (edges[edge].roof == roof)
            continue;
        close_trapezoid(edges, edge, x, trapezoids);
        edges[edge].roof = roof;
        edges[edge].since = x;
    }
}

static void add_pitch_stops(GArray *stops, double pitch)
{
    double first = g_array_index(stops, double, 0), last = g_array_index(stops, double, stops->len - 1);
    for (int i = (int)ceil(first / pitch); i * pitch < last; i++) {
        double x = i * pitch;
        g_array_append_val(stops, x);
    }
    g_array_sort(stops, bs_compare_doubles);
}

void bs_cut_into_trapezoids(const GPtrArray *rings, double inset, double pitch, GArray *trapezoids)
{
    g_autoptr(GArray) list = g_array_new(FALSE, FALSE, sizeof(Edge)),
                      stops = g_array_new(FALSE, FALSE, sizeof(double));
    double area = 0;
    for (guint i = 0; i < rings->len; i++)
        area += ring_area(rings->pdata[i]);
    for (guint i = 0; i < rings->len; i++)
        add_edges(rings->pdata[i], area > 0 ? inset : -inset, list, stops);
    g_array_sort(list, compare_edges);
    g_array_sort(stops, bs_compare_doubles);
    if (pitch > 0 && stops->len > 0)
        add_pitch_stops(stops, pitch);

    Edge *edges = (Edge *)list->data;
    g_auto(BsIndices) active = {0};
    for (guint i = 0, next = 0; i < stops->len; i++) {
        double x = g_array_index(stops, double, i);
        double end = i + 1 < stops->len ? g_array_index(stops, double, i + 1) : x + 1;
        if (end == x)
            continue;
        retire_edges(edges, &active, x, pitch > 0 && round(x / pitch) * pitch == x, trapezoids);
        for (; next < list->len && edges[next].left.x <= x; next++)
            bs_indices_add(&active, (int)next);
        sort_upwards(edges, &active, (x + end) / 2);
        pair_edges(edges, &active, x, trapezoids);
    }
}
