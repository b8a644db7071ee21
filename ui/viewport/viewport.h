/* The 3D view, with its labels, view cube, tools, legend and fold bar. It observes only the Document.
 * Its commands are GActions under the prefix "view"; see actions.c. */
#pragma once

#include "render/view/camera.h"
#include "ui/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_TYPE_VIEWPORT (bs_viewport_get_type())
G_DECLARE_FINAL_TYPE(BsViewport, bs_viewport, BS, VIEWPORT, GtkWidget)

GtkWidget *bs_viewport_new(BsDocument *document);
const BsCamera *bs_viewport_get_camera(BsViewport *self);

/* Where, in the viewport's coordinates, a click selects the item. False while it is hidden or covered. */
bool bs_viewport_locate(BsViewport *self, BsItem item, double *x, double *y);
/* Nothing is moving, and the latest change has been drawn. */
bool bs_viewport_is_settled(BsViewport *self);
/* The part and its labels as shown, in device pixels. NULL without OpenGL or before the view is on screen. */
GdkTexture *bs_viewport_capture(BsViewport *self);

G_END_DECLS
