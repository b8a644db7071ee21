/* The graph with its switch, legend and buttons. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_GRAPH_PANEL (bs_graph_panel_get_type())
G_DECLARE_FINAL_TYPE(BsGraphPanel, bs_graph_panel, BS, GRAPH_PANEL, GtkBox)

GtkWidget *bs_graph_panel_new(BsDocument *document);

G_END_DECLS
