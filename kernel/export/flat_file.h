/* The flat pattern as a file for cutting. */
#pragma once

#include "kernel/export/layers.h"
#include "kernel/flat/flat.h"

G_BEGIN_DECLS

/* Each gives the file's text, or fails with FLAT_NOT_SOUND: a blank that would cut wrong never leaves. */
char *bs_flat_to_dxf(const BsFlat *flat, const BsLayers *layers, GError **error);
char *bs_flat_to_svg(const BsFlat *flat, const BsLayers *layers, GError **error);

bool bs_flat_check_sound(const BsFlat *flat, GError **error);

/* A line of text on the NOTES layer. It is English, like the layer names, since it travels between shops. */
typedef struct {
    char *text;
    Vec2 position; /* the middle of its baseline */
    double height, angle_deg;
} BsNote;

/* One BsNote for each bend, along its longest line. */
GArray *bs_flat_notes(const BsFlat *flat);

G_END_DECLS
