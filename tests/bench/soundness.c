#include "tests/bench/bench.h"

#include <malloc.h>

#define OPENS 200
#define WARM_UP 20
#define SAME_MEASURE 1e-4

static bool is_near(double a, double b)
{
    return fabs(a - b) <= SAME_MEASURE * MAX(fabs(a), 1);
}

static bool same_sheet(const BsSheet *a, const BsSheet *b)
{
    bool same = a->kind == b->kind && is_near(a->thickness, b->thickness) && a->n_flanges == b->n_flanges &&
                a->n_bends == b->n_bends && a->n_holes == b->n_holes && a->n_forms == b->n_forms &&
                a->unexplained_faces.count == b->unexplained_faces.count;
    for (int i = 0; same && i < a->n_bends; i++)
        same = is_near(a->bends[i].angle_deg, b->bends[i].angle_deg) &&
               is_near(a->bends[i].inner_radius, b->bends[i].inner_radius) &&
               is_near(a->bends[i].length, b->bends[i].length);
    return same;
}

static bool same_part(const BsPart *a, const BsPart *b)
{
    if (!a || !b || a->n_bodies != b->n_bodies)
        return a == b;
    for (int i = 0; i < a->n_bodies; i++) {
        const BsBody *one = &a->snapshot->bodies[i], *other = &b->snapshot->bodies[i];
        if (!is_near(one->volume, other->volume) || !is_near(one->area, other->area) ||
            !same_sheet(a->sheets[i], b->sheets[i]))
            return false;
    }
    return true;
}

void bench_full_healing(const GPtrArray *parts)
{
    int changed = 0;
    for (guint i = 0; i < parts->len; i++) {
        g_auto(Opened) usual = open_part(parts->pdata[i], false, true);
        g_setenv("BENDSCOPE_HEAL_ALWAYS", "1", TRUE);
        g_auto(Opened) healed = open_part(parts->pdata[i], false, false);
        g_unsetenv("BENDSCOPE_HEAL_ALWAYS");
        if (same_part(usual.part, healed.part))
            continue;
        g_print("Full healing changes the result for %s\n", short_name(parts->pdata[i]));
        changed++;
    }
    record(changed, 0, "", "parts of %u whose result changes under full healing", parts->len);
}

static double heap_kb(void)
{
    struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd) / 1024;
}

/* The allocators keep a few freed blocks of each size, which is what the target allows for. */
void bench_memory_growth(const GPtrArray *small)
{
    double before = 0;
    for (int i = -WARM_UP; i < OPENS; i++) {
        before = i == 0 ? heap_kb() : before;
        Opened opened = open_part(small->pdata[(i + WARM_UP) % small->len], true, false);
        bs_flat_unref(bs_flat_new(opened.analysis));
        opened_clear(&opened);
    }
    record(heap_kb() - before, 100, "kB", "growth of the heap over %d opens", OPENS);
}
