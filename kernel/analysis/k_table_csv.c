/* Reads a K table from a spreadsheet's CSV: finds the header, then turns each row into a K-factor. */
#include "kernel/analysis/k_table.h"

#include "kernel/analysis/k_table_header.h"
#include "kernel/base/diagnostics.h"
#include "kernel/base/text.h"

#include <glib/gi18n-lib.h>

#define MAX_TABLE_BYTES (4 << 20)
#define MAX_LENGTH_MM 1e4
#define SAME_K 0.005 /* tables give K to two places */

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

/* The rows, split by the first separator that gives a header in row `*first`; else NULL. */
static GArray *find_table(const char *text, BsKHeader *header, guint *first)
{
    for (const char *separator = ";\t,|"; *separator; separator++) {
        g_autoptr(GArray) rows = bs_csv_parse(text, *separator);
        for (*first = 0; *first < rows->len; ++*first)
            if (bs_k_header_read(header, &g_array_index(rows, BsCsvRow, *first)))
                return g_steal_pointer(&rows);
    }
    return NULL;
}

static const char *column_name(BsKColumn column)
{
    const char *names[] = {_("thickness"), _("radius"), _("deduction"), _("K-factor")};
    return names[column];
}

static const char *cell_text(const BsCsvRow *row, const BsKHeader *header, BsKColumn column)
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

static bool read_value(const BsCsvRow *row, const BsKHeader *header, BsKColumn column, double *value,
                       GError **error)
{
    double scale = header->scale[column] > 0 ? header->scale[column] : 1;
    const char *text = cell_text(row, header, column);
    if (!*text)
        return fail(error, row->line, _("the %s is missing"), column_name(column));
    if (column == BS_K_FACTOR ? !parse_k(text, scale, value) : !bs_parse_length(text, scale, value))
        return fail(error, row->line, _("the %s “%s” is not a number"), column_name(column), text);
    if (column == BS_K_FACTOR && (*value < 0 || *value > 1))
        return fail(error, row->line, _("the K-factor “%s” is not between 0 and 1"), text);
    if (*value < 0 || *value > MAX_LENGTH_MM || (column == BS_K_THICKNESS && *value == 0))
        return fail(error, row->line, _("“%s” cannot be the %s of a bend"), text, column_name(column));
    return true;
}

static bool read_deduction_k(const BsCsvRow *row, const BsKHeader *header, const BsKRow *entry, double *k,
                             GError **error)
{
    double deduction;
    if (!read_value(row, header, BS_K_DEDUCTION, &deduction, error))
        return false;
    double allowance = 2 * (entry->inner_radius + entry->thickness) - deduction;
    *k = (allowance / G_PI_2 - entry->inner_radius) / entry->thickness;
    if (*k >= 0 && *k <= 1)
        return true;
    return fail(error, row->line,
                _("the deduction “%s” would need a K-factor of %s. Give the whole deduction of a 90° bend"),
                cell_text(row, header, BS_K_DEDUCTION), bs_number(*k, 2).text);
}

static bool read_entry(const BsCsvRow *row, const BsKHeader *header, BsKRow *entry, GError **error)
{
    entry->line = row->line;
    if ((int)row->cells->len > header->n_cells)
        return fail(error, row->line,
                    _("there are more cells than headings. With decimal commas, separate the cells with "
                      "semicolons"));
    BsKColumn unclear = bs_k_header_unclear_unit(header);
    if (unclear != BS_K_COLUMN_COUNT)
        return fail(error, row->line,
                    _("some columns are in inches, but the heading of the %s gives no unit"),
                    column_name(unclear));
    if (!read_value(row, header, BS_K_THICKNESS, &entry->thickness, error) ||
        !read_value(row, header, BS_K_RADIUS, &entry->inner_radius, error))
        return false;
    bool has_k = *cell_text(row, header, BS_K_FACTOR),
         has_deduction = *cell_text(row, header, BS_K_DEDUCTION);
    if (!has_k && header->cell[BS_K_DEDUCTION] != BS_NONE)
        return read_deduction_k(row, header, entry, &entry->k_factor, error);
    double implied = 0;
    if (!read_value(row, header, BS_K_FACTOR, &entry->k_factor, error) ||
        (has_deduction && !read_deduction_k(row, header, entry, &implied, error)))
        return false;
    /* Beside the rounding of K, allow for a deduction that was rounded to a tenth of a millimetre. */
    if (has_deduction && fabs(implied - entry->k_factor) > SAME_K + 0.05 / (G_PI_2 * entry->thickness))
        return fail(error, row->line, _("the K-factor is %s but the deduction means %s. Keep one of them"),
                    bs_number(entry->k_factor, 3).text, bs_number(implied, 3).text);
    return true;
}

/* A note, a row of units or the header again: none of the table's own cells starts with a number. */
static bool is_remark(const BsCsvRow *row, const BsKHeader *header)
{
    double value;
    BsKHeader again;
    if (bs_k_header_read(&again, row))
        return memcmp(again.cell, header->cell, sizeof again.cell) == 0;
    for (BsKColumn column = 0; column <= BS_K_FACTOR; column++)
        if (bs_scan_number(cell_text(row, header, column), &value))
            return false;
    return true;
}

static bool same_name(const char *a, const char *b)
{
    g_autofree char *first = g_utf8_casefold(a, -1), *second = g_utf8_casefold(b, -1);
    g_autofree char *plain_first = g_utf8_normalize(first, -1, G_NORMALIZE_ALL),
                    *plain_second = g_utf8_normalize(second, -1, G_NORMALIZE_ALL);
    return g_strcmp0(plain_first, plain_second) == 0;
}

/* Values for two materials, or deductions for two angles, must not be interpolated as one table. */
static bool check_belongs(const BsCsvRow *row, const BsKHeader *header, const char **material, GError **error)
{
    const char *name = cell_text(row, header, BS_K_MATERIAL),
               *angle_text = cell_text(row, header, BS_K_ANGLE);
    if (*name && *material && !same_name(name, *material))
        return fail(error, row->line, _("“%s” follows “%s”. Keep one table for each material"), name,
                    *material);
    if (*name)
        *material = name;
    double angle;
    bool is_right = !*angle_text || (bs_parse_number(angle_text, "°", &angle) && angle == 90);
    if (!is_right && *cell_text(row, header, BS_K_DEDUCTION))
        return fail(error, row->line, _("the deduction is for an angle of “%s”, not 90°"), angle_text);
    return true;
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

/* "All sizes in inches" may be about the table or about something else, so it is not guessed at. */
static bool check_notes(const GArray *rows, guint first, const BsKHeader *header, GError **error)
{
    for (guint i = 0; i < rows->len && header->scale[BS_K_THICKNESS] == 0; i++) {
        const BsCsvRow *row = &g_array_index(rows, BsCsvRow, i);
        if (i != first && (i < first || is_remark(row, header)) && bs_k_row_mentions_inches(row))
            return fail(
                error, row->line,
                _("this speaks of inches, but the headings give no unit. Add “(in)” or “(mm)” to them"));
    }
    return true;
}

static bool read_entries(GArray *rows, guint first, BsKHeader *header, GArray *entries, GError **error)
{
    const BsCsvRow *headings = &g_array_index(rows, BsCsvRow, first);
    if (header->repeated != BS_NONE)
        return fail(error, headings->line, _("“%s” repeats an earlier column. Keep one of the two"),
                    bs_csv_cell(headings, header->repeated));
    const char *material = NULL;
    for (guint i = first + 1; i < rows->len; i++) {
        const BsCsvRow *row = &g_array_index(rows, BsCsvRow, i);
        BsKRow entry = {0};
        if (g_str_has_prefix(bs_csv_cell(row, 0), "# ")) /* "#16" is a gauge, and "#REF!" a fault */
            continue;
        if (is_remark(row, header))
            bs_k_header_take_units(header, row);
        else if (check_belongs(row, header, &material, error) && read_entry(row, header, &entry, error))
            g_array_append_val(entries, entry);
        else
            return false;
    }
    if (entries->len == 0)
        return fail(error, headings->line, _("there are no values under the header"));
    return check_notes(rows, first, header, error) && sort_entries(entries, error);
}

static BsKTable *parse_text(const char *text, GError **error)
{
    BsKHeader header;
    guint first;
    g_autoptr(GArray) rows = find_table(text, &header, &first);
    if (!rows) {
        bs_refuse(error, _("No header found. A K table is a CSV file with the columns “thickness”, "
                           "“radius”, and “K” or “deduction”"));
        return NULL;
    }
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(BsKRow));
    if (!read_entries(rows, first, &header, entries, error))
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
