#include "kernel/checks/rules.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *key, *label;
    double factor; /* 0 where the rule has no limit to set */
    bool adds_radius;
    const char *measured_from, *advice;
} rules[BS_RULE_COUNT] = {
    {"small_radius", N_("Small radius"), 0.5, false, N_("Inside radius of the bend"),
     N_("The outside of the bend may crack.")},
    {"short_flange", N_("Short flange"), 2.5, true, N_("From the outside of the bend to the far edge"),
     N_("The flange may slip into the die.")},
    {"hole_near_bend", N_("Hole near a bend"), 1.5, true,
     N_("From the edge of the hole to the start of the bend"), N_("Bending may pull the hole out of shape.")},
    {"hole_near_edge", N_("Hole near an edge"), 2, false, N_("From the edge of the hole to the outline"),
     N_("The edge may bulge or tear when punched.")},
    {"hole_near_hole", N_("Holes close together"), 2, false,
     N_("From the edge of the hole to that of the nearest"), N_("The metal between them may twist or burn.")},
    {"small_hole", N_("Small hole"), 1, false, N_("Diameter, or width of a slot or cut-out"),
     N_("It may break a punch, or need drilling.")},
    {"short_hem", N_("Short hem"), 4, false, N_("From the outside of the fold to the far edge"),
     N_("There may be too little to press shut.")},
    {"missing_relief", N_("Missing or narrow relief"), 0.5, false,
     N_("From the end of the bend to the flat metal beside it"),
     N_("The sheet may tear at the end of the bend.")},
    {"mixed_radii", N_("Mixed radii"), 0, false, N_("Inside radius, against that of most bend length"),
     N_("Each further radius needs another tool.")},
    {"flat_overlap", N_("Flat overlaps itself"), 0, false,
     N_("Where the outline of the blank crosses itself"), N_("It cannot be cut from one sheet.")},
};

BsRules bs_rules_default(void)
{
    BsRules defaults;
    for (int rule = 0; rule < BS_RULE_COUNT; rule++) {
        defaults.enabled[rule] = true;
        defaults.factor[rule] = rules[rule].factor;
    }
    return defaults;
}

BsTerm bs_rule_term(BsRule rule)
{
    return (BsTerm){rules[rule].key, _(rules[rule].label)};
}

const char *bs_rule_measured_from(BsRule rule)
{
    return _(rules[rule].measured_from);
}

const char *bs_rule_advice(BsRule rule)
{
    return _(rules[rule].advice);
}

bool bs_rule_has_factor(BsRule rule)
{
    return rules[rule].factor > 0;
}

bool bs_rule_adds_radius(BsRule rule)
{
    return rules[rule].adds_radius;
}
