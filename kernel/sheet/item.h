/* A reference to one thing that can be selected. Every view draws and picks in these terms. */
#pragma once

#include "kernel/sheet/sheet.h"

G_BEGIN_DECLS

typedef enum {
    BS_ITEM_NONE,
    BS_ITEM_FLANGE,
    BS_ITEM_BEND,
    BS_ITEM_HOLE,
    BS_ITEM_HOLE_GROUP, /* every hole equal to hole `id` */
    BS_ITEM_FORM,
    BS_ITEM_FEATURE,
    BS_ITEM_FACE,
} BsItemKind;

typedef struct {
    BsItemKind kind;
    int id;
} BsItem;

static inline BsItem bs_item(BsItemKind kind, int id)
{
    BsItem item = {kind, id};
    return item;
}
static inline BsItem bs_item_none(void)
{
    return bs_item(BS_ITEM_NONE, BS_NONE);
}
static inline bool bs_item_equal(BsItem a, BsItem b)
{
    return a.kind == b.kind && a.id == b.id;
}

/* What a click on the face selects. */
BsItem bs_item_of_face(const BsSheet *sheet, int face);
BsItem bs_item_of_zone(const BsSheet *sheet, int zone);
/* Empty for a fold that is sharp on both skins: draw that along its axis. The caller clears the list. */
BsIndices bs_item_faces(const BsSheet *sheet, BsItem item);
/* The same kind and size, so that they are listed together. */
bool bs_holes_equal(const BsHole *a, const BsHole *b);

G_END_DECLS
