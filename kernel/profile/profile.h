/* A profile: the exact cross-section of the sheet that follows a sketch. */
#pragma once

#include "kernel/plane/path.h"
#include "kernel/profile/sketch.h"

G_BEGIN_DECLS

typedef enum { BS_TAG_PATH_SIDE, BS_TAG_OFFSET_SIDE, BS_TAG_THICKNESS } BsFaceTag;

typedef struct {
    int point;       /* the sketch's corner; for a hem, the end of the path */
    Vec2 centre;     /* the axis runs through it, square to the plane */
    double turn_deg; /* positive to the left */
    double inner_radius;
    bool reduced; /* a leg was too short for the sketch's radius */
} BsProfileBend;

/* What one piece of the outline becomes when it is extruded. */
typedef struct {
    BsFaceTag tag;
    int bend;    /* BS_NONE for a plane */
    int stretch; /* counts the straights and bends along the sheet */
} BsProfileFace;

typedef struct {
    BsSketch sketch;
    BsPath outline;       /* out along the path side, back along the offset side */
    BsProfileFace *faces; /* per corner of the outline */
    BsProfileBend *bends; /* in the order of the path */
    int n_bends;
    double flat_length; /* with the estimated K-factors */
    BsWarnings warnings;
} BsProfile;

/* Fails with INVALID_INPUT and a message that names the points at fault. `*culprit`, which may be NULL, is
 * then set to one of those points, or to BS_NONE. */
BsProfile *bs_profile_new(const BsSketch *sketch, int *culprit, GError **error);
void bs_profile_free(BsProfile *profile);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsProfile, bs_profile_free)

/* The name of a face in the STEP file, such as "path side; bend 1; inside radius 1; axis 47,3,0 0,0,1". */
char *bs_profile_face_name(const BsProfile *profile, int face);
const char *bs_face_tag_name(BsFaceTag tag);

G_END_DECLS
