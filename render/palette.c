#include "render/palette.h"

#include <glib/gi18n-lib.h>

static const struct {
    guint32 light, dark;
    const char *label;
} paints[BS_PAINT_COUNT] = {
    [BS_PAINT_BASE] = {0x8fd0b8, 0x74bfa4, N_("Base")},
    [BS_PAINT_FLANGE] = {0xcfd5dc, 0xb4bcc6, N_("Flange")},
    [BS_PAINT_UP] = {0x1670d8, 0x3f93f2, N_("Up")},
    [BS_PAINT_DOWN] = {0xe8780c, 0xf28a22, N_("Down")},
    [BS_PAINT_HEM] = {0x5b2d9e, 0x8656cf, N_("Hem")},
    [BS_PAINT_EDGE_WALL] = {0xaab2bc, 0x959ea9, N_("Edge")},
    [BS_PAINT_HOLE] = {0x737f8e, 0x6b7787, N_("Hole")},
    [BS_PAINT_FORM] = {0x7cc4e8, 0x7cc4e8, N_("Form")},
    [BS_PAINT_MACHINED] = {0xb5a48c, 0xa8977f, N_("Machined")},
    [BS_PAINT_HARDWARE] = {0x8c7a3c, 0x9c8946, N_("Hardware")},
    [BS_PAINT_UNEXPLAINED] = {0xe0479e, 0xee62b0, N_("Unexplained")},
    [BS_PAINT_SELECTION] = {0xffd21f, 0xffdc3d, N_("Selected")},
    [BS_PAINT_HOVER] = {0xffeb99, 0xfff0b0, N_("Under the pointer")},
    [BS_PAINT_COLLISION] = {0xc8101e, 0xf0323c, N_("Collision")},
    [BS_PAINT_VERIFIED] = {0x16794c, 0x3fc486, N_("Verified")},
    [BS_PAINT_FINDING] = {0xa3125f, 0xff7ac0, N_("Finding")},
    [BS_PAINT_METAL] = {0xc6cbd2, 0xb9bfc7, N_("Metal")},
    [BS_PAINT_SECTION] = {0x46505f, 0xf0e2c4, N_("Cut")},
    [BS_PAINT_OUTLINE] = {0x1f2730, 0x12161b, N_("Outline")},
    [BS_PAINT_INK] = {0x22282f, 0xeceff2, N_("Text")},
    [BS_PAINT_DIM_INK] = {0x66707b, 0x9ba4ae, N_("Note")},
    [BS_PAINT_BACKGROUND] = {0xf6f7f9, 0x22262b, N_("Background")},
};

BsColour bs_paint_colour(BsPaint paint, bool dark)
{
    guint32 rgb = dark ? paints[paint].dark : paints[paint].light;
    return (BsColour){(rgb >> 16) / 255.f, (rgb >> 8 & 255) / 255.f, (rgb & 255) / 255.f, 1};
}

const char *bs_paint_label(BsPaint paint)
{
    return _(paints[paint].label);
}

BsPaint bs_bend_paint(const BsAnalysis *analysis, int bend)
{
    const BsBendState *state = &analysis->bends[bend];
    if (state->hem != BS_HEM_NONE)
        return BS_PAINT_HEM;
    return state->direction == BS_DIRECTION_UP ? BS_PAINT_UP : BS_PAINT_DOWN;
}

BsPaint bs_zone_paint(const BsAnalysis *analysis, int zone)
{
    int bend = bs_zone_bend(analysis->sheet, zone);
    if (bend != BS_NONE)
        return bs_bend_paint(analysis, bend);
    return zone != BS_NONE && zone == analysis->base_flange ? BS_PAINT_BASE : BS_PAINT_FLANGE;
}

BsPaint bs_face_paint(const BsAnalysis *analysis, int face)
{
    static const BsPaint by_role[BS_ROLE_COUNT] = {
        [BS_ROLE_UNEXPLAINED] = BS_PAINT_UNEXPLAINED,
        [BS_ROLE_EDGE_WALL] = BS_PAINT_EDGE_WALL,
        [BS_ROLE_HOLE] = BS_PAINT_HOLE,
        [BS_ROLE_FORM] = BS_PAINT_FORM,
        [BS_ROLE_MACHINED] = BS_PAINT_MACHINED,
        [BS_ROLE_HARDWARE] = BS_PAINT_HARDWARE,
    };
    if (analysis->sheet->kind == BS_KIND_NOT_SHEET)
        return BS_PAINT_METAL;

    const BsFaceInfo *info = &analysis->sheet->faces[face];
    if (info->role == BS_ROLE_FLANGE)
        return bs_zone_paint(analysis, info->owner);
    if (info->role == BS_ROLE_BEND)
        return bs_bend_paint(analysis, info->owner);
    return by_role[info->role];
}

static BsPaint feature_paint(BsFeatureKind kind)
{
    switch (kind) {
    case BS_FEATURE_UNEXPLAINED:
        return BS_PAINT_UNEXPLAINED;
    case BS_FEATURE_STUD:
    case BS_FEATURE_BOSS:
        return BS_PAINT_HARDWARE;
    case BS_FEATURE_CORNER_FILLET:
    case BS_FEATURE_BEND_RELIEF:
        return BS_PAINT_EDGE_WALL;
    default:
        return BS_PAINT_MACHINED;
    }
}

BsPaint bs_item_paint(const BsAnalysis *analysis, BsItem item)
{
    switch (item.kind) {
    case BS_ITEM_FLANGE:
        return bs_zone_paint(analysis, item.id);
    case BS_ITEM_BEND:
        return bs_bend_paint(analysis, item.id);
    case BS_ITEM_HOLE:
    case BS_ITEM_HOLE_GROUP:
        return BS_PAINT_HOLE;
    case BS_ITEM_FORM:
        return BS_PAINT_FORM;
    case BS_ITEM_FEATURE:
        return feature_paint(analysis->sheet->features[item.id].kind);
    case BS_ITEM_FACE:
        return bs_face_paint(analysis, item.id);
    default:
        return BS_PAINT_METAL;
    }
}

BsColour bs_colour_mix(BsColour from, BsColour to, float amount)
{
    return (BsColour){from.red + (to.red - from.red) * amount, from.green + (to.green - from.green) * amount,
                      from.blue + (to.blue - from.blue) * amount,
                      from.alpha + (to.alpha - from.alpha) * amount};
}

void bs_colour_to_bytes(BsColour colour, guint8 rgba[4])
{
    const float channels[4] = {colour.red, colour.green, colour.blue, colour.alpha};
    for (int i = 0; i < 4; i++)
        rgba[i] = lrintf(255 * channels[i]);
}

BsColour bs_colour_text_on(BsColour fill)
{
    float luminance =
        0.2126f * powf(fill.red, 2.2f) + 0.7152f * powf(fill.green, 2.2f) + 0.0722f * powf(fill.blue, 2.2f);
    return luminance > 0.22f ? (BsColour){0.06f, 0.07f, 0.09f, 1} : (BsColour){1, 1, 1, 1};
}
