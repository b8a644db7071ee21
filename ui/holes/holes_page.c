#include "ui/holes/holes_page.h"

#include "ui/common/badge.h"
#include "ui/common/widgets.h"
#include "ui/holes/hole_entry.h"

struct _BsHolesPage {
    AdwBin parent_instance;
    GtkStack *pages;
    GtkListView *list;
    BsDocument *document;
    GListModel *entries;           /* the top level */
    GtkSingleSelection *selection; /* of GtkTreeListRow */
    GPtrArray *lines;              /* the widgets that show an entry now */
    bool updating;
};

G_DEFINE_FINAL_TYPE(BsHolesPage, bs_holes_page, ADW_TYPE_BIN)

/* Lent: the stores keep every entry alive. */
static BsHoleEntry *entry_of(GtkTreeListRow *row)
{
    g_autoptr(BsHoleEntry) entry = row ? gtk_tree_list_row_get_item(row) : NULL;
    return entry;
}

static BsHoleEntry *entry_at(GListModel *entries, guint position)
{
    g_autoptr(BsHoleEntry) entry = entries ? g_list_model_get_item(entries, position) : NULL;
    return entry;
}

static BsHoleEntry *entry_of_line(gpointer line)
{
    return entry_of(gtk_tree_expander_get_list_row(line));
}

static int find_item(GListModel *entries, BsItem item)
{
    const BsHoleEntry *entry;
    for (int i = 0; (entry = entry_at(entries, i)); i++)
        if (bs_item_equal(entry->item, item))
            return i;
    return BS_NONE;
}

BsItem bs_holes_page_get_selected(BsHolesPage *self)
{
    const BsHoleEntry *entry = entry_of(gtk_single_selection_get_selected_item(self->selection));
    return entry ? entry->item : bs_item_none();
}

/* Opens the group that holds the item. */
static guint uncover(BsHolesPage *self, BsItem item)
{
    const BsHoleEntry *entry;
    for (int i = 0; item.kind != BS_ITEM_NONE && (entry = entry_at(self->entries, i)); i++) {
        int child = find_item(G_LIST_MODEL(entry->children), item);
        if (child == BS_NONE && !bs_item_equal(entry->item, item))
            continue;
        GtkTreeListModel *tree = GTK_TREE_LIST_MODEL(gtk_single_selection_get_model(self->selection));
        g_autoptr(GtkTreeListRow) row = gtk_tree_list_model_get_child_row(tree, i);
        if (child != BS_NONE)
            gtk_tree_list_row_set_expanded(row, TRUE);
        return gtk_tree_list_row_get_position(row) + (child == BS_NONE ? 0 : child + 1);
    }
    return GTK_INVALID_LIST_POSITION;
}

static void scroll_to_selection(BsHolesPage *self)
{
    guint position = gtk_single_selection_get_selected(self->selection);
    if (position != GTK_INVALID_LIST_POSITION && gtk_widget_get_height(GTK_WIDGET(self->list)) > 0)
        gtk_widget_activate_action(GTK_WIDGET(self->list), "list.scroll-to-item", "u", position);
}

static void show_selection(BsHolesPage *self)
{
    self->updating = true;
    guint position = uncover(self, bs_document_get_selection(self->document));
    gtk_single_selection_set_selected(self->selection, position);
    self->updating = false;
    bs_after_layout(self, G_CALLBACK(scroll_to_selection));
}

static void show_hover(BsHolesPage *self)
{
    BsItem hover = bs_document_get_hover(self->document);
    for (guint i = 0; i < self->lines->len; i++) {
        const BsHoleEntry *entry = entry_of_line(self->lines->pdata[i]);
        bool hovered =
            entry && hover.kind != BS_ITEM_NONE &&
            (bs_item_equal(entry->item, hover) || find_item(G_LIST_MODEL(entry->children), hover) != BS_NONE);
        bs_set_css_class(self->lines->pdata[i], "hovered", hovered);
    }
}

static GListModel *children_of(gpointer item, G_GNUC_UNUSED gpointer data)
{
    BsHoleEntry *entry = item;
    return entry->children ? g_object_ref(G_LIST_MODEL(entry->children)) : NULL;
}

static void rebuild(BsHolesPage *self)
{
    if (!bs_document_get_sheet(self->document))
        return;
    g_clear_object(&self->entries);
    self->entries = G_LIST_MODEL(bs_hole_entries_new(self->document));
    g_autoptr(GtkTreeListModel) tree =
        gtk_tree_list_model_new(g_object_ref(self->entries), FALSE, FALSE, children_of, NULL, NULL);
    self->updating = true;
    gtk_single_selection_set_model(self->selection, G_LIST_MODEL(tree));
    self->updating = false;
    gtk_stack_set_visible_child_name(self->pages, g_list_model_get_n_items(self->entries) ? "list" : "empty");
    show_selection(self);
}

static void on_row_selected(BsHolesPage *self)
{
    GtkTreeListRow *row = gtk_single_selection_get_selected_item(self->selection);
    const BsHoleEntry *entry = entry_of(row);
    if (self->updating || !entry || bs_hole_entry_is_heading(entry))
        return;
    if (entry->item.kind != BS_ITEM_NONE)
        bs_document_select(self->document, entry->item);
    else
        bs_document_select(self->document, entry_at(G_LIST_MODEL(entry->children), 0)->item);
}

static void on_row_activated(BsHolesPage *self)
{
    bs_document_reveal(self->document);
}

static void on_enter(GtkEventController *motion, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                     BsHolesPage *self)
{
    const BsHoleEntry *entry = entry_of_line(gtk_event_controller_get_widget(motion));
    bs_document_hover(self->document, entry ? entry->item : bs_item_none());
}

static void on_leave(BsHolesPage *self)
{
    bs_document_hover(self->document, bs_item_none());
}

static void on_setup(BsHolesPage *self, GtkListItem *list_item)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkWidget *detail =
        g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    gtk_widget_add_css_class(detail, "dim-label");
    gtk_widget_add_css_class(detail, "caption");
    gtk_box_append(GTK_BOX(box), bs_badge_new());
    gtk_box_append(GTK_BOX(box), title);
    gtk_box_append(GTK_BOX(box), detail);

    GtkWidget *line = gtk_tree_expander_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_object(motion, "enter", G_CALLBACK(on_enter), self, 0);
    g_signal_connect_object(motion, "leave", G_CALLBACK(on_leave), self, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(line, motion);
    gtk_tree_expander_set_child(GTK_TREE_EXPANDER(line), box);
    gtk_list_item_set_child(list_item, line);
}

static void on_bind(BsHolesPage *self, GtkListItem *list_item)
{
    GtkTreeListRow *row = gtk_list_item_get_item(list_item);
    const BsHoleEntry *entry = entry_of(row);
    if (!entry)
        return;
    GtkWidget *line = gtk_list_item_get_child(list_item);
    GtkWidget *badge = gtk_widget_get_first_child(gtk_tree_expander_get_child(GTK_TREE_EXPANDER(line)));
    GtkWidget *title = gtk_widget_get_next_sibling(badge);
    bool is_heading = bs_hole_entry_is_heading(entry);
    bool has_swatch = !is_heading && gtk_tree_list_row_get_depth(row) == 0;
    gtk_tree_expander_set_list_row(GTK_TREE_EXPANDER(line), row);
    gtk_list_item_set_selectable(list_item, !is_heading);
    gtk_list_item_set_activatable(list_item, !is_heading);
    bs_set_css_class(line, "section", is_heading);
    bs_set_css_class(line, "hovered", false);
    gtk_widget_set_visible(badge, has_swatch);
    if (has_swatch)
        bs_badge_show_item(badge, self->document,
                           entry->children ? entry_at(G_LIST_MODEL(entry->children), 0)->item : entry->item);
    bs_set_text(title, entry->title);
    bs_set_text(gtk_widget_get_next_sibling(title), entry->detail);
    g_ptr_array_add(self->lines, line);
}

static void on_unbind(BsHolesPage *self, GtkListItem *list_item)
{
    GtkWidget *line = gtk_list_item_get_child(list_item);
    gtk_tree_expander_set_list_row(GTK_TREE_EXPANDER(line), NULL);
    g_ptr_array_remove_fast(self->lines, line);
}

static void bs_holes_page_finalize(GObject *object)
{
    BsHolesPage *self = BS_HOLES_PAGE(object);
    g_ptr_array_unref(self->lines);
    g_clear_object(&self->entries);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(bs_holes_page_parent_class)->finalize(object);
}

static void bs_holes_page_class_init(BsHolesPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_holes_page_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("holes/holes_page.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsHolesPage, pages);
    gtk_widget_class_bind_template_child(widget_class, BsHolesPage, list);
    gtk_widget_class_bind_template_child(widget_class, BsHolesPage, selection);
    gtk_widget_class_bind_template_callback(widget_class, on_setup);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
    gtk_widget_class_bind_template_callback(widget_class, on_unbind);
    gtk_widget_class_bind_template_callback(widget_class, on_row_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void bs_holes_page_init(BsHolesPage *self)
{
    self->lines = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_holes_page_new(BsDocument *document)
{
    BsHolesPage *self = g_object_new(BS_TYPE_HOLES_PAGE, NULL);
    self->document = g_object_ref(document);
    bs_observe(document, "part-changed display-changed", G_CALLBACK(rebuild), self);
    bs_observe(document, "selection-changed", G_CALLBACK(show_selection), self);
    bs_observe(document, "hover-changed", G_CALLBACK(show_hover), self);
    return GTK_WIDGET(self);
}
