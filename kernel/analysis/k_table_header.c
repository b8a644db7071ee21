#include "kernel/analysis/k_table_header.h"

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

static BsKColumn column_named(const char *words)
{
    if (has_any(words, " r t |ratio |outer|outside radius| die | v "))
        return BS_K_COLUMN_COUNT;
    if (has_any(words, "deduction| bd |abzug|verkurzung"))
        return BS_K_DEDUCTION;
    if (has_any(words, " k |kfactor|kfaktor"))
        return BS_K_FACTOR;
    if (has_any(words, "radius|rayon| r | ri | ir "))
        return BS_K_RADIUS;
    if (has_any(words, "thickness|dicke|starke|epaisseur| thk | t "))
        return BS_K_THICKNESS;
    if (has_any(words, " angle |winkel"))
        return BS_K_ANGLE;
    return has_any(words, " material |werkstoff| matiere ") ? BS_K_MATERIAL : BS_K_COLUMN_COUNT;
}

static double column_scale(BsKColumn column, const char *words)
{
    if (column == BS_K_FACTOR)
        return has_any(words, " din ") ? 0.5 : 0;
    if (has_any(words, " mm |millimet"))
        return 1;
    if (has_any(words, " cm |centimet|zentimet"))
        return 10;
    return has_any(words, " in | inch| zoll ") ? BS_MM_PER_INCH : 0;
}

bool bs_k_header_read(BsKHeader *header, const BsCsvRow *row)
{
    *header = (BsKHeader){.repeated = BS_NONE, .n_cells = (int)row->cells->len};
    for (BsKColumn column = 0; column < BS_K_COLUMN_COUNT; column++)
        header->cell[column] = BS_NONE;
    for (int cell = 0; cell < header->n_cells; cell++) {
        g_autofree char *words = heading_words(bs_csv_cell(row, cell));
        BsKColumn column = column_named(words);
        if (column == BS_K_COLUMN_COUNT)
            continue;
        if (header->cell[column] == BS_NONE) {
            header->cell[column] = cell;
            header->scale[column] = column_scale(column, words);
        } else if (column <= BS_K_FACTOR) {
            header->repeated = cell;
        }
    }
    return header->cell[BS_K_THICKNESS] != BS_NONE && header->cell[BS_K_RADIUS] != BS_NONE &&
           (header->cell[BS_K_FACTOR] != BS_NONE || header->cell[BS_K_DEDUCTION] != BS_NONE);
}

void bs_k_header_take_units(BsKHeader *header, const BsCsvRow *row)
{
    /* A row of one cell is a note, in which "in" is just a word. */
    for (BsKColumn column = 0; column <= BS_K_DEDUCTION && row->cells->len > 1; column++) {
        g_autofree char *words = heading_words(bs_csv_cell(row, header->cell[column]));
        bool is_unit = strlen(words) <= strlen(" millimetres ") || column_named(words) == column;
        if (is_unit && column_scale(column, words) > 0)
            header->scale[column] = column_scale(column, words);
    }
}

BsKColumn bs_k_header_unclear_unit(const BsKHeader *header)
{
    BsKColumn bare = BS_K_COLUMN_COUNT;
    bool inches = false;
    for (BsKColumn column = 0; column <= BS_K_DEDUCTION; column++) {
        inches |= header->scale[column] == BS_MM_PER_INCH;
        if (header->cell[column] != BS_NONE && header->scale[column] == 0)
            bare = column;
    }
    return inches ? bare : BS_K_COLUMN_COUNT;
}

bool bs_k_row_mentions_inches(const BsCsvRow *row)
{
    for (int cell = 0; cell < (int)row->cells->len; cell++) {
        g_autofree char *ascii = g_ascii_strdown(bs_csv_cell(row, cell), -1);
        g_autofree char *words = heading_words(g_strdelimit(ascii, "\"", ' ')); /* in a note, only a quote */
        if (has_any(words, " inch | inches | zoll "))
            return true;
    }
    return false;
}
