#include "ui/window/thumbnail.h"

#include "render/drawing/part_picture.h"
#include "ui/load/load.h"

struct _BsThumbnail {
    GtkDrawingArea parent_instance;
    GFile *file;
    BsLoad *load;
};

G_DEFINE_FINAL_TYPE(BsThumbnail, bs_thumbnail, GTK_TYPE_DRAWING_AREA)

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, G_GNUC_UNUSED gpointer data)
{
    BsLoad *load = BS_THUMBNAIL(area)->load;
    const BsPart *part = load ? bs_load_get_part(load) : NULL;
    if (!part)
        return;
    BsOptions options = bs_options_default();
    g_autoptr(BsAnalysis) analysis = bs_analysis_new(part->sheets[part->default_body], &options);
    g_autoptr(BsFlat) flat = bs_flat_new(analysis);
    bs_part_picture_draw(cr, flat, &bs_load_get_meshes(load)->meshes[part->default_body],
                         (BsRect){{0, 0}, {width, height}}, 0);
}

static void bs_thumbnail_map(GtkWidget *widget)
{
    BsThumbnail *self = BS_THUMBNAIL(widget);
    self->load = bs_load_start(self->file);
    g_signal_connect_object(self->load, "finished", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    GTK_WIDGET_CLASS(bs_thumbnail_parent_class)->map(widget);
}

/* Out of sight, it must not slow the file that the user has chosen. */
static void bs_thumbnail_unmap(GtkWidget *widget)
{
    BsThumbnail *self = BS_THUMBNAIL(widget);
    bs_load_cancel(self->load);
    g_clear_object(&self->load);
    GTK_WIDGET_CLASS(bs_thumbnail_parent_class)->unmap(widget);
}

static void bs_thumbnail_finalize(GObject *object)
{
    g_object_unref(BS_THUMBNAIL(object)->file);
    G_OBJECT_CLASS(bs_thumbnail_parent_class)->finalize(object);
}

static void bs_thumbnail_class_init(BsThumbnailClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = bs_thumbnail_finalize;
    GTK_WIDGET_CLASS(klass)->map = bs_thumbnail_map;
    GTK_WIDGET_CLASS(klass)->unmap = bs_thumbnail_unmap;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void bs_thumbnail_init(BsThumbnail *self)
{
    gtk_widget_set_size_request(GTK_WIDGET(self), 150, 110);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
}

GtkWidget *bs_thumbnail_new(GFile *file)
{
    BsThumbnail *self = g_object_new(BS_TYPE_THUMBNAIL, NULL);
    self->file = g_object_ref(file);
    return GTK_WIDGET(self);
}
