/* The flat view: the pattern, its figures, and what is wrong with it if it cannot be cut. */
#pragma once

#include "ui/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_TYPE_FLAT_VIEW (bs_flat_view_get_type())
G_DECLARE_FINAL_TYPE(BsFlatView, bs_flat_view, BS, FLAT_VIEW, GtkBox)

GtkWidget *bs_flat_view_new(BsDocument *document);

G_END_DECLS
