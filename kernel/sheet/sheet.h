/* The sheet model: what one body is as sheet metal, whichever base flange and K-factor are chosen.
 *
 * The sheet has two skins, front and back, named consistently over the whole body. It is divided into
 * zones: first the flanges, then the bends, so that zone n_flanges + b is bend b. Zones meet in joints.
 * Ids are indices into the arrays here and never change for a file; people see them counted from 1
 * (flange 0 is "F1", bend 0 is "B1"). Everything is immutable once recognised. */
#pragma once

#include "kernel/brep/face_graph.h"

G_BEGIN_DECLS

typedef enum { BS_KIND_FOLDED, BS_KIND_FLAT, BS_KIND_ROLLED, BS_KIND_NOT_SHEET } BsKind;

typedef enum { BS_SKIN_FRONT, BS_SKIN_BACK, BS_SKIN_NEITHER } BsSkin;

typedef enum {
    BS_ROLE_UNEXPLAINED, /* also every face of a body that is not sheet metal */
    BS_ROLE_FLANGE,
    BS_ROLE_BEND,
    BS_ROLE_EDGE_WALL,
    BS_ROLE_HOLE,
    BS_ROLE_FORM,
    BS_ROLE_MACHINED,
    BS_ROLE_HARDWARE,
    BS_ROLE_COUNT,
} BsRole;

typedef struct {
    BsRole role;
    int owner;       /* the flange, bend, hole or form, by role; else the feature, or BS_NONE */
    BsSkin skin;     /* for flange and bend faces */
    BsIndices zones; /* the zones that the face lies in: a side wall may run through many */
} BsFaceInfo;

typedef struct {
    Vec3 centroid;        /* midway between the skins */
    Vec3 normal;          /* outward on the front skin */
    double area;          /* of the larger skin */
    double skin_areas[2]; /* front and back; one is 0 on the leaf of a fused hem */
    BsBox box;
    BsIndices faces; /* both skins */
    BsIndices bends; /* the bends that start or end on it */
} BsFlange;

typedef enum {
    BS_BEND_ROUND,        /* coaxial cylinders */
    BS_BEND_SHARP_INSIDE, /* a cylinder of radius T over a sharp inside */
    BS_BEND_SHARP,        /* sharp on both skins; its faces belong to the flanges, so `faces` is empty */
    BS_BEND_CONICAL,
} BsBendShape;

typedef struct {
    double from, to;
} BsSpan;

/* The sheet enters the bend on the ray `start_radial` from the axis, and leaves it after a right-handed
 * turn of `sweep` about `axis`. Which of the two ends is fixed depends on the base: see BsBendState. */
typedef struct {
    BsBendShape shape;
    int ends[2];   /* the zones at the start and the end of the sweep; BS_NONE where the sheet ends */
    BsSkin inside; /* the skin on the inside of the bend */
    Vec3 origin;   /* on the axis; of a cone, the apex of the inner skin */
    Vec3 axis, start_radial;
    double sweep;        /* radians */
    double half_angle;   /* of a cone, in radians, signed: positive when it widens along `axis`; else 0 */
    double angle_deg;    /* how far the sheet turns from flat */
    double inner_radius; /* of a cone, halfway along */
    BsSpan *segments;    /* along the axis from `origin`, in rising order */
    int n_segments;
    double length; /* all segments together */
    BsIndices faces;
    double confidence; /* 0 to 1 */
    char *confidence_reason;
} BsBend;

/* Two zones meet along a straight line through `point`. */
typedef struct {
    int zones[2];
    Vec3 point;
    double turn[2]; /* where a zone is a bend: how far into its sweep the joint lies, in radians */
} BsJoint;

typedef enum {
    BS_HOLE_ROUND,
    BS_HOLE_COUNTERSUNK,
    BS_HOLE_COUNTERBORED,
    BS_HOLE_SLOT,
    BS_HOLE_CUTOUT
} BsHoleKind;

typedef struct {
    BsHoleKind kind;
    int zone;    /* where most of its contour lies */
    int contour; /* in the sheet's `contours` */
    bool across_bend;
    Vec3 centre, axis;    /* midway between the skins; the front normal there */
    double diameter;      /* the through diameter; of a slot, its width; 0 for a cut-out */
    double length, width; /* of the smallest rectangle around it, in the flat */
    double head_diameter, head_depth, cone_angle_deg; /* countersink or counterbore */
    BsSkin head_side; /* BS_SKIN_NEITHER without a head, and with one on each side */
    BsIndices faces;
} BsHole;

typedef enum {
    BS_FORM_LOUVRE,
    BS_FORM_EMBOSS,
    BS_FORM_DIMPLE,
    BS_FORM_BEAD,
    BS_FORM_BRIDGE,
    BS_FORM_COLLAR
} BsFormKind;

typedef struct {
    BsFormKind kind;
    int zone;
    BsSkin side;   /* the skin it rises from */
    double height; /* above that skin */
    double length, width;
    Vec3 centre;
    BsIndices faces;
} BsForm;

typedef enum {
    BS_FEATURE_BLIND_HOLE,
    BS_FEATURE_POCKET,
    BS_FEATURE_STEP,
    BS_FEATURE_CHAMFER,
    BS_FEATURE_ENGRAVING,
    BS_FEATURE_CORNER_FILLET,
    BS_FEATURE_BEND_RELIEF,
    BS_FEATURE_STUD,
    BS_FEATURE_BOSS,
    BS_FEATURE_UNEXPLAINED, /* a connected group of unexplained faces */
} BsFeatureKind;

/* Anything named that is neither hole nor form. */
typedef struct {
    BsFeatureKind kind;
    int zone;
    BsSkin side;
    double size; /* depth of a recess, height of hardware, radius of a fillet, width of a relief */
    Vec3 centre;
    const char *reason; /* why it is unexplained; static text */
    BsIndices faces;
} BsFeature;

/* A closed run of coedges along which the blank is cut, with the metal on its left seen from `cut_skin`. */
typedef struct {
    BsIndices coedges;
    int hole; /* BS_NONE for the outline */
} BsContour;

typedef struct {
    BsSnapshot *snapshot;
    int body_index;
    const BsBody *body;
    BsFaceGraph *graph;

    BsKind kind;
    char *reason; /* why it is not sheet metal; else NULL */
    double thickness;
    double confidence;       /* 0 to 1, for the body as a whole */
    double explained_volume; /* what the roles add up to; compare with the body's volume */
    Vec3 size;               /* of the box around the body that lines up with its largest flange */
    int surface_counts[BS_SURFACE_KIND_COUNT], role_counts[BS_ROLE_COUNT];

    BsFaceInfo *faces; /* per face of the body */
    BsFlange *flanges;
    BsBend *bends;
    BsJoint *joints;
    BsHole *holes;
    BsForm *forms;
    BsFeature *features;
    BsContour *contours;
    int n_flanges, n_bends, n_joints, n_holes, n_forms, n_features, n_contours;
    BsSkin cut_skin;
    BsIndices unexplained_faces; /* empty when the body is not sheet metal */

    BsWarnings warnings;
    BsTimings timings;
} BsSheet;

/* Never fails: a body that cannot be read as sheet metal has the kind BS_KIND_NOT_SHEET and no zones. */
BsSheet *bs_sheet_recognise(BsSnapshot *snapshot, int body_index);
BsSheet *bs_sheet_ref(BsSheet *sheet);
void bs_sheet_unref(BsSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsSheet, bs_sheet_unref)

/* The share by which the roles miss the volume; 0 for an open shell, which has none. */
double bs_sheet_volume_error(const BsSheet *sheet);

static inline int bs_sheet_zone_count(const BsSheet *sheet)
{
    return sheet->n_flanges + sheet->n_bends;
}
static inline int bs_bend_zone(const BsSheet *sheet, int bend)
{
    return sheet->n_flanges + bend;
}

/* BS_NONE when the zone is a flange, or is itself BS_NONE. */
static inline int bs_zone_bend(const BsSheet *sheet, int zone)
{
    return zone >= sheet->n_flanges ? zone - sheet->n_flanges : BS_NONE;
}

/* BS_NONE when the zone is a bend, or is itself BS_NONE. */
static inline int bs_zone_flange(const BsSheet *sheet, int zone)
{
    return zone < sheet->n_flanges ? zone : BS_NONE;
}

static inline BsSkin bs_skin_opposite(BsSkin skin)
{
    return skin == BS_SKIN_FRONT ? BS_SKIN_BACK : BS_SKIN_FRONT;
}

/* The zone that carries a point of a face when the sheet unfolds; BS_NONE if there are no zones. */
int bs_sheet_zone_at(const BsSheet *sheet, int face, Vec3 point);

/* Whether two neighbouring faces are skins of zones that touch there without a joint, as when the walls of
 * a box are modelled solid at the corner. The blank is cut along such an edge. */
bool bs_skins_are_fused(const BsSheet *sheet, int face, int other);

/* The front skin's outward normal beside a point of the zone. */
Vec3 bs_zone_normal(const BsSheet *sheet, int zone, Vec3 point);
/* How far a point lies from the middle of the sheet, towards the front. */
double bs_zone_height(const BsSheet *sheet, int zone, Vec3 point);

/* How far into the sweep a point lies, in radians; outside it, counted from the nearer end. */
double bs_bend_turn_at(const BsBend *bend, Vec3 point);
/* The direction in which the sheet runs into the bend at one of its ends. */
Vec3 bs_bend_heading(const BsBend *bend, int end);
/* The point `along` the axis, `turn` radians into the sweep and `depth` out from the inner skin. */
Vec3 bs_bend_point(const BsBend *bend, double along, double turn, double depth);

G_END_DECLS
