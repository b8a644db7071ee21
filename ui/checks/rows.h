/* What the lists of steps and of base candidates share. Their rows are reused, so that focus stays. */
#pragma once

#include "ui/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

void bs_list_box_resize(GtkListBox *list, int count, GtkWidget *(*make_row)(void));
/* Gives one row the look of being hovered; BS_NONE for none. */
void bs_list_box_hover(GtkListBox *list, int index);
/* The list must lie directly in a scrolled window. */
void bs_list_box_scroll_to(GtkListBox *list, int index);

G_END_DECLS
