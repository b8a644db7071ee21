/* Findings: places where a part breaks a rule of thumb. They are advice, and block nothing. */
#pragma once

#include "kernel/checks/place.h"
#include "kernel/checks/rules.h"
#include "kernel/sheet/item.h"

G_BEGIN_DECLS

typedef struct {
    BsRule rule;
    BsItem item;          /* the feature at fault */
    BsItem other;         /* what it is measured to, or none */
    double actual, limit; /* millimetres; for mixed radii, the limit is the part's usual radius */
    bool across;          /* the hole reaches into the bend, and `actual` is 0 */
    BsPlace from, to;
    int group;
} BsFinding;

/* Findings with the same rule, value and limit. They lie side by side in `items`. */
typedef struct {
    int first, count;
} BsFindingGroup;

typedef struct {
    BsFinding *items; /* by rule, the worst first */
    BsFindingGroup *groups;
    int count, n_groups;
} BsFindings;

/* `rules` may be NULL for the defaults. Never fails; empty when the body is not sheet metal. */
BsFindings *bs_findings_new(const BsFlat *flat, const BsRules *rules);
void bs_findings_free(BsFindings *findings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsFindings, bs_findings_free)

/* Writes a length with its unit. Where one is asked for, NULL means millimetres. */
typedef char *(*BsLengthFormat)(double millimetres, gpointer data);
char *bs_length_text(double millimetres, BsLengthFormat format, gpointer data);

/* "B2, B5" */
char *bs_bend_names(const BsIndices *bends);

/* Translated plain text, freed by the caller: "Hole 3 at B2"; "1 mm, needs 5.75 mm". */
char *bs_finding_features(const BsFinding *finding);
char *bs_finding_values(const BsFinding *finding, BsLengthFormat format, gpointer data);

G_END_DECLS
