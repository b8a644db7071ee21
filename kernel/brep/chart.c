#include "kernel/brep/chart.h"

#include "kernel/base/tolerances.h"
#include "kernel/brep/surface.h"

#define BORDER_SAG 0.02
#define FULL_TURN (2 * G_PI)
#define LEAST_GAP 1e-4 /* radians */

typedef struct {
    Vec2 from, to;
} Border;

static Vec2 coordinates(const BsChart *chart, Vec3 point)
{
    Vec3 offset = vec3_sub(point, chart->surface.origin);
    Vec2 across = vec2(vec3_dot(offset, chart->x), vec3_dot(offset, chart->y));
    if (!bs_surface_is_round(&chart->surface))
        return across;
    double middle = chart->u_max / 2;
    return vec2(middle + remainder(atan2(across.y, across.x) - middle, FULL_TURN),
                vec3_dot(offset, chart->surface.axis));
}

static Vec3 point_at(const BsChart *chart, double u, double v)
{
    const BsSurface *surface = &chart->surface;
    if (!bs_surface_is_round(surface))
        return vec3_mul_add(vec3_mul_add(surface->origin, u, chart->x), v, chart->y);
    double radius = surface->kind == BS_SURFACE_CONE ? v * tan(surface->half_angle) : surface->radius;
    Vec3 centre = vec3_mul_add(surface->origin, v, surface->axis);
    return vec3_mul_add(vec3_mul_add(centre, radius * cos(u), chart->x), radius * sin(u), chart->y);
}

/* Borders are stored with rising u, and on a round surface take the short way. */
static void add_border(BsChart *chart, Vec2 from, Vec2 to)
{
    if (bs_surface_is_round(&chart->surface))
        to.x = from.x + remainder(to.x - from.x, FULL_TURN);
    Border border = from.x <= to.x ? (Border){from, to} : (Border){to, from};
    g_array_append_val(chart->borders, border);
}

static void trace_borders(BsChart *chart, const BsBody *body, const BsIndices *faces)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    g_array_set_size(chart->borders, 0);
    double largest = 0;
    BS_EACH (face, *faces)
        largest = fmax(largest, body->faces[face].area);
    BS_EACH (face, *faces) {
        /* A sliver that was counted with these faces need not lie on their surface. */
        if (body->faces[face].area < fmin(BS_SLIVER_AREA, largest))
            continue;
        for (int i = 0; i < body->faces[face].n_loops; i++) {
            g_array_set_size(points, 0);
            bs_loop_trace(body, &body->loops[body->faces[face].first_loop + i], BORDER_SAG, points);
            for (guint at = 0; at < points->len; at++)
                add_border(chart, coordinates(chart, g_array_index(points, Vec3, at)),
                           coordinates(chart, g_array_index(points, Vec3, (at + 1) % points->len)));
        }
    }
}

static int compare_borders(gconstpointer a, gconstpointer b)
{
    double first = ((const Border *)a)->from.x, second = ((const Border *)b)->from.x;
    return (first > second) - (first < second);
}

/* Turns x to the end of the widest angle that no border crosses. */
static void start_after_gap(BsChart *chart)
{
    g_array_sort(chart->borders, compare_borders);
    const Border *borders = (const Border *)chart->borders->data;
    double reach = -INFINITY, widest = 0, start = 0;
    for (guint i = 0; i < chart->borders->len; i++)
        reach = fmax(reach, borders[i].to.x - FULL_TURN);
    for (guint i = 0; i < chart->borders->len; i++) {
        if (borders[i].from.x - reach > widest) {
            widest = borders[i].from.x - reach;
            start = borders[i].from.x;
        }
        reach = fmax(reach, borders[i].to.x);
    }
    chart->all_round = widest < LEAST_GAP;
    chart->u_max = chart->all_round ? FULL_TURN : FULL_TURN - widest;
    chart->x = vec3_rotate(chart->x, chart->surface.axis, start);
    chart->y = vec3_cross(chart->surface.axis, chart->x);
}

static void repeat_borders_over_seam(BsChart *chart)
{
    for (guint i = chart->borders->len; i-- > 0;) {
        Border border = g_array_index(chart->borders, Border, i);
        if (border.from.x >= 0 && border.to.x <= FULL_TURN)
            continue;
        Vec2 shift = vec2(border.from.x < 0 ? FULL_TURN : -FULL_TURN, 0);
        border = (Border){vec2_add(border.from, shift), vec2_add(border.to, shift)};
        g_array_append_val(chart->borders, border);
    }
}

static void measure_width(BsChart *chart)
{
    for (guint i = 0; i < chart->borders->len; i++) {
        const Border *border = &g_array_index(chart->borders, Border, i);
        chart->u_min = i == 0 ? border->from.x : fmin(chart->u_min, border->from.x);
        chart->u_max = i == 0 ? border->to.x : fmax(chart->u_max, border->to.x);
    }
}

static int strip_at(const BsChart *chart, double u)
{
    double share = (u - chart->u_min) / (chart->u_max - chart->u_min);
    return (int)fmin(fmax(share * chart->n_strips, 0), chart->n_strips - 1);
}

static void fill_strips(BsChart *chart)
{
    chart->n_strips = 1 + (int)sqrt(chart->borders->len) / 2;
    chart->strips = g_new0(BsIndices, chart->n_strips);
    for (guint i = 0; i < chart->borders->len; i++) {
        const Border *border = &g_array_index(chart->borders, Border, i);
        for (int strip = strip_at(chart, border->from.x); strip <= strip_at(chart, border->to.x); strip++)
            bs_indices_add(&chart->strips[strip], (int)i);
    }
}

BsChart *bs_chart_new(const BsBody *body, const BsSurface *surface, const BsIndices *faces)
{
    BsChart *chart = g_new0(BsChart, 1);
    chart->surface = *surface;
    chart->x = vec3_perpendicular(surface->axis);
    chart->y = vec3_cross(surface->axis, chart->x);
    chart->borders = g_array_new(FALSE, FALSE, sizeof(Border));
    trace_borders(chart, body, faces);
    if (bs_surface_is_round(surface)) {
        start_after_gap(chart);
        trace_borders(chart, body, faces);
        repeat_borders_over_seam(chart);
    } else {
        measure_width(chart);
    }
    fill_strips(chart);
    return chart;
}

void bs_chart_free(BsChart *chart)
{
    bs_index_lists_free(chart->strips, chart->n_strips);
    g_array_unref(chart->borders);
    g_free(chart);
}

static bool crosses(const BsChart *chart, int index, double u, double *v)
{
    const Border *border = &g_array_index(chart->borders, Border, index);
    if (u < border->from.x || u >= border->to.x)
        return false;
    *v = vec2_lerp(border->from, border->to, (u - border->from.x) / (border->to.x - border->from.x)).y;
    return true;
}

bool bs_chart_covers(const BsChart *chart, Vec3 point)
{
    Vec2 at = coordinates(chart, point);
    bool inside = false;
    double v;
    BS_EACH (border, chart->strips[strip_at(chart, at.x)])
        inside ^= crosses(chart, border, at.x, &v) && v > at.y;
    return inside;
}

GArray *bs_chart_scan(const BsChart *chart, double u)
{
    GArray *crossings = g_array_new(FALSE, TRUE, sizeof(double));
    double v;
    BS_EACH (border, chart->strips[strip_at(chart, u)])
        if (crosses(chart, border, u, &v))
            g_array_append_val(crossings, v);
    /* A cone that runs to its tip has no border there, at v = 0. */
    if (crossings->len % 2)
        g_array_set_size(crossings, chart->surface.kind == BS_SURFACE_CONE ? crossings->len + 1 : 0);
    g_array_sort(crossings, bs_compare_doubles);
    return crossings;
}

static double sample_line(const BsChart *chart, double u, int places, GArray *samples)
{
    g_autoptr(GArray) crossings = bs_chart_scan(chart, u);
    const double *v = (const double *)crossings->data;
    double total = 0;
    for (guint i = 0; i < crossings->len; i += 2) {
        double length = v[i + 1] - v[i];
        if (length < BS_TOL_POINT)
            continue;
        int count = (int)ceil(places * length / (v[crossings->len - 1] - v[0]));
        for (int at = 0; at < count; at++) {
            BsSample sample = {point_at(chart, u, v[i] + length * (at + 0.5) / count), length / count};
            g_array_append_val(samples, sample);
        }
        total += length;
    }
    return total;
}

GArray *bs_chart_sample(const BsChart *chart, int lines)
{
    const double off_centre = 0.4871; /* keeps the lines off the edges that symmetric parts have there */
    GArray *samples = g_array_new(FALSE, FALSE, sizeof(BsSample));
    double total = 0;
    for (int line = 0; line < lines; line++)
        total +=
            sample_line(chart, chart->u_min + (chart->u_max - chart->u_min) * (line + off_centre) / lines,
                        lines, samples);
    for (guint i = 0; i < samples->len; i++)
        g_array_index(samples, BsSample, i).share /= total;
    return samples;
}
