/* Panning and zooming for a widget that shows a plane drawing: drag with any button, scroll or pinch to zoom
 * about the pointer, and the keys + - F Home and Shift with the arrows. It redraws the widget itself.
 * The drawing stays fitted, through resizes too, until the user moves it. */
#pragma once

#include "kernel/plane/path.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

typedef struct BsPanZoom BsPanZoom;

/* Belongs to the widget. A drag claims its sequence once it moves, so act on a click when it is released. */
BsPanZoom *bs_pan_zoom_attach(GtkWidget *widget);

/* What fitting shows, with `margin` pixels around it and no larger than `max_scale` pixels to a unit.
 * The drawing's y runs down, like the widget's. */
void bs_pan_zoom_set_content(BsPanZoom *self, BsRect bounds, GtkBorder margin, double max_scale);
void bs_pan_zoom_fit(BsPanZoom *self);
/* About the middle of the widget. */
void bs_pan_zoom_zoom(BsPanZoom *self, double factor);
/* Pans a rectangle to the middle, unless it is already in view. */
void bs_pan_zoom_reveal(BsPanZoom *self, BsRect rect);

/* A point of the drawing is at offset + scale * point in the widget. */
double bs_pan_zoom_get_scale(BsPanZoom *self);
Vec2 bs_pan_zoom_to_widget(BsPanZoom *self, Vec2 point);
Vec2 bs_pan_zoom_to_drawing(BsPanZoom *self, Vec2 pixel);

G_END_DECLS
