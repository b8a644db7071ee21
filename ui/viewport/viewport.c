#include "ui/viewport/viewport_private.h"

#include "ui/common/widgets.h"
#include "ui/viewport/dimensions.h"
#include "ui/viewport/legend.h"
#include "ui/viewport/section_bar.h"
#include "ui/viewport/view_cube.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

#define WIDEST_BARS 460
#define BAR_MARGIN 10

G_DEFINE_FINAL_TYPE(BsViewport, bs_viewport, GTK_TYPE_WIDGET)

static void show_text(GtkWidget *label, GtkWidget *holder, const char *text)
{
    gtk_widget_set_visible(holder, text && *text);
    if (text && !g_str_equal(gtk_label_get_label(GTK_LABEL(label)), text))
        gtk_label_set_label(GTK_LABEL(label), text);
}

static void on_view_changed(BsViewport *self)
{
    const BsRuler *ruler = bs_view_get_ruler(self->view);
    g_autofree char *hint = ruler ? bs_describe_ruler(self->document, ruler) : NULL;
    /* The bar for picking edges takes the legend's place. */
    bool has_legend =
        bs_view_shows(self->view, "view-legend") && !bs_document_is_picking_edges(self->document);
    g_autofree char *legend = has_legend ? bs_legend_markup(self->view) : NULL;
    show_text(self->hint, self->hint_bar, hint);
    show_text(self->legend, self->legend, legend);
}

static void on_canvas_realized(BsViewport *self)
{
    const GError *error = gtk_gl_area_get_error(GTK_GL_AREA(self->canvas));
    if (!error)
        return;
    g_autofree char *description =
        g_markup_printf_escaped("%s\n\n%s",
                                _("The 3D view needs OpenGL 3.3 or OpenGL ES 3.0. The bends, the flat "
                                  "pattern and the exports work without it."),
                                error->message);
    adw_status_page_set_description(ADW_STATUS_PAGE(self->no_gl), description);
    gtk_widget_set_visible(self->no_gl, TRUE);
    gtk_widget_set_visible(self->tools, FALSE);
    gtk_widget_set_visible(self->bars, FALSE);
    gtk_widget_set_focusable(GTK_WIDGET(self->canvas), FALSE);
}

/* The bars take the width that there is, up to a limit, and leave the view beside them free for the pointer.
 */
static gboolean place_bars(BsViewport *self, GtkWidget *child, GdkRectangle *area)
{
    if (child != self->bars)
        return FALSE;
    int room = gtk_widget_get_width(GTK_WIDGET(self)), least;
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
    area->width = MAX(least, MIN(room - 2 * BAR_MARGIN, WIDEST_BARS));
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, area->width, NULL, &area->height, NULL, NULL);
    area->x = (room - area->width) / 2;
    area->y = gtk_widget_get_height(GTK_WIDGET(self)) - area->height - BAR_MARGIN;
    return TRUE;
}

static gboolean bs_viewport_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(BS_VIEWPORT(widget)->canvas));
}

static void bs_viewport_dispose(GObject *object)
{
    BsViewport *self = BS_VIEWPORT(object);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    g_clear_pointer(&self->overlay, gtk_widget_unparent);
    g_clear_object(&self->chooser);
    g_clear_object(&self->actions);
    g_clear_object(&self->navigator);
    g_clear_object(&self->view);
    G_OBJECT_CLASS(bs_viewport_parent_class)->dispose(object);
}

static void bs_viewport_class_init(BsViewportClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_viewport_dispose;
    widget_class->grab_focus = bs_viewport_grab_focus;
    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_set_css_name(widget_class, "partview");

    const GType parts[] = {BS_TYPE_CANVAS,    BS_TYPE_BEND_LABELS, BS_TYPE_DIMENSIONS,
                           BS_TYPE_VIEW_CUBE, BS_TYPE_SECTION_BAR, BS_TYPE_FOLD_BAR};
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        g_type_ensure(parts[i]);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("viewport/viewport.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsViewport, overlay);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, canvas);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, labels);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, dimensions);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, legend);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, tools);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, cube);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, bars);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, hint_bar);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, hint);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, section_bar);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, fold_bar);
    gtk_widget_class_bind_template_child(widget_class, BsViewport, no_gl);
    gtk_widget_class_bind_template_callback(widget_class, on_canvas_realized);
    gtk_widget_class_bind_template_callback(widget_class, place_bars);
}

static void bs_viewport_init(BsViewport *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_viewport_new(BsDocument *document)
{
    BsViewport *self = g_object_new(BS_TYPE_VIEWPORT, NULL);
    self->document = document;
    self->view = bs_view_new(document);
    self->navigator = bs_navigator_new(self->view, GTK_WIDGET(self));

    bs_canvas_attach(self->canvas, self->navigator);
    bs_layer_attach(BS_LAYER(self->labels), self->navigator);
    bs_layer_attach(BS_LAYER(self->dimensions), self->navigator);
    bs_layer_attach(BS_LAYER(self->cube), self->navigator);
    bs_section_bar_attach(BS_SECTION_BAR(self->section_bar), self->navigator);
    bs_fold_bar_attach(self->fold_bar, self->navigator);
    GtkWidget *obstacles[] = {self->tools, self->cube, self->legend, self->bars};
    for (guint i = 0; i < G_N_ELEMENTS(obstacles); i++)
        bs_bend_labels_avoid(self->labels, obstacles[i]);

    bs_viewport_add_actions(self);
    bs_viewport_add_gestures(self);
    g_signal_connect_object(self->view, "changed", G_CALLBACK(on_view_changed), self, G_CONNECT_SWAPPED);
    on_view_changed(self);
    return GTK_WIDGET(self);
}

const BsCamera *bs_viewport_get_camera(BsViewport *self)
{
    return bs_navigator_get_camera(self->navigator);
}

bool bs_viewport_locate(BsViewport *self, BsItem item, double *x, double *y)
{
    BsScene *scene = bs_view_get_scene(self->view);
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(Vec2));
    if (scene)
        bs_find_item_places(scene, bs_navigator_get_camera(self->navigator), item, 32, places);
    for (guint i = 0; i < places->len; i++) {
        Vec2 place = g_array_index(places, Vec2, i);
        if (gtk_widget_pick(GTK_WIDGET(self), place.x, place.y, GTK_PICK_DEFAULT) ==
                GTK_WIDGET(self->canvas) &&
            bs_item_equal(bs_viewport_item_at(self, place, BS_PICK_REACH), item)) {
            *x = place.x;
            *y = place.y;
            return true;
        }
    }
    return false;
}

bool bs_viewport_is_settled(BsViewport *self)
{
    return bs_canvas_is_settled(self->canvas) && !bs_navigator_is_gliding(self->navigator) &&
           !bs_fold_bar_is_playing(self->fold_bar);
}
