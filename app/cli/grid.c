#include "app/cli/grid.h"

#include <string.h>

static int text_width(const char *text)
{
    int width = 0;
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        width += g_unichar_iswide(c) ? 2 : !g_unichar_iszerowidth(c);
    }
    return width;
}

static void append_row(GString *text, char **cells, const int *widths, const char *alignment)
{
    for (int column = 0; cells[column]; column++) {
        int padding = widths[column] - text_width(cells[column]);
        int before = alignment[column] == 'r' ? padding : 0;
        g_string_append_printf(text, "  %*s%s%*s", before, "", cells[column], padding - before, "");
    }
    while (text->len > 0 && text->str[text->len - 1] == ' ')
        g_string_truncate(text, text->len - 1);
    g_string_append_c(text, '\n');
}

void bs_grid_append(GString *text, const char *rows, const char *alignment)
{
    int n_columns = (int)strlen(alignment);
    g_auto(GStrv) lines = g_strsplit(rows, "\n", -1);
    g_autoptr(GPtrArray) grid = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_autofree int *widths = g_new0(int, n_columns);
    for (char **line = lines; *line && **line; line++) {
        char **cells = g_strsplit(*line, "\t", n_columns);
        g_ptr_array_add(grid, cells);
        for (int column = 0; cells[column]; column++)
            widths[column] = MAX(widths[column], text_width(cells[column]));
    }
    for (guint row = 0; row < grid->len; row++)
        append_row(text, grid->pdata[row], widths, alignment);
}
