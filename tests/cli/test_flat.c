#include "tests/cli/run.h"
#include "tests/support/fixture.h"

#include <glib/gstdio.h>
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>

/* Debian's ezdxf is installed for the system's Python, whichever comes first on the path. */
static JsonNode *read_with_ezdxf(const char *path)
{
    g_autoptr(Run) run = run_tool("/usr/bin/python3", source_file("tests/cli/read_dxf.py"), path);
    assert_status(run, 0);
    return json_line(run, 0);
}

static void test_dxf_as_another_program_reads_it(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    int wall = bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 3, .length = 30});
    bs_build_flange(build, wall, (BsFlangeSpec){.angle = -90, .radius = 3, .length = 20, .corner_radius = 5});
    bs_build_hole(build, BS_BASE, (BsHoleSpec){.at = {20, 60}, .diameter = 6});
    bs_build_cut(build, BS_BASE, bs_outline_rectangle(60, 55, 80, 65));
    bs_build_form(build, BS_BASE, (BsFormSpec){BS_FORM_EMBOSS, {50, 25}, 30, 10, 3, false});
    g_autoptr(BsSolid) solid = bs_build_finish(build);
    bs_solid_write(solid, "part.step", NULL);
    g_autoptr(Run) run = cli("flat", "--k-factor", "0.5", "--base", "F1", "-o", "flat.DXF", "part.step");
    assert_status(run, 0);

    g_autoptr(JsonNode) dxf = read_with_ezdxf("flat.DXF");
    g_assert_cmpstr(json_at(dxf, "$.faults"), ==, "0");
    g_assert_cmpstr(json_at(dxf, "$.units"), ==, "4");
    g_assert_cmpstr(json_at(dxf, "$.layers"), ==,
                    "[\"0\",\"BEND_DOWN\",\"BEND_UP\",\"FORMS\",\"INNER\",\"NOTES\",\"OUTER\"]");
    const char *const singles[] = {"$.counts.OUTER_LWPOLYLINE", "$.counts.INNER_CIRCLE",
                                   "$.counts.INNER_LWPOLYLINE", "$.counts.BEND_UP_LINE",
                                   "$.counts.BEND_DOWN_LINE",   "$.counts.FORMS_LWPOLYLINE"};
    for (gsize i = 0; i < G_N_ELEMENTS(singles); i++)
        g_assert_cmpstr(json_at(dxf, singles[i]), ==, "1");
    g_assert_cmpstr(json_at(dxf, "$.counts.NOTES_TEXT"), ==, "2");
    g_assert_cmpfloat(json_number_at(dxf, "$.arcs"), >=, 2);
    double length = 80 + 30 + 20 + 2 * G_PI_2 * 4, corners = 2 * 25 * (1 - G_PI_4);
    g_assert_cmpfloat_with_epsilon(json_number_at(dxf, "$.area"), 100 * length - corners - 9 * G_PI - 200,
                                   0.1);
}

static void test_renamed_layers(void)
{
    g_autoptr(Run) run =
        cli("flat", "--layer", "outer=0", "--layer", "INNER=0", "--layer", "BEND_UP=Bend", "--layer",
            "BEND_DOWN=BEND", "--layer", "NOTES=", "-o", "flat.dxf", sample("z_bracket"));
    assert_status(run, 0);
    g_autoptr(JsonNode) dxf = read_with_ezdxf("flat.dxf");
    g_assert_cmpstr(json_at(dxf, "$.faults"), ==, "0");
    g_assert_cmpstr(json_at(dxf, "$.layers"), ==, "[\"0\",\"Bend\",\"FORMS\"]");
}

static void test_like_a_saved_analysis(void)
{
    const char *part = sample("simple_box");
    g_autoptr(Run) saved =
        cli("analyze", "--json", "--base", "F2", "--flip", "--k-factor", "0.45", "-o", "a.json", part);
    assert_status(saved, 0);
    g_autoptr(Run) direct =
        cli("flat", "--base", "F2", "--flip", "--k-factor", "0.45", "-o", "direct.svg", part);
    assert_status(direct, 0);
    g_autoptr(Run) like = cli("flat", "--like", "a.json", "-o", "like.svg", part);
    assert_status(like, 0);
    g_autofree char *expected = file_text("direct.svg");
    g_autofree char *found = file_text("like.svg");
    g_assert_cmpstr(found, ==, expected);
    g_autoptr(Run) other = cli("flat", "--like", "a.json", "-o", "like.svg", sample("dirty_geometry"));
    assert_status(other, 2);
}

static void assert_old_file_is_alone(void)
{
    g_autofree char *text = file_text("out/flat.dxf");
    g_assert_cmpstr(text, ==, "old");
    g_autoptr(GDir) folder = g_dir_open("out", 0, NULL);
    g_assert_cmpstr(g_dir_read_name(folder), ==, "flat.dxf");
    g_assert_null(g_dir_read_name(folder));
}

static void test_unsound_flat_is_refused(void)
{
    /* Two tabs that reach for the same corner of the blank. */
    BsBuild *build = bs_build_new(1, 60, 60);
    int north =
        bs_build_flange(build, BS_BASE, (BsFlangeSpec){BS_NORTH, 90, 1, 30, .offset = 3, .width = 54});
    int east = bs_build_flange(build, BS_BASE, (BsFlangeSpec){BS_EAST, -90, 1, 30, .offset = 3, .width = 54});
    bs_build_flange(build, north, (BsFlangeSpec){BS_EAST, 90, 1, 25, .offset = 2, .width = 26});
    bs_build_flange(build, east, (BsFlangeSpec){BS_WEST, -90, 1, 25, .offset = 2, .width = 26});
    g_autoptr(BsSolid) solid = bs_build_finish(build);
    bs_solid_write(solid, "overlapping.step", NULL);
    write_pin("pin.step");
    put_file("out/flat.dxf", "old");

    g_autoptr(Run) overlapping = cli("flat", "-o", "out/flat.dxf", "overlapping.step");
    assert_status(overlapping, 1);
    assert_contains(overlapping->err, "FLAT_NOT_SOUND");
    g_autoptr(Run) pin = cli("flat", "-o", "out/flat.dxf", "pin.step");
    assert_status(pin, 3);
    g_autoptr(Run) missing = cli("analyze", "-o", "out/flat.dxf", "missing.step");
    assert_status(missing, 1);
    assert_old_file_is_alone();

    g_autoptr(Run) report = cli("report", "-o", "sheet.pdf", "overlapping.step");
    assert_status(report, 0);
    g_autoptr(Run) text = run_tool("pdftotext", "sheet.pdf", "-");
    assert_contains(text->out, "Not for cutting.");
}

/* A limit on file size fails a write part-way, as a full disk does. */
static void fill_the_disk(G_GNUC_UNUSED gpointer data)
{
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, 1000});
}

/* Root may write anywhere, unless it gives that up. */
static void heed_permissions(G_GNUC_UNUSED gpointer data)
{
    prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE);
}

static void test_full_disk_keeps_the_old_file(void)
{
    put_file("out/flat.dxf", "old");
    g_autoptr(Run) cached = cli("analyze", sample("l_bracket"));
    assert_status(cached, 0);
    g_autoptr(Run) run = cli_after(fill_the_disk, "flat", "-o", "out/flat.dxf", sample("l_bracket"));
    assert_status(run, 1);
    assert_contains(run->err, "FILE_WRITE_ERROR");
    assert_old_file_is_alone();
}

static void test_read_only_folder_keeps_the_old_file(void)
{
    put_file("out/flat.dxf", "old");
    g_assert_no_errno(g_chmod("out", 0500));
    g_autoptr(Run) probe = run_program((const char *[]){"touch", "out/probe", NULL}, heed_permissions);
    g_autoptr(Run) run = cli_after(heed_permissions, "flat", "-o", "out/flat.dxf", sample("l_bracket"));
    g_assert_no_errno(g_chmod("out", 0700));
    if (probe->status == 0) {
        g_test_skip("This user cannot be made to heed permissions");
        return;
    }
    assert_status(run, 1);
    assert_contains(run->err, "Could not write out/flat.dxf: Permission denied");
    assert_old_file_is_alone();
}

void add_flat_tests(void)
{
    add_cli_test("/flat/dxf-as-another-program-reads-it", test_dxf_as_another_program_reads_it);
    add_cli_test("/flat/renamed-layers", test_renamed_layers);
    add_cli_test("/flat/like-a-saved-analysis", test_like_a_saved_analysis);
    add_cli_test("/flat/unsound-flat-is-refused", test_unsound_flat_is_refused);
    add_cli_test("/flat/full-disk-keeps-the-old-file", test_full_disk_keeps_the_old_file);
    add_cli_test("/flat/read-only-folder-keeps-the-old-file", test_read_only_folder_keeps_the_old_file);
}
