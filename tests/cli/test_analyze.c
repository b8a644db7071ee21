#include "tests/cli/run.h"
#include "tests/support/fixture.h"

#include <fcntl.h>
#include <pty.h>

/* Scripts rely on these keys: changing one breaks a promise. */
static void test_promised_keys(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 3, .length = 30});
    bs_build_hole(build, BS_BASE, (BsHoleSpec){.at = {50, 76}, .diameter = 6});
    bs_build_form(build, BS_BASE, (BsFormSpec){BS_FORM_LOUVRE, {50, 30}, 30, 8, 4, false});
    g_autoptr(BsSolid) solid = bs_build_finish(build);
    bs_solid_write(solid, "part.step", &(BsStepOptions){"Bracket", "INCH", "AP214"});
    g_autoptr(Run) run = cli("analyze", "--json", "part.step");
    assert_status(run, 0);
    g_assert_cmpstr(run->err, ==, "");

    const char *const expected[][2] = {
        {"$.format", "1"},
        {"$.file", "\"part.step\""},
        {"$.part_name", "\"Bracket\""},
        {"$.schema", "\"AP214\""},
        {"$.source_unit", "\"inch\""},
        {"$.body", "0"},
        {"$.bodies[0].index", "0"},
        {"$.bodies[0].name", "\"Bracket\""},
        {"$.bodies[0].kind", "\"folded\""},
        {"$.bodies[0].instances", "1"},
        {"$.kind", "\"folded\""},
        {"$.thickness_mm", "2"},
        {"$.base_flange", "0"},
        {"$.base_candidates[0].flange", "0"},
        {"$.flanges[1].id", "1"},
        {"$.flanges[1].level", "1"},
        {"$.flanges[1].area_mm2", "3000"},
        {"$.bends[0].id", "0"},
        {"$.bends[0].angle_deg", "90"},
        {"$.bends[0].inner_radius_mm", "3"},
        {"$.bends[0].length_mm", "100"},
        {"$.bends[0].direction", "\"up\""},
        {"$.bends[0].type", "\"right\""},
        {"$.bends[0].order.position", "0"},
        {"$.holes[0].kind", "\"round\""},
        {"$.holes[0].diameter_mm", "6"},
        {"$.forms[0].kind", "\"louvre\""},
        {"$.unexplained_faces", "[]"},
        {"$.findings[0].rule", "\"hole_near_bend\""},
        {"$.findings[0].actual_mm", "1"},
        {"$.findings[0].limit_mm", "6"},
        {"$.bend_order", "[0]"},
        {"$.warnings", "[]"},
        {"$.flat.status", "\"sound\""},
    };
    g_autoptr(JsonNode) root = json_line(run, 0);
    for (gsize i = 0; i < G_N_ELEMENTS(expected); i++)
        g_assert_cmpstr(json_at(root, expected[i][0]), ==, expected[i][1]);
    g_assert_cmpfloat(json_number_at(root, "$.base_candidates[0].score"), >, 0.8);
    g_assert_cmpfloat(json_number_at(root, "$.timings_ms.read"), >, 0);
}

static void test_table_and_csv(void)
{
    g_autoptr(Run) table = cli("analyze", "--material", "steel", sample("z_bracket"));
    assert_status(table, 0);
    assert_contains(table->out, "2 (1 up, 1 down)");
    assert_contains(table->out, "Mild steel");
    assert_contains(table->out, "Bend angle  Opening");

    g_autoptr(Run) csv = cli("analyze", "--csv", sample("l_bracket"), sample("z_bracket"));
    g_auto(GStrv) lines = g_strsplit(csv->out, "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), ==, 5);
    g_assert_cmpstr(
        lines[0], ==,
        "file,part_name,thickness_mm,step,bend,direction,type,angle_deg,opening_deg,inner_radius_mm,"
        "length_mm,fixed_flange,moving_flange,flange_length_mm,k_factor,allowance_mm,deduction_mm,"
        "confidence");
    assert_contains(lines[1], ",l_bracket,2,1,B1,up,right,90,90,2,60,F1,F2,40,0.325,4.1626,3.8374,1");
}

static void test_not_sheet_is_still_printed(void)
{
    write_pin("pin.step");
    g_autoptr(Run) run = cli("analyze", "--json", "pin.step", sample("l_bracket"));
    assert_status(run, 3);
    g_autoptr(JsonNode) root = json_line(run, 0);
    g_assert_cmpstr(json_at(root, "$.kind"), ==, "\"not_sheet\"");
    g_assert_cmpstr(json_at(root, "$.bends"), ==, "[]");
    g_autoptr(Run) with_error = cli("analyze", "pin.step", "missing.step");
    assert_status(with_error, 1);
    assert_contains(with_error->out, "Not sheet metal");
}

static void test_batch_keeps_order_and_goes_on(void)
{
    copy_file(sample("enclosure"), "job/a.STP");
    put_file("job/b.step", "not STEP");
    copy_file(sample("l_bracket"), "job/c/d.step");
    put_file("job/._a.STP", "hidden");
    put_file("job/notes.txt", "other");
    put_file("empty/notes.txt", "other");
    g_assert_no_errno(symlink("..", "job/loop"));
    g_autoptr(Run) run =
        cli("analyze", "--json", "-j", "4", "job", "missing.step", "empty", sample("z_bracket"));
    assert_status(run, 1);
    const char *const expected[][3] = {
        {"job/a.STP", "$.part_name", "\"enclosure\""},
        {"job/b.step", "$.error.code", "\"INVALID_STEP_FORMAT\""},
        {"job/c/d.step", "$.part_name", "\"l_bracket\""},
        {"missing.step", "$.error.code", "\"FILE_NOT_FOUND\""},
        {"empty", "$.error.code", "\"FILE_NOT_FOUND\""},
        {"z_bracket.step", "$.part_name", "\"z_bracket\""},
    };
    for (int i = 0; i < (int)G_N_ELEMENTS(expected); i++) {
        g_autoptr(JsonNode) root = json_line(run, i);
        assert_contains(json_at(root, "$.file"), expected[i][0]);
        g_assert_cmpstr(json_at(root, expected[i][1]), ==, expected[i][2]);
    }
    g_assert_null(strchr(run->err, '\r'));
}

static int terminal;

static void send_errors_to_terminal(G_GNUC_UNUSED gpointer data)
{
    dup2(terminal, STDERR_FILENO);
}

static void test_progress_on_a_terminal(void)
{
    int screen;
    char shown[4096] = "";
    g_assert_no_errno(openpty(&screen, &terminal, NULL, NULL, NULL));
    g_autoptr(Run) run =
        cli_after(send_errors_to_terminal, "analyze", "--json", sample("l_bracket"), sample("z_bracket"));
    close(terminal);
    for (gssize length = 0, count; (count = read(screen, shown + length, sizeof shown - 1 - length)) > 0;)
        length += count;
    close(screen);
    assert_status(run, 0);
    assert_contains(shown, "1 of 2 files");
    g_assert_true(g_str_has_suffix(shown, " \r"));
}

static void test_base_and_flip(void)
{
    g_autoptr(Run) by_id = cli("analyze", "--json", "--base", "2", sample("simple_box"));
    g_autoptr(Run) by_label = cli("analyze", "--json", "--base=f3", "--flip", sample("simple_box"));
    g_autoptr(JsonNode) upright = json_line(by_id, 0);
    g_autoptr(JsonNode) flipped = json_line(by_label, 0);
    g_assert_cmpstr(json_at(upright, "$.base_flange"), ==, "2");
    g_assert_cmpstr(json_at(flipped, "$.base_flange"), ==, "2");
    g_assert_cmpstr(json_at(upright, "$.bends[0].direction"), ==, "\"up\"");
    g_assert_cmpstr(json_at(flipped, "$.bends[0].direction"), ==, "\"down\"");
}

static void test_settings_reach_the_kernel(void)
{
    put_file("k.csv", "Thickness;Radius;K\n9;9;0,47\n");
    g_autoptr(Run) run = cli("analyze", "--json", "--k-table", "k.csv", "--bend-k", "B2=0.41", "--weights",
                             "0,0,0,1", "--preferred-normal", "y", "--rule", "short_flange=90", "--machine",
                             "max_thickness=0.1", "--material", "10", sample("u_channel"));
    g_autoptr(JsonNode) root = json_line(run, 0);
    g_assert_cmpfloat(json_number_at(root, "$.bends[0].k_factor"), ==, 0.47);
    g_assert_cmpfloat(json_number_at(root, "$.bends[1].k_factor"), ==, 0.41);
    g_assert_cmpfloat(json_number_at(root, "$.base_candidates[0].alignment_score"), ==, 1);
    g_assert_cmpstr(json_at(root, "$.base_flange"), !=, "0");
    g_assert_cmpstr(json_at(root, "$.findings[0].rule"), ==, "\"short_flange\"");
    g_assert_cmpfloat(json_number_at(root, "$.base_candidates[0].panel_bender.misfits[0].limit"), ==, 0.1);
    g_assert_cmpfloat_with_epsilon(json_number_at(root, "$.mass_kg"),
                                   json_number_at(root, "$.volume_mm3") / 1e5, 1e-6);
    assert_contains(run->out, "{\"code\": \"K_TABLE_RANGE\", \"message\": \"");

    g_autoptr(Run) limited = cli("analyze", "--json", "--no-cache", "--max-faces", "5", sample("u_channel"));
    assert_status(limited, 1);
    assert_contains(limited->out, "LIMIT_EXCEEDED");
}

static void test_decimal_comma_and_latin_1(void)
{
    const char *name = "Tr\xe4ger.step";
    g_autofree char *folder = g_get_current_dir();
    g_autofree char *locales = g_strconcat("LOCPATH=", folder, NULL);
    g_autoptr(Run) made = run_tool("localedef", "-i", "de_DE", "-f", "ISO-8859-1", "./de_DE");
    assert_status(made, 0);
    g_autoptr(Run) proof = run_tool("env", locales, "LC_ALL=de_DE", "locale", "decimal_point");
    g_assert_cmpstr(proof->out, ==, ",\n");

    copy_file(sample("hem_example"), name);
    const char *const commands[][2] = {{"analyze", "\xe4.txt"}, {"flat", "\xe4.dxf"}, {"flat", "\xe4.svg"}};
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        const char *command = commands[i][0], *output = commands[i][1];
        g_autoptr(Run) plain = cli(command, "--k-factor", "0.42", "-o", output, name);
        assert_status(plain, 0);
        g_autofree char *expected = file_text(output);
        put_file(output, "");
        g_autoptr(Run) german = run_tool("env", locales, "LC_ALL=de_DE", "LANGUAGE=en", cli_path(), command,
                                         "--no-cache", "--k-factor", "0,42", "-o", output, name);
        assert_status(german, 0);
        g_autofree char *found = file_text(output);
        /* The table starts with the file's name, which only the Latin-1 locale can read. */
        g_assert_cmpstr(strchr(found, '\n'), ==, strchr(expected, '\n'));
    }
    g_autoptr(Run) json = run_tool("env", locales, "LC_ALL=de_DE", cli_path(), "analyze", "--json", name);
    g_autoptr(JsonNode) root = json_line(json, 0);
    g_assert_cmpfloat(json_number_at(root, "$.bends[0].inner_radius_mm"), ==, 1.5);
}

static void send_output_to_full_disk(G_GNUC_UNUSED gpointer data)
{
    dup2(open("/dev/full", O_WRONLY), STDOUT_FILENO);
}

static void test_lost_output_is_an_error(void)
{
    g_autoptr(Run) run =
        cli_after(send_output_to_full_disk, "analyze", sample("l_bracket"), sample("enclosure"));
    assert_status(run, 1);
    assert_contains(run->err, "No space left");
}

void add_analyze_tests(void)
{
    add_cli_test("/analyze/promised-keys", test_promised_keys);
    add_cli_test("/analyze/table-and-csv", test_table_and_csv);
    add_cli_test("/analyze/not-sheet-is-still-printed", test_not_sheet_is_still_printed);
    add_cli_test("/analyze/batch-keeps-order-and-goes-on", test_batch_keeps_order_and_goes_on);
    add_cli_test("/analyze/progress-on-a-terminal", test_progress_on_a_terminal);
    add_cli_test("/analyze/base-and-flip", test_base_and_flip);
    add_cli_test("/analyze/settings-reach-the-kernel", test_settings_reach_the_kernel);
    add_cli_test("/analyze/decimal-comma-and-latin-1", test_decimal_comma_and_latin_1);
    add_cli_test("/analyze/lost-output-is-an-error", test_lost_output_is_an_error);
}
