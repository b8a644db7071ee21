/* Floats over the part while its edges are picked for a profile. It emits "accepted" when they are chosen;
 * its Cancel button only ends the picking. */
#pragma once

#include "ui/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_TYPE_EDGE_BAR (bs_edge_bar_get_type())
G_DECLARE_FINAL_TYPE(BsEdgeBar, bs_edge_bar, BS, EDGE_BAR, GtkBox)

GtkWidget *bs_edge_bar_new(BsDocument *document);

G_END_DECLS
