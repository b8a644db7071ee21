/* Base candidates side by side. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_COMPARE_WINDOW (bs_compare_window_get_type())
G_DECLARE_FINAL_TYPE(BsCompareWindow, bs_compare_window, BS, COMPARE_WINDOW, AdwWindow)

GtkWidget *bs_compare_window_new(GtkWindow *parent, BsDocument *document);

G_END_DECLS
