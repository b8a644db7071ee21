#include "ui/viewport/legend.h"

#include "ui/format.h"

static const BsPaint listed[] = {
    BS_PAINT_BASE,     BS_PAINT_UP,       BS_PAINT_DOWN,        BS_PAINT_HEM,       BS_PAINT_FORM,
    BS_PAINT_MACHINED, BS_PAINT_HARDWARE, BS_PAINT_UNEXPLAINED, BS_PAINT_COLLISION,
};

/* A narrow view wraps between entries, never inside one. Takes the entry. */
static void append(GString *markup, char *entry)
{
    g_string_append_printf(markup, "%s<span allow_breaks='false'>%s</span>", markup->len ? "    " : "",
                           entry);
    g_free(entry);
}

static void append_paint(GString *markup, BsPaint paint, bool dark)
{
    guint8 rgba[4];
    bs_colour_to_bytes(bs_paint_colour(paint, dark), rgba);
    const char *arrow = paint == BS_PAINT_UP ? " ↑" : paint == BS_PAINT_DOWN ? " ↓" : "";
    append(markup, g_markup_printf_escaped("<span color='#%02x%02x%02x' size='125%%'>■</span> %s%s", rgba[0],
                                           rgba[1], rgba[2], bs_paint_label(paint), arrow));
}

static void append_notes(GString *markup, BsView *view)
{
    BsDocument *document = bs_view_get_document(view);
    if (bs_view_shows(view, "view-labels"))
        append(markup, g_markup_printf_escaped("<span alpha='65%%'>%s</span>", bs_labels_key(document)));
    if (bs_fold_note(document))
        append(markup, g_markup_printf_escaped("<b>%s</b>", bs_fold_note(document)));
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
            append_paint(markup, listed[i], look->dark);
    }
    if (scene && scene->mesh->sheet->n_bends > 0)
        append_notes(markup, view);
    return g_string_free(markup, FALSE);
}
