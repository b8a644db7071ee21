#include "config.h"
#include "kernel/base/diagnostics.h"
#include "tests/cli/run.h"

#include <sys/stat.h>

static void test_help_and_version(void)
{
    g_autoptr(Run) version = cli("--version");
    assert_status(version, 0);
    g_assert_cmpstr(version->out, ==, "bendscope-cli " BS_VERSION "\n");
    g_autoptr(Run) help = cli("--help");
    assert_status(help, 0);
    assert_contains(help->out, "Exit status");
    g_autoptr(Run) of_command = cli("help", "flat");
    assert_status(of_command, 0);
    assert_contains(of_command->out, "--layer");
    g_autoptr(Run) bare = run_tool(cli_path());
    assert_status(bare, 2);
    g_assert_cmpstr(bare->err, ==, help->out);
}

static void test_wrong_usage(void)
{
    const char *const cases[][2] = {
        {"unfold part.step", "not a command"},
        {"analyze", "No STEP file"},
        {"analyze --fast part.step", "--fast"},
        {"analyze --json --csv part.step", "only one"},
        {"analyze part.step --base", "--base"},
        {"analyze --base F0 part.step", "from F1 up"},
        {"analyze --base F3 part.step", "the last is F2"},
        {"analyze --body 1 part.step", "no body 1"},
        {"analyze --body -1 part.step", "whole number"},
        {"analyze --k-factor 1.2 part.step", "from 0 to 1"},
        {"analyze --k-factor nan part.step", "from 0 to 1"},
        {"analyze --k-factor 0.4 --k-table k.csv part.step", "not both"},
        {"analyze --bend-k B2=0.4 part.step", "the last is B1"},
        {"analyze --bend-k 0.4 part.step", "B3=0.42"},
        {"analyze --material cheese part.step", "aluminium"},
        {"analyze --weights 0,0,0,0 part.step", "four weights"},
        {"analyze --rule tidy=1 part.step", "small_hole"},
        {"analyze -o part.step other.step", "cannot be a STEP file"},
        {"analyze --k-table k.csv -o ./k.csv part.step", "would be lost"},
        {"analyze -o part.dat part.dat", "would be lost"},
        {"flat part.step", "-o"},
        {"flat -o flat.png part.step", ".dxf or .svg"},
        {"flat -o flat.dxf part.step part.step", "one STEP file"},
        {"flat --layer CUT=A -o flat.dxf part.step", "not a layer"},
        {"flat --layer OUTER= -o flat.dxf part.step", "needs a name"},
        {"report -o sheet.dxf part.step", ".pdf"},
    };
    copy_file(sample("l_bracket"), "part.step");
    copy_file(sample("l_bracket"), "part.dat");
    put_file("k.csv", "t,r,k\n2,2,0.4\n");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *words = g_strdup(cases[i][0]);
        g_autofree char *line = g_strjoin("\n", cli_path(), g_strdelimit(words, " ", '\n'), NULL);
        g_auto(GStrv) arguments = g_strsplit(line, "\n", -1);
        g_autoptr(Run) run = run_program((const char *const *)arguments, NULL);
        assert_status(run, 2);
        assert_contains(run->err, cases[i][1]);
        g_assert_cmpstr(run->out, ==, "");
    }
    g_assert_false(g_file_test("flat.dxf", G_FILE_TEST_EXISTS));
}

static void test_usual_spellings(void)
{
    g_autoptr(Run) run = cli("analyze", "--csv", "-j2", "-o", "-", sample("l_bracket"));
    assert_status(run, 0);
    assert_contains(run->out, ",B1,up,right,90,");
    g_assert_false(g_file_test("-", G_FILE_TEST_EXISTS));
}

static void test_private_output_stays_private(void)
{
    put_file("bends.csv", "");
    g_assert_no_errno(chmod("bends.csv", 0600));
    g_autoptr(Run) run = cli("analyze", "--csv", "-o", "bends.csv", sample("l_bracket"));
    assert_status(run, 0);
    struct stat written;
    g_assert_no_errno(stat("bends.csv", &written));
    g_assert_cmpint(written.st_size, >, 0);
    g_assert_cmpint(written.st_mode & 0777, ==, 0600);
}

static void test_error_names_a_short_path(void)
{
    g_autoptr(Run) run = cli("analyze", "file");
    assert_status(run, 1);
    assert_contains(run->err, "bendscope-cli: file: ");
}

static void test_table_gives_the_machines_verdict(void)
{
    g_autoptr(Run) fitting = cli("analyze", "--machine", "min_held_length=10", "--machine",
                                 "min_held_width=10", sample("l_bracket"));
    g_autoptr(Run) thick = cli("analyze", "--machine", "max_thickness=1", sample("l_bracket"));
    g_assert_true(g_regex_match_simple("\\* F1 +[0-9.]+ +Fits\n", fitting->out, 0, 0));
    g_assert_true(g_regex_match_simple("\\* F1 +[0-9.]+ +Thickness out of range\n", thick->out, 0, 0));
}

static void test_bad_table_names_its_line(void)
{
    put_file("k.csv", "thickness,radius,k\n1,1,0.4\n2,2,high\n");
    g_autoptr(Run) run = cli("analyze", "--k-table", "k.csv", sample("l_bracket"));
    assert_status(run, 1);
    assert_contains(run->err, "k.csv: Line 3");
}

static void assert_options_are_in(const char *help, const char *name)
{
    g_autofree char *text = file_text(source_file(name));
    g_autoptr(GString) plain = g_string_new(text);
    g_string_replace(plain, "\\-", "-", 0);
    g_auto(GStrv) pieces = g_regex_split_simple("(?m)^  (?:-., )?(--[a-z-]+)", help, 0, 0);
    g_assert_cmpuint(g_strv_length(pieces), >, 10);
    for (guint i = 1; i < g_strv_length(pieces); i += 2)
        if (!strstr(plain->str, pieces[i]))
            g_error("%s does not mention %s", name, pieces[i]);
}

static void test_every_option_is_documented(void)
{
    const char *const commands[] = {"analyze", "flat", "report", "contour"};
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(Run) help = cli(commands[i], "--help");
        assert_status(help, 0);
        assert_options_are_in(help->out, "data/man/bendscope-cli.1");
        assert_options_are_in(help->out, "docs/command-line.md");
    }
}

static void assert_is_documented(const char *manual, const char *word)
{
    g_autofree char *quoted = g_strconcat("`", word, "`", NULL);
    if (!strstr(manual, quoted))
        g_error("docs/file-formats.md does not mention %s", quoted);
}

static void test_every_code_and_key_is_documented(void)
{
    g_autofree char *manual = file_text(source_file("docs/file-formats.md"));
    for (BsWarningCode code = 0; code < BS_WARNING_CODE_COUNT; code++)
        assert_is_documented(manual, bs_warning_name(code));
    for (int code = 0; code < BS_ERROR_CODE_COUNT; code++)
        assert_is_documented(manual, bs_error_name(&(GError){BS_ERROR, code, NULL}));

    g_autoptr(Run) run = cli("analyze", "--json", "--rule", "small_hole=50", sample("complex_panel"));
    g_auto(GStrv) pieces = g_regex_split_simple("\"(\\w+)\": ", run->out, 0, 0);
    g_assert_cmpuint(g_strv_length(pieces), >, 200);
    for (guint i = 1; i < g_strv_length(pieces); i += 2)
        assert_is_documented(manual, pieces[i]);
}

static void assert_completes(const char *words, const char *expected)
{
    const char *script = "source \"$0\"; PATH=${1%/*}:$PATH; read -ra COMP_WORDS <<<\"bendscope-cli $2\";"
                         "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _bendscope_cli; echo \"${COMPREPLY[*]}\"";
    g_autoptr(Run) run =
        run_tool("bash", "-c", script, source_file("data/completion/bendscope-cli.bash"), cli_path(), words);
    g_assert_cmpstr(g_strchomp(run->out), ==, expected);
}

static void test_completion(void)
{
    put_file("part.STEP", "");
    put_file("part.csv", "");
    assert_completes("fl", "flat");
    assert_completes("flat --la", "--layer");
    assert_completes("analyze --material stai", "stainless");
    assert_completes("analyze --material = stai", "stainless");
    assert_completes("analyze pa", "part.STEP");
    assert_completes("analyze --k-table pa", "part.csv");
}

void add_usage_tests(void)
{
    add_cli_test("/usage/help-and-version", test_help_and_version);
    add_cli_test("/usage/wrong-usage", test_wrong_usage);
    add_cli_test("/usage/bad-table-names-its-line", test_bad_table_names_its_line);
    add_cli_test("/usage/every-option-is-documented", test_every_option_is_documented);
    add_cli_test("/usage/every-code-and-key-is-documented", test_every_code_and_key_is_documented);
    add_cli_test("/usage/usual-spellings", test_usual_spellings);
    add_cli_test("/usage/private-output-stays-private", test_private_output_stays_private);
    add_cli_test("/usage/error-names-a-short-path", test_error_names_a_short_path);
    add_cli_test("/usage/table-gives-the-machines-verdict", test_table_gives_the_machines_verdict);
    add_cli_test("/usage/completion", test_completion);
}
