#include "ui/profile/edge_bar.h"

#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

struct _BsEdgeBar {
    GtkBox parent_instance;
    GtkWidget *text, *accept;
    BsDocument *document;
};

G_DEFINE_FINAL_TYPE(BsEdgeBar, bs_edge_bar, GTK_TYPE_BOX)

static void update(BsEdgeBar *self)
{
    int count = bs_document_get_picked_edges(self->document)->count;
    gtk_widget_set_sensitive(self->accept, count > 0);
    if (count == 0)
        bs_set_text(self->text, _("Click connected edges, one after another"));
    else
        bs_take_text(self->text,
                     g_strdup_printf(ngettext("%d edge picked", "%d edges picked", count), count));
}

static void on_cancel(BsEdgeBar *self)
{
    bs_document_set_picking_edges(self->document, false);
}

static void on_accept(BsEdgeBar *self)
{
    g_signal_emit_by_name(self, "accepted");
}

static void bs_edge_bar_finalize(GObject *object)
{
    g_clear_object(&BS_EDGE_BAR(object)->document);
    G_OBJECT_CLASS(bs_edge_bar_parent_class)->finalize(object);
}

static void bs_edge_bar_class_init(BsEdgeBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_edge_bar_finalize;
    g_signal_new("accepted", BS_TYPE_EDGE_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("profile/edge_bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsEdgeBar, text);
    gtk_widget_class_bind_template_child(widget_class, BsEdgeBar, accept);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel);
    gtk_widget_class_bind_template_callback(widget_class, on_accept);
}

static void bs_edge_bar_init(BsEdgeBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_edge_bar_new(BsDocument *document)
{
    BsEdgeBar *self = g_object_new(BS_TYPE_EDGE_BAR, NULL);
    self->document = g_object_ref(document);
    bs_observe(document, "edges-changed", G_CALLBACK(update), self);
    update(self);
    return GTK_WIDGET(self);
}
