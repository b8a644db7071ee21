#include "ui/checks/order_row.h"

#include "ui/checks/review.h"
#include "ui/common/badge.h"
#include "ui/common/widgets.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

struct _BsOrderRow {
    GtkListBoxRow parent_instance;
    GtkWidget *number, *title, *handling, *details, *badge;
    AdwBin *badge_slot;
    BsItem item;
};

G_DEFINE_FINAL_TYPE(BsOrderRow, bs_order_row, GTK_TYPE_LIST_BOX_ROW)

BsItem bs_order_row_get_item(BsOrderRow *self)
{
    return self->item;
}

static void add_phrase(GString *text, char *phrase)
{
    g_string_append_printf(text, text->len > 0 ? " · %s" : "%s", phrase);
    g_free(phrase);
}

static void add_bends(GString *text, const char *format, const BsIndices *bends)
{
    g_autofree char *names = bs_bend_names(bends);
    if (bends->count > 0)
        add_phrase(text, g_strdup_printf(format, names));
}

static char *name_zone(const BsSheet *sheet, int zone)
{
    BsItem item = bs_item_of_zone(sheet, zone);
    return g_strdup_printf("%c%d", item.kind == BS_ITEM_BEND ? 'B' : 'F', item.id + 1);
}

static char *describe_contact(BsDocument *document, const BsOrderStep *step)
{
    g_autofree char *standing = name_zone(bs_document_get_sheet(document), step->hit_zones[0]);
    g_autofree char *moving = name_zone(bs_document_get_sheet(document), step->hit_zones[1]);
    double clearance = round(step->clearance * 10) / 10;
    g_autofree char *length = bs_format_length(document, clearance);
    if (step->collides)
        return g_strdup_printf(_("%s collides with %s"), moving, standing);
    if (clearance == 0)
        return g_strdup_printf(_("%s touches %s"), moving, standing);
    return g_strdup_printf(_("%s clears %s by %s"), moving, standing, length);
}

static char *describe_step(BsDocument *document, const BsOrderStep *step)
{
    GString *text = g_string_new(NULL);
    if (step->hit_zones[0] != BS_NONE)
        add_phrase(text, describe_contact(document, step));
    if (step->closes_box)
        add_phrase(text, g_strdup(_("Closes a box")));
    if (step->split)
        add_phrase(text, g_strdup(_("Out of line by now: several hits")));
    add_bends(text, _("Must follow %s"), &step->before);
    add_bends(text, _("Must precede %s"), &step->after);
    return g_string_free(text, FALSE);
}

static const char *describe_handling(const BsOrderStep *step)
{
    if (step->flip)
        return step->turn ? _("flip, turn") : _("flip");
    return step->turn ? _("turn") : "";
}

static char *make_title(BsDocument *document, int bend, const BsIndices *mates)
{
    g_autofree char *turn = bs_format_bend_turn(document, bend), *names = bs_bend_names(mates);
    return mates->count > 0 ? g_strdup_printf(_("%s with %s"), turn, names) : g_steal_pointer(&turn);
}

void bs_order_row_show(BsOrderRow *self, BsDocument *document, int index)
{
    g_auto(BsIndices) mates = {0};
    self->item = bs_item_none();
    BS_EACH (bend, *bs_document_get_order(document)) {
        if (bs_document_get_bend_step(document, bend) != index)
            continue;
        if (self->item.kind == BS_ITEM_NONE)
            self->item = bs_item(BS_ITEM_BEND, bend);
        else
            bs_indices_add(&mates, bend);
    }
    const BsOrder *order = bs_review_get_order(bs_review_for(document));
    const BsOrderStep *step = order ? &order->steps[order->position[self->item.id]] : NULL;
    bs_take_text(self->number, g_strdup_printf("%d", index + 1));
    bs_badge_show_item(self->badge, document, self->item);
    bs_take_text(self->title, make_title(document, self->item.id, &mates));
    bs_set_text(self->handling, step ? describe_handling(step) : "");
    bs_take_text(self->details, step ? describe_step(document, step) : g_strdup("…"));
    gtk_widget_set_visible(self->details, *gtk_label_get_text(GTK_LABEL(self->details)));
    bs_set_css_class(GTK_WIDGET(self), "collides", step && step->collides);
}

static GdkContentProvider *on_drag_prepare(BsOrderRow *self, double x, double y, GtkDragSource *source)
{
    g_autoptr(GdkPaintable) picture = gtk_widget_paintable_new(GTK_WIDGET(self));
    gtk_drag_source_set_icon(source, picture, (int)x, (int)y);
    return gdk_content_provider_new_typed(BS_TYPE_ORDER_ROW, self);
}

static gboolean on_drop(GtkWidget *self, const GValue *value)
{
    GtkWidget *dragged = g_value_get_object(value);
    return gtk_widget_get_parent(dragged) == gtk_widget_get_parent(self) &&
           gtk_widget_activate_action(self, "order.move", "(ii)",
                                      gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(dragged)),
                                      gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(self)));
}

static void bs_order_row_class_init(BsOrderRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("checks/order_row.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsOrderRow, number);
    gtk_widget_class_bind_template_child(widget_class, BsOrderRow, title);
    gtk_widget_class_bind_template_child(widget_class, BsOrderRow, handling);
    gtk_widget_class_bind_template_child(widget_class, BsOrderRow, details);
    gtk_widget_class_bind_template_child(widget_class, BsOrderRow, badge_slot);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_prepare);
}

static void bs_order_row_init(BsOrderRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->badge = bs_badge_new();
    adw_bin_set_child(self->badge_slot, self->badge);
    GtkDropTarget *target = gtk_drop_target_new(BS_TYPE_ORDER_ROW, GDK_ACTION_MOVE);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}

GtkWidget *bs_order_row_new(void)
{
    return g_object_new(BS_TYPE_ORDER_ROW, NULL);
}
