/* The analysis: a sheet model seen from one base flange, one top side and one set of K-factors.
 * It is cheap to make, so a change of any of these makes a new one. */
#pragma once

#include "kernel/analysis/k_table.h"
#include "kernel/sheet/zone_tree.h"

G_BEGIN_DECLS

#define BS_K_AUTOMATIC (-1.0)

/* The four parts of a base score, or their weights. */
typedef struct {
    double area, bends, centrality, alignment;
} BsScoreParts;

/* Read only while the analysis is made. K is the first given of: bend_k, k_factor, k_table, the estimate. */
typedef struct {
    int base_flange; /* BS_NONE, or an id that does not exist, takes the best score */
    bool flip;
    BsScoreParts weights;
    Vec3 preferred_normal;
    double hem_opening_deg;
    double k_factor;
    const double *bend_k; /* NULL, or per bend: a K or BS_K_AUTOMATIC */
    const BsKTable *k_table;
} BsOptions;

typedef struct {
    int flange;
    double score;
    BsScoreParts parts;    /* each 0 to 1, before weighting */
    int ups, downs, depth; /* what it leads to, unflipped */
} BsBaseCandidate;

typedef struct {
    int level;       /* bends between it and the base */
    int parent_bend; /* BS_NONE for the base */
} BsFlangeState;

typedef enum { BS_DIRECTION_UP, BS_DIRECTION_DOWN } BsDirection;
typedef enum { BS_TYPE_HEM, BS_TYPE_ACUTE, BS_TYPE_RIGHT, BS_TYPE_OBTUSE } BsBendType;
typedef enum { BS_HEM_NONE, BS_HEM_CLOSED, BS_HEM_OPEN, BS_HEM_TEARDROP, BS_HEM_ROLLED } BsHemKind;
typedef enum { BS_K_FROM_ESTIMATE, BS_K_FROM_TABLE, BS_K_FROM_VALUE, BS_K_FROM_BEND } BsKSource;

typedef struct {
    int fixed_end;                   /* which of the bend's `ends` is nearer the base */
    int fixed_flange, moving_flange; /* BS_NONE where another bend follows at once, or the sheet ends */
    int parent_bend;                 /* the last bend on the way from the base, or BS_NONE */
    int level;                       /* 1 for a bend on the base */
    bool closes_cycle;               /* its far end is reached from the base another way */

    /* Directed so that the moving side turns right-handed about it by signed_angle_deg. */
    Vec3 axis, start, end, midpoint;
    BsDirection direction;
    double signed_angle_deg; /* positive is up */
    double opening_deg;
    BsConvexity convexity; /* of the top skin: concave for an up bend */
    BsBendType type;
    BsHemKind hem;
    int joggle_partner; /* a bend, or BS_NONE */
    int stroke;

    double k_factor;
    BsKSource k_source;
    double neutral_radius, outer_radius;
    double allowance, setback, deduction; /* past 90 degrees the setback is measured to the tangent */

    /* The moving flange; all zero without one. */
    double flange_length; /* outside, from the mould line (past 90 degrees, the tangent) to its far edge */
    double flange_width, flange_area;
    Vec3 flange_normal;     /* on the top side */
    double flange_distance; /* of its centroid from the fixed side's plane; positive towards the top */
} BsBendState;

typedef struct {
    BsSheet *sheet;
    int base_flange; /* BS_NONE when the sheet has no flange */
    bool base_is_automatic, flipped;
    BsSkin top;
    /* From the flat pattern's axes to the part's: z is the top normal of the base, and z = 0 its middle. */
    BsTransform base_frame;

    BsBaseCandidate *candidates; /* one per flange, best first */
    BsFlangeState *flanges;
    BsBendState *bends;
    BsZoneLink *links;    /* per zone */
    BsIndices zone_order; /* every zone, parents first */
    int n_strokes;
    bool closed_profile; /* some cycle does not close in the flat */

    BsWarnings warnings; /* all of them: the file's, the body's, the sheet's and its own */
    BsTimings timings;   /* likewise */
} BsAnalysis;

BsOptions bs_options_default(void);
/* Never fails; a body that is not sheet metal gives an analysis with no flanges and no bends. */
BsAnalysis *bs_analysis_new(BsSheet *sheet, const BsOptions *options);
BsAnalysis *bs_analysis_ref(BsAnalysis *analysis);
void bs_analysis_unref(BsAnalysis *analysis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsAnalysis, bs_analysis_unref)

double bs_k_estimate(double inner_radius, double thickness);
/* The unflipped top side with this zone as the base: the skin that most of its bend length folds towards. */
BsSkin bs_flange_top_skin(const BsSheet *sheet, int zone);

G_END_DECLS
