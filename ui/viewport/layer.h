/* A widget that is drawn from the view and the camera, and redrawn when either changes. */
#pragma once

#include "render/drawing/pen.h"
#include "ui/viewport/navigator.h"

G_BEGIN_DECLS

#define BS_TYPE_LAYER (bs_layer_get_type())
G_DECLARE_DERIVABLE_TYPE(BsLayer, bs_layer, BS, LAYER, GtkWidget)

struct _BsLayerClass {
    GtkWidgetClass parent_class;
};

void bs_layer_attach(BsLayer *self, BsNavigator *navigator);
BsNavigator *bs_layer_get_navigator(gpointer self);
BsView *bs_layer_get_view(gpointer self);
const BsCamera *bs_layer_get_camera(gpointer self);

BsColour bs_layer_colour(gpointer self, BsPaint paint);
/* Bold, and `scale` times the size of ordinary text. */
PangoLayout *bs_layer_new_text(gpointer self, const char *text, double scale);

static inline GdkRGBA bs_rgba(BsColour colour)
{
    return (GdkRGBA){colour.red, colour.green, colour.blue, colour.alpha};
}

G_END_DECLS
