#include "kernel/export/layers.h"

#include "kernel/base/text.h"

#include <glib/gi18n-lib.h>

#define FORBIDDEN "<>/\\\":;?*|=,`"

BsTerm bs_layer_term(BsLayer layer)
{
    static const BsTerm terms[BS_LAYER_COUNT] = {
        {"OUTER", N_("Outline")},    {"INNER", N_("Holes and cut-outs")},
        {"BEND_UP", N_("Bends up")}, {"BEND_DOWN", N_("Bends down")},
        {"FORMS", N_("Forms")},      {"NOTES", N_("Notes")},
    };
    return (BsTerm){terms[layer].key, _(terms[layer].label)};
}

BsLayers bs_layers_default(void)
{
    BsLayers layers;
    for (BsLayer layer = 0; layer < BS_LAYER_COUNT; layer++)
        g_strlcpy(layers.names[layer], bs_layer_term(layer).key, sizeof layers.names[layer]);
    return layers;
}

BsLayer bs_layer_named(const char *key)
{
    BsLayer layer = 0;
    while (layer < BS_LAYER_COUNT && g_ascii_strcasecmp(key, bs_layer_term(layer).key) != 0)
        layer++;
    return layer;
}

bool bs_layers_rename(BsLayers *layers, BsLayer layer, const char *name, GError **error)
{
    g_autofree char *line = bs_text_one_line(name);
    g_autofree char *trimmed = bs_text_trimmed(line);
    if (strcmp(line, name) != 0 || strpbrk(name, FORBIDDEN))
        return bs_refuse(error, _("A layer name is one line of text without any of %s"), FORBIDDEN);
    if (strlen(trimmed) >= sizeof layers->names[layer])
        return bs_refuse(error, _("The layer name is too long"));
    if (!*trimmed && (layer == BS_LAYER_OUTER || layer == BS_LAYER_INNER))
        return bs_refuse(error, _("A layer that is cut needs a name"));
    g_strlcpy(layers->names[layer], trimmed, sizeof layers->names[layer]);
    return true;
}
