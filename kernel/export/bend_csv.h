/* The bend table as CSV, in millimetres and degrees. One header serves any number of parts. */
#pragma once

#include "kernel/export/results.h"

G_BEGIN_DECLS

void bs_bend_csv_header(GString *csv);
/* One row a bend, in the order of bending. */
void bs_results_to_csv(const BsResults *results, GString *csv);

G_END_DECLS
