#include "ui/viewport/viewport_private.h"

#include <glib/gi18n-lib.h>

BsItem bs_viewport_item_at(BsViewport *self, Vec2 pointer, double reach)
{
    BsScene *scene = bs_view_get_scene(self->view);
    int labelled = bs_bend_labels_find(self->labels, pointer);
    if (labelled != BS_NONE)
        return bs_item(BS_ITEM_BEND, labelled);
    return scene ? bs_pick(scene, bs_viewport_get_camera(self), pointer, reach).item : bs_item_none();
}

static int edge_at(BsViewport *self, Vec2 pointer, double reach)
{
    BsScene *scene = bs_view_get_scene(self->view);
    int line = bs_pick_line(scene, bs_viewport_get_camera(self), pointer, reach, &(Vec3){0});
    return line == BS_NONE ? BS_NONE : scene->mesh->lines[line].edge;
}

void bs_viewport_hover(BsViewport *self, Vec2 pointer)
{
    BsScene *scene = bs_view_get_scene(self->view);
    if (!scene)
        return;
    const char *cursor = "crosshair";
    if (bs_view_get_ruler(self->view)) {
        bs_view_preview_probe(self->view, bs_probe_at(scene, bs_viewport_get_camera(self), pointer));
    } else if (bs_document_is_picking_edges(self->document)) {
        bs_view_hover_edge(self->view, edge_at(self, pointer, BS_PICK_REACH));
    } else {
        BsItem item = bs_viewport_item_at(self, pointer, BS_PICK_REACH);
        bs_document_hover(self->document, item);
        cursor = item.kind == BS_ITEM_BEND ? "pointer" : NULL;
    }
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self->canvas), cursor);
}

void bs_viewport_leave(BsViewport *self)
{
    bs_document_hover(self->document, bs_item_none());
    bs_view_hover_edge(self->view, BS_NONE);
    bs_view_preview_probe(self->view, (BsProbe){0});
}

/* How many of the edges end at the vertex. */
static int count_ends(const BsBody *body, const BsIndices *edges, int vertex)
{
    int count = 0;
    BS_EACH (edge, *edges)
        count += (body->edges[edge].start == vertex) + (body->edges[edge].end == vertex);
    return count;
}

/* The arc that leads from an end of the picks to the edge, or BS_NONE. A bend's is too small to click. */
static int find_bridge(const BsBody *body, const BsIndices *picked, int edge)
{
    const BsIndices alone = {&edge, 1};
    for (int arc = 0; arc < body->n_edges; arc++) {
        const int ends[] = {body->edges[arc].start, body->edges[arc].end};
        for (int near = 0; near < 2 && body->edges[arc].kind == BS_EDGE_ARC; near++)
            if (count_ends(body, picked, ends[near]) == 1 && count_ends(body, picked, ends[!near]) == 0 &&
                count_ends(body, &alone, ends[!near]) == 1)
                return arc;
    }
    return BS_NONE;
}

/* The picks always form one run: an edge joins at an end of it, and leaves from an end. */
static void toggle_edge(BsViewport *self, int index)
{
    const BsBody *body = bs_document_get_sheet(self->document)->body;
    const BsIndices *picked = bs_document_get_picked_edges(self->document);
    int at_start = count_ends(body, picked, body->edges[index].start);
    int at_end = count_ends(body, picked, body->edges[index].end);
    bool is_last = picked->count > 0 && picked->items[picked->count - 1] == index;
    int bridge = at_start + at_end == 0 ? find_bridge(body, picked, index) : BS_NONE;
    if (bridge != BS_NONE)
        bs_document_toggle_edge(self->document, bridge);
    if (picked->count == 0 || is_last || at_start == 1 || at_end == 1 || bridge != BS_NONE)
        bs_document_toggle_edge(self->document, index);
    else
        bs_document_tell(self->document, _("Pick an edge at either end of those already picked"));
}

void bs_viewport_click(BsViewport *self, Vec2 pointer, double reach)
{
    BsScene *scene = bs_view_get_scene(self->view);
    if (!scene)
        return;
    if (bs_view_get_ruler(self->view)) {
        bs_view_add_probe(self->view, bs_probe_at(scene, bs_viewport_get_camera(self), pointer));
    } else if (bs_document_is_picking_edges(self->document)) {
        int edge = edge_at(self, pointer, reach);
        if (edge != BS_NONE)
            toggle_edge(self, edge);
    } else {
        bs_document_select(self->document, bs_viewport_item_at(self, pointer, reach));
    }
}
