#include "ui/viewport/viewport_private.h"

#define DRAG_THRESHOLD 4.0
#define FINGER 3.0      /* times as blunt as a pointer */
#define WHEEL_ZOOM 1.18 /* per notch */
#define PIXELS_PER_NOTCH 24.0
#define ROLL_THRESHOLD 0.25 /* radians; a pinch always twists a little */

typedef struct {
    BsViewport *viewport;
    Vec2 pointer;
    Vec3 held;

    Vec2 start, last;
    bool dragging, panning, twice;
    bool spent; /* this press has already been a pinch or a long press */

    Vec2 pinch_centre;
    double last_scale, last_angle;
    bool rolling;
} Gestures;

static bool is_touch(gpointer controller)
{
    GdkDevice *device = gtk_event_controller_get_current_event_device(controller);
    return device && gdk_device_get_source(device) == GDK_SOURCE_TOUCHSCREEN;
}

static void on_motion(Gestures *self, double x, double y)
{
    /* GTK repeats the last motion after each frame; that must not take the hover from another view. */
    bool moved = vec2_distance(self->pointer, vec2(x, y)) > 0;
    self->pointer = vec2(x, y);
    if (moved && !self->dragging)
        bs_viewport_hover(self->viewport, self->pointer);
}

static void on_leave(Gestures *self)
{
    bs_viewport_leave(self->viewport);
}

static void on_drag_begin(GtkGesture *drag, double x, double y, Gestures *self)
{
    BsNavigator *navigator = self->viewport->navigator;
    GdkModifierType modifiers = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(drag));
    self->start = vec2(x, y);
    self->last = vec2(0, 0);
    self->dragging = self->spent = false;
    self->panning = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(drag)) > GDK_BUTTON_PRIMARY ||
                    (modifiers & GDK_SHIFT_MASK);
    self->held = bs_navigator_point_under(navigator, self->start);
    bs_navigator_grab(navigator, self->start);
    gtk_widget_grab_focus(GTK_WIDGET(self->viewport));
}

static void on_drag_update(GtkGesture *drag, double x, double y, Gestures *self)
{
    Vec2 offset = vec2(x, y), step = vec2_sub(offset, self->last);
    if (self->spent ||
        (!self->dragging && vec2_length(offset) < DRAG_THRESHOLD * (is_touch(drag) ? FINGER : 1)))
        return;
    if (!self->dragging) {
        bs_viewport_leave(self->viewport);
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self->viewport->canvas),
                                        self->panning ? "move" : "grabbing");
    }
    self->dragging = true;
    self->last = offset;
    if (self->panning)
        bs_navigator_pan(self->viewport->navigator, step, self->held);
    else
        bs_navigator_orbit(self->viewport->navigator, step);
}

static void show_menu(Gestures *self, double reach)
{
    bs_viewport_show_menu(self->viewport, self->start,
                          bs_viewport_item_at(self->viewport, self->start, reach));
}

static void on_drag_end(GtkGesture *drag, double x G_GNUC_UNUSED, double y G_GNUC_UNUSED, Gestures *self)
{
    guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(drag));
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(drag));
    GdkEventType type = event ? gdk_event_get_event_type(event) : GDK_GRAB_BROKEN;
    bool clicked = !self->dragging && !self->spent && (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END);
    self->dragging = false;
    gtk_widget_set_cursor(GTK_WIDGET(self->viewport->canvas), NULL);
    if (clicked && button == GDK_BUTTON_SECONDARY)
        show_menu(self, BS_PICK_REACH);
    else if (clicked && button <= GDK_BUTTON_PRIMARY && self->twice)
        bs_document_reveal(self->viewport->document);
    else if (clicked && button <= GDK_BUTTON_PRIMARY)
        bs_viewport_click(self->viewport, self->start, BS_PICK_REACH * (is_touch(drag) ? FINGER : 1));
}

static void on_pressed(Gestures *self, int n_presses)
{
    BsViewport *viewport = self->viewport;
    self->twice = n_presses == 2 && !bs_view_get_ruler(viewport->view) &&
                  !bs_document_is_picking_edges(viewport->document);
}

static void on_long_press(Gestures *self)
{
    self->spent = true;
    show_menu(self, BS_PICK_REACH * FINGER);
}

/* A wheel zooms. Two fingers on a touchpad pan, or zoom with Ctrl, or orbit with Shift. */
static gboolean on_scroll(GtkEventController *scroll, double x, double y, Gestures *self)
{
    BsNavigator *navigator = self->viewport->navigator;
    GdkDevice *device = gtk_event_controller_get_current_event_device(scroll);
    GdkModifierType modifiers = gtk_event_controller_get_current_event_state(scroll);
    bool in_pixels =
        gtk_event_controller_scroll_get_unit(GTK_EVENT_CONTROLLER_SCROLL(scroll)) == GDK_SCROLL_UNIT_SURFACE;
    bool touchpad = in_pixels || (device && gdk_device_get_source(device) == GDK_SOURCE_TOUCHPAD);
    Vec2 drag = vec2_scale(vec2(x, y), in_pixels ? -1 : -PIXELS_PER_NOTCH);

    if (!touchpad || (modifiers & GDK_CONTROL_MASK)) {
        bs_navigator_zoom(navigator, pow(WHEEL_ZOOM, drag.y / PIXELS_PER_NOTCH), self->pointer);
    } else if (modifiers & GDK_SHIFT_MASK) {
        bs_navigator_grab(navigator, self->pointer);
        bs_navigator_orbit(navigator, drag);
    } else {
        bs_navigator_pan(navigator, drag, bs_navigator_get_camera(navigator)->target);
    }
    return TRUE;
}

static void on_pinch_begin(GtkGesture *pinch, GdkEventSequence *sequence G_GNUC_UNUSED, Gestures *self)
{
    gtk_gesture_get_bounding_box_center(pinch, &self->pinch_centre.x, &self->pinch_centre.y);
    self->spent = true;
    self->rolling = false;
    self->last_scale = 1;
    self->held = bs_navigator_point_under(self->viewport->navigator, self->pinch_centre);
    bs_navigator_grab(self->viewport->navigator, self->pinch_centre);
}

static void on_pinch(GtkGesture *pinch, double scale, Gestures *self)
{
    Vec2 centre;
    if (scale <= 0 || !gtk_gesture_get_bounding_box_center(pinch, &centre.x, &centre.y))
        return;
    bs_navigator_pan(self->viewport->navigator, vec2_sub(centre, self->pinch_centre), self->held);
    bs_navigator_zoom(self->viewport->navigator, scale / self->last_scale, centre);
    self->pinch_centre = centre;
    self->last_scale = scale;
}

static void on_twist(Gestures *self, double angle G_GNUC_UNUSED, double since_start)
{
    if (self->rolling)
        bs_navigator_roll(self->viewport->navigator, since_start - self->last_angle);
    self->rolling |= fabs(remainder(since_start, 2 * G_PI)) > ROLL_THRESHOLD;
    self->last_angle = since_start;
}

static gpointer add(Gestures *self, gpointer controller)
{
    gtk_widget_add_controller(GTK_WIDGET(self->viewport->canvas), controller);
    return controller;
}

void bs_viewport_add_gestures(BsViewport *viewport)
{
    Gestures *self = g_new0(Gestures, 1);
    self->viewport = viewport;
    g_object_set_data_full(G_OBJECT(viewport), "gestures", self, g_free);

    gpointer motion = add(self, gtk_event_controller_motion_new());
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);

    gpointer drag = add(self, gtk_gesture_drag_new());
    gtk_gesture_single_set_button(drag, 0);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(add(self, gtk_gesture_click_new()), "pressed", G_CALLBACK(on_pressed), self);

    gpointer long_press = add(self, gtk_gesture_long_press_new());
    gtk_gesture_single_set_touch_only(long_press, TRUE);
    g_signal_connect_swapped(long_press, "pressed", G_CALLBACK(on_long_press), self);

    gpointer scroll = add(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES));
    g_signal_connect(scroll, "scroll", G_CALLBACK(on_scroll), self);

    gpointer pinch = add(self, gtk_gesture_zoom_new());
    g_signal_connect(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    g_signal_connect(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    g_signal_connect_swapped(add(self, gtk_gesture_rotate_new()), "angle-changed", G_CALLBACK(on_twist),
                             self);
}
