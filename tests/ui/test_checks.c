/* Findings, the bend order and panel-bender verdicts in the window. */
#include "tests/builders/build.h"
#include "tests/ui/harness.h"
#include "tests/ui/suites.h"
#include "ui/base/compare_window.h"
#include "ui/checks/check_settings.h"
#include "ui/checks/checks_preferences.h"
#include "ui/checks/review.h"
#include "ui/preferences/preferences.h"

static void open_built(Ui *ui, BsBuild *build)
{
    g_autofree char *path = g_build_filename(ui->folder, "part.step", NULL);
    g_autoptr(BsSolid) solid = bs_build_finish(build);
    bs_solid_write(solid, path, NULL);
    ui_open(ui, path);
}

static int add_wall(BsBuild *build, int parent, BsSide side, double length)
{
    return bs_build_flange(build, parent,
                           (BsFlangeSpec){.side = side, .angle = 90, .radius = 2, .length = length});
}

static GtkWidget *row_with(gpointer root, const char *text)
{
    UI_WAIT_FOR(ui_find_text(root, text));
    return gtk_widget_get_ancestor(ui_find_text(root, text), GTK_TYPE_LIST_BOX_ROW);
}

static void test_findings(Ui *ui)
{
    BsBuild *build = bs_build_new(2, 80, 50);
    add_wall(build, BS_BASE, BS_NORTH, 20);
    bs_build_hole(build, BS_BASE, (BsHoleSpec){.at = {20, 46}, .diameter = 6});
    bs_build_hole(build, BS_BASE, (BsHoleSpec){.at = {60, 46}, .diameter = 6});
    open_built(ui, build);
    ui_click_text(ui, "Checks");
    ui_click_text(ui, "1\u00a0mm, needs 5\u00a0mm");
    BsItem first = bs_document_get_selection(ui->document);
    const BsSpot *spot = bs_document_get_spot(ui->document);
    g_assert_cmpint(first.kind, ==, BS_ITEM_HOLE);
    g_assert_cmpfloat_with_epsilon(vec3_distance(spot->points[0], spot->points[1]), 1, 1e-3);
    ui_key(ui, "Return");
    g_assert_cmpint(bs_document_get_selection(ui->document).id, ==, 1 - first.id);
    g_assert_nonnull(ui_find_text(ui->window, "2 of 2"));

    ui_key(ui, "ctrl+comma");
    GtkWidget *preferences = ui_wait_for_dialog(ui, BS_TYPE_PREFERENCES);
    adw_preferences_window_set_visible_page_name(ADW_PREFERENCES_WINDOW(preferences), "checks");
    ui_settle(ui);
    ui_click(ui, ui_find_type(row_with(preferences, "Hole near a bend"), GTK_TYPE_SWITCH));
    UI_WAIT_FOR(ui_find_text(ui->window, "No Findings"));
    g_assert_null(bs_document_get_spot(ui->document));
    ui_click(ui, ui_find_text(ui_find_type(preferences, BS_TYPE_CHECKS_PREFERENCES), "Reset"));
    UI_WAIT_FOR(ui_find_text(ui->window, "Findings (2)"));
    gtk_window_destroy(GTK_WINDOW(preferences));
}

static bool order_is(Ui *ui, BsOrderStatus status)
{
    const BsOrder *order = bs_review_get_order(bs_review_for(ui->document));
    return order && order->status == status;
}

/* A channel whose two flaps overlap, so that the wall with the upper one must come last. */
static void test_reorder(Ui *ui)
{
    BsBuild *build = bs_build_new(2, 80, 60);
    add_wall(build, add_wall(build, BS_BASE, BS_NORTH, 20), BS_NORTH, 50);
    add_wall(build, add_wall(build, BS_BASE, BS_SOUTH, 26), BS_NORTH, 40);
    open_built(ui, build);
    UI_WAIT_FOR(order_is(ui, BS_ORDER_CLEAR));
    const BsOrder *found = bs_review_get_order(bs_review_for(ui->document));
    g_assert_cmpmem(bs_document_get_order(ui->document)->items, 4 * sizeof(int), found->bends,
                    4 * sizeof(int));
    int lower_wall = found->bends[1];

    ui_click_text(ui, "Checks");
    ui_click_text(ui, "Bend Order");
    g_assert_nonnull(ui_find_text(ui->window, "Tools are not modelled"));
    bs_document_select(ui->document, bs_item(BS_ITEM_BEND, lower_wall));
    GtkListBox *list = GTK_LIST_BOX(gtk_widget_get_parent(row_with(ui->window, "Must follow")));
    ui_click(ui, GTK_WIDGET(gtk_list_box_get_selected_row(list)));
    ui_key(ui, "ctrl+Down ctrl+Down");
    UI_WAIT_FOR(order_is(ui, BS_ORDER_COLLIDES));
    g_assert_cmpint(bs_document_get_bend_step(ui->document, lower_wall), ==, 3);
    g_assert_true(bs_document_bend_collides(ui->document, lower_wall));
    g_assert_true(gtk_widget_has_css_class(row_with(list, "collides with"), "collides"));

    ui_click_text(ui, "Show");
    double fraction = bs_document_get_fold_fractions(ui->document)[lower_wall];
    g_assert_true(fraction > 0 && fraction < 1);
    ui_click_text(ui, "Automatic");
    g_assert_false(bs_document_bend_collides(ui->document, lower_wall));
    g_assert_cmpint(bs_document_get_bend_step(ui->document, lower_wall), ==, 1);
    ui_key(ui, "ctrl+z");
    UI_WAIT_FOR(bs_document_bend_collides(ui->document, lower_wall));
}

static void test_verdicts(Ui *ui)
{
    BsBuild *build = bs_build_new(1, 300, 190);
    for (BsSide side = BS_NORTH; side <= BS_WEST; side++)
        add_wall(build, BS_BASE, side, 117);
    open_built(ui, build);
    int floor = bs_document_get_analysis(ui->document)->base_flange;
    ui_key(ui, "alt+3");
    UI_WAIT_FOR(ui_find_text(ui->window, "✓ Fits"));
    ui_click_text(ui, "Compare");
    GtkWidget *comparison = ui_wait_for_dialog(ui, BS_TYPE_COMPARE_WINDOW);
    g_assert_nonnull(ui_find_text(comparison, "Out of the blades’ reach"));
    ui_click(ui, ui_find_text(comparison, "Use as Base"));
    g_assert_cmpint(bs_document_get_analysis(ui->document)->base_flange, !=, floor);

    bs_settings_set_machine_limit(bs_document_get_settings(ui->document), 0, 1.5);
    UI_WAIT_FOR(ui_find_text(comparison, "at least 1.5"));
    g_assert_null(ui_find_text(ui->window, "✓ Fits"));

    g_autoptr(GtkWidget) kept = g_object_ref(comparison);
    ui_open_sample(ui, "l_bracket");
    g_assert_false(gtk_widget_get_visible(kept));
}

void add_checks_tests(void)
{
    ui_add_test("/checks/findings", test_findings);
    ui_add_test("/checks/reorder", test_reorder);
    ui_add_test("/checks/verdicts", test_verdicts);
}
