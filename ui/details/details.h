/* All that is known about the selection, or about the part when nothing is selected. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_DETAILS (bs_details_get_type())
G_DECLARE_FINAL_TYPE(BsDetails, bs_details, BS, DETAILS, AdwBin)

GtkWidget *bs_details_new(BsDocument *document);
/* Puts the cursor where the measured angle of the selected bend is typed. */
void bs_details_focus_measurement(BsDetails *self);

G_END_DECLS
