#include "kernel/analysis/pose.h"
#include "render/palette.h"
#include "tests/support/fixture.h"
#include "tests/ui/harness.h"
#include "tests/ui/suites.h"
#include "ui/format.h"
#include "ui/viewport/bend_labels.h"
#include "ui/viewport/viewport.h"

static GtkWidget *settled_view(Ui *ui)
{
    GtkWidget *view = ui_find_type(ui->window, BS_TYPE_VIEWPORT);
    UI_WAIT_FOR(bs_viewport_is_settled(BS_VIEWPORT(view)));
    ui_settle(ui);
    return view;
}

static const BsCamera *camera_of(Ui *ui)
{
    return bs_viewport_get_camera(BS_VIEWPORT(settled_view(ui)));
}

static Vec2 place_of(Ui *ui, BsItem item)
{
    Vec2 place;
    g_assert_true(bs_viewport_locate(BS_VIEWPORT(settled_view(ui)), item, &place.x, &place.y));
    return place;
}

static Vec2 screen_of(Ui *ui, Vec3 point)
{
    Vec2 place;
    g_assert_true(bs_camera_project(camera_of(ui), point, &place));
    return place;
}

static void click(Ui *ui, Vec2 place)
{
    ui_click_at(ui, settled_view(ui), place.x, place.y, GDK_BUTTON_PRIMARY);
}

/* The direction of a colour away from grey, which neither shade nor gloss changes. */
static Vec3 hue_of(double red, double green, double blue)
{
    return vec3_reject(vec3(red, green, blue), vec3_unit(vec3(1, 1, 1)));
}

static bool looks_like(GdkRGBA pixel, BsPaint paint)
{
    BsColour colour = bs_paint_colour(paint, false);
    Vec3 seen = hue_of(pixel.red, pixel.green, pixel.blue),
         wanted = hue_of(colour.red, colour.green, colour.blue);
    return vec3_angle(seen, wanted) < 0.15 && vec3_length(seen) > 0.5 * vec3_length(wanted);
}

#define WAIT_FOR_PAINT(ui, place, paint) \
    UI_WAIT_FOR(looks_like(ui_pixel(settled_view(ui), (place).x, (place).y), paint))

static void test_colours(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    g_settings_set_boolean(bs_document_get_settings(ui->document), "view-labels", FALSE);
    /* So that the part does not turn over when it is flipped. */
    gtk_widget_activate_action(settled_view(ui), "view.stand-as-in-file", NULL);
    Vec2 bend = place_of(ui, bs_item(BS_ITEM_BEND, 0));
    Vec2 base = place_of(ui, bs_item(BS_ITEM_FLANGE, bs_document_get_analysis(ui->document)->base_flange));
    /* Beside the dot of the bend's label. */
    const BsBendState *state = &bs_document_get_analysis(ui->document)->bends[0];
    bend = vec2_mul_add(bend, 0.35, vec2_sub(screen_of(ui, state->end), screen_of(ui, state->start)));
    WAIT_FOR_PAINT(ui, base, BS_PAINT_BASE);
    WAIT_FOR_PAINT(ui, bend, BS_PAINT_UP);
    ui_key(ui, "x");
    WAIT_FOR_PAINT(ui, bend, BS_PAINT_DOWN);
    click(ui, bend);
    UI_WAIT_FOR(bs_item_equal(bs_document_get_selection(ui->document), bs_item(BS_ITEM_BEND, 0)));
    WAIT_FOR_PAINT(ui, bend, BS_PAINT_SELECTION);

    GtkWidget *view = settled_view(ui);
    GdkGLContext *context = gtk_gl_area_get_context(GTK_GL_AREA(ui_find_type(view, GTK_TYPE_GL_AREA)));
    g_assert_true(g_strcmp0(g_getenv("GDK_DEBUG"), "gl-gles") != 0 || gdk_gl_context_get_use_es(context));
    g_autoptr(GdkTexture) picture = bs_viewport_capture(BS_VIEWPORT(view));
    int scale = gtk_widget_get_scale_factor(view), width = scale * gtk_widget_get_width(view);
    g_assert_cmpint(gdk_texture_get_width(picture), ==, width);
    g_autofree guint32 *pixels = g_new(guint32, width * gdk_texture_get_height(picture));
    gdk_texture_download(picture, (guchar *)pixels, 4 * (gsize)width);
    guint32 pixel = pixels[(int)(scale * bend.y) * width + (int)(scale * bend.x)];
    g_assert_true(
        looks_like((GdkRGBA){pixel >> 16 & 255, pixel >> 8 & 255, pixel & 255, 1}, BS_PAINT_SELECTION));
}

static void test_pan_zoom_fit(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    const BsAnalysis *analysis = bs_document_get_analysis(ui->document);
    Vec3 point = analysis->sheet->flanges[analysis->base_flange].centroid;
    Vec2 start = screen_of(ui, point);
    double half_height = camera_of(ui)->half_height;

    ui_drag(ui, settled_view(ui), 300, 300, 340, 270, GDK_BUTTON_MIDDLE);
    Vec2 panned = screen_of(ui, point);
    g_assert_cmpfloat(vec2_distance(panned, vec2_add(start, vec2(40, -30))), <, 1.5);
    ui_click_at(ui, settled_view(ui), panned.x, panned.y, 4);
    UI_WAIT_FOR(camera_of(ui)->half_height < 0.9 * half_height);
    g_assert_cmpfloat(vec2_distance(screen_of(ui, point), panned), <, 1);
    ui_key(ui, "f");
    UI_WAIT_FOR(vec2_distance(screen_of(ui, point), start) < 0.01);
    g_assert_cmpint(bs_document_get_selection(ui->document).kind, ==, BS_ITEM_NONE);
}

static void test_measure_and_section(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    Vec2 flanges[2] = {place_of(ui, bs_item(BS_ITEM_FLANGE, 0)), place_of(ui, bs_item(BS_ITEM_FLANGE, 1))};
    ui_key(ui, "m");
    click(ui, flanges[0]);
    click(ui, flanges[1]);
    UI_WAIT_FOR(ui_find_text(ui->window, "Opening 90°, which is 90° from flat"));
    ui_key(ui, "Escape");
    UI_WAIT_FOR(!ui_find_text(ui->window, "from flat"));

    ui_key(ui, "n s");
    const BsSheet *sheet = bs_document_get_sheet(ui->document);
    const BsBend *bend = &sheet->bends[0];
    double along = (bend->segments[0].from + bend->segments[0].to) / 2;
    Vec2 cut = screen_of(ui, bs_bend_point(bend, along, bend->sweep / 2, sheet->thickness / 2));
    UI_WAIT_FOR(ui_pixel(settled_view(ui), cut.x, cut.y).red < 0.35);
    WAIT_FOR_PAINT(ui, cut, BS_PAINT_SECTION);
}

static void test_picked_edges_stay_connected(Ui *ui)
{
    BsBuild *build = bs_build_new(4, 80, 50);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 2, .length = 20});
    g_autoptr(BsFixture) fixture = bs_fixture_build(build);
    ui_open(ui, fixture->path);
    gtk_widget_activate_action(settled_view(ui), "view.stand-as-in-file", NULL);
    bs_document_set_picking_edges(ui->document, true);

    const Vec3 left = {0, 25, 4}, front = {40, 0, 4}, right = {80, 25, 4};
    const Vec3 clicks[] = {left, right, front, right, front, left};
    const int counts[] = {1, 1, 2, 3, 3, 2};
    for (guint i = 0; i < G_N_ELEMENTS(clicks); i++) {
        click(ui, screen_of(ui, clicks[i]));
        g_assert_cmpint(bs_document_get_picked_edges(ui->document)->count, ==, counts[i]);
    }
    g_assert_cmpint(bs_document_get_selection(ui->document).kind, ==, BS_ITEM_NONE);
}

static void test_turns_onto_a_new_base(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    int other = 1 - bs_document_get_analysis(ui->document)->base_flange;
    Vec3 back = camera_of(ui)->back;
    bs_document_preview_base(ui->document, other);
    g_assert_cmpfloat(vec3_distance(camera_of(ui)->back, back), ==, 0);
    bs_document_choose_base(ui->document, other);
    Vec3 top = bs_document_get_analysis(ui->document)->base_frame.z;
    g_assert_cmpfloat(fabs(vec3_dot(camera_of(ui)->right, top)), <, 1e-6);
    g_assert_cmpfloat(vec3_dot(camera_of(ui)->up, top), >, 0.5);
}

static void test_spot(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    const BsSheet *sheet = bs_document_get_sheet(ui->document);
    int wall = 1 - bs_document_get_analysis(ui->document)->base_flange;
    Vec3 middle = sheet->flanges[wall].centroid, along = sheet->bends[0].axis;
    BsSpot spot = {{middle, vec3_mul_add(middle, 8, along)}, {wall, wall}, "<b>8 mm"};
    bs_document_mark_spot(ui->document, &spot);
    bs_document_reveal(ui->document);
    Vec2 folded = screen_of(ui, middle);
    WAIT_FOR_PAINT(ui, folded, BS_PAINT_FINDING);

    bs_document_set_fold(ui->document, 0.4);
    g_autoptr(BsPose) pose = bs_pose_new(bs_document_get_analysis(ui->document), (double[]){0.4});
    Vec2 opened = screen_of(ui, bs_pose_point(pose, wall, middle));
    g_assert_cmpfloat(vec2_distance(folded, opened), >, 10);
    WAIT_FOR_PAINT(ui, opened, BS_PAINT_FINDING);
}

static void test_other_body(Ui *ui)
{
    g_autoptr(BsSolid) plate = bs_build_finish(bs_build_new(2, 100, 100));
    g_autoptr(BsSolid) cover = bs_build_finish(bs_build_new(1, 40, 40));
    BsTransform below = bs_transform_identity(), above = below;
    above.shift = vec3(30, 30, 20);
    g_autofree char *path = g_build_filename(ui->folder, "two.step", NULL);
    bs_assembly_write((BsComponent[]){{"plate", plate, &below, 1}, {"top_cover", cover, &above, 1}}, 2, path,
                      NULL);
    ui_open(ui, path);

    Vec2 place = screen_of(ui, vec3(50, 50, 21));
    float ghosted = ui_pixel(settled_view(ui), place.x, place.y).green;
    ui_key(ui, "g");
    UI_WAIT_FOR(ui_pixel(settled_view(ui), place.x, place.y).green > ghosted + 0.02);
    ui_key(ui, "g");
    ui_click_at(ui, settled_view(ui), place.x, place.y, GDK_BUTTON_SECONDARY);
    ui_click_text(ui, "Analyse “top_cover”");
    UI_WAIT_FOR(g_str_equal(bs_document_get_sheet(ui->document)->body->name, "top_cover"));
    g_autofree char *stem = bs_format_file_stem(ui->document);
    g_assert_cmpstr(stem, ==, "two-body-2");
    g_assert_nonnull(ui_find_text(ui->window, "Body 2 of 2"));
}

static void test_stays_on_the_selected_bend(Ui *ui)
{
    ui_open_sample(ui, "z_bracket");
    const BsAnalysis *analysis = bs_document_get_analysis(ui->document);
    int outer = analysis->bends[1].level > analysis->bends[0].level;
    const BsBend *bend = &analysis->sheet->bends[outer];
    Vec3 point = bs_bend_point(bend, bend->segments[0].from, bend->sweep / 2, 0);
    bs_document_select(ui->document, bs_item(BS_ITEM_BEND, outer));
    ui_key(ui, "plus");
    Vec2 before = screen_of(ui, point);
    bs_document_set_fold(ui->document, 0);
    g_autoptr(BsPose) flat = bs_pose_new(analysis, NULL);
    Vec3 moved = bs_pose_point(flat, bs_bend_zone(analysis->sheet, outer), point);
    g_assert_cmpfloat(vec3_distance(moved, point), >, 10);
    g_assert_cmpfloat(vec2_distance(screen_of(ui, moved), before), <, 1);
}

static void test_says_what_is_shown(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    UI_WAIT_FOR(ui_find_text(ui->window, "Labels show the bend angle"));
    g_settings_set_string(bs_document_get_settings(ui->document), "angle-convention", "opening");
    UI_WAIT_FOR(ui_find_text(ui->window, "Labels show the opening"));
    bs_document_set_fold(ui->document, 0.99);
    UI_WAIT_FOR(ui_find_text(ui->window, "Partly folded"));
    ui_click_text(ui, "Folded");
    g_assert_cmpfloat(bs_document_get_fold(ui->document), ==, 1);
    g_assert_null(ui_find_text(ui->window, "Partly folded"));
}

static void test_base_from_a_bend(Ui *ui)
{
    ui_open_sample(ui, "l_bracket");
    int wall = bs_document_get_analysis(ui->document)->bends[0].moving_flange;
    Vec2 place = place_of(ui, bs_item(BS_ITEM_BEND, 0));
    ui_click_at(ui, settled_view(ui), place.x, place.y, GDK_BUTTON_SECONDARY);
    ui_click_text(ui, "Use Flange");
    UI_WAIT_FOR(bs_document_get_analysis(ui->document)->base_flange == wall);
}

static int count_labels(GtkWidget *view)
{
    BsBendLabels *labels = BS_BEND_LABELS(ui_find_type(view, BS_TYPE_BEND_LABELS));
    g_auto(BsIndices) found = {0};
    for (int x = 0; x < gtk_widget_get_width(view); x += 8)
        for (int y = 0; y < gtk_widget_get_height(view); y += 8)
            if (bs_bend_labels_find(labels, vec2(x, y)) != BS_NONE)
                bs_indices_add_once(&found, bs_bend_labels_find(labels, vec2(x, y)));
    return found.count;
}

/* From the front, a box hides the bend of its back wall. */
static void test_hidden_bends_are_labelled(Ui *ui)
{
    ui_open_sample(ui, "simple_box");
    ui_key(ui, "1");
    g_assert_cmpint(count_labels(settled_view(ui)), ==, 4);
}

static void test_without_gl(Ui *ui)
{
    ui_open_sample(ui, "simple_box");
    UI_WAIT_FOR(ui_find_text(ui->window, "needs OpenGL"));
    ui_key(ui, "t f m n");
    UI_WAIT_FOR(bs_document_get_selection(ui->document).kind == BS_ITEM_BEND);
    g_assert_null(bs_viewport_capture(BS_VIEWPORT(settled_view(ui))));
}

static gboolean count_frame(int *frames)
{
    ++*frames;
    return FALSE;
}

static void test_draws_only_on_change(Ui *ui)
{
    ui_open_sample(ui, "simple_box");
    int frames = 0;
    GtkWidget *canvas = ui_find_type(settled_view(ui), GTK_TYPE_GL_AREA);
    gulong handler = g_signal_connect_swapped(canvas, "render", G_CALLBACK(count_frame), &frames);
    gtk_widget_queue_draw(canvas);
    ui_point_at(ui, canvas, 200, 60);
    ui_point_at(ui, canvas, 220, 60);
    g_assert_cmpint(frames, ==, 0);
    ui_key(ui, "Left");
    settled_view(ui);
    g_assert_cmpint(frames, >, 0);
    g_signal_handler_disconnect(canvas, handler);
}

void add_viewport_tests(void)
{
    if (g_strcmp0(g_getenv("GDK_DEBUG"), "gl-disable") == 0) {
        ui_add_test("/viewport/without-gl", test_without_gl);
        return;
    }
    ui_add_test("/viewport/turns-onto-a-new-base", test_turns_onto_a_new_base);
    ui_add_test("/viewport/colours", test_colours);
    ui_add_test("/viewport/stays-on-the-selected-bend", test_stays_on_the_selected_bend);
    ui_add_test("/viewport/says-what-is-shown", test_says_what_is_shown);
    ui_add_test("/viewport/base-from-a-bend", test_base_from_a_bend);
    ui_add_test("/viewport/hidden-bends-are-labelled", test_hidden_bends_are_labelled);
    ui_add_test("/viewport/spot", test_spot);
    ui_add_test("/viewport/other-body", test_other_body);
    ui_add_test("/viewport/pan-zoom-fit", test_pan_zoom_fit);
    ui_add_test("/viewport/measure-and-section", test_measure_and_section);
    ui_add_test("/viewport/picked-edges-stay-connected", test_picked_edges_stay_connected);
    ui_add_test("/viewport/draws-only-on-change", test_draws_only_on_change);
}
