/* The flat view, exporting and printing. */
#include "kernel/export/saved_analysis.h"
#include "render/palette.h"
#include "tests/builders/solid.h"
#include "tests/ui/harness.h"
#include "tests/ui/suites.h"
#include "ui/export/export_job.h"
#include "ui/export/print.h"
#include "ui/export/shop_page.h"
#include "ui/flat/flat_canvas.h"
#include "ui/settings.h"
#include "ui/window/notices.h"

static GtkWidget *show_flat(Ui *ui, const char *sample)
{
    ui_open_sample(ui, sample);
    ui_key(ui, "ctrl+2");
    UI_WAIT_FOR(ui_find_type(ui->window, BS_TYPE_FLAT_CANVAS));
    ui_settle(ui);
    return ui_find_type(ui->window, BS_TYPE_FLAT_CANVAS);
}

static Vec2 on_bend_line(Ui *ui, GtkWidget *canvas, int index)
{
    const BsFlatBendLine *line = &bs_document_get_flat(ui->document)->bend_lines[index];
    return bs_flat_canvas_locate(BS_FLAT_CANVAS(canvas), vec2_lerp(line->start, line->end, 0.1));
}

static void test_shares_the_selection(Ui *ui)
{
    GtkWidget *canvas = show_flat(ui, "simple_box");
    const BsFlat *flat = bs_document_get_flat(ui->document);
    BsItem bend = bs_item(BS_ITEM_BEND, flat->bend_lines[2].bend);
    Vec2 at = on_bend_line(ui, canvas, 2);
    ui_point_at(ui, canvas, at.x, at.y);
    UI_WAIT_FOR(bs_item_equal(bs_document_get_hover(ui->document), bend));
    ui_click_at(ui, canvas, at.x, at.y, 1);
    UI_WAIT_FOR(bs_item_equal(bs_document_get_selection(ui->document), bend));

    Vec2 middle = bs_flat_canvas_locate(BS_FLAT_CANVAS(canvas), vec2_scale(flat->size, 0.5));
    BsColour selected = bs_paint_colour(BS_PAINT_SELECTION, false);
    g_assert_cmpfloat(ui_pixel(canvas, middle.x, middle.y).blue, >, selected.blue + 0.3);
    bs_document_select(ui->document, bs_item(BS_ITEM_FLANGE, flat->analysis->base_flange));
    UI_WAIT_FOR(fabsf(ui_pixel(canvas, middle.x, middle.y).blue - selected.blue) < 0.02);
    g_assert_nonnull(ui_find_text(ui->window, "Pierces"));
}

static void test_pans_zooms_and_fits(Ui *ui)
{
    GtkWidget *canvas = show_flat(ui, "z_bracket");
    BsPanZoom *pan_zoom = bs_flat_canvas_get_pan_zoom(BS_FLAT_CANVAS(canvas));
    Vec2 fitted = on_bend_line(ui, canvas, 0);
    double scale = bs_pan_zoom_get_scale(pan_zoom);
    ui_drag(ui, canvas, fitted.x, fitted.y, fitted.x + 40, fitted.y + 30, 1);
    UI_WAIT_FOR(vec2_distance(on_bend_line(ui, canvas, 0), vec2(fitted.x + 40, fitted.y + 30)) < 2);
    g_assert_cmpint(bs_document_get_selection(ui->document).kind, ==, BS_ITEM_NONE);

    ui_click_at(ui, canvas, fitted.x + 40, fitted.y + 30, 4);
    UI_WAIT_FOR(bs_pan_zoom_get_scale(pan_zoom) > 1.2 * scale);
    g_assert_cmpfloat(vec2_distance(on_bend_line(ui, canvas, 0), vec2(fitted.x + 40, fitted.y + 30)), <, 3);
    ui_key(ui, "f");
    UI_WAIT_FOR(vec2_distance(on_bend_line(ui, canvas, 0), fitted) < 1e-6);
}

static void test_closed_profile_is_said_once(Ui *ui)
{
    BsOutline bore = bs_outline_circle(0, 0, 76);
    g_autoptr(BsSolid) tube = bs_solid_extrude_pierced(NULL, bs_outline_circle(0, 0, 80), &bore, 1, 0, 100);
    g_autofree char *path = g_build_filename(ui->folder, "tube.step", NULL);
    bs_solid_write(tube, path, NULL);
    ui_open(ui, path);
    GtkWidget *notices = ui_find_type(ui->window, BS_TYPE_NOTICES);
    g_assert_nonnull(ui_find_text(notices, "closes on itself"));
    ui_key(ui, "ctrl+2");
    UI_WAIT_FOR(ui_find_text(ui->window, "Not for cutting"));
    g_assert_null(ui_find_text(notices, "closes on itself"));
    ui_key(ui, "ctrl+1");
    UI_WAIT_FOR(ui_find_text(notices, "closes on itself"));
}

static void answer_chooser(Ui *ui, const char *path)
{
    GtkWidget *dialog = ui_wait_for_dialog(ui, GTK_TYPE_FILE_CHOOSER_DIALOG);
    g_object_add_weak_pointer(G_OBJECT(dialog), (gpointer *)&dialog);
    ui_key(ui, "ctrl+a");
    ui_type(ui, path);
    ui_key(ui, "Return");
    UI_WAIT_FOR(!g_atomic_pointer_get(&dialog));
    ui_focus(ui, ui->window);
}

static void test_exports_what_is_shown(Ui *ui)
{
    g_autofree char *stem = g_build_filename(ui->folder, "out", NULL);
    g_autofree char *dxf_path = g_strconcat(stem, ".dxf", NULL);
    g_autofree char *json_path = g_strconcat(stem, ".json", NULL);
    g_autofree char *dxf = NULL;
    ui_open_sample(ui, "l_bracket");
    g_settings_set_value(bs_settings_get(), "layer-names", g_variant_new_parsed("{'OUTER': 'LASER'}"));
    ui_key(ui, "x ctrl+e");
    answer_chooser(ui, stem);
    UI_WAIT_FOR(ui_find_text(ui->window, "Exported out.dxf"));
    g_assert_true(g_file_get_contents(dxf_path, &dxf, NULL, NULL));
    g_assert_nonnull(strstr(dxf, "  8\r\nLASER\r\n"));
    g_assert_nonnull(strstr(dxf, "B1 DOWN 90"));

    bs_document_set_bend_k(ui->document, 0, 0.47);
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(ui->window), "export.json", NULL));
    answer_chooser(ui, json_path);
    UI_WAIT_FOR(g_file_test(json_path, G_FILE_TEST_EXISTS));
    g_autoptr(BsSavedAnalysis) saved = bs_saved_analysis_load(json_path, NULL);
    g_assert_true(saved->analysis.flipped);
    g_assert_cmpfloat(saved->bend_k[0], ==, 0.47);
}

static void test_prints_the_bend_sheet(Ui *ui)
{
    g_autofree char *path = g_build_filename(ui->folder, "printed.pdf", NULL);
    g_autofree char *text = NULL;
    ui_open_sample(ui, "u_channel");
    bs_document_tick_bend(ui->document, 1, true);
    g_autoptr(GtkPrintOperation) operation = bs_print_operation_new(ui->document, "channel");
    gtk_print_operation_set_export_filename(operation, path);
    g_assert_cmpint(gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, NULL), ==,
                    GTK_PRINT_OPERATION_RESULT_APPLY);
    g_assert_true(g_spawn_sync(NULL, (char *[]){"pdftotext", path, "-", NULL}, NULL, G_SPAWN_SEARCH_PATH,
                               NULL, NULL, &text, NULL, NULL, NULL));
    g_assert_nonnull(strstr(text, "u_channel"));
    g_assert_nonnull(strstr(text, "1 of 2 verified"));
}

static void test_shop_preferences(Ui *ui)
{
    g_autofree char *table = g_build_filename(ui->folder, "shop.csv", NULL);
    g_assert_true(g_file_set_contents(table, "Thickness;Radius;K\n2;2;0,48\n", -1, NULL));
    show_flat(ui, "l_bracket");
    g_assert_null(ui_find_text(ui->window, "Mass"));
    g_settings_set_string(bs_settings_get(), "usual-material", "steel");
    UI_WAIT_FOR(ui_find_text(ui->window, "Mass 82.8 g"));

    ui_key(ui, "ctrl+comma");
    GtkWidget *preferences = ui_wait_for_dialog(ui, ADW_TYPE_PREFERENCES_WINDOW);
    adw_preferences_window_set_visible_page_name(ADW_PREFERENCES_WINDOW(preferences), "shop");
    UI_WAIT_FOR(ui_find_text(preferences, "No Table"));
    g_settings_set_string(bs_settings_get(), "k-table", table);
    UI_WAIT_FOR(ui_find_text(preferences, "shop.csv"));
    g_assert_cmpfloat(bs_document_get_analysis(ui->document)->bends[0].k_factor, ==, 0.48);
    ui_settle(ui);
    ui_click(ui, ui_find_id(preferences, "forget_table"));
    UI_WAIT_FOR(bs_document_get_analysis(ui->document)->bends[0].k_source == BS_K_FROM_ESTIMATE);

    GtkEditable *outline =
        GTK_EDITABLE(ui_find_type(ui_find_type(preferences, BS_TYPE_SHOP_PAGE), GTK_TYPE_ENTRY));
    gtk_editable_set_text(outline, "a/b");
    g_assert_true(gtk_widget_has_css_class(GTK_WIDGET(outline), "error"));
    gtk_editable_set_text(outline, "CUT");
    g_assert_cmpstr(bs_settings_get_layers(bs_settings_get()).names[BS_LAYER_OUTER], ==, "CUT");
    gtk_window_destroy(GTK_WINDOW(preferences));
}

void add_flat_tests(void)
{
    ui_add_test("/flat/shares-the-selection", test_shares_the_selection);
    ui_add_test("/flat/pans-zooms-and-fits", test_pans_zooms_and_fits);
    ui_add_test("/flat/closed-profile-is-said-once", test_closed_profile_is_said_once);
    ui_add_test("/flat/exports-what-is-shown", test_exports_what_is_shown);
    ui_add_test("/flat/prints-the-bend-sheet", test_prints_the_bend_sheet);
    ui_add_test("/flat/shop-preferences", test_shop_preferences);
}
