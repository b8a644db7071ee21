/* The engineer's job: try other base flanges, flip, set a K-factor, undo, and find the choice again. */
#include "tests/ui/harness.h"
#include "tests/ui/suites.h"
#include "ui/base/base_row.h"
#include "ui/details/details.h"
#include "ui/preferences/preferences.h"
#include "ui/settings.h"
#include "ui/tree/bend_tree.h"
#include "ui/viewport/viewport.h"

#include <json-glib/json-glib.h>

static const BsAnalysis *analysis_of(Ui *ui)
{
    return bs_document_get_analysis(ui->document);
}

static void assert_base(Ui *ui, int flange, bool flipped)
{
    g_assert_false(bs_document_is_previewing(ui->document));
    g_assert_cmpint(analysis_of(ui)->base_flange, ==, flange);
    g_assert_cmpint(analysis_of(ui)->flipped, ==, flipped);
}

static void assert_tree_follows(Ui *ui)
{
    BsBendTree *tree = BS_BEND_TREE(ui_find_type(ui->window, BS_TYPE_BEND_TREE));
    const BsAnalysis *analysis = analysis_of(ui);
    g_assert_nonnull(ui_find_text(bs_bend_tree_find_row(tree, bs_item(BS_ITEM_FLANGE, analysis->base_flange)),
                                  "Base flange"));
    for (int bend = 0; bend < analysis->sheet->n_bends; bend++)
        g_assert_nonnull(ui_find_text(bs_bend_tree_find_row(tree, bs_item(BS_ITEM_BEND, bend)),
                                      analysis->bends[bend].direction == BS_DIRECTION_UP ? "↑" : "↓"));
}

static void assert_command_line_agrees(Ui *ui)
{
    const BsAnalysis *analysis = analysis_of(ui);
    g_autofree char *cli = g_test_build_filename(G_TEST_BUILT, "app", "bendscope-cli", NULL);
    g_autofree char *base = g_strdup_printf("F%d", analysis->base_flange + 1);
    const char *argv[] = {cli,
                          "analyze",
                          "--json",
                          g_file_peek_path(bs_document_get_file(ui->document)),
                          "--base",
                          base,
                          analysis->flipped ? "--flip" : NULL,
                          NULL};
    g_autofree char *output = NULL;
    g_assert_true(
        g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, &output, NULL, NULL, NULL));
    g_autoptr(JsonNode) root = json_from_string(output, NULL);
    JsonArray *bends = json_object_get_array_member(json_node_get_object(root), "bends");
    g_assert_cmpint(json_object_get_int_member(json_node_get_object(root), "base_flange"), ==,
                    analysis->base_flange);
    for (int bend = 0; bend < analysis->sheet->n_bends; bend++)
        g_assert_cmpstr(
            json_object_get_string_member(json_array_get_object_element(bends, bend), "direction"), ==,
            analysis->bends[bend].direction == BS_DIRECTION_UP ? "up" : "down");
}

/* Returns the flange chosen. */
static int choose_runner_up_from_list(Ui *ui)
{
    int best = analysis_of(ui)->base_flange, second = analysis_of(ui)->candidates[1].flange;
    ui_key(ui, "alt+3");
    GtkWidget *row = gtk_widget_get_next_sibling(ui_find_type(ui->window, BS_TYPE_BASE_ROW));
    ui_point(ui, row);
    UI_WAIT_FOR(analysis_of(ui)->base_flange == second);
    g_assert_false(bs_document_can_undo(ui->document));
    ui_point(ui, ui_find_type(ui->window, BS_TYPE_DETAILS));
    UI_WAIT_FOR(!bs_document_is_previewing(ui->document));
    assert_base(ui, best, false);

    ui_click(ui, row);
    ui_click_text(ui, "Bends");
    assert_base(ui, second, false);
    return second;
}

static void choose_by_right_click(Ui *ui)
{
    BsViewport *viewport = BS_VIEWPORT(ui_find_type(ui->window, BS_TYPE_VIEWPORT));
    double x = 0, y = 0;
    UI_WAIT_FOR(bs_viewport_is_settled(viewport));
    int flange = 0;
    while (flange == analysis_of(ui)->base_flange ||
           !bs_viewport_locate(viewport, bs_item(BS_ITEM_FLANGE, flange), &x, &y))
        g_assert_cmpint(++flange, <, analysis_of(ui)->sheet->n_flanges);
    ui_click_at(ui, GTK_WIDGET(viewport), x, y, GDK_BUTTON_SECONDARY);
    ui_click_text(ui, " as Base");
    UI_WAIT_FOR(analysis_of(ui)->base_flange == flange);
}

static void test_job(Ui *ui)
{
    ui_open_sample(ui, "z_bracket");
    int best = analysis_of(ui)->base_flange;
    int second = choose_runner_up_from_list(ui);
    assert_tree_follows(ui);

    BsDirection before = analysis_of(ui)->bends[0].direction;
    ui_key(ui, "x");
    g_assert_cmpint(analysis_of(ui)->bends[0].direction, !=, before);
    assert_tree_follows(ui);
    assert_command_line_agrees(ui);

    ui_key(ui, "ctrl+z ctrl+z");
    assert_base(ui, best, false);
    g_assert_true(analysis_of(ui)->base_is_automatic);
    ui_key(ui, "ctrl+shift+z ctrl+y");
    assert_base(ui, second, true);

    ui_restart(ui);
    ui_open_sample(ui, "z_bracket");
    assert_base(ui, second, true);
    ui_key(ui, "alt+3");
    ui_click_text(ui, "Automatic");
    assert_base(ui, best, false);
    choose_by_right_click(ui);
}

static void test_k_factor(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    const BsSheet *sheet = bs_document_get_sheet(ui->document);
    double estimate = analysis_of(ui)->bends[0].k_factor;
    double area = bs_document_get_flat(ui->document)->area;
    ui_key(ui, "n");
    gtk_widget_grab_focus(ui_find_id(ui->window, "k_entry"));
    ui_type(ui, "0,5");
    ui_key(ui, "Return");
    g_assert_cmpfloat_with_epsilon(bs_document_get_flat(ui->document)->area - area,
                                   (0.5 - estimate) * sheet->thickness * G_PI_2 * sheet->bends[0].length,
                                   0.01);

    ui_key(ui, "ctrl+a");
    ui_type(ui, "44");
    ui_key(ui, "Return");
    g_assert_cmpfloat(analysis_of(ui)->bends[0].k_factor, ==, 0.5);
    UI_WAIT_FOR(ui_find_text(ui->window, "from 0 to 1"));
    ui_key(ui, "Escape Escape ctrl+z");
    g_assert_cmpfloat(analysis_of(ui)->bends[0].k_factor, ==, estimate);
}

static void type_preference(Ui *ui, GtkWidget *preferences, const char *title, const char *text)
{
    GtkWidget *row = gtk_widget_get_ancestor(ui_find_text(preferences, title), ADW_TYPE_ACTION_ROW);
    gtk_widget_grab_focus(ui_find_type(row, GTK_TYPE_SPIN_BUTTON));
    ui_key(ui, "ctrl+a");
    ui_type(ui, text);
    ui_key(ui, "Return");
}

static void test_preferences(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    ui_key(ui, "ctrl+comma");
    GtkWidget *preferences = ui_wait_for_dialog(ui, BS_TYPE_PREFERENCES);
    type_preference(ui, preferences, "Angle Tolerance", "0,25");
    g_assert_cmpfloat(bs_document_get_record(ui->document)->tolerance_deg, ==, 0.25);

    ui_click(ui, ui_find_text(preferences, "Analysis"));
    ui_click(ui, ui_find_id(preferences, "use_k"));
    type_preference(ui, preferences, "ANSI", "0.33");
    g_assert_cmpfloat(analysis_of(ui)->bends[0].k_factor, ==, 0.33);

    int floor = analysis_of(ui)->base_flange;
    g_settings_set_double(bs_settings_get(), "weight-alignment", 1);
    g_settings_set_string(bs_settings_get(), "preferred-normal", "y-axis");
    UI_WAIT_FOR(analysis_of(ui)->base_flange != floor);
}

void add_engineer_tests(void)
{
    ui_add_test("/engineer/job", test_job);
    ui_add_test("/engineer/k-factor", test_k_factor);
    ui_add_test("/engineer/preferences", test_preferences);
}
