#include "kernel/analysis/material.h"
#include "kernel/base/csv.h"
#include "kernel/base/text.h"
#include "tests/export/suites.h"

static void test_numbers_are_written_plainly(void)
{
    g_assert_cmpstr(bs_number(1.5, 3).text, ==, "1.5");
    g_assert_cmpstr(bs_number(100, 2).text, ==, "100");
    g_assert_cmpstr(bs_number(100, 0).text, ==, "100");
    g_assert_cmpstr(bs_number(89.9999999, 6).text, ==, "90");
    g_assert_cmpstr(bs_number(-0.0001, 2).text, ==, "0");
    g_assert_cmpstr(bs_number(-0.05, 2).text, ==, "-0.05");
    g_assert_cmpstr(bs_number(1.5e300, 9).text, ==, "1.5e+300");
    g_assert_cmpstr(bs_number_padded(2, 2).text, ==, "2.00");
}

static void test_numbers_read_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int i = 0; i < 5000; i++) {
        double value = g_rand_double_range(random, -1, 1) * pow(10, g_rand_int_range(random, -6, 7)), read;
        int decimals = g_rand_int_range(random, 0, 9);
        g_assert_true(bs_parse_number(bs_number(value, decimals).text, NULL, &read));
        g_assert_cmpfloat_with_epsilon(read, value, 0.51 * pow(10, -decimals) + 1e-9);
    }
}

static void test_typed_numbers(void)
{
    const char *const same[] = {"89.5", "89,5", " 89.5° ", "89,5 º", "+89.50 DEG", "8.95e1", "\u00a0８９.５"};
    const char *const refused[] = {"",    "°",     "abc",  "1.2.3", "1,2,3", "nan",
                                   "inf", "1e999", "0x10", "5 mm",  "\xff"};
    double value;
    for (gsize i = 0; i < G_N_ELEMENTS(same); i++) {
        value = 0;
        g_assert_true(bs_parse_number(same[i], "°", &value));
        g_assert_cmpfloat(value, ==, 89.5);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(refused); i++)
        g_assert_false(bs_parse_number(refused[i], "°", &value));
    g_assert_true(bs_parse_number("−,5", NULL, &value));
    g_assert_cmpfloat(value, ==, -0.5);
}

static void test_typed_lengths(void)
{
    double millimetres;
    g_assert_true(bs_parse_length("0.5\"", 1, &millimetres));
    g_assert_cmpfloat(millimetres, ==, 12.7);
    g_assert_true(bs_parse_length("2", 25.4, &millimetres));
    g_assert_cmpfloat(millimetres, ==, 50.8);
    g_assert_true(bs_parse_length("2 MM", 25.4, &millimetres));
    g_assert_cmpfloat(millimetres, ==, 2);
    g_assert_false(bs_parse_length("2 ft", 1, &millimetres));
}

static void test_encodings(void)
{
    const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    const char *const texts[] = {"\ufeffStärke;90°;𝔸\r\n1\r2\n", "Stärke;90°;𝔸\r\n1\r2\n"};
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(encodings); i++) {
        gsize length;
        g_autofree char *bytes = g_convert(texts[i % 2], -1, encodings[i / 2], "UTF-8", NULL, &length, NULL);
        g_autofree char *text = bs_decode_text(bytes, length);
        g_assert_cmpstr(text, ==, "Stärke;90°;𝔸\n1\n2\n");
    }
    g_autofree char *western = bs_decode_text("St\xe4rke \x80", 8);
    g_assert_cmpstr(western, ==, "Stärke €");
}

static void test_csv_cells(void)
{
    g_autoptr(GArray) rows = bs_csv_parse("a; \"b;\"\"c\"\"\nd\" ;;\n;;\n 1/2\" ;\"x", ';');
    const BsCsvRow *row = (BsCsvRow *)rows->data;
    g_assert_cmpuint(rows->len, ==, 2);
    g_assert_cmpuint(row[0].cells->len, ==, 2);
    g_assert_cmpstr(bs_csv_cell(&row[0], 1), ==, "b;\"c\"\nd");
    g_assert_cmpint(row[1].line, ==, 4);
    g_assert_cmpstr(bs_csv_cell(&row[1], 0), ==, "1/2\"");
    g_assert_cmpstr(bs_csv_cell(&row[1], 1), ==, "\"x");
}

static void test_formulas_stay_text(void)
{
    const char *const cases[][2] = {
        {"=1+1", "\"'=1+1\""},          {"@SUM", "\"'@SUM\""}, {"-2", "\"'-2\""},
        {"\t+2", "\"' +2\""},           {"a-b", "a-b"},        {"a\nb", "a b"},
        {"a,\"b\"", "\"a,\"\"b\"\"\""},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) csv = g_string_new(NULL);
        bs_csv_append_text(csv, cases[i][0]);
        g_assert_cmpstr(csv->str, ==, cases[i][1]);
    }
}

static void test_material(void)
{
    BsBody unnamed = {0}, named = {.material = "AISI 304 Stainless Steel"}, dense = {.density = 2.66};
    g_assert_cmpfloat(bs_material_for(&unnamed, NULL).density, ==, 0);
    g_assert_cmpstr(bs_material_for(&named, NULL).key, ==, "stainless");
    g_assert_cmpfloat(bs_material_for(&dense, NULL).density, ==, 2.66);
    g_assert_cmpfloat(bs_material_for(&dense, "7,2").density, ==, 7.2);
    g_assert_cmpfloat_with_epsilon(bs_material_mass(bs_material_for(&dense, "Steel"), 1e6), 7.85, 1e-9);
    BsMaterial material;
    g_assert_false(bs_material_parse("7850", &material));
}

void add_text_tests(void)
{
    g_test_add_func("/text/numbers-are-written-plainly", test_numbers_are_written_plainly);
    g_test_add_func("/text/numbers-read-back", test_numbers_read_back);
    g_test_add_func("/text/typed-numbers", test_typed_numbers);
    g_test_add_func("/text/typed-lengths", test_typed_lengths);
    g_test_add_func("/text/encodings", test_encodings);
    g_test_add_func("/text/csv-cells", test_csv_cells);
    g_test_add_func("/text/formulas-stay-text", test_formulas_stay_text);
    g_test_add_func("/text/material", test_material);
}
