/* One step of the bend order. Dragging it onto another activates "order.move" with the two steps. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_ORDER_ROW (bs_order_row_get_type())
G_DECLARE_FINAL_TYPE(BsOrderRow, bs_order_row, BS, ORDER_ROW, GtkListBoxRow)

GtkWidget *bs_order_row_new(void);
void bs_order_row_show(BsOrderRow *self, BsDocument *document, int index);
/* The first bend of its stroke. */
BsItem bs_order_row_get_item(BsOrderRow *self);

G_END_DECLS
