/* The main window: one Document, shown on the workbench or awaited on the welcome page. */
#pragma once

#include "ui/document.h"
#include "ui/load/load.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_WINDOW (bs_window_get_type())
G_DECLARE_FINAL_TYPE(BsWindow, bs_window, BS, WINDOW, AdwApplicationWindow)

BsWindow *bs_window_new(GtkApplication *application);
BsDocument *bs_window_get_document(BsWindow *self);

/* The part that is open stays until the new one has been read, and for good if that fails. */
void bs_window_open(BsWindow *self, GFile *file);
/* The same for a load that has begun. */
void bs_window_take_load(BsWindow *self, BsLoad *load);
void bs_window_cancel_load(BsWindow *self);
bool bs_window_is_loading(BsWindow *self);

void bs_window_install_accelerators(GtkApplication *application);

G_END_DECLS
