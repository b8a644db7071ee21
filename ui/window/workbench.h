/* The panes that show an open part: the lists, the views, the details and the graph. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_WORKBENCH (bs_workbench_get_type())
G_DECLARE_FINAL_TYPE(BsWorkbench, bs_workbench, BS, WORKBENCH, AdwBin)

GtkWidget *bs_workbench_new(BsDocument *document);
/* "3d", "flat" or "both". */
void bs_workbench_show_views(BsWorkbench *self, const char *mode);
/* "bends", "holes", "base" or "checks". */
void bs_workbench_show_page(BsWorkbench *self, const char *name);
void bs_workbench_show_panes(BsWorkbench *self, bool shown);
void bs_workbench_focus_view(BsWorkbench *self);
void bs_workbench_focus_measurement(BsWorkbench *self);

G_END_DECLS
