/* The model's enumerations as words. A key is fixed English for files; a label is translated for people. */
#pragma once

#include "kernel/analysis/analysis.h"

G_BEGIN_DECLS

typedef struct {
    const char *key, *label;
} BsTerm;

BsTerm bs_surface_term(BsSurfaceKind kind);
BsTerm bs_convexity_term(BsConvexity convexity);
BsTerm bs_kind_term(BsKind kind);
BsTerm bs_role_term(BsRole role);
BsTerm bs_bend_shape_term(BsBendShape shape);
BsTerm bs_hole_term(BsHoleKind kind);
BsTerm bs_form_term(BsFormKind kind);
BsTerm bs_feature_term(BsFeatureKind kind);
BsTerm bs_direction_term(BsDirection direction);
BsTerm bs_bend_type_term(BsBendType type);
BsTerm bs_hem_term(BsHemKind kind);
BsTerm bs_k_source_term(BsKSource source);
/* "top" or "bottom", as the analysis has turned the sheet. */
BsTerm bs_side_term(const BsAnalysis *analysis, BsSkin skin);

G_END_DECLS
