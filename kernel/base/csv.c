#include "kernel/base/csv.h"

#include "kernel/base/text.h"

#include <string.h>

typedef struct {
    const char *at;
    int line;
    char separator;
} Reader;

/* The quote that closes the cell whose text starts at `at`, or NULL if the cell only starts with one. */
static const char *closing_quote(const char *at, char separator)
{
    while ((at = strchr(at, '"')) && at[1] == '"')
        at += 2;
    if (!at)
        return NULL;
    char next = at[1 + strspn(at + 1, " ")];
    return next == separator || next == '\n' || next == '\0' ? at : NULL;
}

static char *read_cell(Reader *reader)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    reader->at += strspn(reader->at, " ");
    const char *end = *reader->at == '"' ? closing_quote(reader->at + 1, reader->separator) : NULL;
    if (end) {
        for (const char *at = reader->at + 1; at < end; at += *at == '"' ? 2 : 1) {
            reader->line += *at == '\n';
            g_string_append_c(cell, *at);
        }
        reader->at = end + 1;
    }
    while (*reader->at && *reader->at != reader->separator && *reader->at != '\n')
        g_string_append_c(cell, *reader->at++);
    return bs_text_trimmed(cell->str);
}

static BsCsvRow read_row(Reader *reader)
{
    BsCsvRow row = {reader->line, g_ptr_array_new_with_free_func(g_free)};
    int used = 0;
    char after;
    do {
        char *cell = read_cell(reader);
        g_ptr_array_add(row.cells, cell);
        if (*cell)
            used = (int)row.cells->len;
        after = *reader->at;
        reader->at += after != '\0';
    } while (after == reader->separator);
    reader->line++;
    g_ptr_array_set_size(row.cells, used);
    return row;
}

static void clear_row(gpointer row)
{
    g_ptr_array_unref(((BsCsvRow *)row)->cells);
}

GArray *bs_csv_parse(const char *text, char separator)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(BsCsvRow));
    g_array_set_clear_func(rows, clear_row);
    for (Reader reader = {text, 1, separator}; *reader.at;) {
        BsCsvRow row = read_row(&reader);
        if (row.cells->len > 0)
            g_array_append_val(rows, row);
        else
            clear_row(&row);
    }
    return rows;
}

const char *bs_csv_cell(const BsCsvRow *row, int column)
{
    return column >= 0 && column < (int)row->cells->len ? row->cells->pdata[column] : "";
}

void bs_csv_append_text(GString *csv, const char *text)
{
    g_autofree char *line = bs_text_one_line(text);
    g_autofree char *trimmed = bs_text_trimmed(line);
    bool formula = *trimmed && strchr("=+-@", *trimmed);
    bool quoted = formula || strpbrk(line, ",;\"");
    g_string_append(csv, formula ? "\"'" : quoted ? "\"" : "");
    for (const char *at = line; *at; at++) {
        if (*at == '"')
            g_string_append_c(csv, '"');
        g_string_append_c(csv, *at);
    }
    if (quoted)
        g_string_append_c(csv, '"');
}
