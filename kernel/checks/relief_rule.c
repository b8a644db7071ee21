/* A bend that ends beside metal that stays flat needs a gap between the two, or the sheet tears there. */
#include "kernel/base/tolerances.h"
#include "kernel/checks/checker.h"

typedef struct {
    double along;
    int face;
    bool enters_metal;
} Crossing;

static bool enters_metal(const BsCut *cut, Vec2 point, Vec2 direction)
{
    Vec2 travel = cut->arc.radius > 0
                      ? vec2_scale(vec2_left(vec2_sub(point, cut->arc.centre)), cut->arc.sweep)
                      : vec2_sub(cut->to, cut->from);
    return vec2_cross(travel, direction) > 0; /* the metal lies on a contour's left */
}

/* Where the middle line, run on from the end of a bend, crosses the contours. */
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
            Crossing crossing = {along[i], cut->face,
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

static void check_end(BsChecker *checker, int bend, double along, double sign)
{
    const BsBendLayout *layout = &checker->layouts[bend];
    double limit = bs_checker_limit(checker, BS_RULE_MISSING_RELIEF);
    Vec2 end = vec2_mul_add(layout->origin, along, layout->along),
         direction = vec2_scale(layout->along, sign);
    /* A mitred end crosses the middle line a little before the bend's farthest point. */
    double slack = 2 * layout->half_width + BS_TOL_POINT;
    g_autoptr(GArray) crossings = find_crossings(checker, end, direction, (BsSpan){-slack, slack + limit});
    const Crossing *out = find_exit(crossings), *in = out ? find_entry(crossings, out) : NULL;
    if (!in || !bs_checker_breaks(checker, BS_RULE_MISSING_RELIEF, in->along - out->along, limit))
        return;

    BsPlace beside = bs_place_on_face(checker->flat, in->face, vec2_mul_add(end, in->along, direction));
    int flange = bs_zone_flange(checker->sheet, beside.zone);
    if (flange == BS_NONE || !bs_indices_have(&checker->sheet->flanges[flange].bends, bend))
        return;
    Vec2 edge = vec2_mul_add(end, out->along, direction);
    bs_checker_add(checker, (BsFinding){.rule = BS_RULE_MISSING_RELIEF,
                                        .item = bs_item(BS_ITEM_BEND, bend),
                                        .other = bs_item(BS_ITEM_FLANGE, beside.zone),
                                        .actual = fmax(in->along - out->along, 0),
                                        .limit = limit,
                                        .from = bs_place_in_zone(checker->flat,
                                                                 bs_bend_zone(checker->sheet, bend), edge),
                                        .to = beside});
}

void bs_check_reliefs(BsChecker *checker)
{
    for (int bend = 0; bend < checker->sheet->n_bends; bend++) {
        check_end(checker, bend, checker->layouts[bend].span.from, -1);
        check_end(checker, bend, checker->layouts[bend].span.to, 1);
    }
}
