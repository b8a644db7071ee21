/* What the headings of a K table say: which cell holds what, and in which unit. */
#pragma once

#include "kernel/base/csv.h"
#include "kernel/base/vec.h"

G_BEGIN_DECLS

typedef enum {
    BS_K_THICKNESS,
    BS_K_RADIUS,
    BS_K_DEDUCTION,
    BS_K_FACTOR,
    BS_K_ANGLE, /* these two only show that a table holds more than it should */
    BS_K_MATERIAL,
    BS_K_COLUMN_COUNT,
} BsKColumn;

typedef struct {
    int cell[BS_K_COLUMN_COUNT];     /* BS_NONE where the table has no such column */
    double scale[BS_K_COLUMN_COUNT]; /* to millimetres, or to an ANSI K; 0 where no unit is given */
    int repeated;                    /* a cell that names a value's column for the second time, or BS_NONE */
    int n_cells;
} BsKHeader;

/* False unless the row names a thickness, a radius, and a K or a deduction. */
bool bs_k_header_read(BsKHeader *header, const BsCsvRow *row);
/* Takes the units from a row under the headings, if it has any. */
void bs_k_header_take_units(BsKHeader *header, const BsCsvRow *row);
bool bs_k_row_mentions_inches(const BsCsvRow *row);
/* A column of lengths that has no unit while another is in inches, or BS_K_COLUMN_COUNT. */
BsKColumn bs_k_header_unclear_unit(const BsKHeader *header);

G_END_DECLS
