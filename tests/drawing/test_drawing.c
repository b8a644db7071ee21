#include "render/drawing/flat_drawing.h"
#include "render/drawing/part_picture.h"
#include "render/drawing/raster.h"
#include "tests/builders/parts.h"
#include "tests/support/fixture.h"

#include <locale.h>

#define SIZE 400

static cairo_t *new_canvas(void)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, SIZE, SIZE);
    cairo_t *cr = cairo_create(image);
    cairo_surface_destroy(image);
    return cr;
}

static guint32 *pixels_of(cairo_t *cr)
{
    cairo_surface_flush(cairo_get_target(cr));
    return (guint32 *)(void *)cairo_image_surface_get_data(cairo_get_target(cr));
}

static void test_tags_do_not_pile_up(void)
{
    g_autoptr(BsFixture) part = bs_fixture_solid(bs_part_many_bends(50), NULL);
    cairo_t *cr = new_canvas();
    BsFlatDrawing drawing = {.flat = part->flat,
                             .origin = {40, 250},
                             .scale = (SIZE - 80) / part->flat->size.x,
                             .area = {{0, 0}, {SIZE, SIZE}},
                             .text_size = 8,
                             .on_paper = true,
                             .with_ordinates = true};
    g_autoptr(GArray) tags = bs_flat_draw_annotations(cr, &drawing);
    const BsTag *tag = (BsTag *)tags->data;
    int placed = 0;
    for (guint i = 0; i < tags->len; i++) {
        placed += tag[i].id != BS_NONE;
        for (guint j = 0; tag[i].id != BS_NONE && j < i; j++)
            g_assert_true(tag[i].rect.min.x > tag[j].rect.max.x || tag[j].rect.min.x > tag[i].rect.max.x ||
                          tag[i].rect.min.y > tag[j].rect.max.y || tag[j].rect.min.y > tag[i].rect.max.y);
    }
    g_assert_cmpint(placed, ==, 50);
    cairo_destroy(cr);
}

static void test_tags_keep_clear_of_a_spot(void)
{
    g_autoptr(BsFixture) part = bs_fixture_sample("l_bracket");
    const BsFlatBendLine *line = &part->flat->bend_lines[0];
    Vec2 middle = vec2_lerp(line->start, line->end, 0.5);
    BsFlatDrawing drawing = {.flat = part->flat,
                             .origin = {40, SIZE - 40},
                             .scale = (SIZE - 80) / vec2_length(part->flat->size),
                             .area = {{0, 0}, {SIZE, SIZE}},
                             .text_size = 8};
    cairo_t *cr = new_canvas();
    g_autoptr(GArray) without = bs_flat_draw_annotations(cr, &drawing);
    g_assert_cmpint(bs_tags_pick(without, bs_flat_drawing_point(&drawing, middle)), ==, 0);

    drawing.spot = &(BsFlatSpot){{middle, middle}, "1 mm"};
    g_autoptr(GArray) with = bs_flat_draw_annotations(cr, &drawing);
    const BsTag *bend_tag = &g_array_index(with, BsTag, with->len - 1);
    g_assert_cmpint(bend_tag->id, ==, 0);
    g_assert_false(bs_rect_holds(bend_tag->rect, bs_flat_drawing_point(&drawing, middle)));
    cairo_destroy(cr);
}

static void test_decimal_comma_on_screen_only(void)
{
    g_autofree char *folder = g_build_filename(g_get_user_cache_dir(), "locales", NULL);
    g_autofree char *path = g_build_filename(folder, "de_DE", NULL);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    g_assert_true(g_spawn_sync(NULL, (char *[]){"localedef", "-i", "de_DE", "-f", "ISO-8859-1", path, NULL},
                               NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, NULL, NULL));
    g_setenv("LOCPATH", folder, TRUE);
    g_assert_nonnull(setlocale(LC_NUMERIC, "de_DE"));
    const char *figures = "B1 ↑ 22.5°, 0.8 mm.";
    g_autofree char *on_screen = bs_flat_drawing_figures(&(BsFlatDrawing){0}, figures);
    g_autofree char *on_paper = bs_flat_drawing_figures(&(BsFlatDrawing){.on_paper = true}, figures);
    setlocale(LC_NUMERIC, "C");
    g_unsetenv("LOCPATH");
    g_assert_cmpstr(on_screen, ==, "B1 ↑ 22,5°, 0,8 mm.");
    g_assert_cmpstr(on_paper, ==, figures);
}

static void test_picking(void)
{
    g_autoptr(BsFixture) part = bs_fixture_sample("enclosure");
    const BsFlat *flat = part->flat;
    for (int i = 0; i < flat->n_bend_lines; i++) {
        BsItem item =
            bs_flat_pick(flat, vec2_lerp(flat->bend_lines[i].start, flat->bend_lines[i].end, 0.5), 1);
        g_assert_true(bs_item_equal(item, bs_item(BS_ITEM_BEND, flat->bend_lines[i].bend)));
    }
    /* Just past each bend lies its moving flange, even a tab that was cut from inside the base. */
    for (int i = 0; i < flat->n_bend_lines; i++) {
        const BsFlatBendLine *line = &flat->bend_lines[i];
        Vec2 beyond = vec2_lerp(vec2_lerp(line->extent[0], line->extent[1], 0.5),
                                vec2_lerp(line->extent[2], line->extent[3], 0.5), 1.3);
        int flange = part->analysis->bends[line->bend].moving_flange;
        g_assert_true(bs_item_equal(bs_flat_pick(flat, beyond, 0.1), bs_item(BS_ITEM_FLANGE, flange)));
    }
    int round = 0;
    while (part->sheet->holes[round].kind != BS_HOLE_ROUND)
        round++;
    const BsHole *hole = &part->sheet->holes[round];
    BsItem item = bs_flat_pick(flat, bs_flat_point(flat, hole->zone, hole->centre), 0.1);
    g_assert_true(bs_item_equal(item, bs_item(BS_ITEM_HOLE, round)));
    g_assert_cmpint(bs_flat_pick(flat, vec2(1, 1), 0.1).kind, ==, BS_ITEM_NONE);
}

static void test_nearer_triangle_wins(void)
{
    const BsRasterVertex level[] = {{{0, 0, 0}, 1}, {{90, 0, 0}, 1}, {{0, 90, 0}, 1}};
    const BsRasterVertex crossing[] = {{{0, 0, -100}, 1}, {{90, 0, 350}, 1}, {{0, 90, -100}, 1}};
    g_auto(BsRaster) raster = bs_raster_new(40, 40);
    bs_raster_triangle(&raster, level, (BsColour){1, 0, 0, 1});
    bs_raster_triangle(&raster, crossing, (BsColour){0, 0, 1, 1});
    const guint32 *row = (guint32 *)(void *)cairo_image_surface_get_data(raster.image) + 10 * 40;
    g_assert_cmphex(row[19] & 0xFFFFFF, ==, 0xFF0000);
    g_assert_cmphex(row[20] & 0xFFFFFF, ==, 0x0000FF);
    g_assert_true(bs_raster_shows(&raster, vec3(30.2, 10, 51), 0.01));
    g_assert_false(bs_raster_shows(&raster, vec3(30.2, 10, 0), 1));
}

/* The pin stands under the middle of the plate. */
static cairo_t *picture_of_plate(bool with_pin, bool flip)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 2, .length = 10});
    if (with_pin)
        bs_build_stud(build, BS_BASE, vec2(50, 40), 8, -6, 0);
    g_autoptr(BsFixture) part = bs_fixture_build(build);
    BsOptions options = bs_options_default();
    options.flip = flip;
    bs_fixture_analyse(part, &options);
    cairo_t *cr = new_canvas();
    bs_part_picture_draw(cr, part->flat, bs_fixture_mesh(part), (BsRect){{0, 0}, {SIZE, SIZE}}, 0);
    return cr;
}

static int pixels_that_the_pin_changes(bool flip)
{
    cairo_t *without = picture_of_plate(false, flip), *with = picture_of_plate(true, flip);
    const guint32 *before = pixels_of(without), *after = pixels_of(with);
    int changed = 0;
    for (int i = 0; i < SIZE * SIZE; i++)
        changed += abs((int)(before[i] >> 8 & 0xFF) - (int)(after[i] >> 8 & 0xFF)) > 16;
    cairo_destroy(without);
    cairo_destroy(with);
    return changed;
}

static void test_picture_hides_what_is_behind(void)
{
    g_assert_cmpint(pixels_that_the_pin_changes(false), ==, 0);
    g_assert_cmpint(pixels_that_the_pin_changes(true), >, 200);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    /* First, while no thread reads the environment. */
    g_test_add_func("/drawing/decimal-comma-on-screen-only", test_decimal_comma_on_screen_only);
    g_test_add_func("/drawing/tags-keep-clear-of-a-spot", test_tags_keep_clear_of_a_spot);
    g_test_add_func("/drawing/tags-do-not-pile-up", test_tags_do_not_pile_up);
    g_test_add_func("/drawing/picking", test_picking);
    g_test_add_func("/drawing/nearer-triangle-wins", test_nearer_triangle_wins);
    g_test_add_func("/drawing/picture-hides-what-is-behind", test_picture_hides_what_is_behind);
    return g_test_run();
}
