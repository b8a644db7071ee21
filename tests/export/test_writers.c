#include "kernel/base/csv.h"
#include "kernel/base/files.h"
#include "kernel/export/bend_csv.h"
#include "kernel/export/fag_dot.h"
#include "kernel/export/flat_file.h"
#include "tests/export/suites.h"
#include "tests/support/fixture.h"

#include <glib/gstdio.h>

#define AWKWARD_NAME "=A1 <b> & \"c\""

static BsFixture *awkwardly_named_z(void)
{
    BsFixture *part = bs_fixture_sample("z_bracket");
    g_free(part->part->snapshot->part_name);
    part->part->snapshot->part_name = g_strdup(AWKWARD_NAME);
    return part;
}

static GString *write_with(const BsFixture *part, void (*write)(const BsResults *, GString *))
{
    g_autoptr(BsResults) results = bs_results_new("z.step", part->part, part->flat, &(BsResultsOptions){0});
    GString *text = g_string_new(NULL);
    write(results, text);
    return text;
}

static int count_of(const char *text, const char *word)
{
    int count = 0;
    for (const char *at = text; (at = strstr(at, word)); at++)
        count++;
    return count;
}

static void test_csv(void)
{
    g_autoptr(BsFixture) part = awkwardly_named_z();
    g_autoptr(GString) header = g_string_new(NULL);
    g_autoptr(GString) csv = write_with(part, bs_results_to_csv);
    bs_bend_csv_header(header);
    g_string_prepend(csv, header->str);
    g_autoptr(GArray) rows = bs_csv_parse(csv->str, ',');
    const BsCsvRow *row = (BsCsvRow *)rows->data;
    g_assert_cmpuint(rows->len, ==, 3);
    g_assert_cmpuint(row[1].cells->len, ==, row[0].cells->len);
    g_assert_cmpstr(bs_csv_cell(&row[1], 1), ==, "'" AWKWARD_NAME);
    g_assert_cmpstr(bs_csv_cell(&row[2], 3), ==, "2");
    g_assert_cmpstr(bs_csv_cell(&row[1], 5), !=, bs_csv_cell(&row[2], 5));
    g_assert_cmpstr(bs_csv_cell(&row[1], 7), ==, "90");
}

static void test_dot(void)
{
    g_autoptr(BsFixture) part = awkwardly_named_z();
    g_autoptr(GString) dot = write_with(part, bs_results_to_dot);
    g_assert_true(g_str_has_prefix(dot->str, "digraph \"=A1 <b> &amp; \\\"c\\\"\" {\n"));
    g_assert_cmpint(count_of(dot->str, " -> "), ==, 2);
    g_assert_cmpint(count_of(dot->str, "(base)"), ==, 1);
    g_autofree char *from_base = g_strdup_printf("F%d -> ", part->analysis->base_flange + 1);
    g_assert_nonnull(strstr(dot->str, from_base));
}

static void note_svg_element(G_GNUC_UNUSED GMarkupParseContext *context, const char *element,
                             const char **names, const char **values, gpointer attributes,
                             G_GNUC_UNUSED GError **error)
{
    for (int i = 0; names[i]; i++)
        g_hash_table_insert(attributes, g_strjoin(" ", element, names[i], NULL), g_strdup(values[i]));
}

static void test_svg_is_at_true_scale(void)
{
    g_autoptr(BsFixture) part = awkwardly_named_z();
    BsLayers layers = bs_layers_default();
    g_assert_true(bs_layers_rename(&layers, BS_LAYER_NOTES, "R&D's", NULL));
    g_autofree char *svg = bs_flat_to_svg(part->flat, &layers, NULL);
    g_autoptr(GHashTable) last = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    GMarkupParser parser = {.start_element = note_svg_element};
    g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, last, NULL);
    g_assert_true(g_markup_parse_context_parse(context, svg, -1, NULL));
    g_assert_true(g_markup_parse_context_end_parse(context, NULL));

    g_auto(GStrv) box = g_strsplit(g_hash_table_lookup(last, "svg viewBox"), " ", -1);
    g_autofree char *width = g_strconcat(box[2], "mm", NULL);
    g_autofree char *height = g_strconcat(box[3], "mm", NULL);
    g_assert_cmpstr(g_hash_table_lookup(last, "svg width"), ==, width);
    g_assert_cmpstr(g_hash_table_lookup(last, "svg height"), ==, height);
    g_assert_cmpfloat_with_epsilon(g_ascii_strtod(box[2], NULL), part->flat->size.x + 4, 1e-3);
    g_assert_cmpstr(g_hash_table_lookup(last, "g inkscape:label"), ==, "R&D's");
    g_assert_cmpint(count_of(svg, "<line "), ==, 2);
}

static void test_layer_names(void)
{
    g_autoptr(BsFixture) part = bs_fixture_sample("z_bracket");
    BsLayers layers = bs_layers_default();
    g_assert_false(bs_layers_rename(&layers, BS_LAYER_OUTER, " ", NULL));
    g_assert_false(bs_layers_rename(&layers, BS_LAYER_FORMS, "a/b", NULL));
    g_assert_false(bs_layers_rename(&layers, BS_LAYER_FORMS, "a\n0\nEOF", NULL));
    g_assert_true(bs_layers_rename(&layers, BS_LAYER_OUTER, "Außen", NULL));
    g_assert_true(bs_layers_rename(&layers, BS_LAYER_BEND_UP, "BEND", NULL));
    g_assert_true(bs_layers_rename(&layers, BS_LAYER_BEND_DOWN, "BEND", NULL));
    g_assert_true(bs_layers_rename(&layers, BS_LAYER_NOTES, "", NULL));
    g_autofree char *dxf = bs_flat_to_dxf(part->flat, &layers, NULL);
    g_assert_true(g_str_is_ascii(dxf));
    g_assert_cmpint(count_of(dxf, "  8\r\nAu\\U+00DFen\r\n"), ==, 1);
    g_assert_cmpint(count_of(dxf, "  2\r\nBEND\r\n"), ==, 1);
    g_assert_cmpint(count_of(dxf, "  8\r\nBEND\r\n"), ==, 2);
    g_assert_cmpint(count_of(dxf, "\r\nTEXT\r\n"), ==, 0);
}

static void test_unsound_flat_is_never_written(void)
{
    BsLayers layers = bs_layers_default();
    for (BsFlatStatus status = BS_FLAT_NOT_SHEET; status <= BS_FLAT_INCOMPLETE; status++) {
        BsFlat flat = {.status = status, .problem = "The reason"};
        g_autoptr(GError) error = NULL;
        g_assert_null(bs_flat_to_svg(&flat, &layers, NULL));
        g_assert_null(bs_flat_to_dxf(&flat, &layers, &error));
        g_assert_error(error, BS_ERROR, BS_ERROR_FLAT_NOT_SOUND);
        g_assert_nonnull(strstr(error->message, "The reason"));
    }
}

static void test_links_and_pipes_are_not_replaced(void)
{
    g_autofree char *folder = g_dir_make_tmp("bendscope-XXXXXX", NULL);
    g_autofree char *file = g_build_filename(folder, "file", NULL);
    g_autofree char *link = g_build_filename(folder, "link", NULL);
    g_autofree char *pipe = g_build_filename(folder, "pipe", NULL);
    g_autofree char *contents = NULL;
    g_assert_true(bs_write_file(file, "old", -1, NULL));
    g_assert_no_errno(symlink(file, link));
    g_assert_no_errno(mkfifo(pipe, 0600));

    g_assert_true(bs_write_file(link, "new", -1, NULL));
    g_assert_true(g_file_get_contents(file, &contents, NULL, NULL));
    g_assert_cmpstr(contents, ==, "new");
    g_assert_false(bs_write_file(pipe, "new", -1, NULL));
    g_assert_no_errno(g_remove(file) | g_remove(link) | g_remove(pipe) | g_rmdir(folder));
}

void add_writer_tests(void)
{
    g_test_add_func("/writers/csv", test_csv);
    g_test_add_func("/writers/dot", test_dot);
    g_test_add_func("/writers/svg-is-at-true-scale", test_svg_is_at_true_scale);
    g_test_add_func("/writers/layer-names", test_layer_names);
    g_test_add_func("/writers/unsound-flat-is-never-written", test_unsound_flat_is_never_written);
    g_test_add_func("/writers/links-and-pipes-are-not-replaced", test_links_and_pipes_are_not_replaced);
}
