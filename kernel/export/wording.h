/* The results in translated words, shared by the table in the terminal, the bend sheet and the flat view. */
#pragma once

#include "kernel/base/text.h"
#include "kernel/export/results.h"

G_BEGIN_DECLS

typedef struct {
    bool inches;
    bool opening; /* angles are openings, not bend angles */
} BsNotation;

/* Without its unit. */
BsNumber bs_notation_length(BsNotation notation, double millimetres);
const char *bs_notation_unit(BsNotation notation);
/* "B3 ↑ 90°", or with an opening "B3 ↑ ∠90°". */
char *bs_bend_caption(const BsAnalysis *analysis, int bend, BsNotation notation);

typedef struct {
    const char *name;
    char *value;
} BsFact;

/* BsFact: blank size, area, cut length, pierces, strokes and, if the material is known, mass. */
GArray *bs_flat_figures(const BsFlat *flat, BsMaterial material, BsNotation notation);
/* BsFact: the part's data, then those figures. */
GArray *bs_results_facts(const BsResults *results, BsNotation notation);

typedef struct {
    int count;
    char *text;
} BsTally;

/* BsTally: the holes, forms and features, with equal ones together and the commonest first. */
GArray *bs_results_tallies(const BsResults *results, BsNotation notation);

/* What an operator should know about a bend beyond its numbers; often "". */
char *bs_bend_remarks(const BsResults *results, int id);

G_END_DECLS
