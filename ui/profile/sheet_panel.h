/* A picture of the part as it will be, and the settings of its sheet. */
#pragma once

#include "ui/profile/draft.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_TYPE_SHEET_PANEL (bs_sheet_panel_get_type())
G_DECLARE_FINAL_TYPE(BsSheetPanel, bs_sheet_panel, BS, SHEET_PANEL, GtkBox)

GtkWidget *bs_sheet_panel_new(BsDraft *draft);

G_END_DECLS
