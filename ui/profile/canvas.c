#include "ui/profile/canvas.h"

#include "kernel/profile/snap.h"
#include "ui/common/pan_zoom.h"
#include "ui/common/widgets.h"
#include "ui/format.h"
#include "ui/profile/canvas_drawing.h"

#include <adwaita.h>

/* In pixels. */
#define POINT_REACH 11.0
#define LEG_REACH 6.0
#define ANGLE_REACH 7.0
#define FINEST_GRID 7.0
#define DRAG_THRESHOLD 3.0
#define TEXT_SIZE 13.0

enum { PROP_SNAP_TO_GRID = 1, PROP_SNAP_TO_ANGLES };

struct _BsProfileCanvas {
    GtkWidget parent_instance;
    BsDraft *draft;
    BsPanZoom *view;
    bool snap_to_grid, snap_to_angles;
    Vec2 pointer;
    bool pointer_inside, freehand;
    int dragged;
    bool drag_moved;
};

G_DEFINE_FINAL_TYPE(BsProfileCanvas, bs_profile_canvas, GTK_TYPE_WIDGET)

Vec2 bs_profile_canvas_locate(BsProfileCanvas *self, Vec2 point)
{
    return bs_pan_zoom_to_widget(self->view, vec2(point.x, -point.y));
}

/* Leaves room around the path to draw more. */
void bs_profile_canvas_fit(BsProfileCanvas *self)
{
    const BsSketch *sketch = bs_draft_get_sketch(self->draft);
    BsBox box = sketch->n_points < 2 ? (BsBox){{0, -60, 0}, {100, 0, 0}} : bs_box_empty();
    for (int i = 0; i < sketch->n_points; i++)
        box = bs_box_add(box, vec3(sketch->points[i].x, -sketch->points[i].y, 0));
    double room = sketch->thickness + vec3_length(bs_box_size(box)) / 16;
    BsRect bounds = {{box.min.x - room, box.min.y - room}, {box.max.x + room, box.max.y + room}};
    bs_pan_zoom_set_content(self->view, bounds, (GtkBorder){32, 32, 48, 32}, 200);
    bs_pan_zoom_fit(self->view);
}

static double grid_step(BsProfileCanvas *self)
{
    return bs_snap_step(FINEST_GRID / bs_pan_zoom_get_scale(self->view),
                        bs_shows_inches(bs_draft_get_document(self->draft)));
}

/* Where the pointer puts a point whose legs lead to the points `before` and `after`, if they exist. */
static Vec2 snapped(BsProfileCanvas *self, int before, int after)
{
    const BsSketch *sketch = bs_draft_get_sketch(self->draft);
    BsSnap snap = {.step = self->snap_to_grid && !self->freehand ? grid_step(self) : 0,
                   .reach = self->snap_to_angles && !self->freehand
                                ? ANGLE_REACH / bs_pan_zoom_get_scale(self->view)
                                : 0};
    if (before >= 0)
        snap.neighbours[snap.n_neighbours++] = sketch->points[before];
    if (after < sketch->n_points)
        snap.neighbours[snap.n_neighbours++] = sketch->points[after];
    Vec2 point = bs_pan_zoom_to_drawing(self->view, self->pointer);
    return bs_snap_point(&snap, vec2(point.x, -point.y));
}

static int point_under_pointer(BsProfileCanvas *self)
{
    const BsSketch *sketch = bs_draft_get_sketch(self->draft);
    int nearest = BS_NONE;
    double reach = POINT_REACH;
    for (int i = 0; i < sketch->n_points; i++) {
        double distance = vec2_distance(bs_profile_canvas_locate(self, sketch->points[i]), self->pointer);
        if (distance <= reach) {
            nearest = i;
            reach = distance;
        }
    }
    return nearest;
}

/* A click on a leg splits it. Elsewhere it lengthens the path: at its start if that is selected. */
static int index_of_new_point(BsProfileCanvas *self)
{
    const BsSketch *sketch = bs_draft_get_sketch(self->draft);
    for (int i = 1; i < sketch->n_points; i++) {
        Vec2 start = bs_profile_canvas_locate(self, sketch->points[i - 1]);
        Vec2 leg = vec2_sub(bs_profile_canvas_locate(self, sketch->points[i]), start);
        Vec2 offset = vec2_sub(self->pointer, start);
        double along = vec2_dot(offset, leg);
        if (along > 0 && along < vec2_dot(leg, leg) && fabs(vec2_cross(vec2_unit(leg), offset)) < LEG_REACH)
            return i;
    }
    return bs_draft_get_selected(self->draft) == 0 && sketch->n_points > 1 ? 0 : sketch->n_points;
}

static void note_pointer(BsProfileCanvas *self, double x, double y, gpointer controller)
{
    self->pointer = vec2(x, y);
    self->pointer_inside = true;
    self->freehand = gtk_event_controller_get_current_event_state(controller) & GDK_SHIFT_MASK;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                    point_under_pointer(self) == BS_NONE ? "crosshair" : "move");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_leave(BsProfileCanvas *self)
{
    self->pointer_inside = false;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void add_point(BsProfileCanvas *self)
{
    BsSketch sketch = *bs_draft_get_sketch(self->draft);
    int index = index_of_new_point(self);
    if (!bs_sketch_insert_point(&sketch, index, snapped(self, index - 1, index))) {
        gtk_widget_error_bell(GTK_WIDGET(self));
        return;
    }
    bs_draft_set_sketch(self->draft, &sketch, BS_EDIT_IN_PLACE);
    bs_draft_select(self->draft, index);
}

static void on_released(BsProfileCanvas *self, G_GNUC_UNUSED int presses, double x, double y,
                        GtkGestureSingle *click)
{
    note_pointer(self, x, y, click);
    int point = point_under_pointer(self);
    guint button = gtk_gesture_single_get_current_button(click);
    if (button == GDK_BUTTON_PRIMARY && point == BS_NONE)
        add_point(self);
    else if (button == GDK_BUTTON_SECONDARY && point != BS_NONE)
        bs_draft_remove_point(self->draft, point);
}

/* A drag that starts anywhere but on a point is left to pan the view. */
static void on_drag_begin(BsProfileCanvas *self, double x, double y, GtkGesture *drag)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    note_pointer(self, x, y, drag);
    self->dragged = point_under_pointer(self);
    self->drag_moved = false;
    gtk_gesture_set_state(drag,
                          self->dragged == BS_NONE ? GTK_EVENT_SEQUENCE_DENIED : GTK_EVENT_SEQUENCE_CLAIMED);
    if (self->dragged != BS_NONE)
        bs_draft_select(self->draft, self->dragged);
}

static void on_drag_update(BsProfileCanvas *self, double dx, double dy, GtkGestureDrag *drag)
{
    BsSketch sketch = *bs_draft_get_sketch(self->draft);
    if (self->dragged == BS_NONE || self->dragged >= sketch.n_points ||
        (!self->drag_moved && hypot(dx, dy) < DRAG_THRESHOLD))
        return;
    double x = 0, y = 0;
    gtk_gesture_drag_get_start_point(drag, &x, &y);
    note_pointer(self, x + dx, y + dy, drag);
    sketch.points[self->dragged] = snapped(self, self->dragged - 1, self->dragged + 1);
    bs_draft_set_sketch(self->draft, &sketch, self->drag_moved ? BS_EDIT_CONTINUED : BS_EDIT_IN_PLACE);
    self->drag_moved = true;
}

static void on_drag_end(BsProfileCanvas *self)
{
    self->dragged = BS_NONE;
}

static gboolean on_key(BsProfileCanvas *self, guint key, G_GNUC_UNUSED guint code, GdkModifierType modifiers)
{
    BsSketch sketch = *bs_draft_get_sketch(self->draft);
    int selected = bs_draft_get_selected(self->draft);
    int step = (key == GDK_KEY_Page_Down) - (key == GDK_KEY_Page_Up);
    Vec2 way =
        vec2((key == GDK_KEY_Right) - (key == GDK_KEY_Left), (key == GDK_KEY_Up) - (key == GDK_KEY_Down));
    if (sketch.n_points == 0 || modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;
    if (step != 0) {
        bs_draft_select(self->draft, CLAMP(selected + step, 0, sketch.n_points - 1));
    } else if (key == GDK_KEY_BackSpace || (key == GDK_KEY_Delete && selected != BS_NONE)) {
        bs_draft_remove_point(self->draft, selected == BS_NONE ? sketch.n_points - 1 : selected);
    } else if (key == GDK_KEY_Escape && selected != BS_NONE) {
        bs_draft_select(self->draft, BS_NONE);
    } else if (vec2_length(way) > 0 && selected != BS_NONE) {
        sketch.points[selected] = vec2_mul_add(sketch.points[selected], grid_step(self), way);
        bs_draft_set_sketch(self->draft, &sketch, BS_EDIT_IN_PLACE);
    } else {
        return GDK_EVENT_PROPAGATE;
    }
    return GDK_EVENT_STOP;
}

static void bs_profile_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    BsProfileCanvas *self = BS_PROFILE_CANVAS(widget);
    BsCanvasDrawing drawing = {
        .draft = self->draft,
        .size = {gtk_widget_get_width(widget), gtk_widget_get_height(widget)},
        .origin = bs_profile_canvas_locate(self, vec2(0, 0)),
        .scale = bs_pan_zoom_get_scale(self->view),
        .grid_step = grid_step(self),
        .text_size = TEXT_SIZE,
        .dark = adw_style_manager_get_dark(adw_style_manager_get_default()),
        .hovered = self->pointer_inside ? point_under_pointer(self) : BS_NONE,
        .ghost_index = BS_NONE,
    };
    if (self->pointer_inside && drawing.hovered == BS_NONE && self->dragged == BS_NONE) {
        drawing.ghost_index = index_of_new_point(self);
        drawing.ghost = snapped(self, drawing.ghost_index - 1, drawing.ghost_index);
    }
    cairo_t *cr =
        gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, drawing.size.x, drawing.size.y));
    bs_canvas_draw(cr, &drawing);
    cairo_destroy(cr);
}

void bs_profile_canvas_set_draft(BsProfileCanvas *self, BsDraft *draft)
{
    self->draft = g_object_ref(draft);
    g_signal_connect_object(draft, "reshaped", G_CALLBACK(bs_profile_canvas_fit), self, G_CONNECT_SWAPPED);
    bs_draft_observe(draft, G_CALLBACK(gtk_widget_queue_draw), self);
    bs_profile_canvas_fit(self);
}

static void bs_profile_canvas_set_property(GObject *object, guint id, const GValue *value,
                                           G_GNUC_UNUSED GParamSpec *spec)
{
    BsProfileCanvas *self = BS_PROFILE_CANVAS(object);
    *(id == PROP_SNAP_TO_GRID ? &self->snap_to_grid : &self->snap_to_angles) = g_value_get_boolean(value);
}

static void bs_profile_canvas_finalize(GObject *object)
{
    g_clear_object(&BS_PROFILE_CANVAS(object)->draft);
    G_OBJECT_CLASS(bs_profile_canvas_parent_class)->finalize(object);
}

static void bs_profile_canvas_class_init(BsProfileCanvasClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->set_property = bs_profile_canvas_set_property;
    object_class->finalize = bs_profile_canvas_finalize;
    GTK_WIDGET_CLASS(klass)->snapshot = bs_profile_canvas_snapshot;
    GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_CONSTRUCT | G_PARAM_STATIC_STRINGS;
    g_object_class_install_property(object_class, PROP_SNAP_TO_GRID,
                                    g_param_spec_boolean("snap-to-grid", NULL, NULL, TRUE, flags));
    g_object_class_install_property(object_class, PROP_SNAP_TO_ANGLES,
                                    g_param_spec_boolean("snap-to-angles", NULL, NULL, TRUE, flags));
}

static void bs_profile_canvas_init(BsProfileCanvas *self)
{
    self->view = bs_pan_zoom_attach(GTK_WIDGET(self));
    self->dragged = BS_NONE;
    gpointer motion =
        bs_listen(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(note_pointer), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    bs_listen(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key), self);
    gtk_gesture_single_set_button(
        bs_listen(self, gtk_gesture_click_new(), "released", G_CALLBACK(on_released), self), 0);
    gpointer drag = bs_listen(self, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    gtk_event_controller_set_propagation_phase(drag, GTK_PHASE_CAPTURE);
}
