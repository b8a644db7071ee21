/* The list of a file's bodies. Hidden when there is only one. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_BODY_PICKER (bs_body_picker_get_type())
G_DECLARE_FINAL_TYPE(BsBodyPicker, bs_body_picker, BS, BODY_PICKER, AdwBin)

GtkWidget *bs_body_picker_new(BsDocument *document);

G_END_DECLS
