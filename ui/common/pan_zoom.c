#include "ui/common/pan_zoom.h"

#include "ui/common/widgets.h"

#define ZOOM_STEP 1.25
#define PAN_STEP 48.0
#define DRAG_THRESHOLD 4.0
#define TOUCHPAD_PIXELS_PER_STEP 25.0
/* How far the scale may leave the fitted one. */
#define MIN_ZOOM 0.25
#define MAX_ZOOM 400.0

struct BsPanZoom {
    GtkWidget *widget;
    BsRect bounds;
    GtkBorder margin;
    double max_scale;
    bool fitted; /* then the scale and the offset follow from the widget's size */
    double scale;
    Vec2 offset;
    Vec2 pointer, dragged;
    bool dragging;
    double pinched;
};

static Vec2 widget_size(const BsPanZoom *self)
{
    return vec2(gtk_widget_get_width(self->widget), gtk_widget_get_height(self->widget));
}

static Vec2 room(const BsPanZoom *self)
{
    Vec2 size = widget_size(self);
    return vec2(fmax(size.x - self->margin.left - self->margin.right, 16),
                fmax(size.y - self->margin.top - self->margin.bottom, 16));
}

static double fitted_scale(const BsPanZoom *self)
{
    Vec2 content = vec2_sub(self->bounds.max, self->bounds.min), space = room(self);
    return fmin(self->max_scale, fmin(space.x / fmax(content.x, 1e-3), space.y / fmax(content.y, 1e-3)));
}

static void settle(BsPanZoom *self)
{
    if (!self->fitted)
        return;
    Vec2 middle = vec2_mul_add(vec2(self->margin.left, self->margin.top), 0.5, room(self));
    self->scale = fitted_scale(self);
    self->offset = vec2_mul_add(middle, -self->scale, vec2_lerp(self->bounds.min, self->bounds.max, 0.5));
}

static void pan(BsPanZoom *self, Vec2 pixels)
{
    settle(self);
    self->fitted = false;
    self->offset = vec2_add(self->offset, pixels);
    gtk_widget_queue_draw(self->widget);
}

static void zoom_about(BsPanZoom *self, Vec2 pixel, double factor)
{
    Vec2 point = bs_pan_zoom_to_drawing(self, pixel);
    double fitted = fitted_scale(self);
    self->fitted = false;
    self->scale = CLAMP(self->scale * factor, fitted * MIN_ZOOM, fitted * MAX_ZOOM);
    pan(self, vec2_sub(pixel, bs_pan_zoom_to_widget(self, point)));
}

static void on_motion(BsPanZoom *self, double x, double y)
{
    self->pointer = vec2(x, y);
}

static gboolean on_scroll(BsPanZoom *self, G_GNUC_UNUSED double dx, double dy,
                          GtkEventControllerScroll *scroll)
{
    bool wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    zoom_about(self, self->pointer, pow(ZOOM_STEP, wheel ? -dy : -dy / TOUCHPAD_PIXELS_PER_STEP));
    return GDK_EVENT_STOP;
}

static void on_drag_begin(BsPanZoom *self)
{
    self->dragged = vec2(0, 0);
    self->dragging = false;
    gtk_widget_grab_focus(self->widget);
}

static void on_drag_update(BsPanZoom *self, double x, double y, GtkGesture *drag)
{
    if (!self->dragging && hypot(x, y) < DRAG_THRESHOLD)
        return;
    self->dragging = true;
    gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
    pan(self, vec2_sub(vec2(x, y), self->dragged));
    self->dragged = vec2(x, y);
}

static void on_pinch_begin(BsPanZoom *self)
{
    self->pinched = 1;
}

static void on_pinch(BsPanZoom *self, double scale, GtkGesture *pinch)
{
    Vec2 centre = self->pointer;
    gtk_gesture_get_bounding_box_center(pinch, &centre.x, &centre.y);
    zoom_about(self, centre, scale / self->pinched);
    self->pinched = scale;
}

static gboolean on_key(BsPanZoom *self, guint key, G_GNUC_UNUSED guint code, GdkModifierType modifiers)
{
    Vec2 way =
        vec2((key == GDK_KEY_Left) - (key == GDK_KEY_Right), (key == GDK_KEY_Up) - (key == GDK_KEY_Down));
    if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;
    if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
        bs_pan_zoom_zoom(self, ZOOM_STEP);
    else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
        bs_pan_zoom_zoom(self, 1 / ZOOM_STEP);
    else if (key == GDK_KEY_f || key == GDK_KEY_F || key == GDK_KEY_Home)
        bs_pan_zoom_fit(self);
    else if ((modifiers & GDK_SHIFT_MASK) && vec2_length(way) > 0)
        pan(self, vec2_scale(way, PAN_STEP));
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

BsPanZoom *bs_pan_zoom_attach(GtkWidget *widget)
{
    BsPanZoom *self = g_new(BsPanZoom, 1);
    *self = (BsPanZoom){.widget = widget, .bounds.max = {1, 1}, .max_scale = 1, .fitted = true};
    g_object_set_data_full(G_OBJECT(widget), "bs-pan-zoom", self, g_free);
    gtk_widget_set_focusable(widget, TRUE);

    gpointer motion =
        bs_listen(widget, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    bs_listen(widget, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL), "scroll",
              G_CALLBACK(on_scroll), self);
    bs_listen(widget, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key), self);
    gpointer drag =
        bs_listen(widget, gtk_gesture_drag_new(), "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    gtk_gesture_single_set_button(drag, 0);
    gpointer pinch = bs_listen(widget, gtk_gesture_zoom_new(), "scale-changed", G_CALLBACK(on_pinch), self);
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    return self;
}

void bs_pan_zoom_set_content(BsPanZoom *self, BsRect bounds, GtkBorder margin, double max_scale)
{
    self->bounds = bounds;
    self->margin = margin;
    self->max_scale = max_scale;
    gtk_widget_queue_draw(self->widget);
}

void bs_pan_zoom_fit(BsPanZoom *self)
{
    self->fitted = true;
    gtk_widget_queue_draw(self->widget);
}

void bs_pan_zoom_zoom(BsPanZoom *self, double factor)
{
    zoom_about(self, vec2_scale(widget_size(self), 0.5), factor);
}

void bs_pan_zoom_reveal(BsPanZoom *self, BsRect rect)
{
    Vec2 size = widget_size(self);
    Vec2 min = bs_pan_zoom_to_widget(self, rect.min), max = bs_pan_zoom_to_widget(self, rect.max);
    if (!self->fitted && (min.x < 0 || min.y < 0 || max.x > size.x || max.y > size.y))
        pan(self, vec2_sub(vec2_scale(size, 0.5), vec2_lerp(min, max, 0.5)));
}

double bs_pan_zoom_get_scale(BsPanZoom *self)
{
    settle(self);
    return self->scale;
}

Vec2 bs_pan_zoom_to_widget(BsPanZoom *self, Vec2 point)
{
    settle(self);
    return vec2_mul_add(self->offset, self->scale, point);
}

Vec2 bs_pan_zoom_to_drawing(BsPanZoom *self, Vec2 pixel)
{
    settle(self);
    return vec2_scale(vec2_sub(pixel, self->offset), 1 / self->scale);
}
