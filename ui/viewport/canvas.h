/* The OpenGL area. It draws only when the view or the camera has changed. */
#pragma once

#include "ui/viewport/navigator.h"

G_BEGIN_DECLS

#define BS_TYPE_CANVAS (bs_canvas_get_type())
G_DECLARE_FINAL_TYPE(BsCanvas, bs_canvas, BS, CANVAS, GtkGLArea)

/* Before the first window. On software GL, GTK's own GL drawing costs more than the part does, so this has
 * GTK draw the rest of the window with cairo. */
void bs_canvas_prepare_display(GdkDisplay *display);

void bs_canvas_attach(BsCanvas *self, BsNavigator *navigator);
/* The latest change has been drawn at full quality, or cannot be drawn at all. */
bool bs_canvas_is_settled(BsCanvas *self);
/* In device pixels; NULL without OpenGL. */
GdkTexture *bs_canvas_capture(BsCanvas *self);

G_END_DECLS
