#include "kernel/panel/panel.h"

#include "kernel/base/tolerances.h"
#include "kernel/checks/layout.h"

/* How far the metal at one end of a bend stands off the sheet at the other, seen from the front skin. */
typedef struct {
    double front, back;
} Height;

typedef struct {
    const BsFlat *flat;
    const BsAnalysis *analysis;
    const BsSheet *sheet;
    BsMachine machine;
    BsBendLayout *layouts;
    Height (*heights)[2]; /* per bend, by the end that is held */
} Bench;

/* A bend as the machine meets it while one flange is held. */
typedef struct {
    int held_end;
    Vec2 outward;
    bool in_reach;
} Approach;

static GArray *trace_zone(const BsSheet *sheet, int zone)
{
    int bend = bs_zone_bend(sheet, zone);
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    BS_EACH (id, bend == BS_NONE ? sheet->flanges[zone].faces : sheet->bends[bend].faces) {
        const BsFace *face = &sheet->body->faces[id];
        int n_loops = bend == BS_NONE ? MIN(face->n_loops, 1) : face->n_loops;
        for (int i = 0; i < n_loops; i++)
            bs_loop_trace(sheet->body, &sheet->body->loops[face->first_loop + i], BS_TOL_CLEARANCE, points);
    }
    return points;
}

static void raise_height(const BsSheet *sheet, int id, int held_end, const GArray *points, Height *height)
{
    const BsBend *bend = &sheet->bends[id];
    Vec3 middle = bs_bend_point(bend, bend->segments[0].from, held_end * bend->sweep, sheet->thickness / 2);
    Vec3 normal = bs_zone_normal(sheet, bs_bend_zone(sheet, id), middle);
    for (guint i = 0; i < points->len; i++) {
        double above = vec3_dot(vec3_sub(g_array_index(points, Vec3, i), middle), normal);
        /* Outside dimensions: from the skin that faces away. */
        height->front = fmax(height->front, sheet->thickness / 2 + above);
        height->back = fmax(height->back, sheet->thickness / 2 - above);
    }
}

/* Where a closed profile is opened, the bend carries nothing. */
static bool is_seam(const Bench *bench, int bend)
{
    return bench->analysis->closed_profile && bench->analysis->bends[bend].closes_cycle;
}

static void measure_heights(Bench *bench)
{
    const BsSheet *sheet = bench->sheet;
    bench->heights = g_malloc0_n(sheet->n_bends, sizeof *bench->heights);
    for (int zone = 0; zone < bs_sheet_zone_count(sheet); zone++) {
        g_autoptr(GArray) points = trace_zone(sheet, zone);
        for (int bend = 0; bend < sheet->n_bends; bend++) {
            const BsBendState *state = &bench->analysis->bends[bend];
            bool beyond = bench->layouts[bend].beyond[zone];
            if (is_seam(bench, bend) && !beyond)
                continue;
            int held_end = beyond ? state->fixed_end : 1 - state->fixed_end;
            raise_height(sheet, bend, held_end, points, &bench->heights[bend][held_end]);
        }
    }
}

static Approach approach_bend(const Bench *bench, int base, int bend)
{
    const BsBendLayout *layout = &bench->layouts[bend];
    const BsBendState *state = &bench->analysis->bends[bend];
    BsSpan across = bs_zone_reach(bench->flat, base, layout->origin, layout->outward);
    BsSpan along = bs_zone_reach(bench->flat, base, layout->origin, layout->along);
    bool reversed = is_seam(bench, bend) ? across.from + across.to > 0 : layout->beyond[base];
    /* A flange may be set in from the edge by its own corner, as reliefs usually have it. */
    double inset = layout->half_width + bench->sheet->bends[bend].inner_radius + 2 * bench->sheet->thickness;
    bool at_edge = (reversed ? -across.from : across.to) <= inset;
    bool alongside = along.to > layout->span.from + BS_TOL_RULE && along.from < layout->span.to - BS_TOL_RULE;
    return (Approach){reversed ? 1 - state->fixed_end : state->fixed_end,
                      vec2_scale(layout->outward, reversed ? -1 : 1), at_edge && alongside};
}

/* A bend past the end of the held flange is still made if it shares a hit with one that is in reach. */
static Approach *approach_bends(const Bench *bench, int base)
{
    const BsBendState *states = bench->analysis->bends;
    Approach *approaches = g_new(Approach, bench->sheet->n_bends);
    g_autofree int *leaders = bs_ints_new(bench->analysis->n_strokes, BS_NONE);
    for (int bend = 0; bend < bench->sheet->n_bends; bend++) {
        approaches[bend] = approach_bend(bench, base, bend);
        if (approaches[bend].in_reach)
            leaders[states[bend].stroke] = bend;
    }
    for (int bend = 0; bend < bench->sheet->n_bends; bend++) {
        int leader = leaders[states[bend].stroke];
        if (leader != BS_NONE && bs_same_side(approaches[leader].outward, approaches[bend].outward))
            approaches[bend].in_reach = true;
    }
    return approaches;
}

static bool is_last_of_side(const Bench *bench, const Approach *approaches, int bend)
{
    Vec2 outward = approaches[bend].outward;
    for (int other = 0; other < bench->sheet->n_bends; other++) {
        double nearer =
            vec2_dot(vec2_sub(bench->layouts[bend].origin, bench->layouts[other].origin), outward);
        if (approaches[other].in_reach && bs_same_side(approaches[other].outward, outward) &&
            nearer > bench->layouts[bend].half_width + BS_TOL_RULE)
            return false;
    }
    return true;
}

static void add(GArray *misfits, BsMisfitReason reason, int bend, double actual, double limit)
{
    BsMisfit misfit = {reason, bend, actual, limit};
    g_array_append_val(misfits, misfit);
}

static bool keep_within(GArray *misfits, BsMisfitReason reason, int bend, double actual, BsSpan range)
{
    bool within = actual >= range.from - BS_TOL_RULE && actual <= range.to + BS_TOL_RULE;
    if (!within)
        add(misfits, reason, bend, actual, actual < range.from ? range.from : range.to);
    return within;
}

static void check_blank(const Bench *bench, int base, GArray *misfits)
{
    const BsMachine *machine = &bench->machine;
    const BsFlat *flat = bench->flat;
    keep_within(misfits, BS_MISFIT_THICKNESS, BS_NONE, bench->sheet->thickness,
                (BsSpan){machine->min_thickness, machine->max_thickness});
    if (keep_within(misfits, BS_MISFIT_BLANK_TOO_LARGE, BS_NONE, flat->size.x,
                    (BsSpan){0, machine->max_blank_length}))
        keep_within(misfits, BS_MISFIT_BLANK_TOO_LARGE, BS_NONE, flat->size.y,
                    (BsSpan){0, machine->max_blank_width});
    if (flat->status == BS_FLAT_CLOSED_PROFILE || flat->status == BS_FLAT_OVERLAPS)
        add(misfits, BS_MISFIT_NO_FLAT, BS_NONE, 0, 0);

    const BsIndices *bends = &bench->sheet->flanges[base].bends;
    Vec2 axis = bends->count > 0 ? bench->layouts[bends->items[0]].along : vec2(1, 0);
    BsSpan x = bs_zone_reach(flat, base, vec2(0, 0), axis),
           y = bs_zone_reach(flat, base, vec2(0, 0), vec2_left(axis));
    double length = fmax(x.to - x.from, y.to - y.from), width = fmin(x.to - x.from, y.to - y.from);
    if (keep_within(misfits, BS_MISFIT_HELD_AREA_TOO_SMALL, BS_NONE, width,
                    (BsSpan){machine->min_held_width, INFINITY}))
        keep_within(misfits, BS_MISFIT_HELD_AREA_TOO_SMALL, BS_NONE, length,
                    (BsSpan){machine->min_held_length, INFINITY});
}

static void check_bend(const Bench *bench, const Approach *approaches, BsSkin top, int id, GArray *misfits)
{
    const BsMachine *machine = &bench->machine;
    const BsBend *bend = &bench->sheet->bends[id];
    if (!approaches[id].in_reach) {
        add(misfits, BS_MISFIT_OUT_OF_REACH, id, 0, 0);
        return;
    }
    Height height = bench->heights[id][approaches[id].held_end];
    double up = top == BS_SKIN_FRONT ? height.front : height.back,
           down = top == BS_SKIN_FRONT ? height.back : height.front;
    if (keep_within(misfits, BS_MISFIT_TOO_TALL, id, up, (BsSpan){0, machine->max_height_up}))
        keep_within(misfits, BS_MISFIT_TOO_TALL, id, down,
                    (BsSpan){0, fmax(machine->max_height_down, bench->sheet->thickness)});
    BsSpan span = bench->layouts[id].span;
    keep_within(misfits, BS_MISFIT_TOO_LONG, id, span.to - span.from, (BsSpan){0, machine->max_bend_length});
    if (bench->analysis->bends[id].type != BS_TYPE_HEM || bend->angle_deg < machine->min_angle)
        keep_within(misfits, BS_MISFIT_ANGLE, id, bend->angle_deg,
                    (BsSpan){machine->min_angle, machine->max_angle});
    if (bend->inside != top && is_last_of_side(bench, approaches, id))
        add(misfits, BS_MISFIT_LAST_BEND_DOWN, id, 0, 0);
}

static int compare_misfits(gconstpointer a, gconstpointer b)
{
    return (int)((const BsMisfit *)a)->reason - (int)((const BsMisfit *)b)->reason;
}

static BsPanelVerdict judge_side_up(const Bench *bench, int base, const Approach *approaches, BsSkin top)
{
    BsPanelVerdict verdict = {.flange = base};
    GArray *misfits = g_array_new(FALSE, FALSE, sizeof(BsMisfit));
    check_blank(bench, base, misfits);
    for (int bend = 0; bend < bench->sheet->n_bends; bend++) {
        guint before = misfits->len;
        check_bend(bench, approaches, top, bend, misfits);
        verdict.n_bends_unfit += misfits->len > before;
    }
    g_array_sort(misfits, compare_misfits);
    verdict.fits = misfits->len == 0;
    verdict.n_misfits = (int)misfits->len;
    verdict.misfits = (BsMisfit *)g_array_free(misfits, FALSE);
    return verdict;
}

static BsPanelVerdict judge(const Bench *bench, int base)
{
    const BsAnalysis *analysis = bench->analysis;
    BsSkin top = base == analysis->base_flange ? analysis->top : bs_flange_top_skin(bench->sheet, base);
    g_autofree Approach *approaches = approach_bends(bench, base);
    BsPanelVerdict verdict = judge_side_up(bench, base, approaches, top);
    BsPanelVerdict flipped = judge_side_up(bench, base, approaches, bs_skin_opposite(top));
    verdict.fits_flipped = flipped.fits;
    g_free(flipped.misfits);
    return verdict;
}

BsPanelVerdicts *bs_panel_verdicts_new(const BsFlat *flat, const BsMachine *machine)
{
    Bench bench = {flat,
                   flat->analysis,
                   flat->analysis->sheet,
                   machine ? *machine : bs_machine_example(),
                   bs_bend_layouts_new(flat),
                   NULL};
    measure_heights(&bench);
    BsPanelVerdicts *verdicts = g_new(BsPanelVerdicts, 1);
    *verdicts = (BsPanelVerdicts){g_new(BsPanelVerdict, bench.sheet->n_flanges), bench.sheet->n_flanges};
    for (int flange = 0; flange < verdicts->count; flange++)
        verdicts->items[flange] = judge(&bench, flange);
    g_free(bench.heights);
    g_free(bench.layouts);
    return verdicts;
}

void bs_panel_verdicts_free(BsPanelVerdicts *verdicts)
{
    if (!verdicts)
        return;
    for (int i = 0; i < verdicts->count; i++)
        g_free(verdicts->items[i].misfits);
    g_free(verdicts->items);
    g_free(verdicts);
}
