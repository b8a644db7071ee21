/* One base candidate: its score, what it leads to and its panel-bender verdict. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_BASE_ROW (bs_base_row_get_type())
G_DECLARE_FINAL_TYPE(BsBaseRow, bs_base_row, BS, BASE_ROW, GtkListBoxRow)

GtkWidget *bs_base_row_new(void);
void bs_base_row_show(BsBaseRow *self, BsDocument *document, int rank);
int bs_base_row_get_flange(BsBaseRow *self);

G_END_DECLS
