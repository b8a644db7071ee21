/* The tables of the bend sheet. Each adds nothing if it would be empty. */
#pragma once

#include "render/drawing/bend_sheet.h"

G_BEGIN_DECLS

void bs_sheet_add_bends(BsPages *pages, const BsBendSheet *sheet);
void bs_sheet_add_record(BsPages *pages, const BsBendSheet *sheet);
void bs_sheet_add_findings(BsPages *pages, const BsBendSheet *sheet);
void bs_sheet_add_panel_verdict(BsPages *pages, const BsBendSheet *sheet);

G_END_DECLS
