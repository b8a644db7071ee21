#include "kernel/recognise/panels.h"

#include "kernel/recognise/thickness.h"

static BsPanel *add_panel(BsPanels *panels, bool is_bend)
{
    BsPanel *panel = &panels->items[panels->count++];
    panel->is_bend = is_bend;
    panel->spans = g_array_new(FALSE, FALSE, sizeof(BsSpan));
    for (int end = 0; end < 2; end++)
        panel->contacts[end] = g_array_new(FALSE, FALSE, sizeof(BsContact));
    panel->free_reach = panel->tied_reach = (BsSpan){INFINITY, -INFINITY};
    return panel;
}

static void add_patch(BsPanels *panels, BsPanel *panel, int patch)
{
    if (patch == BS_NONE || panels->of_patch[patch] != BS_NONE)
        return;
    panels->of_patch[patch] = (int)(panel - panels->items);
    panel->area += panels->patches->items[patch].area;
    bs_indices_add(&panel->patches, patch);
}

static void gather_twins(BsPanels *panels)
{
    BsPatches *patches = panels->patches;
    for (int patch = 0; patch < patches->count; patch++) {
        const BsPatch *item = &patches->items[patch];
        bool flat = item->surface.kind == BS_SURFACE_PLANE;
        /* The folded-back leaf of a fused hem is flat skin without a twin. */
        if (item->skin == BS_SKIN_NEITHER || panels->of_patch[patch] != BS_NONE ||
            (!flat && item->twins.count == 0))
            continue;
        BsPanel *panel = add_panel(panels, !flat);
        add_patch(panels, panel, patch);
        BS_EACH (member, panel->patches)
            BS_EACH (twin, *bs_patch_twins(patches, member, panels->thickness))
                add_patch(panels, panel, twin);
    }
}

BsPanels *bs_panels_new(BsPatches *patches, double thickness, const GArray *folds)
{
    BsPanels *panels = g_new(BsPanels, 1);
    *panels = (BsPanels){patches, thickness, g_new0(BsPanel, patches->count + folds->len), 0,
                         bs_ints_new(patches->count, BS_NONE)};
    gather_twins(panels);
    for (BsPanel *panel = panels->items; panel < panels->items + panels->count; panel++)
        if (panel->is_bend)
            bs_measure_round_panel(panels, panel);
    for (guint i = 0; i < folds->len; i++) {
        const BsFold *fold = &g_array_index(folds, BsFold, i);
        BsPanel *panel = add_panel(panels, true);
        add_patch(panels, panel, fold->inner_round);
        add_patch(panels, panel, fold->outer_round);
        bs_measure_fold_panel(panels, panel, fold);
    }
    return panels;
}

void bs_panels_free(BsPanels *panels)
{
    for (BsPanel *panel = panels->items; panel < panels->items + panels->count; panel++) {
        bs_indices_clear(&panel->patches);
        bs_indices_clear(&panel->neighbours);
        g_array_unref(panel->spans);
        g_array_unref(panel->contacts[0]);
        g_array_unref(panel->contacts[1]);
    }
    g_free(panels->items);
    g_free(panels->of_patch);
    g_free(panels);
}

int bs_panel_largest_patch(const BsPanels *panels, const BsPanel *panel, BsSkin skin)
{
    const BsPatch *items = panels->patches->items;
    int largest = BS_NONE;
    BS_EACH (patch, panel->patches)
        if ((skin == BS_SKIN_NEITHER || items[patch].skin == skin) &&
            (largest == BS_NONE || items[patch].area > items[largest].area))
            largest = patch;
    return largest;
}
