#include "ui/tree/bend_tree.h"

#include "ui/common/widgets.h"
#include "ui/format.h"
#include "ui/tree/bend_row.h"

#include <glib/gi18n-lib.h>

/* In pixels. A long chain of bends shares the whole indent between its levels. */
#define LEVEL_INDENT 14
#define WHOLE_INDENT 44

struct _BsBendTree {
    AdwBin parent_instance;
    GtkWidget *pages, *empty, *key, *scroller, *count, *failures, *progress;
    GtkListBox *list;
    BsDocument *document;
    GPtrArray *rows;     /* reused, so that a change of base makes no widgets */
    BsIndices collapsed; /* zones */
    bool updating;
};

G_DEFINE_FINAL_TYPE(BsBendTree, bs_bend_tree, ADW_TYPE_BIN)

static int item_zone(const BsSheet *sheet, BsItem item)
{
    if (item.kind == BS_ITEM_BEND)
        return bs_bend_zone(sheet, item.id);
    return item.kind == BS_ITEM_FLANGE ? item.id : BS_NONE;
}

/* The zone whose row this zone's row lies under. A flange that a bend moves has no row of its own. */
static int parent_row_zone(const BsAnalysis *analysis, int zone)
{
    int parent = analysis->links[zone].parent;
    bool is_moved_flange =
        parent != BS_NONE && parent < analysis->sheet->n_flanges && analysis->links[parent].parent != BS_NONE;
    return is_moved_flange ? analysis->links[parent].parent : parent;
}

static void add_lines(BsBendTree *self, const BsIndices *children, int zone, int depth, GArray *lines)
{
    BsTreeLine line = {bs_item_of_zone(bs_document_get_sheet(self->document), zone), depth,
                       children[zone].count > 0,
                       children[zone].count > 0 && bs_indices_have(&self->collapsed, zone)};
    g_array_append_val(lines, line);
    if (line.collapsed)
        return;
    /* Bends that end a branch come first, so that they stay beside the row they hang on. */
    for (int branches = 0; branches <= 1; branches++)
        BS_EACH (child, children[zone])
            if ((children[child].count > 0) == branches)
                add_lines(self, children, child, depth + 1, lines);
}

static GArray *list_lines(BsBendTree *self, const BsAnalysis *analysis)
{
    const BsSheet *sheet = analysis->sheet;
    int n_zones = bs_sheet_zone_count(sheet);
    g_autofree BsIndices *children = g_new0(BsIndices, n_zones);
    for (int zone = sheet->n_flanges; zone < n_zones; zone++)
        if (analysis->links[zone].parent != BS_NONE)
            bs_indices_add(&children[parent_row_zone(analysis, zone)], zone);

    GArray *lines = g_array_new(FALSE, FALSE, sizeof(BsTreeLine));
    BS_EACH (zone, analysis->zone_order)
        if (analysis->links[zone].parent == BS_NONE)
            add_lines(self, children, zone, 0, lines);
    for (int zone = 0; zone < n_zones; zone++)
        bs_indices_clear(&children[zone]);
    return lines;
}

GtkWidget *bs_bend_tree_find_row(BsBendTree *self, BsItem item)
{
    for (guint i = 0; i < self->rows->len; i++)
        if (bs_bend_row_stands_for(self->rows->pdata[i], item))
            return self->rows->pdata[i];
    return NULL;
}

BsItem bs_bend_tree_get_selected(BsBendTree *self)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);
    return row ? bs_bend_row_get_item(BS_BEND_ROW(row)) : bs_item_none();
}

static void update_marks(BsBendTree *self)
{
    GtkWidget *row = bs_bend_tree_find_row(self, bs_document_get_selection(self->document));
    self->updating = true;
    gtk_list_box_select_row(self->list, GTK_LIST_BOX_ROW(row));
    self->updating = false;
    for (guint i = 0; i < self->rows->len; i++)
        bs_bend_row_update_marks(self->rows->pdata[i]);
}

static void update_progress(BsBendTree *self, int n_bends)
{
    int verified = bs_document_count_verified(self->document);
    int failed = 0;
    for (int bend = 0; bend < n_bends; bend++)
        failed += bs_document_get_verdict(self->document, bend) == BS_VERDICT_OUT_OF_TOLERANCE;
    bs_take_text(self->count, g_strdup_printf(_("%d of %d verified"), verified, n_bends));
    bs_take_text(self->failures, g_strdup_printf(_("%d out of tolerance"), failed));
    gtk_widget_set_visible(self->failures, failed > 0);
    bs_set_css_class(self->count, "success", verified == n_bends);
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress), (double)verified / MAX(n_bends, 1));
}

static void update_empty_page(BsBendTree *self, const BsSheet *sheet)
{
    bool is_sheet = sheet->kind != BS_KIND_NOT_SHEET;
    adw_status_page_set_title(ADW_STATUS_PAGE(self->empty),
                              is_sheet ? _("Flat Plate") : _("Not Sheet Metal"));
    adw_status_page_set_description(ADW_STATUS_PAGE(self->empty),
                                    is_sheet
                                        ? _("No bends were found in this part.")
                                        : _("This body has no bends to list. You can still look at it, and "
                                            "click its faces."));
    gtk_stack_set_visible_child_name(GTK_STACK(self->pages), sheet->n_bends ? "tree" : "empty");
}

static void on_expand(BsBendTree *self, gboolean expand, BsBendRow *row);

static void set_row_count(BsBendTree *self, guint count)
{
    self->updating = true;
    while (self->rows->len > count)
        gtk_list_box_remove(self->list, g_ptr_array_steal_index(self->rows, self->rows->len - 1));
    while (self->rows->len < count) {
        GtkWidget *row = bs_bend_row_new(self->document);
        g_signal_connect_swapped(row, "expand", G_CALLBACK(on_expand), self);
        gtk_list_box_append(self->list, row);
        g_ptr_array_add(self->rows, row);
    }
    self->updating = false;
}

static void update_rows(BsBendTree *self)
{
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    if (!analysis)
        return;
    g_autoptr(GArray) lines = list_lines(self, analysis);
    int deepest = 1;
    for (guint i = 0; i < lines->len; i++)
        deepest = MAX(deepest, g_array_index(lines, BsTreeLine, i).depth);
    set_row_count(self, lines->len);
    for (guint i = 0; i < lines->len; i++) {
        BsTreeLine line = g_array_index(lines, BsTreeLine, i);
        bs_bend_row_show(self->rows->pdata[i], line,
                         MIN(line.depth * LEVEL_INDENT, line.depth * WHOLE_INDENT / deepest));
    }
    update_marks(self);
    update_progress(self, analysis->sheet->n_bends);
    bs_take_text(self->key,
                 g_strdup_printf(_("%s, inside radius and length"), bs_angle_name(self->document)));
}

static void set_collapsed(BsBendTree *self, int zone, bool collapsed)
{
    if (collapsed) {
        bs_indices_add_once(&self->collapsed, zone);
        return;
    }
    BS_EACH (other, self->collapsed)
        if (other == zone)
            self->collapsed.items[other_at] = self->collapsed.items[--self->collapsed.count];
}

static void on_expand(BsBendTree *self, gboolean expand, BsBendRow *row)
{
    set_collapsed(self, item_zone(bs_document_get_sheet(self->document), bs_bend_row_get_item(row)), !expand);
    update_rows(self);
}

static void scroll_to_selection(BsBendTree *self)
{
    GtkWidget *row = GTK_WIDGET(gtk_list_box_get_selected_row(self->list));
    graphene_rect_t bounds;
    if (row && gtk_widget_get_height(row) > 0 &&
        gtk_widget_compute_bounds(row, GTK_WIDGET(self->list), &bounds))
        gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->scroller)),
                                  bounds.origin.y, bounds.origin.y + bounds.size.height + 8);
}

static void scroll_soon(BsBendTree *self)
{
    bs_after_layout(self, G_CALLBACK(scroll_to_selection));
}

static void on_selection_changed(BsBendTree *self)
{
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    BsItem selection = bs_document_get_selection(self->document);
    int zone = analysis ? item_zone(analysis->sheet, selection) : BS_NONE;
    if (zone != BS_NONE && !bs_bend_tree_find_row(self, selection)) {
        while ((zone = analysis->links[zone].parent) != BS_NONE)
            set_collapsed(self, zone, false);
        update_rows(self);
    }
    update_marks(self);
    GtkWidget *row = bs_bend_tree_find_row(self, selection);
    if (row && bs_holds_focus(GTK_WIDGET(self->list)))
        gtk_widget_grab_focus(row);
    scroll_soon(self);
}

static void on_part_changed(BsBendTree *self)
{
    bs_indices_clear(&self->collapsed);
    update_empty_page(self, bs_document_get_sheet(self->document));
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->scroller)), 0);
}

static void on_row_selected(BsBendTree *self, BsBendRow *row)
{
    if (row && !self->updating)
        bs_document_select(self->document, bs_bend_row_get_item(row));
}

static void on_row_activated(BsBendTree *self)
{
    bs_document_reveal(self->document);
}

static void bs_bend_tree_finalize(GObject *object)
{
    BsBendTree *self = BS_BEND_TREE(object);
    bs_indices_clear(&self->collapsed);
    g_ptr_array_unref(self->rows);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(bs_bend_tree_parent_class)->finalize(object);
}

static void bs_bend_tree_class_init(BsBendTreeClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_bend_tree_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("tree/bend_tree.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsBendTree, pages);
    gtk_widget_class_bind_template_child(widget_class, BsBendTree, empty);
    gtk_widget_class_bind_template_child(widget_class, BsBendTree, key);
    gtk_widget_class_bind_template_child(widget_class, BsBendTree, scroller);
    gtk_widget_class_bind_template_child(widget_class, BsBendTree, list);
    gtk_widget_class_bind_template_child(widget_class, BsBendTree, count);
    gtk_widget_class_bind_template_child(widget_class, BsBendTree, failures);
    gtk_widget_class_bind_template_child(widget_class, BsBendTree, progress);
    gtk_widget_class_bind_template_callback(widget_class, on_row_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, scroll_soon);
}

static void bs_bend_tree_init(BsBendTree *self)
{
    self->rows = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_bend_tree_new(BsDocument *document)
{
    BsBendTree *self = g_object_new(BS_TYPE_BEND_TREE, NULL);
    self->document = g_object_ref(document);
    bs_observe(document, "part-changed", G_CALLBACK(on_part_changed), self);
    /* Each new analysis is followed by order-changed. */
    bs_observe(document, "order-changed display-changed record-changed", G_CALLBACK(update_rows), self);
    bs_observe(document, "selection-changed", G_CALLBACK(on_selection_changed), self);
    bs_observe(document, "hover-changed", G_CALLBACK(update_marks), self);
    return GTK_WIDGET(self);
}
