#include "kernel/recognise/skins.h"

#include "kernel/recognise/thickness.h"

typedef struct {
    BsPatches *patches;
    double thickness;
    BsIndices paired; /* skin patches with a twin: certain, so they spread first */
    BsIndices curved; /* doubly curved ones, which are only presumed to be skin */
    GArray *folds;
} Spread;

static void claim(Spread *spread, int patch, BsSkin skin, BsIndices *queue)
{
    if (patch == BS_NONE || spread->patches->items[patch].skin != BS_SKIN_NEITHER)
        return;
    spread->patches->items[patch].skin = skin;
    if (queue)
        bs_indices_add(queue, patch);
}

/* Twins are named together, so that they can never end up on the same skin. */
static void claim_with_twins(Spread *spread, int patch, BsSkin skin)
{
    int first = spread->paired.count;
    claim(spread, patch, skin, &spread->paired);
    for (int at = first; at < spread->paired.count; at++) {
        int claimed = spread->paired.items[at];
        BS_EACH (twin, *bs_patch_twins(spread->patches, claimed, spread->thickness))
            claim(spread, twin, bs_skin_opposite(spread->patches->items[claimed].skin), &spread->paired);
    }
}

static void cross_fold(Spread *spread, const BsFold *fold, BsSkin skin)
{
    claim_with_twins(spread, fold->flats[1], skin);
    if (spread->patches->items[fold->flats[1]].skin != skin)
        return;
    claim(spread, fold->inner_round, fold->inside, NULL);
    claim(spread, fold->outer_round, bs_skin_opposite(fold->inside), NULL);
    g_array_append_vals(spread->folds, fold, 1);
}

/* The outside of a pressed shape is never rounded tighter than the thickness; a broken edge is. */
static bool is_edge_rounding(const BsSurface *surface, double thickness)
{
    return surface->kind == BS_SURFACE_OTHER && !surface->concave &&
           surface->radius < thickness / 2 + bs_thickness_slack(thickness);
}

static void spread_from(Spread *spread, int patch)
{
    BsPatches *patches = spread->patches;
    BsSkin skin = patches->items[patch].skin;
    g_autoptr(GArray) borders = bs_patch_borders(patches, patch);
    BS_EACH_BORDER (border, borders) {
        const BsPatch *next = &patches->items[border->patch];
        BsFold fold;
        if (bs_find_fold(patches, spread->thickness, patch, border, &fold))
            cross_fold(spread, &fold, skin);
        else if (!bs_border_is_smooth(border) || next->skin != BS_SKIN_NEITHER)
            continue;
        else if (bs_patch_twins(patches, border->patch, spread->thickness)->count > 0)
            claim_with_twins(spread, border->patch, skin);
        else if (!bs_surface_unrolls(&next->surface) && !is_edge_rounding(&next->surface, spread->thickness))
            claim(spread, border->patch, skin, &spread->curved);
    }
}

GArray *bs_spread_skins(BsPatches *patches, double thickness, int seed)
{
    Spread spread = {
        .patches = patches, .thickness = thickness, .folds = g_array_new(FALSE, FALSE, sizeof(BsFold))};
    bs_forget_skins(patches);
    claim_with_twins(&spread, seed, BS_SKIN_FRONT);
    for (int paired = 0, curved = 0; paired < spread.paired.count || curved < spread.curved.count;)
        spread_from(&spread, paired < spread.paired.count ? spread.paired.items[paired++]
                                                          : spread.curved.items[curved++]);
    bs_indices_clear(&spread.paired);
    bs_indices_clear(&spread.curved);
    return spread.folds;
}
