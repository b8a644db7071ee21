/* Where the path is drawn. A click adds a point, a drag moves one, and Delete or a right click removes one.
 * Its properties "snap-to-grid" and "snap-to-angles" can be bound to buttons; Shift suspends both. */
#pragma once

#include "ui/profile/draft.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_TYPE_PROFILE_CANVAS (bs_profile_canvas_get_type())
G_DECLARE_FINAL_TYPE(BsProfileCanvas, bs_profile_canvas, BS, PROFILE_CANVAS, GtkWidget)

void bs_profile_canvas_set_draft(BsProfileCanvas *self, BsDraft *draft);
void bs_profile_canvas_fit(BsProfileCanvas *self);
/* Where a point of the sketch lies in the widget. */
Vec2 bs_profile_canvas_locate(BsProfileCanvas *self, Vec2 point);

G_END_DECLS
