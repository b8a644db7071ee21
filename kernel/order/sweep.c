/* Branch and bound over two trees of hulls and over time. The plane that parts two hulls halfway through a
 * span of time bounds their gap over all of it, so metal that slides past its neighbour costs one test. */
#include "kernel/order/sweep.h"

#include "kernel/base/tolerances.h"

#define TEST_COST 12 /* in steps of work */
#define TOUCHING 1e-3
/* The parabola through three samples of a turn this wide falls short of its bulge by less than the margin. */
#define WIDEST_TURN (G_PI_2 + 0.1)
#define BULGE_MARGIN 1.25

typedef struct {
    BsRig *rig;
    const guint8 *states; /* NULL while every bend moves */
    int zones[2];
    double horizon;
    double bound; /* the least that any span left out can come to */
    BsApproach nearest;
} Sweep;

/* Both zones at one tick, in the frame of the first. */
typedef struct {
    int tick;
    const BsHull *hulls[2];
    BsTransform placing;
} Moment;

static BsStrokeState state_of(const Sweep *sweep, int zone)
{
    const BsAnalysis *analysis = sweep->rig->analysis;
    int bend = bs_zone_bend(analysis->sheet, zone);
    if (bend == BS_NONE)
        return BS_STROKE_FOLDED;
    return sweep->states ? sweep->states[analysis->bends[bend].stroke] : BS_STROKE_MOVING;
}

static int tick_of(const Sweep *sweep, int zone, int tick)
{
    BsStrokeState state = state_of(sweep, zone);
    return state == BS_STROKE_MOVING ? tick : state == BS_STROKE_FOLDED ? BS_TICKS : 0;
}

/* `turn`, if given, gains the angle of every moving bend between the two. */
static Moment moment_at(const Sweep *sweep, int tick, double *turn)
{
    BsRig *rig = sweep->rig;
    const BsSheet *sheet = rig->analysis->sheet;
    BsTransform frames[] = {bs_transform_identity(), bs_transform_identity()};
    for (int at[] = {sweep->zones[0], sweep->zones[1]}; at[0] != at[1];) {
        int side = rig->depths[at[1]] > rig->depths[at[0]], parent = rig->analysis->links[at[side]].parent;
        int parent_tick = tick_of(sweep, parent, tick);
        if (parent_tick != BS_TICKS)
            frames[side] = bs_transform_compose(bs_rig_hang(rig, at[side], parent_tick), &frames[side]);
        if (turn && state_of(sweep, at[side]) == BS_STROKE_MOVING)
            *turn += sheet->bends[bs_zone_bend(sheet, at[side])].sweep;
        at[side] = parent;
    }
    BsTransform back = bs_transform_invert(&frames[0]);
    Moment moment = {.tick = tick, .placing = bs_transform_compose(&back, &frames[1])};
    for (int side = 0; side < 2; side++)
        moment.hulls[side] = bs_rig_hulls(rig, sweep->zones[side], tick_of(sweep, sweep->zones[side], tick));
    return moment;
}

static Vec3 gap_at(const Sweep *sweep, const Moment *moment, const int nodes[2])
{
    sweep->rig->work->left -= TEST_COST;
    return bs_hull_gap(&moment->hulls[0][nodes[0]], &moment->hulls[1][nodes[1]], &moment->placing);
}

/* Pieces that overlap in the finished part or in the blank only seem to: a tab in a slot that was left out,
 * a chamfer, the corner of a sharp fold. */
static bool touches_by_design(const Sweep *sweep, const int nodes[2])
{
    Sweep whole = *sweep;
    whole.states = NULL;
    Moment blank = moment_at(&whole, 0, NULL), finished = moment_at(&whole, BS_TICKS, NULL);
    return vec3_length(gap_at(sweep, &finished, nodes)) == 0 ||
           vec3_length(gap_at(sweep, &blank, nodes)) == 0;
}

/* The lowest that any corner of one hull gets along a direction, over the whole span. */
static double lowest_along(const Moment *const span[3], int side, int node, Vec3 direction)
{
    double heights[3][BS_HULL_CORNERS], lowest = INFINITY;
    for (int at = 0; at < 3; at++) {
        const BsTransform *placing = &span[at]->placing;
        Vec3 local = side ? vec3(vec3_dot(direction, placing->x), vec3_dot(direction, placing->y),
                                 vec3_dot(direction, placing->z))
                          : direction;
        double offset = side ? vec3_dot(direction, placing->shift) : 0;
        for (int i = 0; i < BS_HULL_CORNERS; i++)
            heights[at][i] = offset + vec3_dot(local, span[at]->hulls[side][node].corners[i]);
    }
    for (int i = 0; i < BS_HULL_CORNERS; i++) {
        double bend = MAX(heights[0][i] - 2 * heights[1][i] + heights[2][i], 0) * BULGE_MARGIN / 2;
        for (int end = 0; end <= 2; end += 2) {
            double low = MIN(heights[end][i], heights[1][i]), rise = fabs(heights[end][i] - heights[1][i]);
            if (rise < bend)
                low -= (bend - rise) * (bend - rise) / (4 * bend);
            lowest = MIN(lowest, low);
        }
    }
    return lowest;
}

static double size_of(const BsRectNode *node)
{
    return node->item != BS_NONE ? 0 : vec2_distance(node->bounds.min, node->bounds.max);
}

static bool is_settled(Sweep *sweep, double bound)
{
    if (bound <= 0 || bound < fmin(sweep->horizon, sweep->nearest.gap - BS_TOL_CLEARANCE))
        return false;
    sweep->bound = fmin(sweep->bound, bound);
    return true;
}

static void visit(Sweep *sweep, const Moment *const span[3], const int nodes[2]);

static void split_time(Sweep *sweep, const Moment *const span[3], const int nodes[2])
{
    for (int half = 0; half < 2; half++) {
        Moment middle = moment_at(sweep, (span[half]->tick + span[half + 1]->tick) / 2, NULL);
        visit(sweep, (const Moment *[]){span[half], &middle, span[half + 1]}, nodes);
    }
}

static void split_hull(Sweep *sweep, const Moment *const span[3], const int nodes[2], int side)
{
    const BsRectNode *node = &sweep->rig->solids[sweep->zones[side]].tree.nodes[nodes[side]];
    for (int child = 0; child < 2; child++) {
        int below[] = {nodes[0], nodes[1]};
        below[side] = node->children[child];
        visit(sweep, span, below);
    }
}

static void visit(Sweep *sweep, const Moment *const span[3], const int nodes[2])
{
    if (sweep->nearest.gap == 0 || sweep->rig->work->left <= 0)
        return;
    double sizes[2];
    for (int side = 0; side < 2; side++)
        sizes[side] = size_of(&sweep->rig->solids[sweep->zones[side]].tree.nodes[nodes[side]]);
    bool leaves = sizes[0] == 0 && sizes[1] == 0;
    Vec3 gap = gap_at(sweep, span[1], nodes), direction = vec3_unit(gap);
    double distance = vec3_length(gap);
    if (leaves) {
        double counted = distance == 0 && touches_by_design(sweep, nodes) ? TOUCHING : distance;
        if (counted < sweep->nearest.gap)
            sweep->nearest = (BsApproach){counted, span[1]->tick, true};
        if (distance == 0)
            return;
    }
    int ticks = span[2]->tick - span[0]->tick;
    double bound = ticks == 0 || distance == 0 ? distance
                                               : lowest_along(span, 0, nodes[0], vec3_neg(direction)) +
                                                     lowest_along(span, 1, nodes[1], direction);
    if (is_settled(sweep, bound))
        return;
    bool near_now = distance < fmin(sweep->horizon, sweep->nearest.gap) + TOUCHING;
    if (ticks > 2 && (leaves || (!near_now && ticks > BS_TICKS / 8)))
        split_time(sweep, span, nodes);
    else if (!leaves)
        split_hull(sweep, span, nodes, sizes[1] > sizes[0]);
}

/* As two tabs do that rise together. */
static bool stays_put(const Moment *const span[3])
{
    for (int at = 0; at < 2; at++) {
        const BsTransform *a = &span[at]->placing, *b = &span[at + 1]->placing;
        if (vec3_distance(a->x, b->x) + vec3_distance(a->y, b->y) > 1e-4 ||
            span[at]->hulls[0] != span[at + 1]->hulls[0] || span[at]->hulls[1] != span[at + 1]->hulls[1])
            return false;
    }
    return true;
}

static void visit_turn(Sweep *sweep, const Moment *from, const Moment *to, double turn)
{
    static const int roots[] = {0, 0};
    Moment middle = moment_at(sweep, (from->tick + to->tick) / 2, NULL);
    const Moment *span[] = {from, &middle, to};
    if (stays_put(span))
        return;
    if (turn > WIDEST_TURN && to->tick - from->tick > 4) {
        visit_turn(sweep, from, &middle, turn / 2);
        visit_turn(sweep, &middle, to, turn / 2);
        return;
    }
    Vec3 direction = vec3_unit(gap_at(sweep, &middle, roots));
    if (is_settled(sweep,
                   lowest_along(span, 0, 0, vec3_neg(direction)) + lowest_along(span, 1, 0, direction)))
        return;
    /* The gap is most often least at an end, and knowing it prunes the rest. */
    visit(sweep, (const Moment *[]){to, to, to}, roots);
    visit(sweep, (const Moment *[]){from, from, from}, roots);
    visit(sweep, span, roots);
}

BsApproach bs_sweep(BsRig *rig, const guint8 *states, int zone_a, int zone_b, double horizon)
{
    Sweep sweep = {rig, states, {zone_a, zone_b}, horizon, INFINITY, {INFINITY, 0, false}};
    double turn = 0;
    Moment start = moment_at(&sweep, 0, &turn), end = moment_at(&sweep, BS_TICKS, NULL);
    rig->work->left -= rig->depths[zone_a] + rig->depths[zone_b];
    visit_turn(&sweep, &start, &end, turn);
    if (sweep.nearest.gap == 0 || sweep.nearest.gap < horizon)
        return sweep.nearest;
    return (BsApproach){fmin(sweep.bound, sweep.nearest.gap), 0, false};
}
