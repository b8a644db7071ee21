/* Owns the camera: glides it to where it is asked to go, and keeps the part framed while it folds or the view
 * changes size, until the user zooms or pans. Emits "moved". */
#pragma once

#include "ui/viewport/view.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_TYPE_NAVIGATOR (bs_navigator_get_type())
G_DECLARE_FINAL_TYPE(BsNavigator, bs_navigator, BS, NAVIGATOR, GObject)

/* Glides run on the frame clock of `widget`. */
BsNavigator *bs_navigator_new(BsView *view, GtkWidget *widget);
BsView *bs_navigator_get_view(BsNavigator *self);
const BsCamera *bs_navigator_get_camera(BsNavigator *self);
/* The upright axes that the standard views and the cube go by. */
const BsTransform *bs_navigator_get_frame(BsNavigator *self);
bool bs_navigator_is_gliding(BsNavigator *self);
void bs_navigator_resize(BsNavigator *self, int width, int height);

/* These glide. A direction is in the frame's axes. */
void bs_navigator_fit(BsNavigator *self);
void bs_navigator_look_from(BsNavigator *self, Vec3 direction);
/* From now on the frame follows the base, or keeps the axes of the file. */
void bs_navigator_lay_on_base(BsNavigator *self);
void bs_navigator_stand_as_in_file(BsNavigator *self);
/* `back` is in the part's axes. */
void bs_navigator_close_in(BsNavigator *self, Vec3 back, Vec3 target, double half_height);

/* These act at once. The point to hold is the metal under the pointer, else a point at the part's depth. */
Vec3 bs_navigator_point_under(BsNavigator *self, Vec2 pointer);
void bs_navigator_orbit(BsNavigator *self, Vec2 drag);
void bs_navigator_roll(BsNavigator *self, double radians);
void bs_navigator_pan(BsNavigator *self, Vec2 drag, Vec3 held);
void bs_navigator_zoom(BsNavigator *self, double factor, Vec2 pointer);
/* Chooses the point that the next orbit turns about. */
void bs_navigator_grab(BsNavigator *self, Vec2 pointer);

G_END_DECLS
