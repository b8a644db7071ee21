/* The input of the helper's "contour" mode: one BsContourHeader, then a BsContourPiece for each piece of the
 * outline. Its one argument is the part's name, and its one result the STEP text. */
#pragma once

#include "kernel/base/vec.h"

typedef struct {
    Vec3 normal;
    double distance;
    char cap_name[32]; /* of the two faces that the outline bounds */
} BsContourHeader;

typedef struct {
    Vec3 start;  /* it ends where the next piece starts */
    Vec3 centre; /* of an arc */
    int turn;    /* about the normal: +1 or -1 for an arc, 0 for a line */
    char name[188];
} BsContourPiece;
