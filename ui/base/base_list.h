/* The ranked base candidates. Hovering previews one, and activating chooses it. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_BASE_LIST (bs_base_list_get_type())
G_DECLARE_FINAL_TYPE(BsBaseList, bs_base_list, BS, BASE_LIST, GtkBox)

GtkWidget *bs_base_list_new(BsDocument *document);

G_END_DECLS
