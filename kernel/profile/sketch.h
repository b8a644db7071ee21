/* A sketch: an open path in a plane, and the sheet that is to follow it. A plain value, copied by assignment.
 * Whatever fails here fails with INVALID_INPUT and leaves the sketch as it was. */
#pragma once

#include "kernel/base/diagnostics.h"
#include "kernel/base/transform.h"

G_BEGIN_DECLS

#define BS_SKETCH_MAX_POINTS 200
#define BS_SKETCH_MIN_SIZE 0.01
#define BS_SKETCH_MIN_THICKNESS 0.05 /* thinner foil is not recognised as sheet */
#define BS_SKETCH_MAX_SIZE 100000.0

typedef enum { BS_PLANE_XY, BS_PLANE_XZ, BS_PLANE_YZ, BS_PLANE_OTHER } BsNamedPlane;
typedef enum { BS_FOLD_NONE, BS_FOLD_LEFT, BS_FOLD_RIGHT } BsHemFold;
typedef enum {
    BS_PRESET_L,
    BS_PRESET_U,
    BS_PRESET_Z,
    BS_PRESET_HAT,
    BS_PRESET_HEM,
    BS_PRESET_COUNT
} BsPreset;

typedef struct {
    Vec2 points[BS_SKETCH_MAX_POINTS];
    int n_points;
    BsTransform plane; /* the path lies in its xy plane, and is extruded along its z */
    double distance, thickness, radius;
    bool reverse;      /* the sheet lies on the right of the path */
    BsHemFold hems[2]; /* to which side of the path its start and its end fold back */
    double hem_length; /* outside, from the end of the path */
} BsSketch;

/* No points yet, in the XY plane. */
BsSketch bs_sketch_default(void);
/* Replaces the path and the hems. Its size follows the thickness and the radius. */
void bs_sketch_apply_preset(BsSketch *sketch, BsPreset preset);

BsTransform bs_named_plane(BsNamedPlane name);
BsNamedPlane bs_sketch_plane_name(const BsSketch *sketch);

/* Does nothing, and returns false, when the sketch is full. */
bool bs_sketch_insert_point(BsSketch *sketch, int index, Vec2 point);
void bs_sketch_remove_point(BsSketch *sketch, int index);

/* Leg n runs from point n to point n + 1. Its angle is the turn from the leg before, or for the first leg
 * from the x axis, in degrees and positive to the left. The legs after it keep their lengths and angles. */
double bs_sketch_leg_length(const BsSketch *sketch, int leg);
double bs_sketch_leg_angle(const BsSketch *sketch, int leg);
void bs_sketch_set_leg(BsSketch *sketch, int leg, double length, double angle_deg);
/* The legs after it move up, and keep their directions. */
void bs_sketch_remove_leg(BsSketch *sketch, int leg);

/* Takes the path, and its plane, from points in space. */
bool bs_sketch_set_points(BsSketch *sketch, const Vec3 *points, int count, GError **error);
/* "0,0 50,0 50,30" in the sketch's plane, or "x,y,z" points in a plane of their own. */
bool bs_sketch_parse_path(BsSketch *sketch, const char *text, GError **error);

G_END_DECLS
