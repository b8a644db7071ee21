#include "ui/viewport/legend.h"

#include "ui/format.h"

static const BsPaint listed[] = {
    BS_PAINT_BASE,     BS_PAINT_UP,       BS_PAINT_DOWN,        BS_PAINT_HEM,       BS_PAINT_FORM,
    BS_PAINT_MACHINED, BS_PAINT_HARDWARE, BS_PAINT_UNEXPLAINED, BS_PAINT_COLLISION,
};

/* The spaces inside an entry do not break, so that a narrow view wraps between entries. */
static void append_entry(GString *markup, BsPaint paint, bool dark)
{
    guint8 rgba[4];
    bs_colour_to_bytes(bs_paint_colour(paint, dark), rgba);
    g_autofree char *entry =
        g_markup_printf_escaped("<span color='#%02x%02x%02x' size='125%%'>■</span>\u00a0%s", rgba[0], rgba[1],
                                rgba[2], bs_paint_label(paint));
    g_string_append_printf(markup, "%s%s", markup->len ? "    " : "", entry);
    if (paint == BS_PAINT_UP || paint == BS_PAINT_DOWN)
        g_string_append_printf(
            markup, "\u00a0%s",
            bs_direction_arrow(paint == BS_PAINT_UP ? BS_DIRECTION_UP : BS_DIRECTION_DOWN));
}

char *bs_legend_markup(BsView *view)
{
    const BsScene *scene = bs_view_get_scene(view);
    const BsLook *look = bs_view_get_look(view);
    bool used[BS_PAINT_COUNT] = {false};
    for (int p = 0; scene && p < bs_scene_count_patches(scene); p++)
        used[bs_look_patch_paint(look, scene, p)] = true;

    GString *markup = g_string_new(NULL);
    for (guint i = 0; i < G_N_ELEMENTS(listed); i++) {
        if (used[listed[i]])
            append_entry(markup, listed[i], look->dark);
    }
    return g_string_free(markup, FALSE);
}
