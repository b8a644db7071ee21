/* The flat pattern itself: drawn, panned, zoomed and picked. */
#pragma once

#include "ui/common/pan_zoom.h"
#include "ui/document.h"

G_BEGIN_DECLS

#define BS_TYPE_FLAT_CANVAS (bs_flat_canvas_get_type())
G_DECLARE_FINAL_TYPE(BsFlatCanvas, bs_flat_canvas, BS, FLAT_CANVAS, GtkWidget)

void bs_flat_canvas_set_document(BsFlatCanvas *self, BsDocument *document);
BsPanZoom *bs_flat_canvas_get_pan_zoom(BsFlatCanvas *self);
/* Where a point of the flat is in the widget. */
Vec2 bs_flat_canvas_locate(BsFlatCanvas *self, Vec2 point);

G_END_DECLS
