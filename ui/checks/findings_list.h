/* The findings under their rules, equal ones in one row. Choosing a row shows where it is. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_FINDINGS_LIST (bs_findings_list_get_type())
G_DECLARE_FINAL_TYPE(BsFindingsList, bs_findings_list, BS, FINDINGS_LIST, AdwBin)

GtkWidget *bs_findings_list_new(BsDocument *document);

G_END_DECLS
