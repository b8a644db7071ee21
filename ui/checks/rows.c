#include "ui/checks/rows.h"

#include "ui/common/widgets.h"

void bs_list_box_resize(GtkListBox *list, int count, GtkWidget *(*make_row)(void))
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(list, count));)
        gtk_list_box_remove(list, GTK_WIDGET(row));
    while (count > 0 && !gtk_list_box_get_row_at_index(list, count - 1))
        gtk_list_box_append(list, make_row());
}

void bs_list_box_hover(GtkListBox *list, int index)
{
    GtkListBoxRow *row;
    for (int i = 0; (row = gtk_list_box_get_row_at_index(list, i)); i++)
        bs_set_css_class(GTK_WIDGET(row), "hovered", i == index);
}

void bs_list_box_scroll_to(GtkListBox *list, int index)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(list, index);
    graphene_rect_t bounds;
    if (row && gtk_widget_compute_bounds(GTK_WIDGET(row), GTK_WIDGET(list), &bounds))
        gtk_adjustment_clamp_page(gtk_list_box_get_adjustment(list), bounds.origin.y,
                                  bounds.origin.y + bounds.size.height);
}
