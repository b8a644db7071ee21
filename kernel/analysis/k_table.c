#include "kernel/analysis/k_table.h"

#include "kernel/base/tolerances.h"

#include <math.h>

/* The rows of one thickness. */
typedef struct {
    const BsKRow *first, *last;
} Gauge;

void bs_k_table_free(BsKTable *table)
{
    if (table)
        g_free(table->rows);
    g_free(table);
}

static double lerp(double from, double to, double share)
{
    return from + (to - from) * share;
}

static Gauge gauge_from(const BsKTable *table, const BsKRow *first)
{
    const BsKRow *last = first;
    while (last + 1 < table->rows + table->n_rows && last[1].thickness == first->thickness)
        last++;
    return (Gauge){first, last};
}

static double gauge_k(Gauge gauge, double radius)
{
    const BsKRow *row = gauge.first;
    while (row < gauge.last && row[1].inner_radius <= radius)
        row++;
    if (row == gauge.last || radius <= row->inner_radius)
        return row->k_factor;
    double share = (radius - row->inner_radius) / (row[1].inner_radius - row->inner_radius);
    return lerp(row->k_factor, row[1].k_factor, share);
}

static bool is_outside(double value, double low, double high)
{
    return value < low - BS_TOL_K_TABLE || value > high + BS_TOL_K_TABLE;
}

double bs_k_table_lookup(const BsKTable *table, double thickness, double inner_radius, bool *outside)
{
    Gauge thin = gauge_from(table, table->rows), thick = thin;
    while (thick.first->thickness < thickness && thick.last + 1 < table->rows + table->n_rows) {
        thin = thick;
        thick = gauge_from(table, thick.last + 1);
    }
    double from = thin.first->thickness, to = thick.first->thickness;
    double share = to > from ? fmin((thickness - from) / (to - from), 1) : 0;
    if (outside)
        *outside = is_outside(thickness, from, to) ||
                   is_outside(inner_radius, lerp(thin.first->inner_radius, thick.first->inner_radius, share),
                              lerp(thin.last->inner_radius, thick.last->inner_radius, share));
    return lerp(gauge_k(thin, inner_radius), gauge_k(thick, inner_radius), share);
}
