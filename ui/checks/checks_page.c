#include "ui/checks/checks_page.h"

#include "ui/checks/findings_list.h"
#include "ui/checks/order_list.h"
#include "ui/checks/review.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

struct _BsChecksPage {
    GtkBox parent_instance;
    GtkStack *stack;
    GtkStackPage *findings, *order;
};

G_DEFINE_FINAL_TYPE(BsChecksPage, bs_checks_page, GTK_TYPE_BOX)

static void show_count(BsChecksPage *self, BsReview *review)
{
    const BsFindings *findings = bs_review_get_findings(review);
    g_autofree char *title = findings && findings->count > 0
                                 ? g_strdup_printf(_("Findings (%d)"), findings->count)
                                 : g_strdup(_("Findings"));
    gtk_stack_page_set_title(self->findings, title);
}

static void show_attention(BsChecksPage *self, BsReview *review)
{
    const BsOrder *order = bs_review_get_order(review);
    gtk_stack_page_set_needs_attention(self->order, order && order->status != BS_ORDER_CLEAR);
}

static void bs_checks_page_class_init(BsChecksPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("checks/checks_page.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsChecksPage, stack);
}

static void bs_checks_page_init(BsChecksPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_checks_page_new(BsDocument *document)
{
    BsChecksPage *self = g_object_new(BS_TYPE_CHECKS_PAGE, NULL);
    BsReview *review = bs_review_for(document);
    self->findings =
        gtk_stack_add_titled(self->stack, bs_findings_list_new(document), "findings", _("Findings"));
    self->order = gtk_stack_add_titled(self->stack, bs_order_list_new(document), "order", _("Bend Order"));
    g_signal_connect_object(review, "findings-changed", G_CALLBACK(show_count), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(review, "order-changed", G_CALLBACK(show_attention), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
