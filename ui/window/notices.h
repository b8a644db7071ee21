/* The strips above the part: that its file has changed, and whatever makes the result less than certain. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_NOTICES (bs_notices_get_type())
G_DECLARE_FINAL_TYPE(BsNotices, bs_notices, BS, NOTICES, GtkBox)

GtkWidget *bs_notices_new(BsDocument *document);
/* Leaves out what the flat view says in a strip of its own. */
void bs_notices_set_flat_shown(BsNotices *self, bool shown);

G_END_DECLS
