#include "ui/window/workbench.h"

#include "ui/base/base_list.h"
#include "ui/checks/checks_page.h"
#include "ui/common/widgets.h"
#include "ui/details/details.h"
#include "ui/flat/flat_view.h"
#include "ui/graph/graph_panel.h"
#include "ui/holes/holes_page.h"
#include "ui/settings.h"
#include "ui/tree/bend_tree.h"
#include "ui/viewport/viewport.h"
#include "ui/window/body_picker.h"
#include "ui/window/notices.h"

/* In pixels. Two views that are narrower together lie one above the other. */
#define SIDE_BY_SIDE_WIDTH 1000
#define MIN_PANE_WIDTH 260
#define MIN_GRAPH_HEIGHT 120

struct _BsWorkbench {
    AdwBin parent_instance;
    GtkPaned *left_split, *right_split, *inspector, *views;
    GtkWidget *sidebar;
    GtkStack *pages;
    AdwBin *bodies_slot, *bends_slot, *holes_slot, *base_slot, *checks_slot, *notices_slot;
    AdwBin *viewport_slot, *flat_slot, *details_slot, *graph_slot;
    BsDocument *document;
    bool has_sizes;
};

G_DEFINE_FINAL_TYPE(BsWorkbench, bs_workbench, ADW_TYPE_BIN)

static void fill_slots(BsWorkbench *self, BsDocument *document)
{
    adw_bin_set_child(self->bodies_slot, bs_body_picker_new(document));
    adw_bin_set_child(self->bends_slot, bs_bend_tree_new(document));
    adw_bin_set_child(self->holes_slot, bs_holes_page_new(document));
    adw_bin_set_child(self->base_slot, bs_base_list_new(document));
    adw_bin_set_child(self->checks_slot, bs_checks_page_new(document));
    adw_bin_set_child(self->notices_slot, bs_notices_new(document));
    adw_bin_set_child(self->viewport_slot, bs_viewport_new(document));
    adw_bin_set_child(self->flat_slot, bs_flat_view_new(document));
    adw_bin_set_child(self->details_slot, bs_details_new(document));
    adw_bin_set_child(self->graph_slot, bs_graph_panel_new(document));
}

void bs_workbench_focus_view(BsWorkbench *self)
{
    AdwBin *slot =
        gtk_widget_get_visible(GTK_WIDGET(self->viewport_slot)) ? self->viewport_slot : self->flat_slot;
    GtkWidget *view = adw_bin_get_child(slot);
    if (!view || !gtk_widget_grab_focus(view))
        gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), NULL);
}

void bs_workbench_focus_measurement(BsWorkbench *self)
{
    bs_details_focus_measurement(BS_DETAILS(adw_bin_get_child(self->details_slot)));
}

void bs_workbench_show_views(BsWorkbench *self, const char *mode)
{
    int width = gtk_widget_get_width(GTK_WIDGET(self->views));
    int height = gtk_widget_get_height(GTK_WIDGET(self->views));
    bool side_by_side = width >= SIDE_BY_SIDE_WIDTH;
    bool had_focus = bs_holds_focus(GTK_WIDGET(self->views));
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->views),
                                   side_by_side ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL);
    gtk_widget_set_visible(GTK_WIDGET(self->viewport_slot), !g_str_equal(mode, "flat"));
    gtk_widget_set_visible(GTK_WIDGET(self->flat_slot), !g_str_equal(mode, "3d"));
    bs_notices_set_flat_shown(BS_NOTICES(adw_bin_get_child(self->notices_slot)), !g_str_equal(mode, "3d"));
    gtk_paned_set_position(self->views, (side_by_side ? width : height) / 2);
    if (had_focus)
        bs_workbench_focus_view(self);
}

void bs_workbench_show_page(BsWorkbench *self, const char *name)
{
    GtkWidget *page = gtk_stack_get_child_by_name(self->pages, name);
    if (!page || !bs_document_get_part(self->document))
        return;
    gtk_stack_set_visible_child(self->pages, page);
    gtk_widget_child_focus(page, GTK_DIR_TAB_FORWARD);
}

static void save_sizes(BsWorkbench *self)
{
    if (!self->has_sizes || !gtk_widget_get_visible(self->sidebar))
        return;
    GSettings *settings = bs_settings_get();
    g_settings_set_int(settings, "sidebar-width", gtk_paned_get_position(self->left_split));
    g_settings_set_int(settings, "details-width",
                       gtk_widget_get_allocated_width(GTK_WIDGET(self->inspector)));
    g_settings_set_int(settings, "graph-height",
                       gtk_widget_get_allocated_height(GTK_WIDGET(self->graph_slot)));
}

/* A pane's position counts from its start, so the end panes ask for their sizes until they have them. */
static gboolean release_sizes(GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock,
                              G_GNUC_UNUSED gpointer data)
{
    BsWorkbench *self = BS_WORKBENCH(widget);
    if (gtk_widget_get_width(GTK_WIDGET(self->inspector)) == 0)
        return gtk_widget_get_mapped(GTK_WIDGET(self->inspector));
    gtk_paned_set_position(self->right_split, gtk_paned_get_position(self->right_split));
    gtk_paned_set_position(self->inspector, gtk_paned_get_position(self->inspector));
    gtk_widget_set_size_request(GTK_WIDGET(self->inspector), MIN_PANE_WIDTH, -1);
    gtk_widget_set_size_request(GTK_WIDGET(self->graph_slot), -1, MIN_GRAPH_HEIGHT);
    self->has_sizes = true;
    return G_SOURCE_REMOVE;
}

static void on_inspector_mapped(BsWorkbench *self)
{
    if (!self->has_sizes)
        gtk_widget_add_tick_callback(GTK_WIDGET(self), release_sizes, NULL, NULL);
}

/* Sizes from a larger screen must leave room for the part. */
static void restore_sizes(BsWorkbench *self, GSettings *settings)
{
    int widest = MAX(g_settings_get_int(settings, "window-width") / 3, MIN_PANE_WIDTH);
    int tallest = MAX(g_settings_get_int(settings, "window-height") * 2 / 3, MIN_GRAPH_HEIGHT);
    int sidebar = g_settings_get_int(settings, "sidebar-width");
    int details = g_settings_get_int(settings, "details-width");
    int graph = g_settings_get_int(settings, "graph-height");
    gtk_paned_set_position(self->left_split, CLAMP(sidebar, MIN_PANE_WIDTH, widest));
    gtk_widget_set_size_request(GTK_WIDGET(self->inspector), CLAMP(details, MIN_PANE_WIDTH, widest), -1);
    gtk_widget_set_size_request(GTK_WIDGET(self->graph_slot), -1, CLAMP(graph, MIN_GRAPH_HEIGHT, tallest));
}

void bs_workbench_show_panes(BsWorkbench *self, bool shown)
{
    save_sizes(self);
    gtk_widget_set_visible(self->sidebar, shown);
    gtk_widget_set_visible(GTK_WIDGET(self->inspector), shown);
}

/* Turns to the list that holds the selection, but never away from the engineer's pages. */
static void on_selection_changed(BsWorkbench *self)
{
    BsItemKind kind = bs_document_get_selection(self->document).kind;
    const char *page = gtk_stack_get_visible_child_name(self->pages);
    bool shows_a_list = g_str_equal(page, "bends") || g_str_equal(page, "holes");
    if (shows_a_list && kind != BS_ITEM_NONE && kind != BS_ITEM_FACE)
        gtk_stack_set_visible_child_name(self->pages,
                                         kind == BS_ITEM_BEND || kind == BS_ITEM_FLANGE ? "bends" : "holes");
}

static void on_part_changed(BsWorkbench *self)
{
    GtkStackPage *holes = gtk_stack_get_page(self->pages, GTK_WIDGET(self->holes_slot));
    gtk_stack_page_set_needs_attention(holes,
                                       bs_document_get_sheet(self->document)->unexplained_faces.count > 0);
}

static void bs_workbench_unmap(GtkWidget *widget)
{
    save_sizes(BS_WORKBENCH(widget));
    GTK_WIDGET_CLASS(bs_workbench_parent_class)->unmap(widget);
}

static void bs_workbench_finalize(GObject *object)
{
    g_clear_object(&BS_WORKBENCH(object)->document);
    G_OBJECT_CLASS(bs_workbench_parent_class)->finalize(object);
}

static void bs_workbench_class_init(BsWorkbenchClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_workbench_finalize;
    widget_class->unmap = bs_workbench_unmap;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("window/workbench.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, left_split);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, right_split);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, inspector);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, views);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, sidebar);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, pages);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, bodies_slot);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, bends_slot);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, holes_slot);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, base_slot);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, checks_slot);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, notices_slot);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, viewport_slot);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, flat_slot);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, details_slot);
    gtk_widget_class_bind_template_child(widget_class, BsWorkbench, graph_slot);
    gtk_widget_class_bind_template_callback(widget_class, on_inspector_mapped);
}

static void bs_workbench_init(BsWorkbench *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    restore_sizes(self, bs_settings_get());
}

GtkWidget *bs_workbench_new(BsDocument *document)
{
    BsWorkbench *self = g_object_new(BS_TYPE_WORKBENCH, NULL);
    self->document = g_object_ref(document);
    bs_observe(document, "part-changed", G_CALLBACK(on_part_changed), self);
    bs_observe(document, "selection-changed", G_CALLBACK(on_selection_changed), self);
    fill_slots(self, document);
    return GTK_WIDGET(self);
}
