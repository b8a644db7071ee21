#include "ui/flat/flat_canvas.h"

#include "render/drawing/flat_drawing.h"
#include "ui/common/widgets.h"
#include "ui/format.h"

#include <adwaita.h>

#define TEXT_SIZE 13.0
#define PICK_REACH 5.0 /* pixels */
#define RIM 8
#define ROOMY_SIZE 400 /* pixels each way; a smaller view gives the ordinates' room to the blank */
#define MAX_FITTED_SCALE 60.0

struct _BsFlatCanvas {
    GtkWidget parent_instance;
    BsDocument *document;
    BsPanZoom *pan_zoom;
    GArray *tags; /* as last drawn */
};

G_DEFINE_FINAL_TYPE(BsFlatCanvas, bs_flat_canvas, GTK_TYPE_WIDGET)

/* Between the flat, whose y runs up, and the drawing. */
static Vec2 mirrored(Vec2 point)
{
    return vec2(point.x, -point.y);
}

static BsRect mirrored_rect(BsRect rect)
{
    return (BsRect){{rect.min.x, -rect.max.y}, {rect.max.x, -rect.min.y}};
}

/* NULL while there is nothing to show. A hidden view never asks, so it costs no unfolding. */
static const BsFlat *shown_flat(BsFlatCanvas *self)
{
    const BsFlat *flat =
        gtk_widget_get_mapped(GTK_WIDGET(self)) ? bs_document_get_flat(self->document) : NULL;
    return flat && flat->outline.count > 0 ? flat : NULL;
}

static bool is_roomy(BsFlatCanvas *self)
{
    return MIN(gtk_widget_get_width(GTK_WIDGET(self)), gtk_widget_get_height(GTK_WIDGET(self))) >= ROOMY_SIZE;
}

Vec2 bs_flat_canvas_locate(BsFlatCanvas *self, Vec2 point)
{
    return bs_pan_zoom_to_widget(self->pan_zoom, mirrored(point));
}

static bool find_spot(BsFlatCanvas *self, const BsFlat *flat, BsFlatSpot *found)
{
    const BsSpot *spot = bs_document_get_spot(self->document);
    if (!spot || spot->zones[0] == BS_NONE || spot->zones[1] == BS_NONE)
        return false;
    for (int i = 0; i < 2; i++)
        found->ends[i] = bs_flat_point(flat, spot->zones[i], spot->points[i]);
    found->caption = spot->caption;
    return true;
}

static void bs_flat_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    BsFlatCanvas *self = BS_FLAT_CANVAS(widget);
    const BsFlat *flat = shown_flat(self);
    if (!flat)
        return;
    Vec2 size = vec2(gtk_widget_get_width(widget), gtk_widget_get_height(widget));
    BsFlatSpot spot;
    BsFlatDrawing drawing = {
        .flat = flat,
        .origin = bs_flat_canvas_locate(self, vec2(0, 0)),
        .scale = bs_pan_zoom_get_scale(self->pan_zoom),
        .area = {{0, 0}, size},
        .text_size = TEXT_SIZE,
        .notation = bs_document_notation(self->document),
        .dark = adw_style_manager_get_dark(adw_style_manager_get_default()),
        .with_ordinates = is_roomy(self),
        .hover = bs_document_get_hover(self->document),
        .selection = bs_document_get_selection(self->document),
        .spot = find_spot(self, flat, &spot) ? &spot : NULL,
    };
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, size.x, size.y));
    bs_flat_draw_blank(cr, &drawing);
    g_array_unref(self->tags);
    self->tags = bs_flat_draw_annotations(cr, &drawing);
    cairo_destroy(cr);
}

static BsItem item_at(BsFlatCanvas *self, double x, double y)
{
    const BsFlat *flat = shown_flat(self);
    if (!flat)
        return bs_item_none();
    int tagged = bs_tags_pick(self->tags, vec2(x, y));
    if (tagged != BS_NONE)
        return bs_item(BS_ITEM_BEND, tagged);
    Vec2 point = mirrored(bs_pan_zoom_to_drawing(self->pan_zoom, vec2(x, y)));
    return bs_flat_pick(flat, point, PICK_REACH / bs_pan_zoom_get_scale(self->pan_zoom));
}

static void on_motion(BsFlatCanvas *self, double x, double y)
{
    bs_document_hover(self->document, item_at(self, x, y));
}

static void on_leave(BsFlatCanvas *self)
{
    bs_document_hover(self->document, bs_item_none());
}

static void on_released(BsFlatCanvas *self, int n_presses, double x, double y)
{
    BsItem item = item_at(self, x, y);
    bs_document_select(self->document, item);
    if (n_presses == 2 && item.kind == BS_ITEM_NONE)
        bs_pan_zoom_fit(self->pan_zoom);
    else if (n_presses == 2)
        bs_document_reveal(self->document);
}

static void reveal(BsFlatCanvas *self)
{
    const BsFlat *flat = shown_flat(self);
    BsRect bounds;
    BsFlatSpot spot;
    if (flat && find_spot(self, flat, &spot))
        bs_pan_zoom_reveal(self->pan_zoom, mirrored_rect((BsRect){spot.ends[0], spot.ends[0]}));
    else if (flat && bs_flat_item_bounds(flat, bs_document_get_selection(self->document), &bounds))
        bs_pan_zoom_reveal(self->pan_zoom, mirrored_rect(bounds));
}

/* What was clicked here is in view already, even if not all of it. */
static void on_selection_changed(BsFlatCanvas *self)
{
    if (!bs_item_equal(bs_document_get_selection(self->document), bs_document_get_hover(self->document)))
        reveal(self);
}

static void frame_flat(BsFlatCanvas *self)
{
    const BsFlat *flat = shown_flat(self);
    g_array_set_size(self->tags, 0);
    gint16 room = (gint16)(BS_DIMENSION_ROOM * TEXT_SIZE) + RIM;
    gint16 far_room = (gint16)((is_roomy(self) ? BS_ORDINATE_ROOM : 1.2) * TEXT_SIZE);
    if (flat)
        bs_pan_zoom_set_content(self->pan_zoom, mirrored_rect((BsRect){{0, 0}, flat->size}),
                                (GtkBorder){.left = room, .right = far_room, .top = far_room, .bottom = room},
                                MAX_FITTED_SCALE);
}

static void bs_flat_canvas_size_allocate(GtkWidget *widget, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height,
                                         G_GNUC_UNUSED int baseline)
{
    frame_flat(BS_FLAT_CANVAS(widget));
}

static void on_part_changed(BsFlatCanvas *self)
{
    bs_pan_zoom_fit(self->pan_zoom);
}

void bs_flat_canvas_set_document(BsFlatCanvas *self, BsDocument *document)
{
    self->document = g_object_ref(document);
    bs_observe(document, "part-changed", G_CALLBACK(on_part_changed), self);
    bs_observe(document, "analysis-changed", G_CALLBACK(frame_flat), self);
    bs_observe(document, "selection-changed", G_CALLBACK(on_selection_changed), self);
    bs_observe(document, "reveal", G_CALLBACK(reveal), self);
    bs_observe(document, "analysis-changed selection-changed hover-changed display-changed spot-changed",
               G_CALLBACK(gtk_widget_queue_draw), self);
}

BsPanZoom *bs_flat_canvas_get_pan_zoom(BsFlatCanvas *self)
{
    return self->pan_zoom;
}

static void bs_flat_canvas_finalize(GObject *object)
{
    BsFlatCanvas *self = BS_FLAT_CANVAS(object);
    g_array_unref(self->tags);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(bs_flat_canvas_parent_class)->finalize(object);
}

static void bs_flat_canvas_class_init(BsFlatCanvasClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = bs_flat_canvas_finalize;
    GTK_WIDGET_CLASS(klass)->snapshot = bs_flat_canvas_snapshot;
    GTK_WIDGET_CLASS(klass)->size_allocate = bs_flat_canvas_size_allocate;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void bs_flat_canvas_init(BsFlatCanvas *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    self->tags = bs_tags_new();
    self->pan_zoom = bs_pan_zoom_attach(widget);
    gpointer motion =
        bs_listen(widget, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    bs_listen(widget, gtk_gesture_click_new(), "released", G_CALLBACK(on_released), self);
    g_signal_connect(self, "map", G_CALLBACK(frame_flat), NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}
