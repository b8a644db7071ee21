#include "ui/viewport/layer.h"

typedef struct {
    BsNavigator *navigator;
} BsLayerPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(BsLayer, bs_layer, GTK_TYPE_WIDGET)

static BsLayerPrivate *private_of(gpointer self)
{
    return bs_layer_get_instance_private(BS_LAYER(self));
}

static void bs_layer_dispose(GObject *object)
{
    g_clear_object(&private_of(object)->navigator);
    G_OBJECT_CLASS(bs_layer_parent_class)->dispose(object);
}

static void bs_layer_class_init(BsLayerClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = bs_layer_dispose;
}

static void bs_layer_init(BsLayer *self G_GNUC_UNUSED)
{
}

void bs_layer_attach(BsLayer *self, BsNavigator *navigator)
{
    private_of(self)->navigator = g_object_ref(navigator);
    g_signal_connect_object(navigator, "moved", G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(bs_navigator_get_view(navigator), "changed", G_CALLBACK(gtk_widget_queue_draw),
                            self, G_CONNECT_SWAPPED);
}

BsNavigator *bs_layer_get_navigator(gpointer self)
{
    return private_of(self)->navigator;
}

BsView *bs_layer_get_view(gpointer self)
{
    return bs_navigator_get_view(bs_layer_get_navigator(self));
}

const BsCamera *bs_layer_get_camera(gpointer self)
{
    return bs_navigator_get_camera(bs_layer_get_navigator(self));
}

BsColour bs_layer_colour(gpointer self, BsPaint paint)
{
    return bs_paint_colour(paint, bs_view_get_look(bs_layer_get_view(self))->dark);
}

PangoLayout *bs_layer_new_text(gpointer self, const char *text, double scale)
{
    PangoLayout *layout = gtk_widget_create_pango_layout(self, text);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
    pango_attr_list_insert(attributes, pango_attr_scale_new(scale));
    pango_layout_set_attributes(layout, attributes);
    return layout;
}
