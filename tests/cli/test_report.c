#include "kernel/store/verification.h"
#include "tests/builders/parts.h"
#include "tests/cli/run.h"
#include "tests/support/fixture.h"

static char *pdf_text(const char *path)
{
    g_autoptr(Run) run = run_tool("pdftotext", "-layout", path, "-");
    assert_status(run, 0);
    g_assert_cmpstr(run->err, ==, "");
    return g_steal_pointer(&run->out);
}

static void assert_matches(const char *text, const char *pattern)
{
    if (!g_regex_match_simple(pattern, text, G_REGEX_MULTILINE, 0))
        g_error("No match for %s in: %s", pattern, text);
}

static void test_holds_the_part_and_its_record(void)
{
    g_autoptr(BsFixture) part = bs_fixture_sample("z_bracket");
    g_autoptr(BsVerification) record = bs_verification_new(part->part->snapshot->content_hash, 0, 2);
    record->bends[0] = (BsBendCheck){.ticked = true};
    record->bends[1] =
        (BsBendCheck){.measured = true, .measured_deg = 88.7, .note = g_strdup("<b>sprang</b> back")};
    g_assert_true(bs_verification_save(record, NULL));

    g_autoptr(Run) run = run_tool("env", "-u", "DISPLAY", cli_path(), "report", "--material", "brass",
                                  "--rule", "short_flange=90", "-o", "sheet.pdf", part->path);
    assert_status(run, 0);
    g_autofree char *text = pdf_text("sheet.pdf");
    const char *const expected[] = {"z_bracket",    "Brass",    "Flat pattern",
                                    "1 of 2",       "Findings", "<b>sprang</b> back",
                                    "not modelled", "Page 1 of"};
    for (gsize i = 0; i < G_N_ELEMENTS(expected); i++)
        assert_contains(text, expected[i]);
    assert_matches(text, "B2 +90° +88.7° +-1.3° +Out of tolerance");
    g_autoptr(Run) images = run_tool("pdfimages", "-list", "sheet.pdf");
    assert_matches(images->out, "^ +1 +0 image");

    g_autoptr(Run) blank =
        cli("report", "--no-record", "--inches", "--letter", "-o", "blank.pdf", part->path);
    assert_status(blank, 0);
    g_autofree char *blank_text = pdf_text("blank.pdf");
    assert_contains(blank_text, "0 of 2");
    assert_contains(blank_text, "Lengths in inches");
    g_autoptr(Run) info = run_tool("pdfinfo", "blank.pdf");
    assert_contains(info->out, "612 x 792");
}

static void test_long_table_runs_over_pages(void)
{
    g_autoptr(BsSolid) solid = bs_part_many_bends(60);
    bs_solid_write(solid, "many.step", NULL);
    g_autoptr(Run) run = cli("report", "-o", "sheet.pdf", "many.step");
    g_autoptr(Run) analysis = cli("analyze", "--json", "many.step");
    assert_status(run, 0);
    g_autofree char *text = pdf_text("sheet.pdf");
    g_autoptr(JsonNode) root = json_line(analysis, 0);

    g_auto(GStrv) rows =
        g_regex_split_simple("^ *[0-9]+ +B([0-9]+) +[↑↓] *(?:Up|Down)", text, G_REGEX_MULTILINE, 0);
    g_assert_cmpuint(g_strv_length(rows), ==, 2 * 60 + 1);
    int headers = 0;
    for (int i = 0; i < 60; i++) {
        g_autofree char *path = g_strdup_printf("$.bend_order[%d]", i);
        g_assert_cmpfloat(g_ascii_strtod(rows[2 * i + 1], NULL), ==, json_number_at(root, path) + 1);
        headers += strstr(rows[2 * i], "Deduction") != NULL;
    }
    g_assert_cmpint(headers, >=, 2);
}

static void test_not_sheet_still_gets_a_sheet(void)
{
    write_pin("pin.step");
    g_autoptr(Run) run = cli("report", "-o", "sheet.pdf", "pin.step");
    assert_status(run, 3);
    g_autofree char *text = pdf_text("sheet.pdf");
    assert_contains(text, "Not sheet metal");
}

void add_report_tests(void)
{
    add_cli_test("/report/holds-the-part-and-its-record", test_holds_the_part_and_its_record);
    add_cli_test("/report/long-table-runs-over-pages", test_long_table_runs_over_pages);
    add_cli_test("/report/not-sheet-still-gets-a-sheet", test_not_sheet_still_gets_a_sheet);
}
