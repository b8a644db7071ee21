#include "ui/viewport/dimensions.h"

#include "ui/format.h"

#include <glib/gi18n-lib.h>

#define ARC_RADIUS 36.0
#define ARC_STEPS 24

struct _BsDimensions {
    BsLayer parent_instance;
};

G_DEFINE_FINAL_TYPE(BsDimensions, bs_dimensions, BS_TYPE_LAYER)

static char *format_measurement(BsDocument *document, const BsMeasurement *measurement)
{
    return measurement->is_angle ? bs_format_degrees(measurement->value)
                                 : bs_format_length(document, measurement->value);
}

static char *describe_first_pick(BsDocument *document, const BsProbe *probe)
{
    g_autofree char *size = bs_format_length(document, probe->size);
    if (probe->kind == BS_PROBE_CENTRE)
        return g_strdup_printf(_("Centre of ⌀%s. Pick what to measure to."), size);
    if (probe->kind == BS_PROBE_EDGE)
        return g_strdup_printf(_("Edge of %s. Pick what to measure to."), size);
    return g_strdup(_("Pick what to measure to."));
}

char *bs_describe_ruler(BsDocument *document, const BsRuler *ruler)
{
    if (ruler->count == 0)
        return g_strdup(_("Pick a corner, edge, hole or face to measure from."));
    if (ruler->count == 1)
        return describe_first_pick(document, &ruler->picks[0]);

    BsMeasurement measurement = bs_measure(&ruler->picks[0], &ruler->picks[1]);
    g_autofree char *value = format_measurement(document, &measurement);
    g_autofree char *supplement = bs_format_degrees(180 - measurement.value);
    g_autofree char *result = measurement.is_angle
                                  ? g_strdup_printf(_("Opening %s, which is %s from flat"), value, supplement)
                                  : g_strdup_printf(_("Distance %s"), value);
    return g_strjoin(" · ", result, bs_fold_note(document), NULL);
}

/* With a halo, so that it reads on metal and on the backdrop alike. */
static void stroke_path(BsDimensions *self, cairo_t *cr)
{
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    for (int pass = 0; pass < 2; pass++) {
        bs_pen_colour(cr, bs_layer_colour(self, pass ? BS_PAINT_FINDING : BS_PAINT_BACKGROUND));
        cairo_set_line_width(cr, pass ? 2 : 4.5);
        cairo_stroke_preserve(cr);
    }
    cairo_new_path(cr);
}

static void line_to(BsDimensions *self, cairo_t *cr, Vec3 point)
{
    Vec2 screen;
    if (bs_camera_project(bs_layer_get_camera(self), point, &screen))
        cairo_line_to(cr, screen.x, screen.y);
}

static void draw_dot(BsDimensions *self, cairo_t *cr, Vec3 point)
{
    Vec2 screen;
    if (!bs_camera_project(bs_layer_get_camera(self), point, &screen))
        return;
    for (int pass = 0; pass < 2; pass++) {
        bs_pen_colour(cr, bs_layer_colour(self, pass ? BS_PAINT_FINDING : BS_PAINT_BACKGROUND));
        cairo_arc(cr, screen.x, screen.y, pass ? 3.5 : 5, 0, 2 * G_PI);
        cairo_fill(cr);
    }
}

/* Above the marked points, so that it covers neither. */
static void draw_caption(BsDimensions *self, GtkSnapshot *snapshot, const Vec3 ends[2], const char *text)
{
    const BsCamera *camera = bs_layer_get_camera(self);
    Vec2 a, b;
    if (!text || !*text || !bs_camera_project(camera, ends[0], &a) || !bs_camera_project(camera, ends[1], &b))
        return;
    g_autoptr(PangoLayout) layout = bs_layer_new_text(self, text, 0.92);
    pango_layout_set_width(layout, MIN(320, camera->width - 32) * PANGO_SCALE);
    int width, height;
    pango_layout_get_pixel_size(layout, &width, &height);

    Vec2 size = vec2(width + 16, height + 8), middle = vec2_lerp(a, b, 0.5);
    double bottom = (vec2_distance(a, b) > 1.5 * size.x ? middle.y : MIN(a.y, b.y)) - 12;
    graphene_rect_t area =
        GRAPHENE_RECT_INIT(round(CLAMP(middle.x - size.x / 2, 4, camera->width - size.x - 4)),
                           round(CLAMP(bottom - size.y, 4, camera->height - size.y - 4)), size.x, size.y);
    BsColour fill = bs_layer_colour(self, BS_PAINT_FINDING);
    GdkRGBA background = bs_rgba(fill), ink = bs_rgba(bs_colour_text_on(fill));
    GskRoundedRect outline;
    gtk_snapshot_push_rounded_clip(snapshot, gsk_rounded_rect_init_from_rect(&outline, &area, 6));
    gtk_snapshot_append_color(snapshot, &background, &area);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(area.origin.x + 8, area.origin.y + 4));
    gtk_snapshot_append_layout(snapshot, layout, &ink);
    gtk_snapshot_pop(snapshot);
}

static void trace_arc(BsDimensions *self, cairo_t *cr, const BsMeasurement *angle)
{
    Vec3 from = vec3_unit(vec3_sub(angle->ends[0], angle->apex));
    Vec3 axis = vec3_unit(vec3_cross(from, vec3_sub(angle->ends[1], angle->apex)));
    double radius = ARC_RADIUS * bs_camera_pixel_size(bs_layer_get_camera(self), angle->apex);
    cairo_new_sub_path(cr);
    for (int i = 0; i <= ARC_STEPS; i++)
        line_to(self, cr,
                vec3_mul_add(angle->apex, radius,
                             vec3_rotate(from, axis, bs_radians(angle->value) * i / ARC_STEPS)));
}

static void draw_measurement(BsDimensions *self, cairo_t *cr, const BsMeasurement *measurement)
{
    line_to(self, cr, measurement->ends[0]);
    if (measurement->is_angle)
        line_to(self, cr, measurement->apex);
    line_to(self, cr, measurement->ends[1]);
    if (measurement->is_angle)
        trace_arc(self, cr, measurement);
    stroke_path(self, cr);
    draw_dot(self, cr, measurement->ends[0]);
    draw_dot(self, cr, measurement->ends[1]);
}

static cairo_t *begin_drawing(BsDimensions *self, GtkSnapshot *snapshot)
{
    const BsCamera *camera = bs_layer_get_camera(self);
    return gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, camera->width, camera->height));
}

static void draw_dimension(BsDimensions *self, GtkSnapshot *snapshot, const BsMeasurement *measurement,
                           const char *caption)
{
    cairo_t *cr = begin_drawing(self, snapshot);
    draw_measurement(self, cr, measurement);
    cairo_destroy(cr);
    draw_caption(self, snapshot, measurement->ends, caption);
}

static void draw_ruler(BsDimensions *self, GtkSnapshot *snapshot, const BsRuler *ruler)
{
    if (ruler->count == 2) {
        BsMeasurement measurement = bs_measure(&ruler->picks[0], &ruler->picks[1]);
        g_autofree char *caption =
            format_measurement(bs_view_get_document(bs_layer_get_view(self)), &measurement);
        draw_dimension(self, snapshot, &measurement, caption);
    }
    cairo_t *cr = begin_drawing(self, snapshot);
    if (ruler->count == 1)
        draw_dot(self, cr, ruler->picks[0].point);
    if (ruler->preview.kind != BS_PROBE_NONE && ruler->preview.kind < BS_PROBE_EDGE)
        draw_dot(self, cr, ruler->preview.point);
    cairo_destroy(cr);
}

static void bs_dimensions_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    BsDimensions *self = BS_DIMENSIONS(widget);
    BsView *view = bs_layer_get_view(self);
    const BsScene *scene = bs_view_get_scene(view);
    const BsSpot *spot = bs_document_get_spot(bs_view_get_document(view));
    if (scene && bs_view_get_ruler(view)) {
        draw_ruler(self, snapshot, bs_view_get_ruler(view));
    } else if (scene && spot) {
        BsMeasurement span = {.ends = {bs_scene_place(scene, spot->zones[0], spot->points[0]),
                                       bs_scene_place(scene, spot->zones[1], spot->points[1])}};
        draw_dimension(self, snapshot, &span, spot->caption);
    }
}

static void bs_dimensions_class_init(BsDimensionsClass *klass)
{
    GTK_WIDGET_CLASS(klass)->snapshot = bs_dimensions_snapshot;
}

static void bs_dimensions_init(BsDimensions *self G_GNUC_UNUSED)
{
}
