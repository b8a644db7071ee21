#include "render/view/look.h"

BsPaint bs_look_patch_paint(const BsLook *look, const BsScene *scene, int patch)
{
    const BsSheet *sheet = scene->mesh->sheet;
    int bend = patch - sheet->body->n_faces;
    if (bend < 0 && sheet->faces[patch].role == BS_ROLE_BEND)
        bend = sheet->faces[patch].owner;
    if (bend >= 0 && bs_indices_have(&look->colliding, bend))
        return BS_PAINT_COLLISION;

    BsPaint paint = bend >= 0 ? bs_bend_paint(scene->analysis, bend) : bs_face_paint(scene->analysis, patch);
    /* What was not understood must show in any look. */
    return look->metal && paint != BS_PAINT_UNEXPLAINED ? BS_PAINT_METAL : paint;
}

static void tint(BsColour *colours, const BsScene *scene, BsItem item, BsColour colour, float amount)
{
    g_autofree bool *patches = bs_scene_item_patches(scene, item);
    for (int p = 0; p < bs_scene_count_patches(scene); p++) {
        if (patches[p])
            colours[p] = bs_colour_mix(colours[p], colour, amount);
    }
}

BsColour *bs_look_patch_colours(const BsLook *look, const BsScene *scene)
{
    BsColour *colours = g_new0(BsColour, bs_scene_count_patches(scene));
    for (int p = 0; p < bs_scene_count_patches(scene); p++) {
        colours[p] = bs_paint_colour(bs_look_patch_paint(look, scene, p), look->dark);
        colours[p].alpha = 0;
    }
    /* A whole flange in the full colour would glare. */
    tint(colours, scene, look->hover, bs_paint_colour(BS_PAINT_HOVER, look->dark),
         look->hover.kind == BS_ITEM_FLANGE ? 0.3f : 0.6f);
    tint(colours, scene, look->selection, bs_paint_colour(BS_PAINT_SELECTION, look->dark),
         look->selection.kind == BS_ITEM_FLANGE ? 0.65f : 1);
    return colours;
}
