/* One row of the bend tree: a bend with the flange that it moves, or a flange that hangs on no bend. */
#pragma once

#include "ui/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

typedef struct {
    BsItem item;
    int depth;
    bool has_children, collapsed;
} BsTreeLine;

/* "expand" (gboolean) asks the tree to show or hide the row's children. */
#define BS_TYPE_BEND_ROW (bs_bend_row_get_type())
G_DECLARE_FINAL_TYPE(BsBendRow, bs_bend_row, BS, BEND_ROW, GtkListBoxRow)

GtkWidget *bs_bend_row_new(BsDocument *document);
/* `indent` is in pixels. */
void bs_bend_row_show(BsBendRow *self, BsTreeLine line, int indent);
/* Shows the hover and the selection. */
void bs_bend_row_update_marks(BsBendRow *self);
BsItem bs_bend_row_get_item(BsBendRow *self);
bool bs_bend_row_stands_for(BsBendRow *self, BsItem item);

G_END_DECLS
