/* The flat pattern as a drawing, the same on screen and on paper. Its y runs down, as cairo's does. */
#pragma once

#include "kernel/export/wording.h"
#include "render/drawing/tags.h"
#include "render/localise.h"

G_BEGIN_DECLS

/* A measurement between two points of the flat. */
typedef struct {
    Vec2 ends[2];
    const char *caption;
} BsFlatSpot;

typedef struct {
    const BsFlat *flat;
    Vec2 origin;  /* where the flat's lower left corner is drawn */
    double scale; /* drawing units to a millimetre */
    BsRect area;  /* what can be seen */
    double text_size;
    BsNotation notation;
    bool dark, on_paper;
    bool with_ordinates; /* dimensions to the bend lines */
    BsItem hover, selection;
    const BsFlatSpot *spot; /* or NULL */
} BsFlatDrawing;

/* The room that the dimensions need to the left of the blank and below it, in text sizes. */
#define BS_DIMENSION_ROOM 3.6
/* The same for the ordinates, above it and to the right. */
#define BS_ORDINATE_ROOM 4.6

static inline Vec2 bs_flat_drawing_point(const BsFlatDrawing *drawing, Vec2 point)
{
    return vec2_mul_add(drawing->origin, drawing->scale, vec2(point.x, -point.y));
}

/* A copy of the figures: as they are on paper, and with the user's decimal sign on screen. */
static inline char *bs_flat_drawing_figures(const BsFlatDrawing *drawing, const char *figures)
{
    return drawing->on_paper ? g_strdup(figures) : bs_localise(figures);
}

/* The metal, its contours, the bend lines, and a ring around each overlap. */
void bs_flat_draw_blank(cairo_t *cr, const BsFlatDrawing *drawing);
/* Reserves the places of its figures among the tags. */
void bs_flat_draw_dimensions(cairo_t *cr, const BsFlatDrawing *drawing, GArray *tags);
/* The dimensions, the spot and a tag for each bend. Returns the tags, whose ids are bends. On screen a tag
 * with no room is left out; on paper each finds a place. */
GArray *bs_flat_draw_annotations(cairo_t *cr, const BsFlatDrawing *drawing);

/* What lies at a point of the flat; thin things count from `reach` millimetres away. */
BsItem bs_flat_pick(const BsFlat *flat, Vec2 point, double reach);
/* False if the item is not in the flat. */
bool bs_flat_item_bounds(const BsFlat *flat, BsItem item, BsRect *bounds);

G_END_DECLS
