/* The rules that a part is checked against, and their limits. */
#pragma once

#include "kernel/analysis/terms.h"

G_BEGIN_DECLS

typedef enum {
    BS_RULE_SMALL_RADIUS,
    BS_RULE_SHORT_FLANGE,
    BS_RULE_HOLE_NEAR_BEND,
    BS_RULE_HOLE_NEAR_EDGE,
    BS_RULE_HOLE_NEAR_HOLE,
    BS_RULE_SMALL_HOLE,
    BS_RULE_SHORT_HEM,
    BS_RULE_MISSING_RELIEF,
    BS_RULE_MIXED_RADII,
    BS_RULE_FLAT_OVERLAP,
    BS_RULE_COUNT,
} BsRule;

typedef struct {
    bool enabled[BS_RULE_COUNT];
    double factor[BS_RULE_COUNT]; /* the limit in thicknesses, before any inside radius is added */
} BsRules;

BsRules bs_rules_default(void);

/* "hole_near_bend" and "Hole near a bend". */
BsTerm bs_rule_term(BsRule rule);
/* Translated phrases: between which places the value is measured, and what goes wrong past the limit. */
const char *bs_rule_measured_from(BsRule rule);
const char *bs_rule_advice(BsRule rule);
bool bs_rule_has_factor(BsRule rule);
bool bs_rule_adds_radius(BsRule rule);

G_END_DECLS
