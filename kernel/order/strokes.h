/* The strokes as an operator handles them. Nothing here depends on which flange is the base. */
#pragma once

#include "kernel/checks/layout.h"

typedef struct {
    BsIndices bends;
    BsSkin inside; /* the skin that faces the punch */
    int side;      /* of the blank; equal for strokes whose smaller part points the same way */
    double share;  /* of the sheet that lies on its smaller side */
    bool is_hem;
    BsIndices carriers; /* the next strokes inwards on its side, which are better made later */
    BsIndices breakers; /* strokes that take its bends out of line with each other */
} BsStroke;

typedef struct {
    const BsFlat *flat;
    BsBendLayout *layouts;
    BsStroke *items;
    int count, n_sides;
    int *inner_first; /* every stroke, those that carry most metal first */
} BsStrokes;

BsStrokes *bs_strokes_new(const BsFlat *flat);
void bs_strokes_free(BsStrokes *strokes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsStrokes, bs_strokes_free)

/* Does the stroke raise the last wall around a floor? `folded` is per stroke, as things stand before it. */
bool bs_stroke_closes_box(const BsStrokes *strokes, const guint8 *folded, int stroke);
