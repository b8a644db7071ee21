/* The strokes in order, with what is known about each. They can be moved by hand. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_ORDER_LIST (bs_order_list_get_type())
G_DECLARE_FINAL_TYPE(BsOrderList, bs_order_list, BS, ORDER_LIST, GtkBox)

GtkWidget *bs_order_list_new(BsDocument *document);

G_END_DECLS
