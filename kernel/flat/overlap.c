/* A blank lies on itself wherever its edges wind twice round a point. Asking that, and not whether edges
 * cross, lets a slit of no width pass and catches a tab that lies wholly over a flange. */
#include "kernel/base/indices.h"
#include "kernel/base/tolerances.h"
#include "kernel/flat/stages.h"

/* Less overlap than this is lost in the kerf. */
#define LEAST_DEPTH 0.05
#define PROBE_SPACING 2.0
#define MAX_PROBES_PER_SIDE 16
#define MAX_REPORTED 32

typedef struct {
    Vec2 from, to;
} Side;

typedef struct {
    GArray *sides;
    BsIndices *rows; /* the sides that cross each band of y */
    int n_rows;
    double height;
} Outline;

static void add_sides(Outline *outline, const BsPath *path)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    bs_path_trace(path, LEAST_DEPTH / 4, points);
    for (guint i = 0; i < points->len; i++) {
        Side side = {g_array_index(points, Vec2, i), g_array_index(points, Vec2, (i + 1) % points->len)};
        g_array_append_val(outline->sides, side);
    }
}

static int row_at(const Outline *outline, double y)
{
    return (int)fmin(fmax(y / outline->height * outline->n_rows, 0), outline->n_rows - 1);
}

static void fill_rows(Outline *outline)
{
    outline->n_rows = 1 + (int)sqrt(outline->sides->len) * 2;
    outline->rows = g_new0(BsIndices, outline->n_rows);
    for (guint i = 0; i < outline->sides->len; i++) {
        const Side *side = &g_array_index(outline->sides, Side, i);
        for (int row = row_at(outline, fmin(side->from.y, side->to.y));
             row <= row_at(outline, fmax(side->from.y, side->to.y)); row++)
            bs_indices_add(&outline->rows[row], (int)i);
    }
}

static int layers_at(const Outline *outline, Vec2 point)
{
    int winding = 0;
    BS_EACH (index, outline->rows[row_at(outline, point.y)]) {
        const Side *side = &g_array_index(outline->sides, Side, index);
        if ((side->from.y > point.y) == (side->to.y > point.y))
            continue;
        if (vec2_lerp(side->from, side->to, (point.y - side->from.y) / (side->to.y - side->from.y)).x >
            point.x)
            winding += side->to.y > side->from.y ? 1 : -1;
    }
    return winding;
}

static bool is_reported(const GArray *places, Vec2 point, double near)
{
    for (guint i = 0; i < places->len; i++)
        if (vec2_distance(g_array_index(places, Vec2, i), point) < near)
            return true;
    return false;
}

/* Tries just inside the side, at its two ends and between them. */
static void probe_side(const Outline *outline, const Side *side, double near, GArray *places)
{
    double length = vec2_distance(side->from, side->to);
    if (length < 2 * LEAST_DEPTH)
        return;
    Vec2 along = vec2_unit(vec2_sub(side->to, side->from));
    int steps = (int)fmin(ceil(length / PROBE_SPACING), MAX_PROBES_PER_SIDE);
    for (int step = 0; step <= steps && places->len < MAX_REPORTED; step++) {
        Vec2 on_side =
            vec2_mul_add(side->from, LEAST_DEPTH + (length - 2 * LEAST_DEPTH) * step / steps, along);
        Vec2 inside = vec2_mul_add(on_side, LEAST_DEPTH, vec2_left(along));
        if (layers_at(outline, inside) > 1 && !is_reported(places, inside, near))
            g_array_append_val(places, inside);
    }
}

GArray *bs_find_overlaps(const BsFlat *flat)
{
    Outline outline = {.sides = g_array_new(FALSE, FALSE, sizeof(Side)),
                       .height = fmax(flat->size.y, BS_TOL_POINT)};
    GArray *places = g_array_new(FALSE, FALSE, sizeof(Vec2));
    add_sides(&outline, &flat->outline);
    /* A lanced tab that unfolds longer than its opening overlaps in an inner contour. */
    for (int i = 0; i < flat->n_inners; i++)
        if (flat->inners[i].hole != BS_NONE &&
            flat->analysis->sheet->holes[flat->inners[i].hole].kind == BS_HOLE_CUTOUT)
            add_sides(&outline, &flat->inners[i].path);
    fill_rows(&outline);
    for (guint i = 0; i < outline.sides->len; i++)
        probe_side(&outline, &g_array_index(outline.sides, Side, i), fmax(flat->size.x / 20, PROBE_SPACING),
                   places);
    bs_index_lists_free(outline.rows, outline.n_rows);
    g_array_unref(outline.sides);
    return places;
}
