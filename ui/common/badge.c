#include "ui/common/badge.h"

#include "ui/common/theme.h"
#include "ui/common/widgets.h"

GtkWidget *bs_badge_new(void)
{
    GtkWidget *badge = gtk_label_new(NULL);
    gtk_widget_set_valign(badge, GTK_ALIGN_CENTER);
    gtk_widget_add_css_class(badge, "badge");
    return badge;
}

void bs_badge_set(GtkWidget *badge, const char *text, BsPaint paint)
{
    const char *old_class = g_object_get_data(G_OBJECT(badge), "paint-class");
    const char *new_class = bs_paint_class(paint);
    if (old_class && old_class != new_class)
        gtk_widget_remove_css_class(badge, old_class);
    gtk_widget_add_css_class(badge, new_class);
    g_object_set_data(G_OBJECT(badge), "paint-class", (gpointer)new_class);
    bs_set_css_class(badge, "swatch", !*text);
    bs_set_text(badge, text);
}

void bs_badge_show_item(GtkWidget *badge, BsDocument *document, BsItem item)
{
    char text[16] = "";
    if (item.kind == BS_ITEM_BEND || item.kind == BS_ITEM_FLANGE)
        g_snprintf(text, sizeof text, "%c%d", item.kind == BS_ITEM_BEND ? 'B' : 'F', item.id + 1);
    bool collides = item.kind == BS_ITEM_BEND && bs_document_bend_collides(document, item.id);
    bs_badge_set(badge, text,
                 collides ? BS_PAINT_COLLISION : bs_item_paint(bs_document_get_analysis(document), item));
}
