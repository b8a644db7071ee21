#include "kernel/analysis/stages.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

#define AMBIGUOUS_LEAD 0.02
/* Scores and lengths are compared at this grain, so that rounding never decides a tie. */
#define GRAIN 1e-6

BsSkin bs_flange_top_skin(const BsSheet *sheet, int zone)
{
    if (zone >= sheet->n_flanges)
        return sheet->bends[bs_zone_bend(sheet, zone)].inside;
    double towards[2] = {0, 0};
    BS_EACH (bend, sheet->flanges[zone].bends)
        towards[sheet->bends[bend].inside] += sheet->bends[bend].length;
    if (fabs(towards[0] - towards[1]) > GRAIN * towards[0])
        return towards[BS_SKIN_FRONT] > towards[BS_SKIN_BACK] ? BS_SKIN_FRONT : BS_SKIN_BACK;
    if (sheet->flanges[zone].bends.count > 0)
        return sheet->bends[sheet->flanges[zone].bends.items[0]].inside;
    /* A flat plate lies with its top towards +Z, failing that +Y or +X. */
    return vec3_dot(sheet->flanges[zone].normal, vec3(1e-4, 1e-2, 1)) >= 0 ? BS_SKIN_FRONT : BS_SKIN_BACK;
}

int *bs_zone_levels(const BsSheet *sheet, const BsZoneLink *links, const BsIndices *order)
{
    int *levels = g_new(int, order->count);
    BS_EACH (zone, *order)
        levels[zone] =
            (links[zone].parent == BS_NONE ? 0 : levels[links[zone].parent]) + (zone >= sheet->n_flanges);
    return levels;
}

static void foresee(const BsSheet *sheet, BsBaseCandidate *candidate)
{
    g_auto(BsIndices) order = {0};
    g_autofree BsZoneLink *links = bs_zone_tree_new(sheet, candidate->flange, &order);
    g_autofree int *levels = bs_zone_levels(sheet, links, &order);
    BsSkin top = bs_flange_top_skin(sheet, candidate->flange);
    for (int bend = 0; bend < sheet->n_bends; bend++) {
        candidate->ups += sheet->bends[bend].inside == top;
        candidate->depth = MAX(candidate->depth, levels[bs_bend_zone(sheet, bend)]);
    }
    candidate->downs = sheet->n_bends - candidate->ups;
}

static int compare_candidates(const void *first, const void *second)
{
    const BsBaseCandidate *a = first, *b = second;
    double lead = round(a->score / GRAIN) - round(b->score / GRAIN);
    return lead != 0 ? (lead < 0) - (lead > 0) : a->flange - b->flange;
}

static double share(double value, double most)
{
    return most > GRAIN ? value / most : 0;
}

static BsBaseCandidate *rank_flanges(const BsSheet *sheet, const BsOptions *options)
{
    BsBaseCandidate *candidates = g_new0(BsBaseCandidate, sheet->n_flanges);
    double largest = 0, most_bends = 0, farthest = 0;
    for (const BsFlange *flange = sheet->flanges; flange < sheet->flanges + sheet->n_flanges; flange++) {
        largest = fmax(largest, flange->area);
        most_bends = fmax(most_bends, flange->bends.count);
        farthest = fmax(farthest, vec3_distance(flange->centroid, sheet->body->centroid));
    }
    for (int id = 0; id < sheet->n_flanges; id++) {
        const BsFlange *flange = &sheet->flanges[id];
        BsScoreParts weights = options->weights,
                     parts = {share(flange->area, largest), share(flange->bends.count, most_bends),
                              1 - share(vec3_distance(flange->centroid, sheet->body->centroid), farthest),
                              fabs(vec3_dot(flange->normal, vec3_unit(options->preferred_normal)))};
        candidates[id] = (BsBaseCandidate){.flange = id,
                                           .parts = parts,
                                           .score = weights.area * parts.area + weights.bends * parts.bends +
                                                    weights.centrality * parts.centrality +
                                                    weights.alignment * parts.alignment};
        foresee(sheet, &candidates[id]);
    }
    qsort(candidates, sheet->n_flanges, sizeof *candidates, compare_candidates);
    return candidates;
}

void bs_choose_base(BsAnalysis *analysis, const BsOptions *options)
{
    const BsSheet *sheet = analysis->sheet;
    if (sheet->n_flanges > 0) {
        const BsBaseCandidate *ranked = analysis->candidates = rank_flanges(sheet, options);
        analysis->base_is_automatic = options->base_flange < 0 || options->base_flange >= sheet->n_flanges;
        analysis->base_flange = analysis->base_is_automatic ? ranked[0].flange : options->base_flange;
        if (analysis->base_is_automatic && sheet->n_flanges > 1 &&
            ranked[0].score - ranked[1].score < AMBIGUOUS_LEAD)
            bs_warnings_add(&analysis->warnings, BS_WARNING_BASE_FACE_AMBIGUOUS,
                            _("F%d and F%d score almost the same as the base; F%d was taken"),
                            ranked[0].flange + 1, ranked[1].flange + 1, ranked[0].flange + 1);
    }
    BsSkin natural = bs_flange_top_skin(sheet, MAX(analysis->base_flange, 0));
    analysis->flipped = options->flip;
    analysis->top = options->flip ? bs_skin_opposite(natural) : natural;
}
