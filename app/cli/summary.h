/* The analysis as a page of text for people. */
#pragma once

#include "kernel/export/results.h"

G_BEGIN_DECLS

void bs_results_to_summary(const BsResults *results, GString *text);

G_END_DECLS
