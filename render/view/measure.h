/* Measures between two things picked on the part, as it stands. */
#pragma once

#include "render/view/pick.h"

G_BEGIN_DECLS

typedef enum {
    BS_PROBE_NONE,
    BS_PROBE_POINT, /* anywhere on a curved face or edge */
    BS_PROBE_CORNER,
    BS_PROBE_CENTRE, /* of a round edge */
    BS_PROBE_EDGE,   /* a straight one */
    BS_PROBE_PLANE,
} BsProbeKind;

typedef struct {
    BsProbeKind kind;
    Vec3 point;
    Vec3 direction; /* along an edge, or square to a plane */
    double size;    /* the diameter of a round edge, the length of a straight one */
    int edge, face; /* what was picked, or BS_NONE */
} BsProbe;

typedef struct {
    bool is_angle;
    double value; /* millimetres or degrees */
    Vec3 ends[2];
    Vec3 apex; /* of an angle */
} BsMeasurement;

/* Snaps to a corner, else to an edge, else takes the face. */
BsProbe bs_probe_at(BsScene *scene, const BsCamera *camera, Vec2 pointer);
/* The angle between planes or edges that are not parallel, on the sides where they were picked; in every
 * other case the distance, taken square to a plane or edge. Two picks of one face or edge count as points. */
BsMeasurement bs_measure(const BsProbe *a, const BsProbe *b);

G_END_DECLS
