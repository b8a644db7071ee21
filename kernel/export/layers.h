/* The layers of an exported flat pattern, and their names. */
#pragma once

#include "kernel/analysis/terms.h"

G_BEGIN_DECLS

typedef enum {
    BS_LAYER_OUTER,
    BS_LAYER_INNER,
    BS_LAYER_BEND_UP,
    BS_LAYER_BEND_DOWN,
    BS_LAYER_FORMS,
    BS_LAYER_NOTES,
    BS_LAYER_COUNT,
} BsLayer;

/* An empty name leaves the layer out. Layers may share a name. */
typedef struct {
    char names[BS_LAYER_COUNT][256];
} BsLayers;

BsLayers bs_layers_default(void);
/* The key is the default name. */
BsTerm bs_layer_term(BsLayer layer);
/* By its default name, in any letter case; BS_LAYER_COUNT if there is none. */
BsLayer bs_layer_named(const char *key);
/* Fails with INVALID_INPUT for a name that DXF forbids, and for leaving out a contour that must be cut. */
bool bs_layers_rename(BsLayers *layers, BsLayer layer, const char *name, GError **error);

static inline BsLayer bs_bend_layer(const BsAnalysis *analysis, int bend)
{
    return analysis->bends[bend].direction == BS_DIRECTION_UP ? BS_LAYER_BEND_UP : BS_LAYER_BEND_DOWN;
}

G_END_DECLS
