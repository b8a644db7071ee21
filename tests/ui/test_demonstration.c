/* Showing a part to someone: from the welcome page to the picture on the screen. */
#include "render/palette.h"
#include "tests/ui/harness.h"
#include "tests/ui/suites.h"
#include "ui/details/details.h"
#include "ui/flat/flat_view.h"
#include "ui/settings.h"
#include "ui/tree/bend_tree.h"
#include "ui/viewport/viewport.h"

static BsViewport *settled_viewport(Ui *ui)
{
    UI_WAIT_FOR(ui_find_type(ui->window, BS_TYPE_VIEWPORT));
    BsViewport *viewport = BS_VIEWPORT(ui_find_type(ui->window, BS_TYPE_VIEWPORT));
    UI_WAIT_FOR(bs_viewport_is_settled(viewport));
    ui_settle(ui);
    return viewport;
}

static Vec2 locate(Ui *ui, BsItem item)
{
    Vec2 place = {0};
    g_assert_true(bs_viewport_locate(settled_viewport(ui), item, &place.x, &place.y));
    return place;
}

static GdkRGBA colour_at(Ui *ui, Vec2 place)
{
    return ui_pixel(GTK_WIDGET(settled_viewport(ui)), place.x, place.y);
}

/* By hue, because lighting changes the rest. */
static bool has_paint(GdkRGBA colour, BsPaint paint)
{
    BsColour wanted = bs_paint_colour(paint, false);
    float hue = 0, saturation = 0, wanted_hue = 0;
    gtk_rgb_to_hsv(colour.red, colour.green, colour.blue, &hue, &saturation, NULL);
    gtk_rgb_to_hsv(wanted.red, wanted.green, wanted.blue, &wanted_hue, NULL, NULL);
    return saturation > 0.15 && fabsf(hue - wanted_hue) < 0.05;
}

/* Most of a small patch, because an edge or a label's dot may lie on the very pixel. */
static bool is_painted(Ui *ui, Vec2 place, BsPaint paint)
{
    GtkWidget *viewport = GTK_WIDGET(settled_viewport(ui));
    int matches = 0;
    for (int dx = -2; dx <= 2; dx++)
        for (int dy = -2; dy <= 2; dy++)
            matches += has_paint(ui_pixel(viewport, place.x + 4 * dx, place.y + 2 * dy), paint);
    return matches > 12;
}

static void test_click_a_bend(Ui *ui)
{
    g_settings_set_boolean(bs_settings_get(), "view-labels", FALSE);
    ui_open_sample(ui, "l_bracket");
    BsItem bend = bs_item(BS_ITEM_BEND, 0);
    BsBendTree *tree = BS_BEND_TREE(ui_find_type(ui->window, BS_TYPE_BEND_TREE));
    GtkWidget *viewport = GTK_WIDGET(settled_viewport(ui));
    ui_point_at(ui, viewport, 100, 100);
    Vec2 place = locate(ui, bend);
    g_assert_true(is_painted(ui, place, BS_PAINT_UP));

    ui_click_at(ui, viewport, place.x, place.y, GDK_BUTTON_PRIMARY);
    g_assert_true(bs_item_equal(bs_bend_tree_get_selected(tree), bend));
    g_assert_nonnull(ui_find_text(ui_find_type(ui->window, BS_TYPE_DETAILS), "↑ 90° up"));
    ui_point_at(ui, viewport, 100, 100);
    g_assert_true(is_painted(ui, place, BS_PAINT_SELECTION));

    BsItem base = bs_item(BS_ITEM_FLANGE, bs_document_get_analysis(ui->document)->base_flange);
    g_assert_true(is_painted(ui, locate(ui, base), BS_PAINT_BASE));
    ui_click(ui, bs_bend_tree_find_row(tree, base));
    ui_point_at(ui, viewport, 100, 100);
    g_assert_true(is_painted(ui, locate(ui, base), BS_PAINT_SELECTION));
    g_assert_true(is_painted(ui, place, BS_PAINT_UP));
}

static void turn_and_unfold(Ui *ui)
{
    BsItem base = bs_item(BS_ITEM_FLANGE, bs_document_get_analysis(ui->document)->base_flange);
    BsItem bend = bs_item(BS_ITEM_BEND, 0);
    Vec2 before = locate(ui, base);
    GtkWidget *viewport = GTK_WIDGET(settled_viewport(ui));
    ui_drag(ui, viewport, 200, 120, 260, 150, GDK_BUTTON_PRIMARY);
    g_assert_cmpfloat(vec2_distance(locate(ui, base), before), >, 2);
    g_assert_cmpint(bs_document_get_selection(ui->document).kind, ==, BS_ITEM_NONE);

    ui_key(ui, "k");
    g_assert_false(is_painted(ui, locate(ui, base), BS_PAINT_BASE));
    ui_key(ui, "k");

    GtkWidget *slider = ui_find_id(viewport, "slider");
    int width = gtk_widget_get_width(slider), height = gtk_widget_get_height(slider);
    ui_drag(ui, slider, width - 4, height / 2.0, -30, height / 2.0, GDK_BUTTON_PRIMARY);
    g_assert_cmpfloat(bs_document_get_fold_fractions(ui->document)[bend.id], ==, 0);
    ui_click(ui, ui_find_id(viewport, "play"));
    UI_WAIT_FOR(bs_document_get_fold(ui->document) == 1);
}

static void test_job(Ui *ui)
{
    ui_click_text(ui, "U channel");
    UI_WAIT_FOR(ui_find_text(ui->window, "2 bends"));
    turn_and_unfold(ui);

    ui_click_text(ui, "Both");
    g_assert_nonnull(ui_find_type(ui->window, BS_TYPE_FLAT_VIEW));
    ui_key(ui, "ctrl+2");
    g_assert_null(ui_find_type(ui->window, BS_TYPE_VIEWPORT));
    ui_key(ui, "ctrl+1 F9");
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(settled_viewport(ui))), >, 1200);

    g_assert_cmpfloat(colour_at(ui, vec2(150, 150)).green, >, 0.7);
    g_settings_set_string(bs_settings_get(), "style", "dark");
    UI_WAIT_FOR(colour_at(ui, vec2(150, 150)).green < 0.3);
}

static void test_sizes_come_back(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    int width = gtk_widget_get_width(ui_find_type(ui->window, BS_TYPE_DETAILS));
    GtkPaned *split = GTK_PANED(ui_find_id(ui->window, "right_split"));
    int position = gtk_paned_get_position(split);
    ui_drag(ui, GTK_WIDGET(split), position, 300, position - 60, 300, GDK_BUTTON_PRIMARY);
    int widened = gtk_widget_get_width(ui_find_type(ui->window, BS_TYPE_DETAILS));
    g_assert_cmpint(widened, >, width + 40);
    gtk_window_set_default_size(GTK_WINDOW(ui->window), 1200, 680);
    UI_WAIT_FOR(gtk_widget_get_allocated_width(GTK_WIDGET(ui->window)) <= 1200);

    ui_restart(ui);
    ui_open_sample(ui, "l_bracket");
    g_assert_cmpint(gtk_widget_get_allocated_width(GTK_WIDGET(ui->window)), ==, 1200);
    g_assert_cmpint(gtk_widget_get_width(ui_find_type(ui->window, BS_TYPE_DETAILS)), ==, widened);
}

static void test_sizes_from_a_wider_screen(Ui *ui)
{
    g_settings_set_int(bs_settings_get(), "window-width", 3000);
    g_settings_set_int(bs_settings_get(), "details-width", 900);
    GtkWindow *window = GTK_WINDOW(bs_window_new(gtk_window_get_application(GTK_WINDOW(ui->window))));
    int width = 0, height = 0;
    gtk_window_get_default_size(window, &width, &height);
    g_assert_cmpint(width, <=, 1300);
    g_assert_cmpint(g_settings_get_int(bs_settings_get(), "details-width"), <, 400);
    gtk_window_destroy(window);
}

static void test_help_windows(Ui *ui)
{
    ui_key(ui, "F1");
    GtkWidget *shortcuts = ui_wait_for_dialog(ui, GTK_TYPE_SHORTCUTS_WINDOW);
    g_assert_nonnull(ui_find_text(shortcuts, "Next bend"));
    gtk_window_destroy(GTK_WINDOW(shortcuts));
    gtk_widget_activate_action(GTK_WIDGET(ui->window), "app.about", NULL);
    g_assert_nonnull(ui_find_text(ui_wait_for_dialog(ui, ADW_TYPE_ABOUT_WINDOW), "Bendscope"));
}

void add_demonstration_tests(void)
{
    ui_add_test("/demonstration/click-a-bend", test_click_a_bend);
    ui_add_test("/demonstration/job", test_job);
    ui_add_test("/demonstration/sizes-come-back", test_sizes_come_back);
    ui_add_test("/demonstration/sizes-from-a-wider-screen", test_sizes_from_a_wider_screen);
    ui_add_test("/demonstration/help-windows", test_help_windows);
}
