/* Reads a K table from a spreadsheet's CSV: finds the header, then turns each row into a K-factor. */
#include "kernel/analysis/k_table.h"

#include "kernel/base/csv.h"
#include "kernel/base/diagnostics.h"
#include "kernel/base/text.h"
#include "kernel/base/vec.h"

#include <glib/gi18n-lib.h>

#define MAX_TABLE_BYTES (4 << 20)
#define MAX_LENGTH_MM 1e4
#define SAME_K 0.005 /* tables give K to two places */

typedef enum { THICKNESS, RADIUS, K_FACTOR, DEDUCTION, COLUMN_COUNT } Column;

typedef struct {
    int cell[COLUMN_COUNT];     /* BS_NONE where the table has no such column */
    double scale[COLUMN_COUNT]; /* to millimetres, or to an ANSI K */
    int repeated;               /* a cell that names a column for the second time, or BS_NONE */
    int n_cells;
} Header;

G_GNUC_PRINTF(3, 4) static bool fail(GError **error, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *printable = bs_text_one_line(cause);
    g_set_error(error, BS_ERROR, BS_ERROR_INVALID_INPUT, _("Line %d: %s"), line, printable);
    return false;
}

/* The heading's words in lower-case ASCII, each between spaces: "K-Factor" gives " k factor ". */
static char *heading_words(const char *heading)
{
    g_autofree char *ascii = g_str_to_ascii(heading, "C");
    GString *words = g_string_new(" ");
    for (const char *at = ascii; *at; at++) {
        if (g_ascii_isalpha(*at))
            g_string_append_c(words, g_ascii_tolower(*at));
        else if (*at == '"')
            g_string_append(words, " inch ");
        else if (words->str[words->len - 1] != ' ')
            g_string_append_c(words, ' ');
    }
    return g_string_free(g_string_append_c(words, ' '), FALSE);
}

static bool has_any(const char *words, const char *choices)
{
    g_auto(GStrv) list = g_strsplit(choices, "|", -1);
    for (char **choice = list; *choice; choice++)
        if (strstr(words, *choice))
            return true;
    return false;
}

static Column column_named(const char *words)
{
    if (has_any(words, " r t |ratio |outer|outside radius| die | v "))
        return COLUMN_COUNT;
    if (has_any(words, "deduction| bd |abzug|verkurzung"))
        return DEDUCTION;
    if (has_any(words, " k |kfactor|kfaktor"))
        return K_FACTOR;
    if (has_any(words, "radius|rayon| r | ri | ir "))
        return RADIUS;
    return has_any(words, "thickness|dicke|starke|epaisseur| thk | t ") ? THICKNESS : COLUMN_COUNT;
}

static double column_scale(Column column, const char *words)
{
    if (column == K_FACTOR)
        return has_any(words, " din ") ? 0.5 : 1;
    return has_any(words, " in | inch") && !has_any(words, " mm |millimet") ? 25.4 : 1;
}

static bool read_header(const BsCsvRow *row, Header *header)
{
    *header = (Header){{BS_NONE, BS_NONE, BS_NONE, BS_NONE}, {1, 1, 1, 1}, BS_NONE, (int)row->cells->len};
    for (int cell = 0; cell < header->n_cells; cell++) {
        g_autofree char *words = heading_words(bs_csv_cell(row, cell));
        Column column = column_named(words);
        if (column == COLUMN_COUNT)
            continue;
        if (header->cell[column] != BS_NONE)
            header->repeated = cell;
        header->cell[column] = cell;
        header->scale[column] = column_scale(column, words);
    }
    return header->cell[THICKNESS] != BS_NONE && header->cell[RADIUS] != BS_NONE &&
           (header->cell[K_FACTOR] != BS_NONE || header->cell[DEDUCTION] != BS_NONE);
}

/* The rows from the header on, split by the first separator that gives a header; else NULL. */
static GArray *find_table(const char *text, Header *header)
{
    for (const char *separator = ";\t,|"; *separator; separator++) {
        g_autoptr(GArray) rows = bs_csv_parse(text, *separator);
        for (guint i = 0; i < rows->len; i++)
            if (read_header(&g_array_index(rows, BsCsvRow, i), header))
                return g_array_remove_range(g_steal_pointer(&rows), 0, i);
    }
    return NULL;
}

static const char *cell_text(const BsCsvRow *row, const Header *header, Column column)
{
    const char *text = bs_csv_cell(row, header->cell[column]);
    return text + (*text == '\''); /* a spreadsheet's mark for a number kept as text */
}

static bool parse_k(const char *text, double scale, double *k)
{
    if (!bs_parse_number(text, "%", k))
        return false;
    *k *= strchr(text, '%') ? scale / 100 : scale;
    return true;
}

static bool read_value(const BsCsvRow *row, const Header *header, Column column, double *value,
                       GError **error)
{
    const char *names[] = {_("thickness"), _("radius"), _("K-factor"), _("deduction")};
    const char *text = cell_text(row, header, column);
    if (!*text)
        return fail(error, row->line, _("the %s is missing"), names[column]);
    if (column == K_FACTOR ? !parse_k(text, header->scale[column], value)
                           : !bs_parse_length(text, header->scale[column], value))
        return fail(error, row->line, _("the %s “%s” is not a number"), names[column], text);
    if (column == K_FACTOR && (*value < 0 || *value > 1))
        return fail(error, row->line, _("the K-factor “%s” is not between 0 and 1"), text);
    if (*value < 0 || *value > MAX_LENGTH_MM || (column == THICKNESS && *value == 0))
        return fail(error, row->line, _("“%s” cannot be the %s of a bend"), text, names[column]);
    return true;
}

static bool read_deduction_k(const BsCsvRow *row, const Header *header, const BsKRow *entry, double *k,
                             GError **error)
{
    double deduction;
    if (!read_value(row, header, DEDUCTION, &deduction, error))
        return false;
    double allowance = 2 * (entry->inner_radius + entry->thickness) - deduction;
    *k = (allowance / G_PI_2 - entry->inner_radius) / entry->thickness;
    if (*k >= 0 && *k <= 1)
        return true;
    return fail(error, row->line,
                _("the deduction “%s” would need a K-factor of %s. Give the whole deduction of a 90° bend"),
                cell_text(row, header, DEDUCTION), bs_number(*k, 2).text);
}

static bool read_entry(const BsCsvRow *row, const Header *header, BsKRow *entry, GError **error)
{
    entry->line = row->line;
    if ((int)row->cells->len > header->n_cells)
        return fail(error, row->line,
                    _("there are more cells than headings. With decimal commas, separate the cells with "
                      "semicolons"));
    if (!read_value(row, header, THICKNESS, &entry->thickness, error) ||
        !read_value(row, header, RADIUS, &entry->inner_radius, error))
        return false;
    bool has_k = *cell_text(row, header, K_FACTOR), has_deduction = *cell_text(row, header, DEDUCTION);
    if (!has_k && header->cell[DEDUCTION] != BS_NONE)
        return read_deduction_k(row, header, entry, &entry->k_factor, error);
    double implied = 0;
    if (!read_value(row, header, K_FACTOR, &entry->k_factor, error) ||
        (has_deduction && !read_deduction_k(row, header, entry, &implied, error)))
        return false;
    /* Beside the rounding of K, allow for a deduction that was rounded to a tenth of a millimetre. */
    if (has_deduction && fabs(implied - entry->k_factor) > SAME_K + 0.05 / (G_PI_2 * entry->thickness))
        return fail(error, row->line, _("the K-factor is %s but the deduction means %s. Keep one of them"),
                    bs_number(entry->k_factor, 3).text, bs_number(implied, 3).text);
    return true;
}

/* A note, a row of units or the header again: none of the table's own cells starts with a number. */
static bool is_remark(const BsCsvRow *row, const Header *header)
{
    double value;
    Header again;
    if (*bs_csv_cell(row, 0) == '#')
        return true;
    if (read_header(row, &again))
        return memcmp(again.cell, header->cell, sizeof again.cell) == 0;
    for (Column column = 0; column < COLUMN_COUNT; column++)
        if (bs_scan_number(cell_text(row, header, column), &value))
            return false;
    return true;
}

/* Units may stand under the headings, or in a header that is given again. */
static void take_units(const BsCsvRow *row, Header *header)
{
    for (Column column = 0; column < COLUMN_COUNT && row->cells->len > 1; column++) {
        g_autofree char *words = heading_words(cell_text(row, header, column));
        if (*bs_csv_cell(row, 0) != '#' && column != K_FACTOR && has_any(words, " in | inch| mm "))
            header->scale[column] = column_scale(column, words);
    }
}

static int compare_entries(gconstpointer first, gconstpointer second)
{
    const BsKRow *a = first, *b = second;
    if (a->thickness != b->thickness)
        return a->thickness < b->thickness ? -1 : 1;
    return (a->inner_radius > b->inner_radius) - (a->inner_radius < b->inner_radius);
}

static bool sort_entries(GArray *entries, GError **error)
{
    g_array_sort(entries, compare_entries);
    BsKRow *rows = (BsKRow *)entries->data;
    guint kept = 1;
    for (guint i = 1; i < entries->len; i++) {
        if (compare_entries(&rows[kept - 1], &rows[i]) != 0)
            rows[kept++] = rows[i];
        else if (fabs(rows[kept - 1].k_factor - rows[i].k_factor) > 1e-9)
            return fail(error, rows[i].line,
                        _("thickness %s and radius %s already have another value on line %d. Keep one "
                          "table for each material"),
                        bs_number(rows[i].thickness, 3).text, bs_number(rows[i].inner_radius, 3).text,
                        rows[kept - 1].line);
    }
    g_array_set_size(entries, kept);
    return true;
}

static bool read_entries(GArray *rows, Header *header, GArray *entries, GError **error)
{
    const BsCsvRow *headings = &g_array_index(rows, BsCsvRow, 0);
    if (header->repeated != BS_NONE)
        return fail(error, headings->line, _("“%s” repeats an earlier column. Keep one of the two"),
                    bs_csv_cell(headings, header->repeated));
    for (guint i = 1; i < rows->len; i++) {
        const BsCsvRow *row = &g_array_index(rows, BsCsvRow, i);
        BsKRow entry = {0};
        if (is_remark(row, header))
            take_units(row, header);
        else if (read_entry(row, header, &entry, error))
            g_array_append_val(entries, entry);
        else
            return false;
    }
    if (entries->len == 0)
        return fail(error, headings->line, _("there are no values under the header"));
    return sort_entries(entries, error);
}

static BsKTable *parse_text(const char *text, GError **error)
{
    Header header;
    g_autoptr(GArray) rows = find_table(text, &header);
    if (!rows) {
        g_set_error_literal(error, BS_ERROR, BS_ERROR_INVALID_INPUT,
                            _("No header found. A K table is a CSV file with the columns “thickness”, "
                              "“radius”, and “K” or “deduction”"));
        return NULL;
    }
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(BsKRow));
    if (!read_entries(rows, &header, entries, error))
        return NULL;
    BsKTable *table = g_new(BsKTable, 1);
    table->n_rows = (int)entries->len;
    table->rows = g_array_steal(entries, NULL);
    return table;
}

BsKTable *bs_k_table_parse(const void *bytes, gsize length, GError **error)
{
    g_autofree char *text = bs_decode_text(bytes, length);
    return parse_text(text, error);
}

BsKTable *bs_k_table_load(const char *path, GError **error)
{
    g_autofree char *text = bs_read_text_file(path, MAX_TABLE_BYTES, error);
    if (!text)
        return NULL;
    BsKTable *table = parse_text(text, error);
    g_autofree char *name = g_filename_display_basename(path);
    if (!table)
        g_prefix_error(error, "%s: ", name);
    return table;
}
