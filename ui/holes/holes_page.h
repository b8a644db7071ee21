/* Unexplained faces, holes, forms and other features, with equal ones grouped. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_HOLES_PAGE (bs_holes_page_get_type())
G_DECLARE_FINAL_TYPE(BsHolesPage, bs_holes_page, BS, HOLES_PAGE, AdwBin)

GtkWidget *bs_holes_page_new(BsDocument *document);
/* What the highlighted row shows. */
BsItem bs_holes_page_get_selected(BsHolesPage *self);

G_END_DECLS
