#include "tests/adapter/suites.h"
#include "tests/adapter/verify.h"

static void assert_healed(const GString *text, const char *words, double slack)
{
    g_auto(Imported) imported = import_text(text);
    const BsBody *body = verify_bodies(&imported);
    g_assert_cmpint(imported.snapshot->n_bodies, ==, 1);
    g_assert_cmpint(body->n_faces, ==, 7);
    g_assert_cmpfloat_with_epsilon(body->volume, PLATE_VOLUME, slack * PLATE_VOLUME);
    g_assert_true(find_face(body, BS_SURFACE_CYLINDER)->surface.concave);
    g_assert_cmpint(body->warnings.count, ==, 1);
    g_assert_cmpint(body->warnings.items[0].code, ==, BS_WARNING_HEALED);
    if (!strstr(body->warnings.items[0].message, words))
        g_error("“%s” does not say “%s”", body->warnings.items[0].message, words);
}

static void test_loose_faces(void)
{
    g_autoptr(GString) text = solid_text(bs_solid_as_loose_faces(plate_with_hole()), NULL);
    assert_healed(text, "a solid was built", 1e-6);
}

static void test_faces_as_products(void)
{
    g_autoptr(GString) text = products_text(bs_solid_as_loose_faces(plate_with_hole()));
    g_assert_nonnull(strstr(text->str, "NEXT_ASSEMBLY_USAGE_OCCURRENCE"));
    assert_healed(text, "a solid was built", 1e-6);
}

/* A face's points follow it in the file, so this moves the whole of the first face. */
static void shift_first_face(GString *text, double distance)
{
    g_auto(GStrv) lines = g_strsplit(text->str, "\n", -1);
    g_string_truncate(text, 0);
    int faces = 0;
    for (char **line = lines; *line; line++) {
        faces += strstr(*line, "ADVANCED_FACE") != NULL;
        char *height = faces == 1 && strstr(*line, "CARTESIAN_POINT") ? strrchr(*line, ',') : NULL;
        if (height)
            g_string_append_printf(text, "%.*s,%f));\n", (int)(height - *line), *line,
                                   g_ascii_strtod(height + 1, NULL) + distance);
        else
            g_string_append_printf(text, "%s\n", *line);
    }
}

static void test_gaps_are_sewn_in_steps(void)
{
    const struct {
        double gap;
        const char *words;
    } cases[] = {{0.01, "0.02 mm"}, {0.06, "0.1 mm"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) text = solid_text(bs_solid_as_loose_faces(plate_with_hole()), NULL);
        shift_first_face(text, cases[i].gap);
        assert_healed(text, cases[i].words, 0.01);
    }
}

/* Reverses a face together with its loops, as an exporter that mistakes the side would. */
static void reverse_faces(GString *text, int count)
{
    int faces = 0;
    for (char *line = text->str, *end; (end = strchr(line, '\n')); line = end + 1) {
        bool is_face = g_strstr_len(line, end - line, "ADVANCED_FACE");
        faces += is_face;
        if (faces <= count && (is_face || g_strstr_len(line, end - line, "FACE_BOUND")))
            end[-4] = end[-4] == 'T' ? 'F' : 'T';
    }
}

static void test_reversed_faces(void)
{
    g_autoptr(GString) some = solid_text(plate_with_hole(), NULL);
    reverse_faces(some, 2);
    assert_healed(some, "2 reversed faces", 1e-6);
    g_autoptr(GString) all = solid_text(plate_with_hole(), NULL);
    reverse_faces(all, G_MAXINT);
    assert_healed(all, "inside out", 1e-6);
}

static void test_normals_against_loops(void)
{
    g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
    replace_all(text, "(ADVANCED_FACE\\(.*,)\\.F\\.", "\\1.T.");
    assert_healed(text, "mended", 1e-6);
}

static void test_loops_against_normals(void)
{
    g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
    replace_all(text, "(FACE_BOUND\\(.*,)\\.F\\.", "\\1.T.");
    assert_healed(text, "mended", 1e-6);
}

static void test_shuffled_loops_need_no_healing(void)
{
    g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
    replace_first(text, "EDGE_LOOP\\('',\\((#\\d+),(#\\d+),", "EDGE_LOOP('',(\\2,\\1,");
    g_auto(Imported) imported = import_text(text);
    verify_clean(&imported, PLATE_VOLUME);
}

static void test_missing_face_is_reported(void)
{
    g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
    replace_first(text, "CLOSED_SHELL\\('',\\(#\\d+,", "CLOSED_SHELL('',(");
    g_auto(Imported) imported = import_text(text);
    g_assert_no_error(imported.error);
    const BsBody *body = &imported.snapshot->bodies[0];
    g_assert_false(body->closed);
    g_assert_cmpint(body->n_faces, ==, 6);
    g_assert_true(bs_warnings_have(&body->warnings, BS_WARNING_HEALING_FAILED));
    g_assert_true(find_face(body, BS_SURFACE_CYLINDER)->surface.concave);
}

static void test_stray_vertex_is_reported(void)
{
    g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
    replace_first(text, "(VERTEX_POINT.*\n.*CARTESIAN_POINT\\('',).*", "\\1(-3.,-3.,-3.));");
    g_auto(Imported) imported = import_text(text);
    g_assert_no_error(imported.error);
    g_assert_true(bs_warnings_have(&imported.snapshot->bodies[0].warnings, BS_WARNING_HEALING_FAILED));
}

void add_healing_tests(void)
{
    g_test_add_func("/healing/stray-vertex-is-reported", test_stray_vertex_is_reported);
    g_test_add_func("/healing/loose-faces", test_loose_faces);
    g_test_add_func("/healing/faces-as-products", test_faces_as_products);
    g_test_add_func("/healing/gaps-are-sewn-in-steps", test_gaps_are_sewn_in_steps);
    g_test_add_func("/healing/reversed-faces", test_reversed_faces);
    g_test_add_func("/healing/normals-against-loops", test_normals_against_loops);
    g_test_add_func("/healing/loops-against-normals", test_loops_against_normals);
    g_test_add_func("/healing/shuffled-loops-need-no-healing", test_shuffled_loops_need_no_healing);
    g_test_add_func("/healing/missing-face-is-reported", test_missing_face_is_reported);
}
