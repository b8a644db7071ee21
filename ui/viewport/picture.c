#include "ui/viewport/viewport_private.h"

#include "kernel/base/files.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

static void append_widget(BsViewport *self, GtkSnapshot *snapshot, GtkWidget *widget)
{
    graphene_point_t corner;
    if (!gtk_widget_get_visible(widget) ||
        !gtk_widget_compute_point(widget, GTK_WIDGET(self), graphene_point_zero(), &corner))
        return;
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &corner);
    GTK_WIDGET_GET_CLASS(widget)->snapshot(widget, snapshot);
    gtk_snapshot_restore(snapshot);
}

static void draw_annotations(BsViewport *self, cairo_surface_t *surface)
{
    GtkSnapshot *snapshot = gtk_snapshot_new();
    append_widget(self, snapshot, GTK_WIDGET(self->labels));
    append_widget(self, snapshot, self->dimensions);
    append_widget(self, snapshot, self->legend);
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    if (!node)
        return;
    int scale = gtk_widget_get_scale_factor(GTK_WIDGET(self));
    cairo_t *cr = cairo_create(surface);
    cairo_scale(cr, scale, scale);
    gsk_render_node_draw(node, cr);
    cairo_destroy(cr);
}

GdkTexture *bs_viewport_capture(BsViewport *self)
{
    g_autoptr(GdkTexture) part = bs_canvas_capture(self->canvas);
    if (!part)
        return NULL;
    int width = gdk_texture_get_width(part), height = gdk_texture_get_height(part);
    gsize stride = 4 * (gsize)width;
    guint8 *pixels = g_malloc(stride * height);
    gdk_texture_download(part, pixels, stride);
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_ARGB32, width, height, stride);
    draw_annotations(self, surface);
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
    g_autoptr(GBytes) bytes = g_bytes_new_take(pixels, stride * height);
    return gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, bytes, stride);
}

static GdkTexture *capture_or_tell(BsViewport *self)
{
    GdkTexture *picture = bs_view_get_scene(self->view) ? bs_viewport_capture(self) : NULL;
    if (!picture)
        bs_document_tell(self->document, _("There is no 3D view to take a picture of"));
    return picture;
}

void bs_viewport_copy_picture(BsViewport *self)
{
    g_autoptr(GdkTexture) picture = capture_or_tell(self);
    if (!picture)
        return;
    gdk_clipboard_set_texture(gtk_widget_get_clipboard(GTK_WIDGET(self)), picture);
    bs_document_tell(self->document, _("Picture copied"));
}

static void on_file_chosen(BsViewport *self, int response, GtkFileChooser *chooser)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    if (file && g_file_peek_path(file)) {
        g_autoptr(GBytes) png =
            gdk_texture_save_to_png_bytes(g_object_get_data(G_OBJECT(chooser), "picture"));
        g_autofree char *name = g_filename_display_basename(g_file_peek_path(file));
        g_autoptr(GError) error = NULL;
        if (bs_write_file(g_file_peek_path(file), g_bytes_get_data(png, NULL), g_bytes_get_size(png), &error))
            bs_document_tell(self->document, _("Saved %s"), name);
        else
            bs_document_report(self->document, _("Could Not Save the Picture"), error);
    } else if (file) {
        bs_document_tell(self->document, _("The picture can only be saved in a folder on this computer"));
    }
    g_clear_object(&self->chooser);
}

void bs_viewport_save_picture(BsViewport *self)
{
    GdkTexture *picture = self->chooser ? NULL : capture_or_tell(self);
    if (!picture)
        return;
    self->chooser =
        gtk_file_chooser_native_new(_("Save Picture"), GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))),
                                    GTK_FILE_CHOOSER_ACTION_SAVE, _("_Save"), _("_Cancel"));
    g_autofree char *stem = bs_format_file_stem(self->document);
    g_autofree char *name = g_strconcat(stem, ".png", NULL);
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(self->chooser), name);
    g_object_set_data_full(G_OBJECT(self->chooser), "picture", picture, g_object_unref);
    g_signal_connect_swapped(self->chooser, "response", G_CALLBACK(on_file_chosen), self);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(self->chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(self->chooser));
}
