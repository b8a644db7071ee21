#include "kernel/analysis/pose.h"

BsPose *bs_pose_new(const BsAnalysis *analysis, const double *folded)
{
    g_autofree double *k_factors = g_new(double, analysis->sheet->n_bends);
    for (int bend = 0; bend < analysis->sheet->n_bends; bend++)
        k_factors[bend] = analysis->bends[bend].k_factor;
    return bs_pose_from_tree(analysis->sheet, analysis->links, &analysis->zone_order, k_factors, folded);
}
