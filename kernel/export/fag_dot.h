/* The FAG in Graphviz's DOT language. */
#pragma once

#include "kernel/export/results.h"

G_BEGIN_DECLS

/* Appends one digraph, whose arrows lead away from the base. */
void bs_results_to_dot(const BsResults *results, GString *dot);

G_END_DECLS
