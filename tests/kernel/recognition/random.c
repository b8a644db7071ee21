/* Property tests. `-m thorough` runs many more seeds. */
#include "kernel/analysis/fag.h"
#include "tests/kernel/recognition/expect.h"
#include "tests/kernel/recognition/random_part.h"

static int flange_of(const RandomPart *part, int panel)
{
    return bs_fixture_flange_near(part->fixture, part->panels[panel].centre);
}

static void expect_hole(const RandomPart *part, const RandomPanel *panel)
{
    const BsSheet *sheet = part->fixture->sheet;
    int found = 0;
    for (const BsHole *hole = sheet->holes; hole < sheet->holes + sheet->n_holes; hole++) {
        if (vec3_distance(hole->centre, panel->hole_centre) > 0.01)
            continue;
        g_assert_cmpint(hole->kind, ==, panel->hole_kind);
        assert_near(hole->diameter, panel->hole_diameter);
        found++;
    }
    g_assert_cmpint(found, ==, 1);
}

static void expect_what_was_built(const RandomPart *part)
{
    BsFixture *fixture = part->fixture;
    expect_sheet(fixture, BS_KIND_FOLDED, part->thickness, part->n_panels, part->n_panels - 1);
    unfold_at_middle(fixture, flange_of(part, BS_BASE));
    g_autoptr(BsFag) fag = bs_fag_new(fixture->sheet);
    double side = vec3_dot(fixture->analysis->base_frame.z, part->panels[BS_BASE].top), balance = 0;
    int n_holes = 0;
    for (int i = 0; i < part->n_panels; i++) {
        const RandomPanel *panel = &part->panels[i];
        if (panel->hole_diameter > 0) {
            expect_hole(part, panel);
            n_holes++;
        }
        if (i == BS_BASE)
            continue;
        int bend = bs_fag_arc_between(fag, flange_of(part, panel->parent), flange_of(part, i));
        expect_bend(fixture, bend, fabs(panel->angle), panel->radius, panel->width);
        assert_near(fixture->analysis->bends[bend].signed_angle_deg, side * panel->angle);
        g_assert_cmpint(fixture->analysis->bends[bend].moving_flange, ==, flange_of(part, i));
        if (panel->parent == BS_BASE)
            balance += copysign(panel->width, side * panel->angle);
    }
    g_assert_cmpfloat(balance, >, 0);
    g_assert_cmpint(fixture->sheet->n_holes, ==, n_holes);
}

static void expect_blank_holds_the_metal(const RandomPart *part)
{
    double area = 0;
    for (const RandomPanel *panel = part->panels; panel < part->panels + part->n_panels; panel++)
        area += panel->width * (panel->length + middle_arc(panel->angle, panel->radius, part->thickness)) -
                G_PI * pow(panel->hole_diameter / 2, 2);
    const BsFlat *flat = part->fixture->flat;
    g_assert_cmpfloat_with_epsilon(flat->area / area, 1, 1e-5);
    double volume = part->fixture->sheet->body->volume + part->head_volume;
    g_assert_cmpfloat_with_epsilon(flat->area * part->thickness / volume, 1, 1e-5);
}

/* How far each corner and hole lies from each other: the same however the blank is turned or turned over. */
static GArray *shape_of(const BsFlat *flat)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (int i = 0; i < flat->outline.count; i++)
        g_array_append_val(points, flat->outline.corners[i].point);
    for (int i = 0; i < flat->n_inners; i++) {
        Vec2 centre;
        double radius;
        g_assert_true(bs_path_is_circle(&flat->inners[i].path, &centre, &radius));
        g_array_append_val(points, centre);
    }
    GArray *distances = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < points->len; i++) {
        for (guint j = 0; j < i; j++) {
            double distance = vec2_distance(g_array_index(points, Vec2, i), g_array_index(points, Vec2, j));
            g_array_append_val(distances, distance);
        }
    }
    g_array_sort(distances, bs_compare_doubles);
    return distances;
}

static void expect_same_blank_from_every_base(BsFixture *fixture)
{
    g_autoptr(GArray) first = shape_of(fixture->flat);
    for (int base = 0; base < fixture->sheet->n_flanges; base++) {
        unfold_at_middle(fixture, base);
        g_autoptr(GArray) shape = shape_of(fixture->flat);
        g_assert_cmpuint(shape->len, ==, first->len);
        for (guint i = 0; i < shape->len; i++)
            assert_near(g_array_index(shape, double, i), g_array_index(first, double, i));
    }
}

static void test_seed(gconstpointer seed)
{
    RandomPart part = random_part_new(GPOINTER_TO_UINT(seed));
    g_autoptr(BsFixture) fixture = part.fixture;
    expect_what_was_built(&part);
    expect_blank_holds_the_metal(&part);
    expect_same_blank_from_every_base(fixture);
}

void add_random_tests(void)
{
    for (guint seed = 1; seed <= (g_test_thorough() ? 300 : 18); seed++) {
        g_autofree char *path = g_strdup_printf("/random/seed-%u", seed);
        g_test_add_data_func(path, GUINT_TO_POINTER(seed), test_seed);
    }
}
