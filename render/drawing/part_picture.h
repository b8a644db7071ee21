/* A shaded picture of the folded part, from above its top side, with hidden edges left out. */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/flat/flat.h"
#include "render/drawing/pen.h"

G_BEGIN_DECLS

/* Fills `area`, whose unit is the point. Tags the bends that can be seen, unless `tag_size` is 0. */
void bs_part_picture_draw(cairo_t *cr, const BsFlat *flat, const BsMesh *mesh, BsRect area, double tag_size);

G_END_DECLS
