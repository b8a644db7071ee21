#include "ui/graph/graph_view.h"

#include "kernel/analysis/terms.h"
#include "ui/common/pan_zoom.h"
#include "ui/common/widgets.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

#define LARGEST_FIT 1.5
#define CROPPED_SCALE 0.9    /* the least, where some must be out of sight anyway */
#define FADE 16.0            /* pixels; an edge fades where the graph goes on */
#define PIXELS_PER_FACE 2600 /* of the widget's area; more faces would be a tangle */
#define MIN_FACES 18
#define MAX_FACES 60

struct _BsGraphView {
    GtkDrawingArea parent_instance;
    GtkPopover *menu;
    BsDocument *document;
    BsPanZoom *pan_zoom;
    BsGraph *graph;
    bool faces;
};

G_DEFINE_FINAL_TYPE(BsGraphView, bs_graph_view, GTK_TYPE_DRAWING_AREA)

static Vec2 room_of(BsGraphView *self)
{
    return vec2(gtk_widget_get_width(GTK_WIDGET(self)), gtk_widget_get_height(GTK_WIDGET(self)));
}

static void trim_range(double *from, double *to, double middle, double length)
{
    if (*to - *from <= length)
        return;
    *from = CLAMP(middle - length / 2, *from, *to - length);
    *to = *from + length;
}

/* Shows all of the graph if that can be read, and else as much as can around the selection or the base. */
static void frame_graph(BsGraphView *self)
{
    BsRect shown = self->graph->bounds;
    Vec2 room = room_of(self), size = vec2_sub(shown.max, shown.min), focus = self->graph->focus;
    bool fits = fmin(room.x / size.x, room.y / size.y) >= BS_GRAPH_READABLE_SCALE;
    Vec2 most =
        vec2_scale(room, 1 / (fits ? BS_GRAPH_READABLE_SCALE : CLAMP(room.x / size.x, CROPPED_SCALE, 1)));
    bs_graph_locate(self->graph, bs_document_get_selection(self->document), &focus);
    trim_range(&shown.min.x, &shown.max.x, focus.x, most.x);
    trim_range(&shown.min.y, &shown.max.y, focus.y, most.y);
    bs_pan_zoom_set_content(self->pan_zoom, shown, (GtkBorder){0}, LARGEST_FIT);
    bs_pan_zoom_fit(self->pan_zoom);
    if (!fits)
        bs_pan_zoom_zoom(self->pan_zoom, 1);
    bs_pan_zoom_set_content(self->pan_zoom, self->graph->bounds, (GtkBorder){0}, LARGEST_FIT);
}

static char *caption_bend(gpointer document, int bend)
{
    return bs_format_bend_caption(document, bend);
}

static void rebuild(BsGraphView *self)
{
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    Vec2 room = room_of(self);
    g_clear_pointer(&self->graph, bs_graph_free);
    if (!analysis || room.x <= 0 || room.y <= 0)
        return;
    int max_faces = CLAMP((int)(room.x * room.y / PIXELS_PER_FACE), MIN_FACES, MAX_FACES);
    self->graph = self->faces
                      ? bs_graph_of_faces(analysis, bs_document_get_selection(self->document), max_faces)
                      : bs_graph_of_flanges(analysis, room, caption_bend, self->document);
    frame_graph(self);
    g_signal_emit_by_name(self, "rebuilt");
}

static BsItem selection_of(BsGraphView *self)
{
    BsItem item = bs_document_get_selection(self->document);
    return !self->faces && item.kind == BS_ITEM_FACE
               ? bs_item_of_face(bs_document_get_sheet(self->document), item.id)
               : item;
}

static void on_selection_changed(BsGraphView *self)
{
    Vec2 at, reach = vec2(45, 20);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (self->graph && self->faces &&
        self->graph->n_nodes < bs_document_get_sheet(self->document)->body->n_faces)
        rebuild(self);
    else if (self->graph && bs_graph_locate(self->graph, selection_of(self), &at))
        bs_pan_zoom_reveal(self->pan_zoom, (BsRect){vec2_sub(at, reach), vec2_add(at, reach)});
}

static void fade_edge(cairo_t *cr, Vec2 edge, Vec2 inwards, double beyond)
{
    if (beyond < FADE / 2)
        return;
    Vec2 clear = vec2_mul_add(edge, FADE, inwards);
    cairo_pattern_t *fade = cairo_pattern_create_linear(edge.x, edge.y, clear.x, clear.y);
    cairo_pattern_add_color_stop_rgba(fade, 0, 0, 0, 0, 1);
    cairo_pattern_add_color_stop_rgba(fade, 1, 0, 0, 0, 0);
    cairo_set_source(cr, fade);
    cairo_paint(cr);
    cairo_pattern_destroy(fade);
}

static void fade_edges(BsGraphView *self, cairo_t *cr)
{
    Vec2 min = bs_pan_zoom_to_widget(self->pan_zoom, self->graph->bounds.min), room = room_of(self);
    Vec2 max = bs_pan_zoom_to_widget(self->pan_zoom, self->graph->bounds.max);
    cairo_set_operator(cr, CAIRO_OPERATOR_DEST_OUT);
    fade_edge(cr, vec2(0, 0), vec2(1, 0), -min.x);
    fade_edge(cr, vec2(0, 0), vec2(0, 1), -min.y);
    fade_edge(cr, room, vec2(-1, 0), max.x - room.x);
    fade_edge(cr, room, vec2(0, -1), max.y - room.y);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height,
                 G_GNUC_UNUSED gpointer data)
{
    BsGraphView *self = BS_GRAPH_VIEW(area);
    if (!self->graph)
        return;
    BsGraphLook look = {adw_style_manager_get_dark(adw_style_manager_get_default()),
                        bs_pan_zoom_get_scale(self->pan_zoom), bs_document_get_sheet(self->document),
                        selection_of(self), bs_document_get_hover(self->document)};
    Vec2 origin = bs_pan_zoom_to_widget(self->pan_zoom, vec2(0, 0));
    cairo_push_group(cr);
    cairo_save(cr);
    cairo_translate(cr, origin.x, origin.y);
    cairo_scale(cr, look.scale, look.scale);
    bs_graph_draw(self->graph, cr, &look);
    cairo_restore(cr);
    fade_edges(self, cr);
    cairo_pop_group_to_source(cr);
    cairo_paint(cr);
}

static BsItem item_at(BsGraphView *self, double x, double y)
{
    return self->graph ? bs_graph_pick(self->graph, bs_pan_zoom_to_drawing(self->pan_zoom, vec2(x, y)))
                       : bs_item_none();
}

bool bs_graph_view_locate(BsGraphView *self, BsItem item, Vec2 *pixel)
{
    if (!self->graph || !bs_graph_locate(self->graph, item, pixel))
        return false;
    *pixel = bs_pan_zoom_to_widget(self->pan_zoom, *pixel);
    return true;
}

static bool can_be_base(BsGraphView *self, BsItem item)
{
    return item.kind == BS_ITEM_FLANGE && item.id != bs_document_get_analysis(self->document)->base_flange;
}

static void open_menu(BsGraphView *self, Vec2 pixel)
{
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    GtkWidget *widget = GTK_WIDGET(self);
    if (!analysis)
        return;
    gtk_widget_action_set_enabled(widget, "graph.use-as-base", can_be_base(self, selection_of(self)));
    gtk_widget_action_set_enabled(widget, "graph.flip", analysis->sheet->kind != BS_KIND_NOT_SHEET);
    gtk_widget_action_set_enabled(widget, "graph.automatic",
                                  !analysis->base_is_automatic || analysis->flipped);
    gtk_popover_set_pointing_to(self->menu, &(GdkRectangle){(int)pixel.x, (int)pixel.y, 1, 1});
    gtk_popover_popup(self->menu);
}

static void activate_selection(BsGraphView *self)
{
    BsItem item = selection_of(self);
    if (can_be_base(self, item))
        bs_document_choose_base(self->document, item.id);
    else if (item.kind != BS_ITEM_NONE)
        bs_document_reveal(self->document);
}

static void on_released(BsGraphView *self, int n_presses, double x, double y, GtkGestureSingle *click)
{
    guint button = gtk_gesture_single_get_current_button(click);
    BsItem item = item_at(self, x, y);
    bool again = n_presses == 2 && button == GDK_BUTTON_PRIMARY;
    if (!again && (button == GDK_BUTTON_PRIMARY || item.kind != BS_ITEM_NONE))
        bs_document_select(self->document, item);
    if (button == GDK_BUTTON_SECONDARY)
        open_menu(self, vec2(x, y));
    else if (again && selection_of(self).kind == BS_ITEM_NONE)
        bs_graph_view_fit(self);
    else if (again)
        activate_selection(self);
}

static void on_motion(BsGraphView *self, double x, double y)
{
    BsItem item = item_at(self, x, y);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), item.kind != BS_ITEM_NONE ? "pointer" : NULL);
    bs_document_hover(self->document, item);
}

static void on_leave(BsGraphView *self)
{
    bs_document_hover(self->document, bs_item_none());
}

static gboolean on_key(BsGraphView *self, guint key, G_GNUC_UNUSED guint code, GdkModifierType modifiers)
{
    Vec2 way =
        vec2((key == GDK_KEY_Right) - (key == GDK_KEY_Left), (key == GDK_KEY_Down) - (key == GDK_KEY_Up));
    Vec2 pixel = vec2_scale(room_of(self), 0.5);
    modifiers &= gtk_accelerator_get_default_mod_mask();
    if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers == GDK_SHIFT_MASK)) {
        bs_graph_view_locate(self, selection_of(self), &pixel);
        open_menu(self, pixel);
    } else if (self->graph && !modifiers && vec2_length(way) > 0) {
        bs_document_select(self->document, bs_graph_step(self->graph, selection_of(self), way));
    } else if (!modifiers && (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)) {
        activate_selection(self);
    } else {
        return GDK_EVENT_PROPAGATE;
    }
    return GDK_EVENT_STOP;
}

static gboolean on_query_tooltip(BsGraphView *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
    BsItem item = by_keyboard ? selection_of(self) : item_at(self, x, y);
    if (item.kind == BS_ITEM_NONE)
        return FALSE;
    const BsSheet *sheet = bs_document_get_sheet(self->document);
    g_autofree char *name = bs_format_item_name(self->document, item), *text = NULL;
    if (item.kind == BS_ITEM_FACE)
        text = g_strjoin(" · ", name, bs_surface_term(sheet->body->faces[item.id].surface.kind).label,
                         bs_role_term(sheet->faces[item.id].role).label, NULL);
    else if (can_be_base(self, item))
        text = g_strdup_printf(_("%s: double-click to use it as the base"), name);
    gtk_tooltip_set_text(tooltip, text ? text : name);
    return TRUE;
}

static void on_action(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    BsGraphView *self = BS_GRAPH_VIEW(widget);
    if (g_str_equal(action, "graph.use-as-base"))
        activate_selection(self);
    else if (g_str_equal(action, "graph.flip"))
        bs_document_flip(self->document);
    else
        bs_document_reset_base(self->document);
}

void bs_graph_view_show_faces(BsGraphView *self, bool faces)
{
    self->faces = faces;
    rebuild(self);
}

void bs_graph_view_fit(BsGraphView *self)
{
    bs_pan_zoom_fit(self->pan_zoom);
}

const BsGraph *bs_graph_view_get_graph(BsGraphView *self)
{
    return self->graph;
}

static void bs_graph_view_dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), BS_TYPE_GRAPH_VIEW);
    G_OBJECT_CLASS(bs_graph_view_parent_class)->dispose(object);
}

static void bs_graph_view_finalize(GObject *object)
{
    g_clear_pointer(&BS_GRAPH_VIEW(object)->graph, bs_graph_free);
    g_clear_object(&BS_GRAPH_VIEW(object)->document);
    G_OBJECT_CLASS(bs_graph_view_parent_class)->finalize(object);
}

static void on_resize(BsGraphView *self)
{
    gtk_popover_present(self->menu);
    rebuild(self);
}

static void bs_graph_view_class_init(BsGraphViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_graph_view_dispose;
    G_OBJECT_CLASS(klass)->finalize = bs_graph_view_finalize;
    g_signal_new("rebuilt", BS_TYPE_GRAPH_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_install_action(widget_class, "graph.use-as-base", NULL, on_action);
    gtk_widget_class_install_action(widget_class, "graph.flip", NULL, on_action);
    gtk_widget_class_install_action(widget_class, "graph.automatic", NULL, on_action);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("graph/graph_view.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsGraphView, menu);
    gtk_widget_class_bind_template_callback(widget_class, on_resize);
    gtk_widget_class_bind_template_callback(widget_class, on_released);
    gtk_widget_class_bind_template_callback(widget_class, on_motion);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
    gtk_widget_class_bind_template_callback(widget_class, on_query_tooltip);
}

static void bs_graph_view_init(BsGraphView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->pan_zoom = bs_pan_zoom_attach(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}

GtkWidget *bs_graph_view_new(BsDocument *document)
{
    BsGraphView *self = g_object_new(BS_TYPE_GRAPH_VIEW, NULL);
    self->document = g_object_ref(document);
    bs_observe(document, "analysis-changed display-changed", G_CALLBACK(rebuild), self);
    bs_observe(document, "selection-changed", G_CALLBACK(on_selection_changed), self);
    bs_observe(document, "hover-changed", G_CALLBACK(gtk_widget_queue_draw), self);
    return GTK_WIDGET(self);
}
