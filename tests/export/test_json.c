#include "kernel/export/analysis_json.h"
#include "kernel/export/json_fields.h"
#include "kernel/export/saved_analysis.h"
#include "tests/export/suites.h"
#include "tests/support/fixture.h"

static GString *json_of(const BsFixture *fixture, const char *path)
{
    g_autoptr(BsResults) results = bs_results_new(path, fixture->part, fixture->flat, &(BsResultsOptions){0});
    GString *json = g_string_new(NULL);
    bs_results_to_json(results, json);
    return json;
}

static BsSavedAnalysis *read_back(const GString *json)
{
    g_autoptr(GError) error = NULL;
    BsSavedAnalysis *saved = bs_saved_analysis_parse(json->str, json->len, &error);
    g_assert_no_error(error);
    return saved;
}

static void assert_same(const BsField *fields, const void *original, const void *read)
{
    g_autoptr(GString) expected = g_string_new(NULL);
    g_autoptr(GString) found = g_string_new(NULL);
    bs_fields_write(expected, fields, original);
    bs_fields_write(found, fields, read);
    g_assert_cmpstr(found->str, ==, expected->str);
}

static void test_round_trip(void)
{
    g_autoptr(BsFixture) part = bs_fixture_sample("enclosure");
    g_autoptr(GString) json = json_of(part, "a \"b\"\\\n\u2028é\xff.step");
    g_autoptr(BsSavedAnalysis) saved = read_back(json);
    const BsSheet *sheet = part->sheet;
    g_assert_true(strchr(json->str, '\n') == json->str + json->len - 1);
    g_assert_cmpstr(saved->file, ==, "a \"b\"\\\n\u2028é\ufffd.step");
    g_assert_true(bs_saved_analysis_matches(saved, sheet));
    g_assert_cmpint(saved->sheet.n_bends, ==, 10);
    g_assert_cmpfloat(saved->sheet.thickness, ==, 1.5);
    g_assert_cmpint(saved->sheet.n_holes, ==, sheet->n_holes);
    g_assert_cmpint(saved->sheet.n_features, ==, sheet->n_features);
    assert_same(bs_sheet_fields, sheet, &saved->sheet);
    assert_same(bs_analysis_fields, part->analysis, &saved->analysis);
    for (int i = 0; i < sheet->n_bends; i++) {
        assert_same(bs_bend_fields, &sheet->bends[i], &saved->sheet.bends[i]);
        assert_same(bs_bend_state_fields, &part->analysis->bends[i], &saved->analysis.bends[i]);
    }
    for (int i = 0; i < sheet->n_flanges; i++) {
        assert_same(bs_candidate_fields, &part->analysis->candidates[i], &saved->analysis.candidates[i]);
        assert_same(bs_flange_state_fields, &part->analysis->flanges[i], &saved->analysis.flanges[i]);
        g_assert_cmpfloat_with_epsilon(saved->sheet.flanges[i].area, sheet->flanges[i].area, 1e-6);
    }
    for (int i = 0; i < sheet->n_holes; i++) {
        g_assert_cmpint(saved->sheet.holes[i].kind, ==, sheet->holes[i].kind);
        g_assert_cmpfloat(vec3_distance(saved->sheet.holes[i].centre, sheet->holes[i].centre), <, 1e-6);
    }
}

static void test_gives_the_same_flat_again(void)
{
    g_autoptr(BsFixture) part = bs_fixture_sample("z_bracket");
    double automatic_area = part->flat->area;
    BsOptions chosen = bs_options_default(), again = bs_options_default();
    chosen.base_flange = (part->analysis->base_flange + 1) % 3;
    chosen.flip = true;
    chosen.bend_k = (double[]){0.5, 0.45};
    bs_fixture_analyse(part, &chosen);
    double area = part->flat->area;
    BsDirection direction = part->analysis->bends[0].direction;
    g_autoptr(GString) json = json_of(part, "z.step");
    g_autoptr(BsSavedAnalysis) saved = read_back(json);

    bs_saved_analysis_apply(saved, &again);
    bs_fixture_analyse(part, &again);
    g_assert_cmpint(part->analysis->base_flange, ==, chosen.base_flange);
    g_assert_cmpint(part->analysis->bends[0].direction, ==, direction);
    g_assert_cmpfloat_with_epsilon(part->flat->area, area, 1e-6);
    g_assert_cmpfloat(area, >, automatic_area + 1);
}

static void assert_refused(const char *text, gsize length, const char *words)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(bs_saved_analysis_parse(text, length, &error));
    g_assert_error(error, BS_ERROR, BS_ERROR_INVALID_INPUT);
    if (!strstr(error->message, words))
        g_assert_cmpstr(error->message, ==, words);
}

static void test_damage_is_refused(void)
{
    const char *const edits[][3] = {
        {"\"format\": 1", "\"format\": 2", "newer"},
        {"\"format\": 1", "\"format\": 1, \"error\": {}", "could not be read"},
        {"\"angle_deg\": 90", "\"angle_deg\": \"90\"", "angle_deg"},
        {"\"direction\": \"up\"", "\"direction\": \"left\"", "direction"},
        {"\"base_flange\": 0", "\"base_flange\": 7", "base_flange"},
        {"\"bend_order\": [0]", "\"bend_order\": [0, 0]", "bend_order"},
        {"\"k_factor\": ", "\"k_factor\": null, \"old\": ", "k_factor"},
        {"\"base_candidates\": [", "\"base_candidates\": [], \"old\": [", "base_candidates"},
    };
    g_autoptr(BsFixture) part = bs_fixture_sample("l_bracket");
    g_autoptr(GString) json = json_of(part, "l.step");
    for (gsize i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_autoptr(GString) edited = g_string_new(json->str);
        g_assert_cmpuint(g_string_replace(edited, edits[i][0], edits[i][1], 1), ==, 1);
        assert_refused(edited->str, edited->len, edits[i][2]);
    }
    for (gsize length = 0; length < json->len - 1; length += 97)
        assert_refused(json->str, length, "cut short");
    g_autofree char *brackets = g_strnfill(1000000, '[');
    g_autofree char *deep = g_strconcat("{\"a\": ", brackets, NULL);
    assert_refused(deep, strlen(deep), "JSON");
}

void add_json_tests(void)
{
    g_test_add_func("/json/round-trip", test_round_trip);
    g_test_add_func("/json/gives-the-same-flat-again", test_gives_the_same_flat_again);
    g_test_add_func("/json/damage-is-refused", test_damage_is_refused);
}
