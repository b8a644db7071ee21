/* Profiles written as STEP and read back through the normal path. `-m thorough` runs many more seeds. */
#include "kernel/base/text.h"
#include "occt_adapter/contour.h"
#include "tests/kernel/profile/suites.h"
#include "tests/support/fixture.h"

static BsFixture *make_part(const BsSketch *sketch)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(BsProfile) profile = bs_profile_new(sketch, NULL, &error);
    g_assert_no_error(error);
    g_autofree char *path = scratch_path("it's a prófile.step");
    bs_contour_write(profile, path, false, NULL, &error);
    g_assert_no_error(error);

    BsFixture *fixture = bs_fixture_load(path);
    const BsSheet *sheet = fixture->sheet;
    g_assert_cmpstr(fixture->part->snapshot->part_name, ==, "it's a prófile");
    g_assert_cmpint(sheet->body->warnings.count, ==, 0);
    g_assert_cmpint(sheet->unexplained_faces.count, ==, 0);
    g_assert_cmpint(sheet->surface_counts[BS_SURFACE_PLANE] + sheet->surface_counts[BS_SURFACE_CYLINDER], ==,
                    sheet->body->n_faces);
    assert_near(sheet->thickness, sketch->thickness);
    assert_near(fixture->flat->area / sketch->distance, profile->flat_length);
    return fixture;
}

/* Half way along the extrusion. */
static Vec3 in_space(const BsSketch *sketch, Vec2 point)
{
    return bs_transform_point(&sketch->plane, vec3(point.x, point.y, sketch->distance / 2));
}

/* The bend's axis must lie one path radius from both legs, which makes its arc tangent to them. */
static void expect_corner(const BsFixture *fixture, const BsSketch *sketch, int point, double radius)
{
    double turn = bs_sketch_leg_angle(sketch, point);
    double path_radius = radius + ((turn > 0) != sketch->reverse ? sketch->thickness : 0);
    Vec2 at = sketch->points[point];
    Vec2 inward = vec2_unit(vec2_add(vec2_unit(vec2_sub(sketch->points[point - 1], at)),
                                     vec2_unit(vec2_sub(sketch->points[point + 1], at))));
    Vec3 centre = in_space(sketch, vec2_mul_add(at, path_radius / cos(bs_radians(turn / 2)), inward));
    int bend = bs_fixture_bend_near(fixture, centre);
    assert_near(vec3_distance(fixture->analysis->bends[bend].midpoint, centre), 0);
    assert_near(fixture->sheet->bends[bend].angle_deg, fabs(turn));
    assert_near(fixture->sheet->bends[bend].inner_radius, radius);
    assert_near(fixture->sheet->bends[bend].length, sketch->distance);
}

/* In the order of the file, which is that of the body's faces. */
static GPtrArray *read_face_names(const char *path)
{
    g_autofree char *contents = NULL;
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_autoptr(GString) text = g_string_new(contents);
    g_string_replace(text, "\n", "", 0);
    g_autoptr(GRegex) face = g_regex_new("ADVANCED_FACE\\( *'([^']*)'", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (g_regex_match(face, text->str, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        g_ptr_array_add(names, g_match_info_fetch(match, 1));
    return names;
}

static void expect_bend_tag(const BsBend *bend, const char *name)
{
    double radius = NAN;
    const char *words = strstr(name, "inside radius ");
    g_assert_nonnull(words);
    g_assert_nonnull(bs_scan_number(words + strlen("inside radius "), &radius));
    assert_near(radius, bend->inner_radius);

    g_auto(GStrv) numbers = g_strsplit_set(strstr(name, "axis ") + strlen("axis "), " ,", -1);
    g_assert_cmpuint(g_strv_length(numbers), ==, 6);
    double v[6];
    for (int i = 0; i < 6; i++)
        g_assert_true(bs_parse_number(numbers[i], NULL, &v[i]));
    assert_near(vec3_length(vec3_reject(vec3_sub(vec3(v[0], v[1], v[2]), bend->origin), bend->axis)), 0);
    assert_near(fabs(vec3_dot(vec3(v[3], v[4], v[5]), bend->axis)), 1);
}

static bool holds_a_leg(const BsFace *face, const BsSketch *sketch)
{
    int points_in_a_row = 0;
    for (int i = 0; i < sketch->n_points && points_in_a_row < 2; i++) {
        double height = vec3_dot(vec3_sub(in_space(sketch, sketch->points[i]), face->point), face->normal);
        points_in_a_row = fabs(height) < 0.002 ? points_in_a_row + 1 : 0;
    }
    return points_in_a_row == 2;
}

static void expect_tags(const BsFixture *fixture, const BsSketch *sketch)
{
    const BsSheet *sheet = fixture->sheet;
    g_autoptr(GPtrArray) names = read_face_names(fixture->path);
    g_assert_cmpint(names->len, ==, sheet->body->n_faces);
    int path_skins[2] = {0};
    for (int face = 0; face < sheet->body->n_faces; face++) {
        const char *name = names->pdata[face];
        const BsFaceInfo *info = &sheet->faces[face];
        g_assert_cmpint(g_str_equal(name, "thickness"), ==, info->role == BS_ROLE_EDGE_WALL);
        if (info->role == BS_ROLE_EDGE_WALL)
            continue;
        bool path_side = g_str_has_prefix(name, "path side");
        g_assert_true(path_side || g_str_has_prefix(name, "offset side"));
        path_skins[path_side ? info->skin : bs_skin_opposite(info->skin)]++;
        if (info->role == BS_ROLE_BEND)
            expect_bend_tag(&sheet->bends[info->owner], name);
        else if (path_side)
            g_assert_true(holds_a_leg(&sheet->body->faces[face], sketch));
    }
    g_assert_cmpint(MIN(path_skins[0], path_skins[1]), ==, 0);
}

/* Every inner point of the path is a corner. */
static void expect_round_trip(const BsSketch *sketch, double radius)
{
    g_autoptr(BsFixture) fixture = make_part(sketch);
    g_assert_cmpint(fixture->sheet->n_bends, ==, sketch->n_points - 2);
    for (int point = 1; point + 1 < sketch->n_points; point++)
        expect_corner(fixture, sketch, point, radius);
    expect_tags(fixture, sketch);
}

typedef struct {
    const char *name, *path;
    double radius;
    double fitted[2]; /* on the left and on the right of the path */
} Fixed;

static const Fixed fixed[] = {
    {"straight", "0,0 50,0", 1, {1, 1}},
    {"l", "0,0 50,0 50,30", 1, {1, 1}},
    {"u", "0,30 0,0 50,0 50,30", 3, {3, 3}},
    {"radius-0", "0,0 50,0 50,30 80,30", 0, {0, 0}},
    {"radius-0.1", "0,0 50,0 50,30 80,30", 0.1, {0.1, 0.1}},
    {"radius-longer-than-leg", "0,0 50,0 50,10", 25, {7, 9}},
    {"two-bends-share-a-short-leg", "0,0 50,0 50,10 90,10", 25, {3.5, 3.5}},
    {"sharp-turn", "0,0 100,0 0,15", 1, {1, 1}},
    {"gentle-turn", "0,0 50,0 100,1", 1, {1, 1}},
};

static void test_fixed(gconstpointer data)
{
    const Fixed *row = data;
    BsSketch sketch = sketch_of(row->path);
    sketch.radius = row->radius;
    for (int side = 0; side < 2; side++) {
        sketch.reverse = side;
        expect_round_trip(&sketch, row->fitted[side]);
    }
}

static void test_hems(void)
{
    BsSketch sketch = sketch_of("0,0 50,0");
    sketch.hems[0] = BS_FOLD_RIGHT;
    sketch.hems[1] = BS_FOLD_LEFT;
    g_autoptr(BsFixture) fixture = make_part(&sketch);
    g_assert_cmpint(fixture->sheet->n_bends, ==, 2);
    g_assert_cmpint(bs_fixture_count_direction(fixture, BS_DIRECTION_UP), ==, 1);
    for (int bend = 0; bend < 2; bend++) {
        assert_near(fixture->sheet->bends[bend].angle_deg, 180);
        assert_near(fixture->sheet->bends[bend].inner_radius, 1);
    }
}

/* Each leg is long enough for its bends on either side, but the path may cross itself. */
static BsSketch random_sketch(GRand *dice)
{
    BsSketch sketch = bs_sketch_default();
    sketch.thickness = g_rand_double_range(dice, 0.4, 6);
    sketch.radius = sketch.thickness * fmax(0, g_rand_double_range(dice, -0.5, 4));
    sketch.distance = sketch.thickness * g_rand_double_range(dice, 5, 200);
    double tilt = g_rand_double_range(dice, 0, 2 * G_PI);
    sketch.plane =
        bs_transform_rotation(vec3(300, -200, 100), vec3_unit(vec3(cos(5 * tilt), sin(3 * tilt), 0.3)), tilt);
    sketch.n_points = g_rand_int_range(dice, 3, 9);
    double heading = 0, taken = 0;
    for (int i = 1; i < sketch.n_points; i++) {
        double turn = bs_radians(g_rand_double_range(dice, 1, 172));
        double setback = (sketch.radius + sketch.thickness) * tan(turn / 2);
        double length = (taken + setback) / 0.9 + sketch.thickness * g_rand_double_range(dice, 1, 40);
        sketch.points[i] = vec2_mul_add(sketch.points[i - 1], length, vec2(cos(heading), sin(heading)));
        heading += g_rand_boolean(dice) ? turn : -turn;
        taken = setback;
    }
    return sketch;
}

static bool runs_into_itself(const BsSketch *sketch)
{
    GError *error = NULL;
    g_autoptr(BsProfile) profile = bs_profile_new(sketch, NULL, &error);
    if (!profile)
        expect_refusal(&error, " itself");
    return !profile;
}

static void test_seed(gconstpointer seed)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(GPOINTER_TO_UINT(seed));
    BsSketch sketch;
    do {
        sketch = random_sketch(dice);
        sketch.reverse = GPOINTER_TO_UINT(seed) % 2;
    } while (runs_into_itself(&sketch));
    expect_round_trip(&sketch, sketch.radius);
}

void add_solid_tests(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(fixed); i++) {
        g_autofree char *path = g_strconcat("/solid/", fixed[i].name, NULL);
        g_test_add_data_func(path, &fixed[i], test_fixed);
    }
    g_test_add_func("/solid/hems", test_hems);
    for (guint seed = 1; seed <= (g_test_thorough() ? 300 : 20); seed++) {
        g_autofree char *path = g_strdup_printf("/solid/seed-%u", seed);
        g_test_add_data_func(path, GUINT_TO_POINTER(seed), test_seed);
    }
}
