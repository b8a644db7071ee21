/* Columns of text that line up in a terminal. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* `rows` has a tab between cells and a line end after each row. `alignment` has an 'l' or an 'r' for each
 * column. Appends the rows, indented. */
void bs_grid_append(GString *text, const char *rows, const char *alignment);

G_END_DECLS
