#include "ui/viewport/view_cube.h"

#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

#define SIZE 100
#define HALF_SIDE 27.0
#define MIDDLE 0.6 /* of a face's half side; beyond it, a click means the edge or corner */

typedef struct {
    Vec3 normal, right;
    const char *name;
} Side;

static const Side sides[] = {
    {{0, 0, 1}, {1, 0, 0}, NC_("view", "Top")},    {{0, 0, -1}, {1, 0, 0}, NC_("view", "Bottom")},
    {{0, -1, 0}, {1, 0, 0}, NC_("view", "Front")}, {{0, 1, 0}, {-1, 0, 0}, NC_("view", "Back")},
    {{1, 0, 0}, {0, 1, 0}, NC_("view", "Right")},  {{-1, 0, 0}, {0, -1, 0}, NC_("view", "Left")},
};

struct _BsViewCube {
    BsLayer parent_instance;
    Vec3 hovered; /* each coordinate -1, 0 or 1; all 0 for nothing */
};

G_DEFINE_FINAL_TYPE(BsViewCube, bs_view_cube, BS_TYPE_LAYER)

static Vec3 seen(BsViewCube *self, Vec3 direction)
{
    const BsCamera *camera = bs_layer_get_camera(self);
    Vec3 turned = bs_transform_direction(bs_navigator_get_frame(bs_layer_get_navigator(self)), direction);
    return vec3(vec3_dot(turned, camera->right), -vec3_dot(turned, camera->up),
                vec3_dot(turned, camera->back));
}

static Vec3 side_down(const Side *side)
{
    return vec3_cross(side->right, side->normal);
}

/* From the side's own pixels, counted from its middle, to the widget's. False when it faces away. */
static bool side_matrix(BsViewCube *self, const Side *side, cairo_matrix_t *matrix)
{
    Vec3 normal = seen(self, side->normal), right = seen(self, side->right),
         down = seen(self, side_down(side));
    cairo_matrix_init(matrix, right.x, right.y, down.x, down.y, SIZE / 2.0 + HALF_SIDE * normal.x,
                      SIZE / 2.0 + HALF_SIDE * normal.y);
    return normal.z > 0.02;
}

static double band_of(double place)
{
    return fabs(place) > MIDDLE * HALF_SIDE ? copysign(1, place) : 0;
}

static Vec3 direction_at(BsViewCube *self, Vec2 pointer)
{
    for (const Side *side = sides; side < sides + G_N_ELEMENTS(sides); side++) {
        cairo_matrix_t matrix;
        Vec2 place = pointer;
        if (!side_matrix(self, side, &matrix))
            continue;
        cairo_matrix_invert(&matrix);
        cairo_matrix_transform_point(&matrix, &place.x, &place.y);
        if (fabs(place.x) <= HALF_SIDE && fabs(place.y) <= HALF_SIDE)
            return vec3_mul_add(vec3_mul_add(side->normal, band_of(place.x), side->right), band_of(place.y),
                                side_down(side));
    }
    return vec3(0, 0, 0);
}

static BsSpan band_span(double band)
{
    if (band == 0)
        return (BsSpan){-MIDDLE * HALF_SIDE, MIDDLE * HALF_SIDE};
    return (BsSpan){band * MIDDLE * HALF_SIDE, band * HALF_SIDE};
}

static void draw_name(BsViewCube *self, cairo_t *cr, const Side *side)
{
    g_autoptr(PangoLayout) layout =
        bs_layer_new_text(self, g_dpgettext2(GETTEXT_PACKAGE, "view", side->name), 0.8);
    int width, height;
    pango_layout_get_pixel_size(layout, &width, &height);
    double shrink = MIN(1, 1.8 * HALF_SIDE / width);
    cairo_scale(cr, shrink, shrink);
    cairo_move_to(cr, -width / 2.0, -height / 2.0);
    pango_cairo_layout_path(cr, layout);
    bs_pen_colour(cr, bs_layer_colour(self, BS_PAINT_INK));
    cairo_fill(cr);
}

static void draw_side(BsViewCube *self, cairo_t *cr, const Side *side, const cairo_matrix_t *matrix)
{
    bool dark = bs_view_get_look(bs_layer_get_view(self))->dark;
    double light = CLAMP(vec3_dot(seen(self, side->normal), vec3(-0.35, -0.6, 0.72)), 0, 1);
    BsColour ground = bs_layer_colour(self, BS_PAINT_BACKGROUND),
             grey = bs_layer_colour(self, BS_PAINT_DIM_INK);
    cairo_save(cr);
    cairo_transform(cr, matrix);
    cairo_rectangle(cr, -HALF_SIDE, -HALF_SIDE, 2 * HALF_SIDE, 2 * HALF_SIDE);
    cairo_restore(cr);
    bs_pen_colour(cr, bs_colour_mix(ground, grey, dark ? 0.12 + 0.3 * light : 0.28 * (1 - light)));
    cairo_fill_preserve(cr);
    bs_pen_colour(cr, bs_colour_mix(ground, grey, 0.8f));
    cairo_stroke(cr);

    cairo_save(cr);
    cairo_transform(cr, matrix);
    if (vec3_dot(self->hovered, side->normal) > 0) {
        BsSpan x = band_span(vec3_dot(self->hovered, side->right)),
               y = band_span(vec3_dot(self->hovered, side_down(side)));
        BsColour highlight = bs_layer_colour(self, BS_PAINT_SELECTION);
        highlight.alpha = 0.55f;
        bs_pen_colour(cr, highlight);
        cairo_rectangle(cr, x.from, y.from, x.to - x.from, y.to - y.from);
        cairo_fill(cr);
    }
    draw_name(self, cr, side);
    cairo_restore(cr);
}

static void bs_view_cube_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    BsViewCube *self = BS_VIEW_CUBE(widget);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, SIZE, SIZE));
    cairo_set_line_width(cr, 1);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    for (const Side *side = sides; side < sides + G_N_ELEMENTS(sides); side++) {
        cairo_matrix_t matrix;
        if (side_matrix(self, side, &matrix))
            draw_side(self, cr, side, &matrix);
    }
    cairo_destroy(cr);
}

static gboolean bs_view_cube_contains(GtkWidget *widget, double x, double y)
{
    return vec3_length(direction_at(BS_VIEW_CUBE(widget), vec2(x, y))) > 0;
}

static void hover(BsViewCube *self, Vec3 direction)
{
    if (vec3_distance(self->hovered, direction) > 0)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->hovered = direction;
}

static void on_motion(BsViewCube *self, double x, double y)
{
    hover(self, direction_at(self, vec2(x, y)));
}

static void on_leave(BsViewCube *self)
{
    hover(self, vec3(0, 0, 0));
}

static void on_released(BsViewCube *self, int n_presses G_GNUC_UNUSED, double x, double y)
{
    Vec3 direction = direction_at(self, vec2(x, y));
    if (vec3_length(direction) > 0)
        bs_navigator_look_from(bs_layer_get_navigator(self), direction);
    on_leave(self);
}

static void bs_view_cube_class_init(BsViewCubeClass *klass)
{
    GTK_WIDGET_CLASS(klass)->snapshot = bs_view_cube_snapshot;
    GTK_WIDGET_CLASS(klass)->contains = bs_view_cube_contains;
}

static void bs_view_cube_init(BsViewCube *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gtk_widget_set_size_request(widget, SIZE, SIZE);
    gtk_widget_set_cursor_from_name(widget, "pointer");
    gpointer motion =
        bs_listen(widget, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    bs_listen(widget, gtk_gesture_click_new(), "released", G_CALLBACK(on_released), self);
}
