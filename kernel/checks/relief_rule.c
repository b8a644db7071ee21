/* A bend that ends beside metal that stays flat needs a gap between the two, or the sheet tears there. */
#include "kernel/base/tolerances.h"
#include "kernel/checks/checker.h"

/* How far from the middle line the sides of a bend are probed, as a share of its half width. */
#define SIDE_PROBE 0.9

typedef struct {
    double along;
    const BsCut *cut;
    bool enters_metal;
} Crossing;

static bool enters_metal(const BsCut *cut, Vec2 point, Vec2 direction)
{
    Vec2 travel = cut->arc.radius > 0
                      ? vec2_scale(vec2_left(vec2_sub(point, cut->arc.centre)), cut->arc.sweep)
                      : vec2_sub(cut->to, cut->from);
    return vec2_cross(travel, direction) > 0; /* the metal lies on a contour's left */
}

/* Where a line along a bend, run on from its end, crosses the contours. */
static GArray *find_crossings(const BsChecker *checker, Vec2 end, Vec2 direction, BsSpan range)
{
    GArray *crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    g_auto(BsIndices) near = {0};
    BsRect area =
        bs_rect_between(vec2_mul_add(end, range.from, direction), vec2_mul_add(end, range.to, direction));
    bs_rect_tree_find(&checker->index, area, BS_TOL_POINT, &near);
    BS_EACH (index, near) {
        const BsCut *cut = &checker->cuts[index];
        double along[2];
        for (int i = bs_cut_crossings(cut, end, direction, along) - 1; i >= 0; i--) {
            Crossing crossing = {along[i], cut,
                                 enters_metal(cut, vec2_mul_add(end, along[i], direction), direction)};
            if (along[i] >= range.from && along[i] <= range.to)
                g_array_append_val(crossings, crossing);
        }
    }
    return crossings;
}

/* The way out of the metal that is nearest to the end of the bend. */
static const Crossing *find_exit(const GArray *crossings)
{
    const Crossing *best = NULL;
    for (guint i = 0; i < crossings->len; i++) {
        const Crossing *crossing = &g_array_index(crossings, Crossing, i);
        if (!crossing->enters_metal && (!best || fabs(crossing->along) < fabs(best->along)))
            best = crossing;
    }
    return best;
}

static const Crossing *find_entry(const GArray *crossings, const Crossing *out)
{
    const Crossing *best = NULL;
    for (guint i = 0; i < crossings->len; i++) {
        const Crossing *crossing = &g_array_index(crossings, Crossing, i);
        if (crossing->enters_metal && crossing->along >= out->along - BS_TOL_POINT &&
            (!best || crossing->along < best->along))
            best = crossing;
    }
    return best;
}

static bool is_square_to(const BsCut *cut, Vec2 direction)
{
    return cut->arc.radius == 0 && fabs(vec2_dot(vec2_unit(vec2_sub(cut->to, cut->from)), direction)) <
                                       sin(bs_radians(BS_TOL_WALL_DEG));
}

/* Looks on from the end of a bend, `aside` from its middle line. Returns whether it made a finding. */
static bool probe_end(BsChecker *checker, int bend, Vec2 end, Vec2 direction, double aside)
{
    const BsBendLayout *layout = &checker->layouts[bend];
    double limit = bs_checker_limit(checker, BS_RULE_MISSING_RELIEF);
    end = vec2_mul_add(end, aside, layout->outward);
    /* A mitred end crosses the line a little before the bend's farthest point. */
    double slack = 2 * layout->half_width + BS_TOL_POINT;
    g_autoptr(GArray) crossings = find_crossings(checker, end, direction, (BsSpan){-slack, slack + limit});
    const Crossing *out = find_exit(crossings), *in = out ? find_entry(crossings, out) : NULL;
    if (!in || !bs_checker_breaks(checker, BS_RULE_MISSING_RELIEF, in->along - out->along, limit))
        return false;
    /* A round or pointed relief narrows towards its root, however wide it is. */
    if (aside != 0 && !(is_square_to(in->cut, direction) && is_square_to(out->cut, direction)))
        return false;

    BsPlace beside = bs_place_on_face(checker->flat, in->cut->face, vec2_mul_add(end, in->along, direction));
    int flange = bs_zone_flange(checker->sheet, beside.zone);
    if (flange == BS_NONE || !bs_indices_have(&checker->sheet->flanges[flange].bends, bend))
        return false;
    BsPlace edge = bs_place_in_zone(checker->flat, bs_bend_zone(checker->sheet, bend),
                                    vec2_mul_add(end, out->along, direction));
    bs_checker_add(checker, (BsFinding){.rule = BS_RULE_MISSING_RELIEF,
                                        .item = bs_item(BS_ITEM_BEND, bend),
                                        .other = bs_item(BS_ITEM_FLANGE, beside.zone),
                                        .actual = fmax(in->along - out->along, 0),
                                        .limit = limit,
                                        .from = edge,
                                        .to = beside});
    return true;
}

/* A bend that is set in by less than half its width has metal beside one of its sides only. */
static void check_end(BsChecker *checker, int bend, Vec2 end, Vec2 other_end)
{
    Vec2 direction = vec2_unit(vec2_sub(end, other_end));
    double side = SIDE_PROBE * checker->layouts[bend].half_width;
    const double asides[] = {0, -side, side};
    for (gsize i = 0; i < G_N_ELEMENTS(asides); i++)
        if (probe_end(checker, bend, end, direction, asides[i]))
            return;
}

void bs_check_reliefs(BsChecker *checker)
{
    for (int i = 0; i < checker->flat->n_bend_lines; i++) {
        const BsFlatBendLine *line = &checker->flat->bend_lines[i];
        check_end(checker, line->bend, line->start, line->end);
        check_end(checker, line->bend, line->end, line->start);
    }
}
