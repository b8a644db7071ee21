/* What only the recogniser may do to a sheet. */
#pragma once

#include "kernel/sheet/sheet.h"

/* With its face graph, and nothing recognised. */
BsSheet *bs_sheet_new(BsSnapshot *snapshot, int body_index);
/* Back to that state. */
void bs_sheet_reset(BsSheet *sheet);
