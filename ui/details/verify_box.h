/* Where the operator ticks the selected bend, or types its measured angle and a note. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_VERIFY_BOX (bs_verify_box_get_type())
G_DECLARE_FINAL_TYPE(BsVerifyBox, bs_verify_box, BS, VERIFY_BOX, AdwBin)

GtkWidget *bs_verify_box_new(BsDocument *document);
void bs_verify_box_focus_measurement(BsVerifyBox *self);

/* Ticks or unticks. A bend that measured out of tolerance is not ticked: the user is told, and it gives
 * false. */
bool bs_mark_verified(BsDocument *document, int bend, bool verified);
/* Selects the next bend, unless every bend is verified: then the user is told so. */
void bs_go_on_verifying(BsDocument *document);

G_END_DECLS
