/* The profile editor, from an empty canvas to a part in the window. */
#include "tests/ui/harness.h"
#include "tests/ui/suites.h"
#include "ui/profile/canvas.h"
#include "ui/profile/editor.h"
#include "ui/tree/bend_tree.h"
#include "ui/viewport/viewport.h"

typedef struct {
    Ui *ui;
    GtkWidget *window, *canvas;
    BsDraft *draft;
} Editor;

static Editor wait_for_editor(Ui *ui)
{
    GtkWidget *window = ui_wait_for_dialog(ui, BS_TYPE_PROFILE_EDITOR);
    ui_settle(ui);
    return (Editor){ui, window, ui_find_type(window, BS_TYPE_PROFILE_CANVAS),
                    bs_profile_editor_get_draft(BS_PROFILE_EDITOR(window))};
}

/* A little off, as a hand would be. */
static Vec2 near(const Editor *editor, double x, double y)
{
    return vec2_add(bs_profile_canvas_locate(BS_PROFILE_CANVAS(editor->canvas), vec2(x, y)), vec2(1.5, -1));
}

static void click(const Editor *editor, double x, double y, int button)
{
    Vec2 pixel = near(editor, x, y);
    ui_click_at(editor->ui, editor->canvas, pixel.x, pixel.y, button);
}

static void press(const Editor *editor, const char *text)
{
    ui_click(editor->ui, ui_find_text(editor->window, text));
}

static void expect_path(const Editor *editor, const char *text)
{
    BsSketch expected = bs_sketch_default();
    const BsSketch *sketch = bs_draft_get_sketch(editor->draft);
    g_assert_true(bs_sketch_parse_path(&expected, text, NULL));
    g_assert_cmpint(sketch->n_points, ==, expected.n_points);
    for (int i = 0; i < expected.n_points; i++)
        g_assert_cmpfloat(vec2_distance(sketch->points[i], expected.points[i]), <, 1e-6);
}

static void create_part(const Editor *editor, const char *path)
{
    Ui *ui = editor->ui;
    const BsPart *old = bs_document_get_part(ui->document);
    press(editor, "Create Part");
    GtkWidget *chooser = ui_wait_for_dialog(ui, GTK_TYPE_FILE_CHOOSER_DIALOG);
    UI_WAIT_FOR(GTK_IS_EDITABLE(gtk_root_get_focus(GTK_ROOT(chooser))));
    gtk_editable_set_text(GTK_EDITABLE(gtk_root_get_focus(GTK_ROOT(chooser))), path);
    UI_WAIT_FOR(gtk_widget_is_sensitive(gtk_window_get_default_widget(GTK_WINDOW(chooser))));
    gtk_widget_activate(gtk_window_get_default_widget(GTK_WINDOW(chooser)));
    UI_WAIT_FOR(bs_document_get_part(ui->document) != old);
    ui_focus(ui, ui->window);
}

static void test_draw_a_z(Ui *ui)
{
    ui_click_text(ui, "New Profile");
    Editor editor = wait_for_editor(ui);
    click(&editor, 10, 10, 1);
    click(&editor, 50, 10, 1);
    click(&editor, 50, 40, 1);
    click(&editor, 80, 40, 1);
    expect_path(&editor, "10,10 50,10 50,40 80,40");
    g_autofree char *path = g_build_filename(ui->folder, "z", NULL);
    create_part(&editor, path);

    GtkWidget *tree = ui_find_type(ui->window, BS_TYPE_BEND_TREE);
    g_assert_cmpint(bs_document_get_sheet(ui->document)->n_bends, ==, 2);
    UI_WAIT_FOR(ui_find_text(tree, "90° up") && ui_find_text(tree, "90° down"));

    gtk_widget_activate_action(GTK_WIDGET(ui->window), "win.edit-profile", NULL);
    editor = wait_for_editor(ui);
    expect_path(&editor, "10,10 50,10 50,40 80,40");
}

static void test_sketch_can_be_dropped(Ui *ui)
{
    ui_key(ui, "ctrl+n");
    Editor editor = wait_for_editor(ui);
    press(&editor, "Hat");
    press(&editor, "Keep the sketch");
    g_autofree char *path = g_build_filename(ui->folder, "hat.step", NULL);
    create_part(&editor, path);
    g_assert_cmpint(bs_document_get_sheet(ui->document)->n_bends, ==, 4);
    gtk_widget_activate_action(GTK_WIDGET(ui->window), "win.edit-profile", NULL);
    UI_WAIT_FOR(ui_find_text(ui->window, "No sketch was kept"));
}

static void test_editing(Ui *ui)
{
    ui_key(ui, "ctrl+n");
    Editor editor = wait_for_editor(ui);
    click(&editor, 10, 10, 1);
    click(&editor, 70, 10, 1);
    click(&editor, 30, 10, 1);
    expect_path(&editor, "10,10 30,10 70,10");
    Vec2 from = near(&editor, 30, 10), to = near(&editor, 40, 40);
    ui_drag(ui, editor.canvas, from.x, from.y, to.x, to.y, 1);
    expect_path(&editor, "10,10 40,40 70,10");
    ui_key(ui, "ctrl+z");
    expect_path(&editor, "10,10 30,10 70,10");
    ui_key(ui, "ctrl+shift+z");

    click(&editor, 20, 40, 1);
    g_assert_nonnull(ui_find_text(editor.window, "crosses itself"));
    g_assert_false(gtk_widget_is_sensitive(ui_find_text(editor.window, "Create Part")));
    ui_key(ui, "Delete");
    click(&editor, 40, 40, 3);
    expect_path(&editor, "10,10 70,10");

    press(&editor, "Add a Leg");
    ui_type(ui, "4,5\t-90\r");
    expect_path(&editor, "10,10 70,10 70,5.5");
    ui_key(ui, "alt+r");
    ui_type(ui, "9\r");
    g_assert_nonnull(ui_find_text(editor.window, "reduced from 9 to 4.05"));
    ui_key(ui, "ctrl+z");
    g_assert_null(ui_find_text(editor.window, "reduced"));

    press(&editor, "Cancel");
    ui_wait_for_dialog(ui, ADW_TYPE_MESSAGE_DIALOG);
    g_object_add_weak_pointer(G_OBJECT(editor.window), (gpointer *)&editor.window);
    ui_settle(ui);
    ui_key(ui, "alt+d");
    UI_WAIT_FOR(!editor.window);
}

/* The three straights of the channel's outer skin, at its near end. The arcs between them come along. */
static void pick_edges_on_end(Ui *ui)
{
    const Vec3 middles[] = {{120, -5, 17}, {120, 25, 0}, {120, 55, 17}};
    GtkWidget *view = ui_find_type(ui->window, BS_TYPE_VIEWPORT);
    gtk_widget_activate_action(view, "view.stand-as-in-file", NULL);
    ui_settle(ui);
    UI_WAIT_FOR(bs_viewport_is_settled(BS_VIEWPORT(view)));
    for (gsize i = 0; i < G_N_ELEMENTS(middles); i++) {
        Vec2 place;
        g_assert_true(bs_camera_project(bs_viewport_get_camera(BS_VIEWPORT(view)), middles[i], &place));
        ui_click_at(ui, view, place.x, place.y, GDK_BUTTON_PRIMARY);
    }
    g_assert_cmpint(bs_document_get_picked_edges(ui->document)->count, ==, 5);
}

static void test_path_from_edges(Ui *ui)
{
    ui_open_sample(ui, "u_channel");
    ui_key(ui, "ctrl+n");
    Editor editor = wait_for_editor(ui);
    press(&editor, "Part’s Edges");
    ui_focus(ui, ui->window);
    g_assert_true(bs_document_is_picking_edges(ui->document));
    pick_edges_on_end(ui);
    ui_click_text(ui, "Use Edges");

    editor = wait_for_editor(ui);
    const BsSketch *sketch = bs_draft_get_sketch(editor.draft);
    g_assert_cmpint(sketch->n_points, ==, 4);
    g_assert_cmpint(bs_sketch_plane_name(sketch), ==, BS_PLANE_YZ);
    for (int leg = 0; leg < 3; leg++)
        g_assert_cmpfloat_with_epsilon(bs_sketch_leg_length(sketch, leg), leg == 1 ? 60 : 30, 1e-6);
    g_assert_false(bs_document_is_picking_edges(ui->document));
}

static void test_inches(Ui *ui)
{
    g_settings_set_string(bs_document_get_settings(ui->document), "units", "inches");
    ui_key(ui, "ctrl+n");
    Editor editor = wait_for_editor(ui);
    gtk_widget_activate_action(editor.window, "profile.preset", "i", BS_PRESET_L);
    expect_path(&editor, "0,50.8 0,0 76.2,0");
    GtkWidget *thickness = ui_find_id(editor.window, "thickness");
    g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(thickness)), ==, "0.1 in");

    const struct {
        const char *typed;
        double inches;
    } entries[] = {{"1/16", 0.0625}, {"1 1/8\"", 1.125}, {"1/0", 1.125}, {"0,04", 0.04}};
    for (size_t i = 0; i < G_N_ELEMENTS(entries); i++) {
        gtk_editable_set_text(GTK_EDITABLE(thickness), entries[i].typed);
        g_signal_emit_by_name(thickness, "activate");
        g_assert_cmpfloat_with_epsilon(bs_draft_get_sketch(editor.draft)->thickness, 25.4 * entries[i].inches,
                                       1e-9);
    }
    gtk_window_destroy(GTK_WINDOW(editor.window));
}

void add_profile_tests(void)
{
    ui_add_test("/profile/draw-a-z", test_draw_a_z);
    ui_add_test("/profile/sketch-can-be-dropped", test_sketch_can_be_dropped);
    ui_add_test("/profile/editing", test_editing);
    ui_add_test("/profile/inches", test_inches);
    ui_add_test("/profile/path-from-edges", test_path_from_edges);
}
