#include "render/view/look.h"

bool bs_look_shows_ghosts(const BsLook *look, const BsScene *scene)
{
    const BsSheet *sheet = scene->mesh->sheet;
    return look->ghosts && (sheet->snapshot->n_bodies > 1 || sheet->body->n_instances > 1) &&
           bs_folding_is_modelled(scene->folding) && !scene->section.on;
}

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

/* A whole flange or face in the full colour would glare. */
static bool is_broad(BsItem item)
{
    return item.kind == BS_ITEM_FLANGE || item.kind == BS_ITEM_FACE;
}

BsColour *bs_look_patch_colours(const BsLook *look, const BsScene *scene)
{
    BsColour *colours = g_new0(BsColour, bs_scene_count_patches(scene));
    for (int p = 0; p < bs_scene_count_patches(scene); p++) {
        colours[p] = bs_paint_colour(bs_look_patch_paint(look, scene, p), look->dark);
        colours[p].alpha = 0;
    }
    /* Not a tint of the face's own colour: over the green base, that turns to mud. */
    BS_EACH (face, look->marked_faces)
        colours[face] = bs_colour_mix((BsColour){0.9f, 0.9f, 0.9f, 0},
                                      bs_paint_colour(BS_PAINT_FINDING, look->dark), 0.25f);
    BsColour hover = bs_paint_colour(BS_PAINT_HOVER, look->dark);
    tint(colours, scene, look->hover, hover, is_broad(look->hover) ? 0.3f : 0.6f);
    BsColour selection = bs_paint_colour(BS_PAINT_SELECTION, look->dark);
    tint(colours, scene, look->selection,
         bs_colour_mix(selection, hover, is_broad(look->selection) ? 0.55f : 0), 1);
    return colours;
}
