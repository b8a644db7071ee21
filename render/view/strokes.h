/* The lines of one frame: edges, silhouettes, the outline of a cut, and what is highlighted. */
#pragma once

#include "render/view/look.h"

G_BEGIN_DECLS

typedef struct {
    float ends[2][3]; /* from the origin given */
    guint8 colour[4];
    float width; /* logical pixels */
} BsStroke;

/* Fills both arrays of BsStroke anew. The `bold` ones also show through the metal. */
void bs_strokes_collect(const BsScene *scene, const BsCamera *camera, const BsLook *look, Vec3 origin,
                        GArray *plain, GArray *bold);

G_END_DECLS
