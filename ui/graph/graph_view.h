/* Draws the FAG or the face graph, in step with the Document. Emits "rebuilt" when it shows another graph. */
#pragma once

#include "render/graph/graph.h"
#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_GRAPH_VIEW (bs_graph_view_get_type())
G_DECLARE_FINAL_TYPE(BsGraphView, bs_graph_view, BS, GRAPH_VIEW, GtkDrawingArea)

GtkWidget *bs_graph_view_new(BsDocument *document);
void bs_graph_view_show_faces(BsGraphView *self, bool faces);
void bs_graph_view_fit(BsGraphView *self);
/* What is drawn now, or NULL. */
const BsGraph *bs_graph_view_get_graph(BsGraphView *self);
/* Where an item is drawn, in the widget. */
bool bs_graph_view_locate(BsGraphView *self, BsItem item, Vec2 *pixel);

G_END_DECLS
