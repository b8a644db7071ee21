#include "ui/viewport/canvas.h"

#include "render/gl/renderer.h"
#include "ui/common/widgets.h"

#define REFINE_DELAY_MS 220

struct _BsCanvas {
    GtkGLArea parent_instance;
    BsNavigator *navigator;
    BsRenderer *renderer;
    guint refine_source;
    bool refining, settled;
};

G_DEFINE_FINAL_TYPE(BsCanvas, bs_canvas, GTK_TYPE_GL_AREA)

static void invalidate(BsCanvas *self)
{
    g_clear_handle_id(&self->refine_source, g_source_remove);
    self->refining = self->settled = false;
    gtk_gl_area_queue_render(GTK_GL_AREA(self));
}

static void refine(gpointer user_data)
{
    BsCanvas *self = user_data;
    self->refine_source = 0;
    self->refining = true;
    gtk_gl_area_queue_render(GTK_GL_AREA(self));
}

static gboolean bs_canvas_render(GtkGLArea *area, GdkGLContext *context G_GNUC_UNUSED)
{
    BsCanvas *self = BS_CANVAS(area);
    BsView *view = bs_navigator_get_view(self->navigator);
    bool draft = bs_gl_is_software() && !self->refining;
    bs_renderer_draw(self->renderer, bs_view_get_scene(view), bs_navigator_get_camera(self->navigator),
                     bs_view_get_look(view), gtk_widget_get_scale_factor(GTK_WIDGET(self)), draft);
    self->settled = !draft;
    if (draft && !self->refine_source)
        self->refine_source = g_timeout_add_once(REFINE_DELAY_MS, refine, self);
    return TRUE;
}

static void bs_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GTK_WIDGET_CLASS(bs_canvas_parent_class)->size_allocate(widget, width, height, baseline);
    bs_navigator_resize(BS_CANVAS(widget)->navigator, width, height);
}

/* GTK 4.8's own context insists on one of GL and GLES; the renderer takes whichever the display offers. */
static GdkGLContext *bs_canvas_create_context(GtkGLArea *area)
{
    GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(GTK_WIDGET(area)));
    g_autoptr(GError) error = NULL;
    g_autoptr(GdkGLContext) context = gdk_surface_create_gl_context(surface, &error);
    if (context && gdk_gl_context_realize(context, &error))
        return g_steal_pointer(&context);
    gtk_gl_area_set_error(area, error);
    return NULL;
}

static void bs_canvas_realize(GtkWidget *widget)
{
    GtkGLArea *area = GTK_GL_AREA(widget);
    GTK_WIDGET_CLASS(bs_canvas_parent_class)->realize(widget);
    if (gtk_gl_area_get_error(area))
        return;
    gtk_gl_area_make_current(area);
    g_autoptr(GError) error = NULL;
    BS_CANVAS(widget)->renderer = bs_renderer_new(&error);
    gtk_gl_area_set_error(area, error);
    invalidate(BS_CANVAS(widget));
}

static void bs_canvas_unrealize(GtkWidget *widget)
{
    BsCanvas *self = BS_CANVAS(widget);
    g_clear_handle_id(&self->refine_source, g_source_remove);
    if (self->renderer)
        gtk_gl_area_make_current(GTK_GL_AREA(self));
    g_clear_pointer(&self->renderer, bs_renderer_free);
    GTK_WIDGET_CLASS(bs_canvas_parent_class)->unrealize(widget);
}

/* The view has the focus most of the time, so it shows a ring only when reached with Tab. */
static gboolean bs_canvas_focus(GtkWidget *widget, GtkDirectionType direction)
{
    gboolean entered = GTK_WIDGET_CLASS(bs_canvas_parent_class)->focus(widget, direction);
    bs_set_css_class(widget, "tabbed-to", entered);
    return entered;
}

static gboolean bs_canvas_grab_focus(GtkWidget *widget)
{
    bs_set_css_class(widget, "tabbed-to", false);
    return GTK_WIDGET_CLASS(bs_canvas_parent_class)->grab_focus(widget);
}

static void bs_canvas_dispose(GObject *object)
{
    g_clear_object(&BS_CANVAS(object)->navigator);
    G_OBJECT_CLASS(bs_canvas_parent_class)->dispose(object);
}

static void bs_canvas_class_init(BsCanvasClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_canvas_dispose;
    widget_class->size_allocate = bs_canvas_size_allocate;
    widget_class->focus = bs_canvas_focus;
    widget_class->grab_focus = bs_canvas_grab_focus;
    widget_class->realize = bs_canvas_realize;
    widget_class->unrealize = bs_canvas_unrealize;
    GTK_GL_AREA_CLASS(klass)->create_context = bs_canvas_create_context;
    GTK_GL_AREA_CLASS(klass)->render = bs_canvas_render;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void bs_canvas_init(BsCanvas *self)
{
    gtk_gl_area_set_auto_render(GTK_GL_AREA(self), FALSE);
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
}

void bs_canvas_prepare_display(GdkDisplay *display)
{
    if (g_getenv("GSK_RENDERER"))
        return;
    g_autoptr(GdkGLContext) context = gdk_display_create_gl_context(display, NULL);
    if (!context || !gdk_gl_context_realize(context, NULL))
        return;
    gdk_gl_context_make_current(context);
    /* GTK reads this key as it does the variable, which is not safe to set once threads run. A GTK that
     * drops the key merely keeps its own renderer. */
    if (bs_gl_is_software())
        g_object_set_data(G_OBJECT(display), "gsk-renderer", "cairo");
    gdk_gl_context_clear_current();
}

void bs_canvas_attach(BsCanvas *self, BsNavigator *navigator)
{
    self->navigator = g_object_ref(navigator);
    g_signal_connect_object(navigator, "moved", G_CALLBACK(invalidate), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(bs_navigator_get_view(navigator), "changed", G_CALLBACK(invalidate), self,
                            G_CONNECT_SWAPPED);
}

bool bs_canvas_is_settled(BsCanvas *self)
{
    return self->settled || gtk_gl_area_get_error(GTK_GL_AREA(self));
}

GdkTexture *bs_canvas_capture(BsCanvas *self)
{
    if (!self->renderer)
        return NULL;
    BsView *view = bs_navigator_get_view(self->navigator);
    const BsCamera *camera = bs_navigator_get_camera(self->navigator);
    int scale = gtk_widget_get_scale_factor(GTK_WIDGET(self)), width = scale * camera->width;
    gtk_gl_area_make_current(GTK_GL_AREA(self));
    g_autoptr(GBytes) pixels =
        bs_renderer_capture(self->renderer, bs_view_get_scene(view), camera, bs_view_get_look(view), scale);
    return gdk_memory_texture_new(width, scale * camera->height, GDK_MEMORY_R8G8B8A8, pixels,
                                  4 * (gsize)width);
}
