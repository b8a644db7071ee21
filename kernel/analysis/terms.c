#include "kernel/analysis/terms.h"

#include <glib/gi18n-lib.h>

static BsTerm translated(BsTerm term)
{
    return (BsTerm){term.key, _(term.label)};
}

BsTerm bs_surface_term(BsSurfaceKind kind)
{
    static const BsTerm terms[] = {
        {"plane", N_("Plane")},       {"cylinder", N_("Cylinder")}, {"cone", N_("Cone")},
        {"freeform", N_("Freeform")}, {"other", N_("Other")},
    };
    return translated(terms[kind]);
}

BsTerm bs_convexity_term(BsConvexity convexity)
{
    static const BsTerm terms[] = {
        {"convex", N_("Convex")},
        {"concave", N_("Concave")},
        {"smooth_convex", N_("Smooth convex")},
        {"smooth_concave", N_("Smooth concave")},
    };
    return translated(terms[convexity]);
}

BsTerm bs_kind_term(BsKind kind)
{
    static const BsTerm terms[] = {
        {"folded", N_("Folded")},
        {"flat", N_("Flat")},
        {"rolled", N_("Rolled")},
        {"not_sheet", N_("Not sheet metal")},
    };
    return translated(terms[kind]);
}

BsTerm bs_role_term(BsRole role)
{
    static const BsTerm terms[] = {
        {"unexplained", N_("Unexplained")}, {"flange", N_("Flange")},     {"bend", N_("Bend")},
        {"edge_wall", N_("Edge wall")},     {"hole", N_("Hole")},         {"form", N_("Form")},
        {"machined", N_("Machined")},       {"hardware", N_("Hardware")},
    };
    return translated(terms[role]);
}

BsTerm bs_bend_shape_term(BsBendShape shape)
{
    static const BsTerm terms[] = {
        {"round", N_("Round")},
        {"sharp_inside", N_("Sharp inside")},
        {"sharp", N_("Sharp")},
        {"conical", N_("Conical")},
    };
    return translated(terms[shape]);
}

BsTerm bs_hole_term(BsHoleKind kind)
{
    static const BsTerm terms[] = {
        {"round", N_("Round")}, {"countersunk", N_("Countersunk")}, {"counterbored", N_("Counterbored")},
        {"slot", N_("Slot")},   {"cutout", N_("Cut-out")},
    };
    return translated(terms[kind]);
}

BsTerm bs_form_term(BsFormKind kind)
{
    static const BsTerm terms[] = {
        {"louvre", N_("Louvre")}, {"emboss", N_("Emboss")}, {"dimple", N_("Dimple")},
        {"bead", N_("Bead")},     {"bridge", N_("Bridge")}, {"collar", N_("Collar")},
    };
    return translated(terms[kind]);
}

BsTerm bs_feature_term(BsFeatureKind kind)
{
    static const BsTerm terms[] = {
        {"blind_hole", N_("Blind hole")},
        {"pocket", N_("Pocket")},
        {"step", N_("Step")},
        {"chamfer", N_("Chamfer")},
        {"engraving", N_("Engraving")},
        {"corner_fillet", N_("Corner fillet")},
        {"bend_relief", N_("Bend relief")},
        {"stud", N_("Stud")},
        {"boss", N_("Boss")},
        {"unexplained", N_("Unexplained")},
    };
    return translated(terms[kind]);
}

BsTerm bs_direction_term(BsDirection direction)
{
    static const BsTerm terms[] = {
        {"up", N_("Up")},
        {"down", N_("Down")},
    };
    return translated(terms[direction]);
}

BsTerm bs_bend_type_term(BsBendType type)
{
    static const BsTerm terms[] = {
        {"hem", N_("Hem")},
        {"acute", N_("Acute")},
        {"right", N_("Right angle")},
        {"obtuse", N_("Obtuse")},
    };
    return translated(terms[type]);
}

BsTerm bs_hem_term(BsHemKind kind)
{
    static const BsTerm terms[] = {
        {"none", N_("No hem")},           {"closed", N_("Closed hem")}, {"open", N_("Open hem")},
        {"teardrop", N_("Teardrop hem")}, {"rolled", N_("Rolled hem")},
    };
    return translated(terms[kind]);
}

BsTerm bs_k_source_term(BsKSource source)
{
    static const BsTerm terms[] = {
        {"estimate", N_("Estimated")},
        {"table", N_("From the table")},
        {"value", N_("Set for all bends")},
        {"bend", N_("Set for this bend")},
    };
    return translated(terms[source]);
}

BsTerm bs_side_term(const BsAnalysis *analysis, BsSkin skin)
{
    if (skin == BS_SKIN_NEITHER)
        return (BsTerm){"both", _("Both sides")};
    return skin == analysis->top ? (BsTerm){"top", _("Top")} : (BsTerm){"bottom", _("Bottom")};
}
