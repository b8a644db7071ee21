/* What the rules share while they run. Private to kernel/checks. */
#pragma once

#include "kernel/checks/findings.h"
#include "kernel/checks/layout.h"
#include "kernel/plane/cut.h"

typedef struct {
    const BsFlat *flat;
    const BsAnalysis *analysis;
    const BsSheet *sheet;
    BsRules rules;
    BsBendLayout *layouts;
    BsCut *cuts; /* of every contour, each hole's side by side */
    int n_cuts;
    BsRectTree index; /* over `cuts` */
    GArray *findings;
} BsChecker;

/* The rule's limit, before any radius is added. */
double bs_checker_limit(const BsChecker *checker, BsRule rule);
/* Is the rule switched on, and the value under the limit? */
bool bs_checker_breaks(const BsChecker *checker, BsRule rule, double actual, double limit);
void bs_checker_add(BsChecker *checker, BsFinding finding);

void bs_check_bends(BsChecker *checker);
void bs_check_reliefs(BsChecker *checker);
void bs_check_holes(BsChecker *checker);
