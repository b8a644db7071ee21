/* From a point of the flat pattern back to the folded part. */
#pragma once

#include "kernel/flat/flat.h"

G_BEGIN_DECLS

/* One end of a measurement. */
typedef struct {
    int zone;
    Vec3 point; /* on the folded part */
    Vec2 flat;
} BsPlace;

/* The place on the folded part, midway between the skins, of a point of the flat that lies in `zone`. */
BsPlace bs_place_in_zone(const BsFlat *flat, int zone, Vec2 point);
/* The same for a point on the edge of `face`, which may be BS_NONE. */
BsPlace bs_place_on_face(const BsFlat *flat, int face, Vec2 point);

G_END_DECLS
