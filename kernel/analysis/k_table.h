/* A shop's own table of K-factors by thickness and inside radius. */
#pragma once

#include <glib.h>
#include <stdbool.h>

G_BEGIN_DECLS

typedef struct {
    double thickness, inner_radius, k_factor;
    int line; /* in the file it came from */
} BsKRow;

typedef struct BsKTable {
    BsKRow *rows; /* at least one; by thickness, then by radius, with no pair twice */
    int n_rows;
} BsKTable;

/* Reads CSV however a spreadsheet saved it. Fails with INVALID_INPUT, naming the line. */
BsKTable *bs_k_table_parse(const void *bytes, gsize length, GError **error);
BsKTable *bs_k_table_load(const char *path, GError **error);
void bs_k_table_free(BsKTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsKTable, bs_k_table_free)

/* Interpolates. Outside the table it holds the nearest value, and sets `*outside` (which may be NULL). */
double bs_k_table_lookup(const BsKTable *table, double thickness, double inner_radius, bool *outside);

G_END_DECLS
