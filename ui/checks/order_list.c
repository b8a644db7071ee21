#include "ui/checks/order_list.h"

#include "ui/checks/order_row.h"
#include "ui/checks/review.h"
#include "ui/checks/rows.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

struct _BsOrderList {
    GtkBox parent_instance;
    GtkStack *pages;
    GtkListBox *list;
    GtkWidget *banner, *status, *handling, *caveat;
    GtkImage *icon;
    BsDocument *document;
    bool updating;
};

G_DEFINE_FINAL_TYPE(BsOrderList, bs_order_list, GTK_TYPE_BOX)

static int step_of(BsOrderList *self, BsItem item)
{
    return item.kind == BS_ITEM_BEND ? bs_document_get_bend_step(self->document, item.id) : BS_NONE;
}

static int selected_step(BsOrderList *self)
{
    return step_of(self, bs_document_get_selection(self->document));
}

static const BsOrder *order_of(BsOrderList *self)
{
    return bs_review_get_order(bs_review_for(self->document));
}

static void show_selection(BsOrderList *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    if (!gtk_widget_get_mapped(widget))
        return;
    int step = selected_step(self);
    self->updating = true;
    gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, step));
    self->updating = false;
    gtk_widget_action_set_enabled(widget, "order.earlier", step > 0);
    gtk_widget_action_set_enabled(widget, "order.later",
                                  step != BS_NONE && step + 1 < bs_document_count_steps(self->document));
    gtk_widget_action_set_enabled(widget, "order.show", step != BS_NONE && order_of(self));
    gtk_widget_action_set_enabled(widget, "order.reset", bs_document_is_order_by_hand(self->document));
}

static void on_selection_changed(BsOrderList *self)
{
    show_selection(self);
    bs_list_box_scroll_to(self->list, selected_step(self));
}

static void show_hover(BsOrderList *self)
{
    bs_list_box_hover(self->list, step_of(self, bs_document_get_hover(self->document)));
}

static char *summarise(const BsOrder *order)
{
    g_autofree char *strokes = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%d stroke", "%d strokes", order->n_steps), order->n_steps);
    g_autofree char *flips =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d flip", "%d flips", order->flips), order->flips);
    g_autofree char *turns =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d turn", "%d turns", order->turns), order->turns);
    return g_strjoin(" · ", strokes, flips, turns, order->by_hand ? _("your order") : NULL, NULL);
}

static void show_status(BsOrderList *self)
{
    const BsOrder *order = order_of(self);
    bool clear = order && order->status == BS_ORDER_CLEAR, collides = order && order->collisions > 0;
    bs_set_text(self->status, order ? bs_order_status_term(order->status).label : _("Checking the order…"));
    bs_take_text(self->handling, order ? summarise(order) : g_strdup(""));
    gtk_image_set_from_icon_name(self->icon, !order  ? "content-loading-symbolic"
                                             : clear ? "emblem-ok-symbolic"
                                                     : "dialog-warning-symbolic");
    bs_set_css_class(GTK_WIDGET(self->icon), "success", clear);
    bs_set_css_class(self->banner, "collides", collides);
}

static void refresh(BsOrderList *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || !bs_document_get_sheet(self->document))
        return;
    int count = bs_document_count_steps(self->document);
    gtk_stack_set_visible_child_name(self->pages, count > 0 ? "list" : "empty");
    bs_list_box_resize(self->list, count, bs_order_row_new);
    for (int step = 0; step < count; step++)
        bs_order_row_show(BS_ORDER_ROW(gtk_list_box_get_row_at_index(self->list, step)), self->document,
                          step);
    show_status(self);
    show_selection(self);
}

static void move_step(BsOrderList *self, int from, int to)
{
    int count = bs_document_count_steps(self->document);
    if (from == to || MIN(from, to) < 0 || MAX(from, to) >= count)
        return;
    BsItem moved = bs_order_row_get_item(BS_ORDER_ROW(gtk_list_box_get_row_at_index(self->list, from)));
    g_auto(BsIndices) order = {0};
    for (int place = 0; place < count; place++) {
        int step = place == to ? from : place + (place >= from && place < to) - (place <= from && place > to);
        BS_EACH (bend, *bs_document_get_order(self->document))
            if (bs_document_get_bend_step(self->document, bend) == step)
                bs_indices_add(&order, bend);
    }
    bool had_focus = bs_holds_focus(GTK_WIDGET(self->list));
    bs_document_set_order(self->document, &order, NULL, true);
    bs_document_select(self->document, moved);
    bs_list_box_scroll_to(self->list, to);
    if (had_focus)
        gtk_widget_grab_focus(GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, to)));
}

static void on_move(GtkWidget *widget, const char *action, GVariant *steps)
{
    BsOrderList *self = BS_ORDER_LIST(widget);
    int from = selected_step(self), to = from + (g_str_equal(action, "order.later") ? 1 : -1);
    if (steps)
        g_variant_get(steps, "(ii)", &from, &to);
    move_step(self, from, to);
}

static void on_reset(GtkWidget *widget, G_GNUC_UNUSED const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    bs_document_reset_order(BS_ORDER_LIST(widget)->document);
}

/* Folds the part as far as the moment at which the stroke collides or comes closest. */
static void on_show(GtkWidget *widget, G_GNUC_UNUSED const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    BsOrderList *self = BS_ORDER_LIST(widget);
    const BsOrder *order = order_of(self);
    int index = selected_step(self);
    if (!order || index == BS_NONE)
        return;
    const BsOrderStep *step = &order->steps[index];
    bs_document_set_fold_mode(self->document, BS_FOLD_BEND_BY_BEND);
    bs_document_set_fold(self->document,
                         (index + (step->hit_zones[0] != BS_NONE ? step->hit_fraction : 1)) / order->n_steps);
}

static void on_row_selected(BsOrderList *self, GtkListBoxRow *row)
{
    if (row && !self->updating && gtk_list_box_row_get_index(row) != selected_step(self))
        bs_document_select(self->document, bs_order_row_get_item(BS_ORDER_ROW(row)));
}

static void on_row_activated(GtkWidget *self)
{
    gtk_widget_activate_action(self, "order.show", NULL);
}

static void on_motion(BsOrderList *self, G_GNUC_UNUSED double x, double y)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_y(self->list, (int)y);
    bs_document_hover(self->document, row ? bs_order_row_get_item(BS_ORDER_ROW(row)) : bs_item_none());
}

static void on_leave(BsOrderList *self)
{
    bs_document_hover(self->document, bs_item_none());
}

static void bs_order_list_finalize(GObject *object)
{
    g_clear_object(&BS_ORDER_LIST(object)->document);
    G_OBJECT_CLASS(bs_order_list_parent_class)->finalize(object);
}

static void bs_order_list_class_init(BsOrderListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_order_list_finalize;
    gtk_widget_class_install_action(widget_class, "order.move", "(ii)", on_move);
    gtk_widget_class_install_action(widget_class, "order.earlier", NULL, on_move);
    gtk_widget_class_install_action(widget_class, "order.later", NULL, on_move);
    gtk_widget_class_install_action(widget_class, "order.show", NULL, on_show);
    gtk_widget_class_install_action(widget_class, "order.reset", NULL, on_reset);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("checks/order_list.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsOrderList, pages);
    gtk_widget_class_bind_template_child(widget_class, BsOrderList, list);
    gtk_widget_class_bind_template_child(widget_class, BsOrderList, banner);
    gtk_widget_class_bind_template_child(widget_class, BsOrderList, status);
    gtk_widget_class_bind_template_child(widget_class, BsOrderList, handling);
    gtk_widget_class_bind_template_child(widget_class, BsOrderList, caveat);
    gtk_widget_class_bind_template_child(widget_class, BsOrderList, icon);
    gtk_widget_class_bind_template_callback(widget_class, on_row_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_motion);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
}

static void bs_order_list_init(BsOrderList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    bs_set_text(self->caveat, bs_order_caveat());
    g_signal_connect(self, "map", G_CALLBACK(refresh), NULL);
}

GtkWidget *bs_order_list_new(BsDocument *document)
{
    BsOrderList *self = g_object_new(BS_TYPE_ORDER_LIST, NULL);
    self->document = g_object_ref(document);
    g_signal_connect_object(bs_review_for(document), "order-changed", G_CALLBACK(refresh), self,
                            G_CONNECT_SWAPPED);
    bs_observe(document, "order-changed display-changed", G_CALLBACK(refresh), self);
    bs_observe(document, "selection-changed", G_CALLBACK(on_selection_changed), self);
    bs_observe(document, "hover-changed", G_CALLBACK(show_hover), self);
    return GTK_WIDGET(self);
}
