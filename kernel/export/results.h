/* Everything that is known about one body, gathered for writing out. */
#pragma once

#include "kernel/analysis/material.h"
#include "kernel/checks/findings.h"
#include "kernel/order/order.h"
#include "kernel/panel/panel.h"
#include "kernel/sheet/part.h"

G_BEGIN_DECLS

/* All of these may be left zero. */
typedef struct {
    const char *material; /* as bs_material_for takes it */
    const BsRules *rules;
    const BsMachine *machine;
    const BsOrder
        *order; /* one that is known already; else `bend_order` is tested; else one is searched for */
    const int *bend_order;
} BsResultsOptions;

typedef struct {
    char *file; /* the path, as valid UTF-8 */
    BsPart *part;
    BsFlat *flat;
    const BsAnalysis *analysis; /* the flat's */
    const BsSheet *sheet;       /* likewise */
    BsMaterial material;
    BsFindings *findings;
    BsOrder *order;
    BsPanelVerdicts *verdicts;
    double checks_ms, order_ms;
} BsResults;

/* Runs the checks and orders the bends, which can take a few tenths of a second. */
BsResults *bs_results_new(const char *path, BsPart *part, BsFlat *flat, const BsResultsOptions *options);
void bs_results_free(BsResults *results);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsResults, bs_results_free)

/* What the shop calls the body: the part's name, and the body's own where the file has several. */
char *bs_sheet_title(const BsSheet *sheet);

/* Kilograms; 0 when the material is not known. */
static inline double bs_results_mass(const BsResults *results)
{
    return bs_material_mass(results->material, results->sheet->body->volume);
}

G_END_DECLS
