/* A shop's own table of K-factors by thickness and inside radius. */
#pragma once

#include <glib.h>
#include <stdbool.h>

G_BEGIN_DECLS

typedef struct BsKTable BsKTable;

/* Interpolates. Outside the table it holds the nearest value, and sets `*outside`. */
double bs_k_table_lookup(const BsKTable *table, double thickness, double inner_radius, bool *outside);

G_END_DECLS
