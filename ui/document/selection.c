/* What is selected, hovered, marked and picked. */
#include "ui/document/private.h"

void bs_document_forget_selection(BsDocument *self)
{
    self->selection = self->hover = bs_item_none();
    self->picking_edges = false;
    g_clear_pointer(&self->spot_caption, g_free);
    bs_indices_clear(&self->picked_edges);
}

BsItem bs_document_get_selection(BsDocument *self)
{
    return self->selection;
}

void bs_document_select(BsDocument *self, BsItem item)
{
    bs_document_mark_spot(self, NULL);
    if (bs_item_equal(item, self->selection))
        return;
    self->selection = item;
    g_signal_emit_by_name(self, "selection-changed");
}

BsItem bs_document_get_hover(BsDocument *self)
{
    return self->hover;
}

void bs_document_hover(BsDocument *self, BsItem item)
{
    if (bs_item_equal(item, self->hover))
        return;
    self->hover = item;
    g_signal_emit_by_name(self, "hover-changed");
}

void bs_document_reveal(BsDocument *self)
{
    g_signal_emit_by_name(self, "reveal");
}

const BsSpot *bs_document_get_spot(BsDocument *self)
{
    return self->spot_caption ? &self->spot : NULL;
}

void bs_document_mark_spot(BsDocument *self, const BsSpot *spot)
{
    if (!spot && !self->spot_caption)
        return;
    char *caption = spot ? g_strdup(spot->caption ? spot->caption : "") : NULL;
    g_free(self->spot_caption);
    self->spot_caption = caption;
    if (spot)
        self->spot = *spot;
    self->spot.caption = caption;
    g_signal_emit_by_name(self, "spot-changed");
}

void bs_document_set_picking_edges(BsDocument *self, bool picking)
{
    if (picking == self->picking_edges)
        return;
    self->picking_edges = picking;
    if (picking)
        bs_indices_clear(&self->picked_edges);
    g_signal_emit_by_name(self, "edges-changed");
}

bool bs_document_is_picking_edges(BsDocument *self)
{
    return self->picking_edges;
}

void bs_document_toggle_edge(BsDocument *self, int edge)
{
    g_return_if_fail(self->part && edge >= 0 && edge < bs_document_get_sheet(self)->body->n_edges);
    BsIndices edges = {0};
    BS_EACH (picked, self->picked_edges)
        if (picked != edge)
            bs_indices_add(&edges, picked);
    if (edges.count == self->picked_edges.count)
        bs_indices_add(&edges, edge);
    bs_indices_clear(&self->picked_edges);
    self->picked_edges = edges;
    g_signal_emit_by_name(self, "edges-changed");
}

const BsIndices *bs_document_get_picked_edges(BsDocument *self)
{
    return &self->picked_edges;
}
