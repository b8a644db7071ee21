/* The flat pattern, in millimetres, seen from the top side, with its lower left corner at the origin. */
#pragma once

#include "kernel/analysis/analysis.h"
#include "kernel/plane/path.h"

G_BEGIN_DECLS

typedef enum {
    BS_FLAT_SOUND,
    BS_FLAT_NOT_SHEET, /* nothing to show: `outline` is empty */
    BS_FLAT_CLOSED_PROFILE,
    BS_FLAT_OVERLAPS,
    BS_FLAT_INCOMPLETE, /* unexplained metal is missing from it, or it does not add up to the volume */
} BsFlatStatus;

typedef struct {
    BsPath path; /* clockwise */
    int hole;    /* BS_NONE for the outline of a further piece */
} BsFlatInner;

/* One segment of a bend. */
typedef struct {
    int bend;
    Vec2 start, end; /* along the middle of the bend */
    Vec2 extent[4];  /* the bend zone: [0] to [1] where it starts on the fixed side, [2] to [3] back along the
                        other */
} BsFlatBendLine;

typedef struct {
    BsPath path;
    int form;
} BsFlatMark;

typedef struct {
    BsPath path; /* the outer edge of one skin face */
    int zone;
} BsFlatPatch;

typedef struct {
    BsAnalysis *analysis;
    BsFlatStatus status; /* anything but sound may be shown, and is never exported for cutting */
    char *problem;       /* the status in a sentence; NULL when sound */
    Vec2 *overlaps;      /* where the outline crosses itself */
    int n_overlaps;

    BsPath outline; /* anticlockwise */
    BsFlatInner *inners;
    BsFlatBendLine *bend_lines;
    BsFlatMark *marks;
    BsFlatPatch *patches; /* for colouring and picking flanges and bends */
    int n_inners, n_bend_lines, n_marks, n_patches;

    Vec2 size; /* along x and y: long side first, square to the longest bend unless that wastes sheet */
    double area, cut_length;
    int pierces;

    struct BsPose *pose;   /* all flat */
    BsTransform from_pose; /* from that pose to these coordinates */
} BsFlat;

/* Never fails: see `status`. */
BsFlat *bs_flat_new(BsAnalysis *analysis);
BsFlat *bs_flat_ref(BsFlat *flat);
void bs_flat_unref(BsFlat *flat);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsFlat, bs_flat_unref)

/* Where a point of the folded part lies in the flat. */
Vec2 bs_flat_point(const BsFlat *flat, int zone, Vec3 point);

G_END_DECLS
