#include "kernel/analysis/k_table.h"
#include "kernel/base/diagnostics.h"
#include "tests/export/suites.h"

#include <math.h>

static BsKTable *parse(const char *text)
{
    g_autoptr(GError) error = NULL;
    BsKTable *table = bs_k_table_parse(text, strlen(text), &error);
    g_assert_no_error(error);
    return table;
}

static void assert_k(const BsKTable *table, double thickness, double radius, double k, bool outside)
{
    bool found_outside;
    g_assert_cmpfloat_with_epsilon(bs_k_table_lookup(table, thickness, radius, &found_outside), k, 1e-4);
    g_assert_cmpint(found_outside, ==, outside);
}

static void test_interpolates(void)
{
    g_autoptr(BsKTable) table = parse("thickness,radius,k\n3,4,0.46\n1,1,0.30\n1,3,0.40\n3,2,0.36\n");
    assert_k(table, 1, 1, 0.30, false);
    assert_k(table, 3, 4, 0.46, false);
    assert_k(table, 1, 2.5, 0.375, false);
    assert_k(table, 2, 3, 0.405, false);
    assert_k(table, 1, 9, 0.40, true);
    assert_k(table, 0.5, 1, 0.30, true);
    assert_k(table, 6, 3, 0.41, true);
    assert_k(table, 3.005, 4.005, 0.46, false);
}

static void test_one_row(void)
{
    g_autoptr(BsKTable) table = parse("T,R,K\n2,2,0.42");
    assert_k(table, 2, 2, 0.42, false);
    assert_k(table, 1, 2, 0.42, true);
}

/* At T = 2, R = 2 and K = 0.4 a right angle takes 8 - 2.8 pi / 2 = 3.6018 mm off. */
static void test_however_saved(void)
{
    const char *const forms[] = {
        "thickness,radius,k\n2,2,0.4\n",
        "\ufeffTHICKNESS;RADIUS;K-FACTOR\r\n2,0;2,0;0,40\r\n",
        "sep=;\nPress 3, mild steel;;\n;;\nThickness (mm);Inside radius (mm);K\n;;\n2;2;0,4;;\n\n",
        "\"Thickness\",\"Radius\",\"K\"\n\"2,0\",\"2,0\",\"0,4\"\n",
        "Material\tK factor\tRadius\tMaterial thickness\nDC01\t40%\t2 mm\t2mm\n",
        "Material,T,R,K\nTôle,2,2,0.4\nTO\u0302LE,2,2,0.4\n",
        "Gauge,T,R,K\n#14,2,2,0.4\n# 12,3,3,0.4\n",
        "Blechdicke;Innenradius;k-Faktor (DIN)\n2;2;0,8\n",
        "Thickness [in],Radius [in],K\n0.078740157,0.078740157,.4\n",
        "Thickness,Radius,K\ninch,inch,\n0.078740157,0.078740157,0.4\n",
        "Thickness in cm,Radius in cm,K\n0.2,0.2,0.4\n",
        "Converted from inches\nT (mm),R (mm),K\n2,2,0.4\n",
        "thickness,radius,90° deduction\n2,2,3.6018\n# checked in May\n",
        "thickness,radius,k,deduction\n2,2,0.4,3.6\n2,2,0.4,\nEnd of table\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_test_message("%s", forms[i]);
        g_autoptr(BsKTable) table = parse(forms[i]);
        g_assert_cmpint(table->n_rows, ==, 1);
        assert_k(table, 2, 2, 0.4, false);
    }
}

static void test_utf16(void)
{
    gsize length;
    g_autofree char *bytes =
        g_convert("Thickness\tRadius\tK\r\n2\t2\t0,4\r\n", -1, "UTF-16", "UTF-8", NULL, &length, NULL);
    g_autoptr(BsKTable) table = bs_k_table_parse(bytes, length, NULL);
    g_assert_nonnull(table);
    assert_k(table, 2, 2, 0.4, false);
}

static void test_refusals_name_the_line(void)
{
    const char *const cases[][2] = {
        {"", "No header*"},
        {"2,2,0.4\n", "No header*"},
        {"Title\nt,r,k\n", "Line 2: *no values*"},
        {"t,r,k\n\n2,2,0,4\n", "Line 3: *more cells*"},
        {"t,r,k\n2,2\n", "Line 2: *K-factor is missing*"},
        {"t;r;k\n01.05.2026;2;0,4\n", "Line 2: *01.05.2026*"},
        {"t,r,k\n2,2,44\n", "Line 2: *between 0 and 1*"},
        {"t,r,k\n0,2,0.4\n", "Line 2: *thickness*"},
        {"t,r,k\n2,2,0.4\n1,1,0.3\n2,2,0.45\n", "Line 4: *line 2*"},
        {"t,r,deduction\n2,2,-3.6\n", "Line 2: *-3.6*"},
        {"t,r,deduction\n2,2,7\n", "Line 2: *would need*"},
        {"t,r,k,deduction\n2,2,0.3,3.6\n", "Line 2: *Keep one*"},
        {"t,r,k steel,k aluminium\n2,2,0.4,0.45\n", "Line 1: *k aluminium*"},
        {"t,r,k\n1,1,0.3\n#REF!,2,0.4\n", "Line 3: *#REF!*"},
        {"material,t,r,k\nSteel,1,1,0.3\n,2,2,0.3\nBrass,3,3,0.4\n", "Line 4: *each material*"},
        {"t,r,angle,deduction\n2,2,90°,3.6\n2,3,80,3.4\n", "Line 3: *not 90*"},
        {"All sizes in inches\nt,r,k\n0.06,0.06,0.4\n", "Line 1: *inches*"},
        {"t,r,k\n0.06,0.06,0.4\nUnit: inch\n", "Line 3: *inches*"},
        {"t (in),r,k\n0.06,0.06,0.4\n", "Line 2: *radius gives no unit*"},
        {"t,r,k\n1,1,0.3\nr,t,k\n3,2,0.4\n", "Line 3: *"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(bs_k_table_parse(cases[i][0], strlen(cases[i][0]), &error));
        g_assert_error(error, BS_ERROR, BS_ERROR_INVALID_INPUT);
        if (!g_pattern_match_simple(cases[i][1], error->message))
            g_assert_cmpstr(error->message, ==, cases[i][1]);
    }
}

void add_k_table_tests(void)
{
    g_test_add_func("/k-table/interpolates", test_interpolates);
    g_test_add_func("/k-table/one-row", test_one_row);
    g_test_add_func("/k-table/however-saved", test_however_saved);
    g_test_add_func("/k-table/utf-16", test_utf16);
    g_test_add_func("/k-table/refusals-name-the-line", test_refusals_name_the_line);
}
