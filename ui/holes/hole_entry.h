/* One line of the Holes page, and the list of them for a part. */
#pragma once

#include "ui/document.h"

G_BEGIN_DECLS

#define BS_TYPE_HOLE_ENTRY (bs_hole_entry_get_type())
G_DECLARE_FINAL_TYPE(BsHoleEntry, bs_hole_entry, BS, HOLE_ENTRY, GObject)

struct _BsHoleEntry {
    GObject parent_instance;
    BsItem item; /* none for a heading, and for a group that cannot be selected as one */
    char *title, *detail;
    GListStore *children; /* NULL unless it is a group */
};

/* Headings, groups and single things, as BsHoleEntry. */
GListStore *bs_hole_entries_new(BsDocument *document);

static inline bool bs_hole_entry_is_heading(const BsHoleEntry *entry)
{
    return entry->item.kind == BS_ITEM_NONE && !entry->children;
}

G_END_DECLS
