#include "kernel/sheet/item.h"

#include "kernel/base/tolerances.h"

BsItem bs_item_of_face(const BsSheet *sheet, int face)
{
    const BsFaceInfo *info = &sheet->faces[face];
    switch (info->role) {
    case BS_ROLE_FLANGE:
        return bs_item(BS_ITEM_FLANGE, info->owner);
    case BS_ROLE_BEND:
        return bs_item(BS_ITEM_BEND, info->owner);
    case BS_ROLE_HOLE:
        return bs_item(BS_ITEM_HOLE, info->owner);
    case BS_ROLE_FORM:
        return bs_item(BS_ITEM_FORM, info->owner);
    default:
        return info->owner == BS_NONE ? bs_item(BS_ITEM_FACE, face) : bs_item(BS_ITEM_FEATURE, info->owner);
    }
}

BsItem bs_item_of_zone(const BsSheet *sheet, int zone)
{
    if (zone == BS_NONE)
        return bs_item_none();
    return zone < sheet->n_flanges ? bs_item(BS_ITEM_FLANGE, zone)
                                   : bs_item(BS_ITEM_BEND, bs_zone_bend(sheet, zone));
}

BsIndices bs_item_faces(const BsSheet *sheet, BsItem item)
{
    BsIndices faces = {0};
    switch (item.kind) {
    case BS_ITEM_FLANGE:
        bs_indices_append(&faces, &sheet->flanges[item.id].faces);
        break;
    case BS_ITEM_BEND:
        bs_indices_append(&faces, &sheet->bends[item.id].faces);
        break;
    case BS_ITEM_HOLE:
        bs_indices_append(&faces, &sheet->holes[item.id].faces);
        break;
    case BS_ITEM_HOLE_GROUP:
        for (int hole = 0; hole < sheet->n_holes; hole++)
            if (bs_holes_equal(&sheet->holes[hole], &sheet->holes[item.id]))
                bs_indices_append(&faces, &sheet->holes[hole].faces);
        break;
    case BS_ITEM_FORM:
        bs_indices_append(&faces, &sheet->forms[item.id].faces);
        break;
    case BS_ITEM_FEATURE:
        bs_indices_append(&faces, &sheet->features[item.id].faces);
        break;
    case BS_ITEM_FACE:
        bs_indices_add(&faces, item.id);
        break;
    case BS_ITEM_NONE:
        break;
    }
    return faces;
}

bool bs_holes_equal(const BsHole *a, const BsHole *b)
{
    const double differences[] = {a->diameter - b->diameter, a->length - b->length, a->width - b->width,
                                  a->head_diameter - b->head_diameter, a->head_depth - b->head_depth};
    for (guint i = 0; i < G_N_ELEMENTS(differences); i++)
        if (fabs(differences[i]) > BS_TOL_FLAT_FIT)
            return false;
    return a->kind == b->kind && a->head_side == b->head_side;
}
