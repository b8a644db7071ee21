/* Comma-separated values, or values with any other separator, quoted as spreadsheets quote them. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

typedef struct {
    int line;         /* where the row starts, from 1 */
    GPtrArray *cells; /* trimmed text, without the empty cells at the row's end */
} BsCsvRow;

/* The rows (BsCsvRow) that are not empty. `text` is as bs_decode_text gives it. Never fails. */
GArray *bs_csv_parse(const char *text, char separator);
/* "" past the end of the row. */
const char *bs_csv_cell(const BsCsvRow *row, int column);

/* Appends one cell of text. One that a spreadsheet would run as a formula gets an apostrophe before it. */
void bs_csv_append_text(GString *csv, const char *text);

G_END_DECLS
