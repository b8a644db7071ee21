/* The bends, nested from the base flange outwards, above the progress of their verification. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_BEND_TREE (bs_bend_tree_get_type())
G_DECLARE_FINAL_TYPE(BsBendTree, bs_bend_tree, BS, BEND_TREE, AdwBin)

GtkWidget *bs_bend_tree_new(BsDocument *document);
/* What the highlighted row shows. */
BsItem bs_bend_tree_get_selected(BsBendTree *self);
/* The row of a bend or flange; NULL while it is folded away. */
GtkWidget *bs_bend_tree_find_row(BsBendTree *self, BsItem item);

G_END_DECLS
