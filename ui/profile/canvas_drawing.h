/* What the profile's canvas shows: the grid, the sheet, and the path with its dimensions. */
#pragma once

#include "render/drawing/pen.h"
#include "ui/profile/draft.h"

G_BEGIN_DECLS

typedef struct {
    BsDraft *draft;
    Vec2 size, origin; /* in pixels */
    double scale, grid_step, text_size;
    bool dark;
    int hovered;     /* a point, or BS_NONE */
    int ghost_index; /* what a point added at `ghost` would be numbered, or BS_NONE */
    Vec2 ghost;
} BsCanvasDrawing;

void bs_canvas_draw(cairo_t *cr, const BsCanvasDrawing *drawing);

G_END_DECLS
