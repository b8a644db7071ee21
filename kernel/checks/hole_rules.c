/* Rules about the size of a hole and the metal left around it. */
#include "kernel/base/tolerances.h"
#include "kernel/checks/checker.h"

typedef struct {
    int id;
    const BsCut *cuts;
    int n_cuts;
    BsRect bounds;
} Hole;

typedef struct {
    BsGap gap;
    const BsCut *from, *to;
} Nearest;

static BsPlace place_on_hole(const BsChecker *checker, const BsCut *cut, Vec2 point)
{
    if (cut->hole != BS_NONE && !checker->sheet->holes[cut->hole].across_bend)
        return bs_place_in_zone(checker->flat, checker->sheet->holes[cut->hole].zone, point);
    return bs_place_on_face(checker->flat, cut->face, point);
}

static void keep_nearer(Nearest *nearest, const BsCut *from, const BsCut *to)
{
    BsGap gap = bs_cut_gap(from, to);
    double nearer = nearest->from ? nearest->gap.distance - gap.distance : INFINITY;
    /* Ties go by number, so that a pattern gives the same findings however the flat is turned. */
    if (nearer > BS_TOL_RULE / 10 ||
        (nearer > -BS_TOL_RULE / 10 && nearest->to && to->hole < nearest->to->hole))
        *nearest = (Nearest){gap, from, to};
}

static void check_size(BsChecker *checker, const Hole *hole)
{
    const BsHole *model = &checker->sheet->holes[hole->id];
    double size = model->diameter > 0 ? model->diameter : model->width;
    double limit = bs_checker_limit(checker, BS_RULE_SMALL_HOLE);
    if (!bs_checker_breaks(checker, BS_RULE_SMALL_HOLE, size, limit))
        return;
    BsPlace place = place_on_hole(checker, hole->cuts, vec2_lerp(hole->bounds.min, hole->bounds.max, 0.5));
    bs_checker_add(checker, (BsFinding){.rule = BS_RULE_SMALL_HOLE,
                                        .item = bs_item(BS_ITEM_HOLE, hole->id),
                                        .actual = size,
                                        .limit = limit,
                                        .from = place,
                                        .to = place});
}

static void add_web(BsChecker *checker, BsRule rule, const Nearest *nearest)
{
    double limit = bs_checker_limit(checker, rule);
    if (!nearest->from || !bs_checker_breaks(checker, rule, nearest->gap.distance, limit))
        return;
    int other = nearest->to->hole;
    bs_checker_add(checker,
                   (BsFinding){.rule = rule,
                               .item = bs_item(BS_ITEM_HOLE, nearest->from->hole),
                               .other = other != BS_NONE ? bs_item(BS_ITEM_HOLE, other) : bs_item_none(),
                               .actual = nearest->gap.distance,
                               .limit = limit,
                               .from = place_on_hole(checker, nearest->from, nearest->gap.from),
                               .to = place_on_hole(checker, nearest->to, nearest->gap.to)});
}

/* Only a hole's thinnest web counts, so a perforated sheet has at most one finding a hole.
 * `partners` holds each hole's nearest, so that two which are nearest to each other are listed once. */
static void check_webs(BsChecker *checker, const Hole *hole, int *partners)
{
    double reach = fmax(bs_checker_limit(checker, BS_RULE_HOLE_NEAR_EDGE),
                        bs_checker_limit(checker, BS_RULE_HOLE_NEAR_HOLE));
    Nearest edge = {0}, neighbour = {0};
    for (const BsCut *cut = hole->cuts; cut < hole->cuts + hole->n_cuts; cut++) {
        g_auto(BsIndices) near = {0};
        bs_rect_tree_find(&checker->index, bs_cut_bounds(cut), reach, &near);
        BS_EACH (index, near) {
            const BsCut *other = &checker->cuts[index];
            if (other->hole != hole->id)
                keep_nearer(other->hole == BS_NONE ? &edge : &neighbour, cut, other);
        }
    }
    add_web(checker, BS_RULE_HOLE_NEAR_EDGE, &edge);
    if (neighbour.to && partners[neighbour.to->hole] != hole->id) {
        partners[hole->id] = neighbour.to->hole;
        add_web(checker, BS_RULE_HOLE_NEAR_HOLE, &neighbour);
    }
}

static bool has_wall_in_zone(const BsChecker *checker, const Hole *hole, int zone)
{
    BS_EACH (face, checker->sheet->holes[hole->id].faces)
        if (bs_indices_have(&checker->sheet->faces[face].zones, zone))
            return true;
    return false;
}

/* The hole's extent along the bend and across it, from the middle line. */
static BsRect extent_by_bend(const Hole *hole, const BsBendLayout *layout)
{
    BsRect extent = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    Vec2 axes[] = {layout->along, layout->outward};
    for (const BsCut *cut = hole->cuts; cut < hole->cuts + hole->n_cuts; cut++)
        for (int i = 0; i < (cut->arc.radius > 0 ? 5 : 1); i++) {
            Vec2 point = cut->from;
            if (i > 0)
                point = bs_cut_nearest(
                    cut, vec2_mul_add(cut->arc.centre, (i > 2 ? 1 : -1) * cut->arc.radius, axes[i % 2]));
            point = vec2_sub(point, layout->origin);
            point = vec2(vec2_dot(point, axes[0]), vec2_dot(point, axes[1]));
            extent = bs_rect_around(extent, (BsRect){point, point});
        }
    return extent;
}

static void add_near_bend(BsChecker *checker, const Hole *hole, int bend, BsFinding finding)
{
    finding.rule = BS_RULE_HOLE_NEAR_BEND;
    finding.item = bs_item(BS_ITEM_HOLE, hole->id);
    finding.other = bs_item(BS_ITEM_BEND, bend);
    bs_checker_add(checker, finding);
}

static void check_across_bend(BsChecker *checker, const Hole *hole, int bend, BsRect extent, double limit)
{
    const BsBendLayout *layout = &checker->layouts[bend];
    /* A cut that ends the bend is its relief, or frees its flange. */
    if (extent.min.x < layout->span.from + BS_TOL_RULE || extent.max.x > layout->span.to - BS_TOL_RULE)
        return;
    int zone = bs_bend_zone(checker->sheet, bend);
    BsPlace from =
        bs_place_in_zone(checker->flat, zone, vec2_mul_add(layout->origin, extent.min.x, layout->along));
    BsPlace to =
        bs_place_in_zone(checker->flat, zone, vec2_mul_add(layout->origin, extent.max.x, layout->along));
    add_near_bend(checker, hole, bend, (BsFinding){.limit = limit, .across = true, .from = from, .to = to});
}

static void check_beside_bend(BsChecker *checker, const Hole *hole, int bend, BsRect extent, double limit)
{
    const BsBendLayout *layout = &checker->layouts[bend];
    double side = extent.min.y + extent.max.y > 0 ? 1 : -1;
    Vec2 edge = vec2_mul_add(layout->origin, side * layout->half_width, layout->outward);
    BsCut start = bs_cut_line(vec2_mul_add(edge, layout->span.from, layout->along),
                              vec2_mul_add(edge, layout->span.to, layout->along));
    Nearest nearest = {0};
    for (int i = 0; i < hole->n_cuts; i++)
        keep_nearer(&nearest, &hole->cuts[i], &start);
    if (!nearest.from || !bs_checker_breaks(checker, BS_RULE_HOLE_NEAR_BEND, nearest.gap.distance, limit))
        return;
    BsPlace from = place_on_hole(checker, nearest.from, nearest.gap.from);
    BsPlace to = bs_place_in_zone(checker->flat, bs_bend_zone(checker->sheet, bend), nearest.gap.to);
    add_near_bend(checker, hole, bend,
                  (BsFinding){.actual = nearest.gap.distance, .limit = limit, .from = from, .to = to});
}

static void check_near_bend(BsChecker *checker, const Hole *hole, int bend)
{
    const BsBendLayout *layout = &checker->layouts[bend];
    double limit =
        bs_checker_limit(checker, BS_RULE_HOLE_NEAR_BEND) + checker->sheet->bends[bend].inner_radius;
    BsRect extent = extent_by_bend(hole, layout);
    double distance = fmax(extent.min.y, -extent.max.y) - layout->half_width;
    if (distance > limit || extent.max.x < layout->span.from + BS_TOL_RULE ||
        extent.min.x > layout->span.to - BS_TOL_RULE)
        return;
    if (distance < -BS_TOL_RULE && has_wall_in_zone(checker, hole, bs_bend_zone(checker->sheet, bend)))
        check_across_bend(checker, hole, bend, extent, limit);
    else
        check_beside_bend(checker, hole, bend, extent, limit);
}

/* Only a bend that the hole's own metal runs into can pull it out of shape. Rolling does not. */
static void check_near_bends(BsChecker *checker, const Hole *hole)
{
    const BsSheet *sheet = checker->sheet;
    g_auto(BsIndices) zones = {0}, bends = {0};
    bs_indices_add(&zones, sheet->holes[hole->id].zone);
    BS_EACH (face, sheet->holes[hole->id].faces)
        BS_EACH (zone, sheet->faces[face].zones)
            bs_indices_add_once(&zones, zone);
    BS_EACH (zone, zones) {
        if (bs_zone_bend(sheet, zone) != BS_NONE)
            bs_indices_add_once(&bends, bs_zone_bend(sheet, zone));
        else if (zone != BS_NONE)
            BS_EACH (bend, sheet->flanges[zone].bends)
                bs_indices_add_once(&bends, bend);
    }
    BS_EACH (bend, bends)
        if (sheet->bends[bend].inner_radius <= BS_ROLLED_RADIUS)
            check_near_bend(checker, hole, bend);
}

static Hole hole_at(const BsChecker *checker, int first)
{
    const BsCut *cuts = &checker->cuts[first];
    Hole hole = {cuts->hole, cuts, 1, bs_cut_bounds(cuts)};
    for (; first + hole.n_cuts < checker->n_cuts && cuts[hole.n_cuts].hole == hole.id; hole.n_cuts++)
        hole.bounds = bs_rect_around(hole.bounds, bs_cut_bounds(&cuts[hole.n_cuts]));
    return hole;
}

void bs_check_holes(BsChecker *checker)
{
    g_autofree int *partners = bs_ints_new(checker->sheet->n_holes, BS_NONE);
    for (int first = 0; first < checker->n_cuts;) {
        Hole hole = hole_at(checker, first);
        first += hole.n_cuts;
        if (hole.id == BS_NONE)
            continue;
        check_size(checker, &hole);
        check_webs(checker, &hole, partners);
        if (checker->rules.enabled[BS_RULE_HOLE_NEAR_BEND])
            check_near_bends(checker, &hole);
    }
}
