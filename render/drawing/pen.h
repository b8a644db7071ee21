/* The strokes, shapes and text that every cairo drawing uses. Text is always plain, never markup. */
#pragma once

#include "kernel/plane/path.h"
#include "render/palette.h"

#include <pango/pangocairo.h>

G_BEGIN_DECLS

typedef struct {
    double size; /* in the drawing's units */
    bool bold;
} BsFont;

void bs_pen_colour(cairo_t *cr, BsColour colour);
void bs_pen_line(cairo_t *cr, Vec2 from, Vec2 to);
void bs_pen_dot(cairo_t *cr, Vec2 centre, double radius);
void bs_pen_rounded_rect(cairo_t *cr, BsRect rect, double radius);

PangoLayout *bs_text_layout(cairo_t *cr, const char *text, BsFont font);
/* Wraps at `width`. */
PangoLayout *bs_text_block(cairo_t *cr, const char *text, BsFont font, double width);
Vec2 bs_text_size(PangoLayout *layout);
/* `anchor` is the place in the text that goes to `at`: (0, 0) top left, (1, 1) bottom right. */
void bs_text_show(cairo_t *cr, PangoLayout *layout, Vec2 at, Vec2 anchor);
/* One line. Returns its size. */
Vec2 bs_pen_text(cairo_t *cr, const char *text, BsFont font, Vec2 at, Vec2 anchor);

static inline BsRect bs_rect_around(Vec2 centre, Vec2 size)
{
    return (BsRect){vec2_mul_add(centre, -0.5, size), vec2_mul_add(centre, 0.5, size)};
}

static inline bool bs_rect_holds(BsRect rect, Vec2 point)
{
    return point.x >= rect.min.x && point.x <= rect.max.x && point.y >= rect.min.y && point.y <= rect.max.y;
}

G_END_DECLS
