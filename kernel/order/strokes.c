#include "kernel/order/strokes.h"

#include "kernel/base/tolerances.h"

/* A wall stands at least this steeply, and along at least this share of its floor's edge. */
#define WALL_ANGLE_DEG 45
#define WALL_SHARE 0.5

static bool moves_smaller_side(const BsStrokes *strokes, int bend)
{
    double share = strokes->layouts[bend].moving_share;
    return fabs(share - 0.5) > 1e-6 ? share < 0.5 : strokes->flat->analysis->bends[bend].fixed_end == 0;
}

static Vec2 heading_of(const BsStrokes *strokes, int bend)
{
    return vec2_scale(strokes->layouts[bend].outward, moves_smaller_side(strokes, bend) ? 1 : -1);
}

/* The zone on the larger side of a bend. */
static int inner_zone(const BsStrokes *strokes, int bend)
{
    const BsAnalysis *analysis = strokes->flat->analysis;
    int fixed_end = analysis->bends[bend].fixed_end;
    return analysis->sheet->bends[bend].ends[moves_smaller_side(strokes, bend) ? fixed_end : 1 - fixed_end];
}

static void gather_bends(BsStrokes *strokes)
{
    const BsAnalysis *analysis = strokes->flat->analysis;
    g_autofree Vec2 *headings = g_new(Vec2, strokes->count);
    for (int bend = 0; bend < analysis->sheet->n_bends; bend++) {
        BsStroke *stroke = &strokes->items[analysis->bends[bend].stroke];
        double share = strokes->layouts[bend].moving_share;
        stroke->share = fmax(stroke->share, fmin(share, 1 - share));
        bs_indices_add(&stroke->bends, bend);
        if (stroke->bends.count > 1)
            continue;
        stroke->inside = analysis->sheet->bends[bend].inside;
        stroke->is_hem = analysis->bends[bend].type == BS_TYPE_HEM;
        Vec2 heading = heading_of(strokes, bend);
        while (stroke->side < strokes->n_sides && !bs_same_side(headings[stroke->side], heading))
            stroke->side++;
        if (stroke->side == strokes->n_sides)
            headings[strokes->n_sides++] = heading;
    }
}

static void find_carriers(BsStrokes *strokes, BsStroke *stroke)
{
    const BsAnalysis *analysis = strokes->flat->analysis;
    BS_EACH (bend, stroke->bends) {
        int flange = bs_zone_flange(analysis->sheet, inner_zone(strokes, bend));
        if (flange == BS_NONE)
            continue;
        BS_EACH (next, analysis->sheet->flanges[flange].bends)
            if (inner_zone(strokes, next) != flange &&
                &strokes->items[analysis->bends[next].stroke] != stroke)
                bs_indices_add_once(&stroke->carriers, analysis->bends[next].stroke);
    }
}

static void find_breakers(const BsStrokes *strokes, BsStroke *stroke)
{
    const BsAnalysis *analysis = strokes->flat->analysis;
    for (int other = 0; other < analysis->sheet->n_bends; other++) {
        int carried = 0;
        BS_EACH (bend, stroke->bends)
            carried += strokes->layouts[other].beyond[bs_bend_zone(analysis->sheet, bend)];
        if (carried > 0 && carried < stroke->bends.count && !bs_indices_have(&stroke->bends, other))
            bs_indices_add_once(&stroke->breakers, analysis->bends[other].stroke);
    }
}

static int compare_inner_first(gconstpointer a, gconstpointer b, gpointer items)
{
    const BsStroke *first = (BsStroke *)items + *(const int *)a,
                   *second = (BsStroke *)items + *(const int *)b;
    long by_share = lround(1e5 * second->share) - lround(1e5 * first->share);
    return by_share != 0 ? (int)by_share : second->bends.items[0] - first->bends.items[0];
}

BsStrokes *bs_strokes_new(const BsFlat *flat)
{
    int count = flat->analysis->n_strokes;
    BsStrokes *strokes = g_new(BsStrokes, 1);
    *strokes =
        (BsStrokes){flat, bs_bend_layouts_new(flat), g_new0(BsStroke, count), count, 0, g_new(int, count)};
    gather_bends(strokes);
    for (int i = 0; i < count; i++) {
        find_carriers(strokes, &strokes->items[i]);
        find_breakers(strokes, &strokes->items[i]);
        strokes->inner_first[i] = i;
    }
    if (count > 1)
        g_qsort_with_data(strokes->inner_first, count, sizeof(int), compare_inner_first, strokes->items);
    return strokes;
}

void bs_strokes_free(BsStrokes *strokes)
{
    for (BsStroke *stroke = strokes->items; stroke && stroke < strokes->items + strokes->count; stroke++) {
        bs_indices_clear(&stroke->bends);
        bs_indices_clear(&stroke->carriers);
        bs_indices_clear(&stroke->breakers);
    }
    g_free(strokes->items);
    g_free(strokes->layouts);
    g_free(strokes->inner_first);
    g_free(strokes);
}

static bool is_wall(const BsStrokes *strokes, int floor, int bend)
{
    const BsAnalysis *analysis = strokes->flat->analysis;
    const BsBendState *state = &analysis->bends[bend];
    if (state->type == BS_TYPE_HEM || analysis->sheet->bends[bend].angle_deg < WALL_ANGLE_DEG ||
        inner_zone(strokes, bend) != floor)
        return false;
    double length = 0;
    BS_EACH (mate, strokes->items[state->stroke].bends)
        length += inner_zone(strokes, mate) == floor ? analysis->sheet->bends[mate].length : 0;
    BsSpan edge = bs_zone_reach(strokes->flat, floor, vec2(0, 0), strokes->layouts[bend].along);
    return length >= WALL_SHARE * (edge.to - edge.from);
}

/* Walls surround a floor when each has another less than half a turn further round. */
static bool surround(const BsStrokes *strokes, const BsIndices *walls)
{
    BS_EACH (wall, *walls) {
        bool followed = false;
        BS_EACH (other, *walls)
            followed |= vec2_cross(heading_of(strokes, wall), heading_of(strokes, other)) >
                        sin(bs_radians(BS_TOL_SIDE_DEG));
        if (!followed)
            return false;
    }
    return walls->count > 0;
}

static bool closes_floor(const BsStrokes *strokes, const guint8 *folded, int stroke, int floor)
{
    const BsAnalysis *analysis = strokes->flat->analysis;
    g_auto(BsIndices) before = {0}, after = {0};
    BS_EACH (bend, analysis->sheet->flanges[floor].bends) {
        int own = analysis->bends[bend].stroke;
        if ((own != stroke && !folded[own]) || strokes->items[own].inside != strokes->items[stroke].inside ||
            !is_wall(strokes, floor, bend))
            continue;
        bs_indices_add(&after, bend);
        if (own != stroke)
            bs_indices_add(&before, bend);
    }
    return surround(strokes, &after) && !surround(strokes, &before);
}

bool bs_stroke_closes_box(const BsStrokes *strokes, const guint8 *folded, int stroke)
{
    int floor = bs_zone_flange(strokes->flat->analysis->sheet,
                               inner_zone(strokes, strokes->items[stroke].bends.items[0]));
    return floor != BS_NONE && closes_floor(strokes, folded, stroke, floor);
}
