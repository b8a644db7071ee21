#include "kernel/order/tester.h"

#include "kernel/base/tolerances.h"

#include <string.h>

#define MAX_MEMORY (1 << 16)
/* While it curls, a bend with an allowance under this many thicknesses reaches no further than its flanges.
 */
#define WIDE_BEND 8

typedef struct {
    guint64 key;
    BsApproach approach;
} Memory;

struct BsTester {
    const BsAnalysis *analysis;
    BsRig *rig;
    int *roots;        /* per zone: pieces that are not joined have no position against each other */
    int *carriers;     /* per stroke and zone: the last bend of that stroke on the way to it, or BS_NONE */
    BsIndices *moving; /* per stroke: the zones that have a carrier */
    BsIndices closers; /* the bends that close a cycle, and so join zones that the tree does not */
    guint8 *states;
    Memory *memory; /* a later answer may replace an earlier one */
    guint64 memory_mask;
};

static int stroke_of(const BsAnalysis *analysis, int zone)
{
    int bend = bs_zone_bend(analysis->sheet, zone);
    return bend == BS_NONE ? BS_NONE : analysis->bends[bend].stroke;
}

static void find_carriers(BsTester *tester, int stroke)
{
    const BsAnalysis *analysis = tester->analysis;
    int *carriers = tester->carriers + stroke * tester->rig->n_zones;
    BS_EACH (zone, analysis->zone_order) {
        int parent = analysis->links[zone].parent;
        carriers[zone] = stroke_of(analysis, zone) == stroke ? zone
                         : parent == BS_NONE                 ? BS_NONE
                                                             : carriers[parent];
        if (carriers[zone] != BS_NONE)
            bs_indices_add(&tester->moving[stroke], zone);
    }
}

BsTester *bs_tester_new(const BsAnalysis *analysis, BsWork *work)
{
    BsTester *tester = g_new0(BsTester, 1);
    tester->analysis = analysis;
    tester->rig = bs_rig_new(analysis, work);
    int n_zones = tester->rig->n_zones;
    tester->roots = g_new0(int, n_zones);
    BS_EACH (zone, analysis->zone_order)
        tester->roots[zone] =
            analysis->links[zone].parent == BS_NONE ? zone : tester->roots[analysis->links[zone].parent];
    tester->carriers = bs_ints_new(analysis->n_strokes * n_zones, BS_NONE);
    tester->moving = g_new0(BsIndices, analysis->n_strokes);
    for (int stroke = 0; stroke < analysis->n_strokes; stroke++)
        find_carriers(tester, stroke);
    for (int bend = 0; bend < analysis->sheet->n_bends; bend++)
        if (analysis->bends[bend].closes_cycle)
            bs_indices_add(&tester->closers, bend);
    tester->states = g_new(guint8, analysis->n_strokes);
    guint64 size = MIN((guint64)1 << g_bit_storage(8UL * n_zones * n_zones), MAX_MEMORY);
    tester->memory = g_new0(Memory, size);
    tester->memory_mask = size - 1;
    return tester;
}

void bs_tester_free(BsTester *tester)
{
    for (int stroke = 0; stroke < tester->analysis->n_strokes; stroke++)
        bs_indices_clear(&tester->moving[stroke]);
    bs_indices_clear(&tester->closers);
    bs_rig_free(tester->rig);
    g_free(tester->roots);
    g_free(tester->carriers);
    g_free(tester->moving);
    g_free(tester->states);
    g_free(tester->memory);
    g_free(tester);
}

bool bs_tester_depends(const BsTester *tester, const int zones[2], int stroke)
{
    const int *carriers = tester->carriers + stroke * tester->rig->n_zones;
    int a = carriers[zones[0]], b = carriers[zones[1]];
    return a != b || a == zones[0] || b == zones[1];
}

static guint64 mix(guint64 key, int value)
{
    key = (key ^ (guint64)value) * 0x9e3779b97f4a7c15U;
    return key ^ (key >> 29);
}

/* Stands for two zones and the state of each bend from one to the other. */
static guint64 key_of(const BsTester *tester, int a, int b)
{
    const int *depths = tester->rig->depths;
    guint64 key = mix(mix(G_MAXUINT32, a), b);
    for (int at[] = {a, b};;) {
        int side = depths[at[1]] > depths[at[0]], stroke = stroke_of(tester->analysis, at[side]);
        key = mix(key, stroke == BS_NONE ? 0 : tester->states[stroke]);
        tester->rig->work->left--;
        if (at[0] == at[1])
            return key;
        at[side] = tester->analysis->links[at[side]].parent;
    }
}

static BsApproach approach_of(BsTester *tester, int a, int b, double horizon)
{
    guint64 key = key_of(tester, a, b);
    Memory *memory = &tester->memory[key & tester->memory_mask];
    if (memory->key != key || (!memory->approach.exact && memory->approach.gap < horizon)) {
        BsApproach approach = bs_sweep(tester->rig, tester->states, a, b, horizon);
        if (tester->rig->work->left <= 0)
            return approach;
        *memory = (Memory){key, approach};
    }
    return memory->approach;
}

static bool hangs_on(const BsAnalysis *analysis, int zone, int other)
{
    int parent = analysis->links[zone].parent;
    return parent == other ||
           (bs_zone_bend(analysis->sheet, parent) != BS_NONE && analysis->links[parent].parent == other);
}

static bool is_at_bend(const BsSheet *sheet, int zone, int bend)
{
    return zone == bs_bend_zone(sheet, bend) || zone == sheet->bends[bend].ends[0] ||
           zone == sheet->bends[bend].ends[1];
}

static bool share_a_bend(const BsTester *tester, int a, int b)
{
    BS_EACH (bend, tester->closers)
        if (is_at_bend(tester->analysis->sheet, a, bend) && is_at_bend(tester->analysis->sheet, b, bend))
            return true;
    return hangs_on(tester->analysis, a, b) || hangs_on(tester->analysis, b, a);
}

static bool is_tested(const BsTester *tester, int zone, int stroke)
{
    const BsAnalysis *analysis = tester->analysis;
    if (tester->rig->solids[zone].tree.count == 0)
        return false;
    return stroke_of(analysis, zone) != stroke ||
           analysis->bends[bs_zone_bend(analysis->sheet, zone)].allowance >
               WIDE_BEND * analysis->sheet->thickness;
}

/* Each pair once. The two sides of one bend meet only as the designer drew them. */
static bool is_pair(const BsTester *tester, int standing, int moving, int stroke)
{
    const int *carriers = tester->carriers + stroke * tester->rig->n_zones;
    return carriers[standing] < carriers[moving] && tester->roots[standing] == tester->roots[moving] &&
           is_tested(tester, standing, stroke) && !share_a_bend(tester, standing, moving);
}

/* Of two zones whose position depends on `other`, it carries at least one. */
static const BsIndices *zones_against(const BsTester *tester, int zone, int other)
{
    if (other != BS_NONE && tester->carriers[other * tester->rig->n_zones + zone] == BS_NONE)
        return &tester->moving[other];
    return &tester->analysis->zone_order;
}

static BsContact find_contact(BsTester *tester, const guint8 *folded, int stroke, int other, double range)
{
    double shrunk = 2 * bs_hull_tree_inset(tester->analysis->sheet), horizon = range > 0 ? range + shrunk : 0;
    BsContact contact = {false, INFINITY, {BS_NONE, BS_NONE}, 0};
    memcpy(tester->states, folded, tester->analysis->n_strokes);
    tester->states[stroke] = BS_STROKE_MOVING;
    BS_EACH (moving, tester->moving[stroke]) {
        const BsIndices *others = zones_against(tester, moving, other);
        tester->rig->work->left -= 1 + others->count / 8;
        if (!is_tested(tester, moving, stroke) || bs_work_is_spent(tester->rig->work))
            continue;
        BS_EACH (standing, *others) {
            if ((other != BS_NONE && !bs_tester_depends(tester, (int[]){standing, moving}, other)) ||
                !is_pair(tester, standing, moving, stroke))
                continue;
            BsApproach approach = approach_of(tester, standing, moving, horizon);
            if (!approach.exact || (approach.gap > 0 && approach.gap >= horizon))
                continue;
            horizon = approach.gap;
            contact = (BsContact){approach.gap == 0,
                                  fmax(approach.gap - shrunk, 0),
                                  {standing, moving},
                                  (double)approach.tick / BS_TICKS};
            if (contact.collides)
                return contact;
        }
    }
    return contact;
}

BsContact bs_tester_collide(BsTester *tester, const guint8 *folded, int stroke)
{
    return find_contact(tester, folded, stroke, BS_NONE, 0);
}

BsContact bs_tester_measure(BsTester *tester, const guint8 *folded, int stroke)
{
    return find_contact(tester, folded, stroke, BS_NONE, BS_CLEARANCE_RANGE);
}

bool bs_tester_collides_over(BsTester *tester, const guint8 *folded, int stroke, int other)
{
    return find_contact(tester, folded, stroke, other, 0).collides;
}
