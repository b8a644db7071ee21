/* Rules about the radius of a bend and the flanges on it. */
#include "kernel/base/tolerances.h"
#include "kernel/checks/checker.h"

static bool is_hem(const BsChecker *checker, int bend)
{
    return checker->analysis->bends[bend].type == BS_TYPE_HEM;
}

/* On the middle line, halfway along the longest segment, which is sure to be metal. */
static Vec2 bend_middle(const BsFlat *flat, int bend)
{
    const BsFlatBendLine *line = bs_flat_longest_line(flat, bend);
    return line ? vec2_lerp(line->start, line->end, 0.5) : vec2(0, 0);
}

static void add_radius_finding(BsChecker *checker, BsRule rule, int bend, double limit)
{
    BsPlace place =
        bs_place_in_zone(checker->flat, bs_bend_zone(checker->sheet, bend), bend_middle(checker->flat, bend));
    bs_checker_add(checker, (BsFinding){.rule = rule,
                                        .item = bs_item(BS_ITEM_BEND, bend),
                                        .actual = checker->sheet->bends[bend].inner_radius,
                                        .limit = limit,
                                        .from = place,
                                        .to = place});
}

/* Hems are pressed shut and wide curves are rolled, so neither takes its radius from the punch. */
static bool takes_punch_radius(const BsChecker *checker, int id)
{
    const BsBend *bend = &checker->sheet->bends[id];
    return !is_hem(checker, id) && bend->shape != BS_BEND_CONICAL && bend->inner_radius <= BS_ROLLED_RADIUS;
}

static bool same_radius(double a, double b)
{
    return fabs(a - b) <= BS_TOL_SAME_RADIUS || MAX(a, b) < BS_SHARP_RADIUS;
}

/* The radius that most of the bend length has. */
static double usual_radius(const BsChecker *checker)
{
    const BsSheet *sheet = checker->sheet;
    double usual = 0, most = 0;
    for (int i = 0; i < sheet->n_bends; i++) {
        double length = 0;
        for (int j = 0; j < sheet->n_bends && takes_punch_radius(checker, i); j++)
            if (takes_punch_radius(checker, j) &&
                same_radius(sheet->bends[i].inner_radius, sheet->bends[j].inner_radius))
                length += sheet->bends[j].length;
        if (length > most + BS_TOL_POINT) {
            most = length;
            usual = sheet->bends[i].inner_radius;
        }
    }
    return usual;
}

static void check_radii(BsChecker *checker)
{
    double least = bs_checker_limit(checker, BS_RULE_SMALL_RADIUS), usual = usual_radius(checker);
    for (int bend = 0; bend < checker->sheet->n_bends; bend++) {
        double radius = checker->sheet->bends[bend].inner_radius;
        if (!is_hem(checker, bend) && bs_checker_breaks(checker, BS_RULE_SMALL_RADIUS, radius, least))
            add_radius_finding(checker, BS_RULE_SMALL_RADIUS, bend, least);
        if (checker->rules.enabled[BS_RULE_MIXED_RADII] && takes_punch_radius(checker, bend) &&
            !same_radius(radius, usual))
            add_radius_finding(checker, BS_RULE_MIXED_RADII, bend, usual);
    }
}

static double straight_length(const BsChecker *checker, int bend, int flange, Vec2 away)
{
    const BsBendLayout *layout = &checker->layouts[bend];
    return bs_zone_reach(checker->flat, flange, layout->origin, away).to - layout->half_width;
}

static Vec2 away_from_bend(const BsChecker *checker, int bend, int flange)
{
    return vec2_scale(checker->layouts[bend].outward,
                      flange == checker->analysis->bends[bend].fixed_flange ? -1 : 1);
}

/* As on a drawing: from this bend's outside corner to the far edge, or to the outside corner of the next. */
static double outside_length(const BsChecker *checker, int bend, int flange)
{
    const BsBendLayout *layout = &checker->layouts[bend];
    Vec2 away = away_from_bend(checker, bend, flange);
    double length = straight_length(checker, bend, flange, away);
    BS_EACH (next, checker->sheet->flanges[flange].bends) {
        const BsBendLayout *far = &checker->layouts[next];
        double between =
            vec2_dot(vec2_sub(far->origin, layout->origin), away) - far->half_width - layout->half_width;
        if (bs_same_side(away_from_bend(checker, next, flange), vec2_scale(away, -1)))
            length = fmax(length, between + checker->analysis->bends[next].setback);
    }
    return length + checker->analysis->bends[bend].setback;
}

static void check_flange(BsChecker *checker, int bend, int flange)
{
    const BsBendState *state = &checker->analysis->bends[bend];
    /* A closed profile is opened there, so the flange lies elsewhere in the flat. */
    if (checker->analysis->closed_profile && state->closes_cycle && flange == state->moving_flange)
        return;
    bool hem = is_hem(checker, bend);
    BsRule rule = hem ? BS_RULE_SHORT_HEM : BS_RULE_SHORT_FLANGE;
    double limit = bs_checker_limit(checker, rule) + (hem ? 0 : checker->sheet->bends[bend].inner_radius);
    double length = outside_length(checker, bend, flange);
    if (!bs_checker_breaks(checker, rule, length, limit))
        return;
    Vec2 away = away_from_bend(checker, bend, flange);
    Vec2 root = vec2_mul_add(bend_middle(checker->flat, bend), checker->layouts[bend].half_width, away);
    Vec2 tip = vec2_mul_add(root, straight_length(checker, bend, flange, away), away);
    bs_checker_add(checker, (BsFinding){.rule = rule,
                                        .item = bs_item(BS_ITEM_FLANGE, flange),
                                        .other = bs_item(BS_ITEM_BEND, bend),
                                        .actual = length,
                                        .limit = limit,
                                        .from = bs_place_in_zone(checker->flat, flange, root),
                                        .to = bs_place_in_zone(checker->flat, flange, tip)});
}

void bs_check_bends(BsChecker *checker)
{
    check_radii(checker);
    for (int flange = 0; flange < checker->sheet->n_flanges; flange++)
        BS_EACH (bend, checker->sheet->flanges[flange].bends)
            if (checker->sheet->bends[bend].inner_radius <= BS_ROLLED_RADIUS)
                check_flange(checker, bend, flange);
}
