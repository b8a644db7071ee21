/* Paths from DXF. The drawings are written here with a space for each line end. */
#include "kernel/profile/dxf_path.h"
#include "tests/kernel/profile/suites.h"

#define ENTITIES(groups) "0 SECTION 2 ENTITIES " groups " 0 ENDSEC 0 EOF"
#define LINE(x0, y0, x1, y1) " 0 LINE 10 " #x0 " 20 " #y0 " 11 " #x1 " 21 " #y1

static bool read_drawing(BsSketch *sketch, const char *words, GError **error)
{
    g_autoptr(GString) text = g_string_new(words);
    g_string_replace(text, "  ", " ", 0);
    *sketch = bs_sketch_default();
    return bs_sketch_parse_dxf(sketch, g_strdelimit(text->str, " ", '\n'), error);
}

static void test_paths(void)
{
    const char *cases[][2] = {
        /* In any order and direction, with one drawn twice, one split, and a small gap. */
        {ENTITIES(LINE(50, 0, 50, 30) LINE(80, 30, 50.004, 30) LINE(20, 0, 0, 0) LINE(50, 30, 50, 0)
                      LINE(20, 0, 50, 0)),
         "0,0 50,0 50,30 80,30"},
        {ENTITIES("0 LWPOLYLINE 90 3 70 0 10 0 20 0 10 50 20 0 10 50 20 30 0 TEXT 10 5 20 5 1 note"),
         "0,0 50,0 50,30"},
        {ENTITIES("0 POLYLINE 70 0 0 VERTEX 10 0 20 0 0 VERTEX 10 50 20 0 0 VERTEX 10 50 20 30 0 SEQEND"),
         "0,0 50,0 50,30"},
        {ENTITIES("0 LWPOLYLINE 10 0 20 0 10 45 20 0 42 -0.41421356237 10 50 20 -5 10 50 20 -30"),
         "0,0 50,0 50,-30"},
        {ENTITIES(LINE(0, 0, 45, 0) LINE(50, 5, 50, 30) " 0 ARC 10 45 20 5 40 5 50 270 51 0"),
         "0,0 50,0 50,30"},
        {ENTITIES(LINE(0, 0, 40, 0) LINE(40, 20, 0, 20) " 0 ARC 10 40 20 10 40 10 50 -90 51 90"),
         "0,0 50,0 50,20 0,20"},
        /* Mirrored entities are stored seen from behind. */
        {ENTITIES("0 LWPOLYLINE 10 0 20 0 10 50 20 0 10 50 20 30 230 -1"), "0,0 -50,0 -50,30"},
        {"0 SECTION 2 HEADER 9 $INSUNITS 70 1 9 $LUNITS 70 2 0 ENDSEC " ENTITIES(LINE(0, 0, 2, 0)),
         "0,0 50.8,0"},
        {"0 SECTION 2 BLOCKS" LINE(7, 7, 9,
                                   9) " 0 ENDSEC " ENTITIES(LINE(0, 0, 5, 0) LINE(1, 1, 2, 2) " 67 1"),
         "0,0 5,0"},
        {ENTITIES(LINE(0, 0, 50, 0) LINE(50, 0, 50, 0) " 31 30"), "0,0,0 50,0,0 50,0,30"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        BsSketch sketch;
        g_test_message("Expecting %s", cases[i][1]);
        read_drawing(&sketch, cases[i][0], &error);
        g_assert_no_error(error);
        expect_path(&sketch, cases[i][1]);
    }
}

static void test_refusals(void)
{
    const char *cases[][2] = {
        {"", "not a DXF"},
        {"ISO-10303-21; HEADER;", "not a DXF"},
        {"0 SECTION 2 ENTITIES" LINE(0, 0, 5, 0), "cut short"},
        {ENTITIES("0 LINE 10 x"), "damaged at line 8"},
        {ENTITIES("0 CIRCLE 40 5"), "no lines"},
        {ENTITIES("0 INSERT 2 A"), "blocks"},
        {ENTITIES(LINE(0, 0, 5, 0) " 0 SPLINE"), "splines"},
        {ENTITIES(LINE(0, 0, 50, 0) LINE(51, 0, 51, 9)), "breaks off at (50, 0, 0)"},
        {ENTITIES(LINE(0, 0, 50, 0) LINE(50, 0, 50, 9) LINE(50, 0, 60, 0)), "branch at (50, 0, 0)"},
        {ENTITIES("0 LWPOLYLINE 70 1 10 0 20 0 10 50 20 0 10 50 20 30"), "loop"},
        {ENTITIES(LINE(0, 0, 1e300, 0)), "mm away"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        GError *error = NULL;
        BsSketch sketch;
        g_assert_false(read_drawing(&sketch, cases[i][0], &error));
        expect_refusal(&error, cases[i][1]);
        g_assert_cmpint(sketch.n_points, ==, 0);
    }
}

void add_dxf_tests(void)
{
    g_test_add_func("/dxf/paths", test_paths);
    g_test_add_func("/dxf/refusals", test_refusals);
}
