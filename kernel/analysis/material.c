#include "kernel/analysis/material.h"

#include "kernel/base/text.h"

#include <glib/gi18n-lib.h>

/* Nothing that bends is lighter than foamed plastic or heavier than osmium. */
#define MIN_DENSITY 0.1
#define MAX_DENSITY 23.0

static const BsMaterial presets[] = {
    {"steel", N_("Mild steel"), 7.85},
    {"galvanised", N_("Galvanised steel"), 7.85},
    {"stainless", N_("Stainless steel"), 7.93},
    {"aluminium", N_("Aluminium"), 2.70},
    {"copper", N_("Copper"), 8.94},
    {"brass", N_("Brass"), 8.47},
    {"zinc", N_("Zinc"), 7.14},
    {"titanium", N_("Titanium"), 4.51},
};

/* Words that give a material away, the more particular first. */
static const struct {
    const char *word, *key;
} hints[] = {
    {"stainless", "stainless"}, {"inox", "stainless"}, {"edelstahl", "stainless"}, {"galvani", "galvanised"},
    {"steel", "steel"},         {"stahl", "steel"},    {"brass", "brass"},         {"alumin", "aluminium"},
    {"copper", "copper"},       {"titan", "titanium"}, {"zinc", "zinc"},
};

int bs_material_count(void)
{
    return G_N_ELEMENTS(presets);
}

BsMaterial bs_material_preset(int index)
{
    return (BsMaterial){presets[index].key, _(presets[index].name), presets[index].density};
}

bool bs_material_parse(const char *text, BsMaterial *material)
{
    if (g_ascii_strcasecmp(text, "aluminum") == 0)
        text = "aluminium";
    else if (g_ascii_strcasecmp(text, "galvanized") == 0)
        text = "galvanised";
    for (int i = 0; i < bs_material_count(); i++) {
        if (g_ascii_strcasecmp(text, presets[i].key) == 0) {
            *material = bs_material_preset(i);
            return true;
        }
    }
    double density;
    if (!bs_parse_number(text, "g/cm3", &density) || density < MIN_DENSITY || density > MAX_DENSITY)
        return false;
    *material = (BsMaterial){"custom", _("Custom material"), density};
    return true;
}

BsMaterial bs_material_for(const BsBody *body, const char *choice)
{
    BsMaterial material = {"unknown", body->material ? body->material : _("Not given"), 0};
    if (choice && bs_material_parse(choice, &material))
        return material;
    if (body->density >= MIN_DENSITY && body->density <= MAX_DENSITY)
        return (BsMaterial){"file", body->material ? body->material : _("From the file"), body->density};
    for (gsize i = 0; body->material && i < G_N_ELEMENTS(hints); i++)
        if (strcasestr(body->material, hints[i].word) && bs_material_parse(hints[i].key, &material))
            return (BsMaterial){material.key, body->material, material.density};
    return material;
}
