/* The operator's job: step through the bends, tick or measure each, and find the record again. */
#include "kernel/store/stored_file.h"
#include "tests/ui/harness.h"
#include "tests/ui/suites.h"
#include "ui/details/details.h"
#include "ui/settings.h"
#include "ui/tree/bend_tree.h"

static int bend_in_order(Ui *ui, int position)
{
    return bs_document_get_order(ui->document)->items[position];
}

static BsVerdict verdict_at(Ui *ui, int position)
{
    return bs_document_get_verdict(ui->document, bend_in_order(ui, position));
}

static void assert_selected(Ui *ui, int position)
{
    BsItem bend = bs_item(BS_ITEM_BEND, bend_in_order(ui, position));
    BsBendTree *tree = BS_BEND_TREE(ui_find_type(ui->window, BS_TYPE_BEND_TREE));
    g_assert_true(bs_item_equal(bs_document_get_selection(ui->document), bend));
    g_assert_true(bs_item_equal(bs_bend_tree_get_selected(tree), bend));
}

/* An order set by hand cannot change under the test when the background search ends. */
static void open_in_fixed_order(Ui *ui, const char *path)
{
    ui_open(ui, path);
    bs_document_set_order(ui->document, bs_document_get_order(ui->document), NULL, true);
}

static void verify_a_box(Ui *ui)
{
    ui_key(ui, "n v");
    g_assert_cmpint(verdict_at(ui, 0), ==, BS_VERDICT_TICKED);
    assert_selected(ui, 1);

    ui_key(ui, "a");
    ui_type(ui, "89,5");
    g_assert_nonnull(ui_find_text(ui->window, "In tolerance: 0.5° underbent"));
    ui_key(ui, "Return");
    assert_selected(ui, 2);

    ui_type(ui, "90.6");
    ui_key(ui, "Return");
    assert_selected(ui, 2);
    g_assert_nonnull(ui_find_text(ui->window, "Out of tolerance: 0.6° overbent"));
    ui_key(ui, "Tab");
    ui_type(ui, "<b>new punch");
    ui_key(ui, "Escape v");
    g_assert_cmpint(verdict_at(ui, 2), ==, BS_VERDICT_OUT_OF_TOLERANCE);

    ui_key(ui, "p p p");
    assert_selected(ui, 3);
    GtkWidget *row = bs_bend_tree_find_row(BS_BEND_TREE(ui_find_type(ui->window, BS_TYPE_BEND_TREE)),
                                           bs_document_get_selection(ui->document));
    ui_click(ui, ui_find_id(row, "check"));
}

static void assert_record_of_box(Ui *ui)
{
    g_assert_cmpint(verdict_at(ui, 0), ==, BS_VERDICT_TICKED);
    g_assert_cmpint(verdict_at(ui, 1), ==, BS_VERDICT_IN_TOLERANCE);
    g_assert_cmpint(verdict_at(ui, 2), ==, BS_VERDICT_OUT_OF_TOLERANCE);
    g_assert_cmpint(verdict_at(ui, 3), ==, BS_VERDICT_TICKED);
    g_assert_cmpstr(bs_document_get_record(ui->document)->bends[bend_in_order(ui, 2)].note, ==,
                    "<b>new punch");
    g_assert_nonnull(ui_find_text(ui->window, "3 of 4 verified"));
    g_assert_nonnull(ui_find_text(ui->window, "1 out of tolerance"));
}

static void test_job(Ui *ui)
{
    g_autofree char *path = ui_copy_sample(ui, "simple_box", "box.step");
    open_in_fixed_order(ui, path);
    verify_a_box(ui);
    assert_record_of_box(ui);

    ui_restart(ui);
    g_autofree char *renamed = ui_copy_sample(ui, "simple_box", "same box.step");
    ui_open(ui, renamed);
    assert_record_of_box(ui);

    ui_click_text(ui, "Clear");
    g_assert_true(bs_verification_is_empty(bs_document_get_record(ui->document)));
    ui_click_text(ui, "Undo");
    assert_record_of_box(ui);

    g_settings_set_double(bs_settings_get(), "angle-tolerance", 1);
    UI_WAIT_FOR(ui_find_text(ui->window, "4 of 4 verified"));
}

static void test_opening_and_inches(Ui *ui)
{
    ui_open_sample(ui, "hem_example");
    const BsSheet *sheet = bs_document_get_sheet(ui->document);
    int hem = sheet->bends[0].angle_deg > sheet->bends[1].angle_deg ? 0 : 1;
    g_settings_set_string(bs_settings_get(), "angle-convention", "opening");
    g_settings_set_string(bs_settings_get(), "units", "inches");
    bs_document_select(ui->document, bs_item(BS_ITEM_BEND, hem));
    GtkWidget *details = ui_find_type(ui->window, BS_TYPE_DETAILS);
    UI_WAIT_FOR(ui_find_text(details, "∠0°"));
    g_assert_nonnull(ui_find_text(details, "Opening (bend angle 180°)"));
    g_assert_nonnull(ui_find_text(details, "\u00a0in"));
    g_assert_null(ui_find_text(details, "\u00a0mm"));

    ui_key(ui, "a");
    gtk_editable_set_text(GTK_EDITABLE(ui_find_id(details, "angle")), "0.25°");
    g_assert_cmpfloat_with_epsilon(bs_document_get_record(ui->document)->bends[hem].measured_deg, 179.75,
                                   1e-9);
    ui_key(ui, "End x");
    g_assert_nonnull(ui_find_text(details, "Type an angle"));
    g_assert_cmpint(bs_document_get_verdict(ui->document, hem), ==, BS_VERDICT_OPEN);
    g_assert_false(bs_document_get_analysis(ui->document)->flipped);
}

static void test_changed_file(Ui *ui)
{
    g_autofree char *path = ui_copy_sample(ui, "l_bracket", "part.step");
    ui_open(ui, path);
    ui_key(ui, "n v");
    g_assert_cmpint(bs_document_count_verified(ui->document), ==, 1);

    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_autofree char *changed = g_strconcat(text, "\n", NULL);
    g_assert_true(g_file_set_contents(path, changed, -1, NULL));
    ui_click_text(ui, "Reload");
    UI_WAIT_FOR(!ui_find_text(ui->window, "changed on disk"));
    g_assert_cmpint(bs_document_count_verified(ui->document), ==, 0);
}

static void test_damaged_record(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    ui_key(ui, "n v");
    g_autofree char *path = bs_stored_path("records", bs_document_get_record(ui->document)->content_hash, 0);
    g_assert_true(g_file_set_contents(path, "{\"format\": 1, \"ben", -1, NULL));
    ui_open_sample(ui, "l_bracket");
    g_assert_nonnull(ui_find_text(ui_wait_for_dialog(ui, ADW_TYPE_MESSAGE_DIALOG), "Could Not Restore"));
    g_assert_nonnull(ui_find_text(ui->window, "0 of 1 verified"));
}

void add_operator_tests(void)
{
    ui_add_test("/operator/job", test_job);
    ui_add_test("/operator/opening-and-inches", test_opening_and_inches);
    ui_add_test("/operator/changed-file", test_changed_file);
    ui_add_test("/operator/damaged-record", test_damaged_record);
}
