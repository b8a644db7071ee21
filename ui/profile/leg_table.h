/* The length and angle of each leg of the path, to be typed over. */
#pragma once

#include "ui/profile/draft.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_TYPE_LEG_TABLE (bs_leg_table_get_type())
G_DECLARE_FINAL_TYPE(BsLegTable, bs_leg_table, BS, LEG_TABLE, GtkBox)

GtkWidget *bs_leg_table_new(BsDraft *draft);

G_END_DECLS
