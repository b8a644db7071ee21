/* The Export menu, and the window's "export" actions behind it. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_EXPORT_BUTTON (bs_export_button_get_type())
G_DECLARE_FINAL_TYPE(BsExportButton, bs_export_button, BS, EXPORT_BUTTON, AdwBin)

GtkWidget *bs_export_button_new(BsDocument *document, GtkWindow *window);

G_END_DECLS
