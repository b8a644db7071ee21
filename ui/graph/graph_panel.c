#include "ui/graph/graph_panel.h"

#include "kernel/analysis/terms.h"
#include "ui/common/widgets.h"
#include "ui/graph/graph_view.h"

#include <glib/gi18n-lib.h>

struct _BsGraphPanel {
    GtkBox parent_instance;
    GtkToggleButton *faces;
    GtkWidget *enlarge, *summary, *empty;
    GtkOverlay *overlay;
    GtkFlowBox *legend;
    BsGraphView *view;
    BsDocument *document;
    GtkWindow *window; /* the enlarged copy, while it is open */
    guint summary_source;
    bool had_no_flanges;
};

G_DEFINE_FINAL_TYPE(BsGraphPanel, bs_graph_panel, GTK_TYPE_BOX)

static char *summarise_flanges(const BsSheet *sheet, int n_cycles)
{
    g_autofree char *flanges = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%d flange", "%d flanges", sheet->n_flanges), sheet->n_flanges);
    g_autofree char *bends =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d bend", "%d bends", sheet->n_bends), sheet->n_bends);
    g_autofree char *cycles = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%d cycle (dashed)", "%d cycles (dashed)", n_cycles), n_cycles);
    return g_strjoin(" · ", flanges, bends, n_cycles > 0 ? cycles : NULL, NULL);
}

static char *summarise_faces(BsDocument *document, int shown)
{
    int total = bs_document_get_sheet(document)->body->n_faces;
    if (shown == total)
        return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d face", "%d faces", total), total);
    bool selected = bs_document_get_selection(document).kind != BS_ITEM_NONE;
    return g_strdup_printf(selected ? _("%d of %d faces, around the selection")
                                    : _("%d of %d faces; select to see others"),
                           shown, total);
}

static gboolean show_summary(gpointer data)
{
    BsGraphPanel *self = data;
    const BsGraph *graph = bs_graph_view_get_graph(self->view);
    self->summary_source = 0;
    if (!graph)
        return G_SOURCE_REMOVE;
    bs_take_text(self->summary,
                 gtk_toggle_button_get_active(self->faces)
                     ? summarise_faces(self->document, graph->n_nodes)
                     : summarise_flanges(bs_document_get_sheet(self->document), graph->n_cycles));
    gtk_widget_set_visible(self->empty, graph->n_nodes == 0);
    return G_SOURCE_REMOVE;
}

/* The view also rebuilds while it is being allocated, when no label may change. */
static void on_rebuilt(BsGraphPanel *self)
{
    if (!self->summary_source)
        self->summary_source = g_idle_add_full(G_PRIORITY_HIGH_IDLE, show_summary, self, NULL);
}

static void on_faces_toggled(BsGraphPanel *self)
{
    bs_graph_view_show_faces(self->view, gtk_toggle_button_get_active(self->faces));
}

/* A body that is not sheet metal has only its faces to show. */
static void on_part_changed(BsGraphPanel *self)
{
    bool no_flanges = bs_document_get_sheet(self->document)->kind == BS_KIND_NOT_SHEET;
    if (no_flanges != self->had_no_flanges)
        gtk_toggle_button_set_active(self->faces, no_flanges);
    self->had_no_flanges = no_flanges;
}

static void on_fit(BsGraphPanel *self)
{
    bs_graph_view_fit(self->view);
}

static GtkWindow *make_window(BsGraphPanel *self)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(BS_RESOURCE("graph/graph_window.ui"));
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(builder, "window"));
    BsGraphPanel *large = BS_GRAPH_PANEL(bs_graph_panel_new(self->document));
    gtk_widget_hide(large->enlarge);
    gtk_toggle_button_set_active(large->faces, gtk_toggle_button_get_active(self->faces));
    gtk_box_append(GTK_BOX(gtk_builder_get_object(builder, "content")), GTK_WIDGET(large));
    gtk_window_set_transient_for(window, GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
    gtk_window_set_focus(window, GTK_WIDGET(large->view));
    return window;
}

static void on_enlarge(BsGraphPanel *self)
{
    if (!self->window)
        g_set_weak_pointer(&self->window, make_window(self));
    gtk_window_present(self->window);
}

static void draw_sample(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                        gpointer convexity)
{
    bs_graph_set_convexity_pen(cr, GPOINTER_TO_INT(convexity),
                               adw_style_manager_get_dark(adw_style_manager_get_default()));
    cairo_move_to(cr, 0, height / 2.0);
    cairo_line_to(cr, width, height / 2.0);
    cairo_stroke(cr);
}

static void add_legend_entry(BsGraphPanel *self, BsConvexity convexity)
{
    GtkWidget *sample = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", 18, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(sample), draw_sample, GINT_TO_POINTER(convexity), NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), sample, G_CONNECT_SWAPPED);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_append(GTK_BOX(box), sample);
    gtk_box_append(GTK_BOX(box), gtk_label_new(bs_convexity_term(convexity).label));
    gtk_flow_box_append(self->legend,
                        g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", box, "focusable", FALSE, NULL));
}

static void bs_graph_panel_finalize(GObject *object)
{
    BsGraphPanel *self = BS_GRAPH_PANEL(object);
    g_clear_handle_id(&self->summary_source, g_source_remove);
    g_clear_weak_pointer(&self->window);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(bs_graph_panel_parent_class)->finalize(object);
}

static void bs_graph_panel_class_init(BsGraphPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_graph_panel_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("graph/graph_panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsGraphPanel, faces);
    gtk_widget_class_bind_template_child(widget_class, BsGraphPanel, enlarge);
    gtk_widget_class_bind_template_child(widget_class, BsGraphPanel, summary);
    gtk_widget_class_bind_template_child(widget_class, BsGraphPanel, empty);
    gtk_widget_class_bind_template_child(widget_class, BsGraphPanel, overlay);
    gtk_widget_class_bind_template_child(widget_class, BsGraphPanel, legend);
    gtk_widget_class_bind_template_callback(widget_class, on_faces_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_fit);
    gtk_widget_class_bind_template_callback(widget_class, on_enlarge);
}

static void bs_graph_panel_init(BsGraphPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (BsConvexity convexity = BS_CONVEX; convexity <= BS_SMOOTH_CONCAVE; convexity++)
        add_legend_entry(self, convexity);
}

GtkWidget *bs_graph_panel_new(BsDocument *document)
{
    BsGraphPanel *self = g_object_new(BS_TYPE_GRAPH_PANEL, NULL);
    self->document = g_object_ref(document);
    self->view = BS_GRAPH_VIEW(bs_graph_view_new(document));
    gtk_overlay_set_child(self->overlay, GTK_WIDGET(self->view));
    g_signal_connect_object(self->view, "rebuilt", G_CALLBACK(on_rebuilt), self, G_CONNECT_SWAPPED);
    bs_observe(document, "part-changed", G_CALLBACK(on_part_changed), self);
    return GTK_WIDGET(self);
}
