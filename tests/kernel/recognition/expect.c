#include "tests/kernel/recognition/expect.h"

void expect_sheet(const BsFixture *fixture, BsKind kind, double thickness, int n_flanges, int n_bends)
{
    const BsSheet *sheet = fixture->sheet;
    g_assert_cmpstr(sheet->reason, ==, NULL);
    assert_near(sheet->thickness, thickness);
    g_assert_cmpint(sheet->n_bends, ==, n_bends);
    g_assert_cmpint(sheet->n_flanges, ==, n_flanges);
    g_assert_cmpint(sheet->kind, ==, kind);
    g_assert_cmpint(sheet->unexplained_faces.count, ==, 0);
    g_assert_false(bs_warnings_have(&fixture->analysis->warnings, BS_WARNING_VOLUME_MISMATCH));
    g_assert_cmpfloat_with_epsilon(sheet->explained_volume / sheet->body->volume, 1, 0.02);
}

void expect_bend(const BsFixture *fixture, int bend, double angle_deg, double radius, double length)
{
    g_assert_cmpint(bend, >=, 0);
    g_assert_cmpint(bend, <, fixture->sheet->n_bends);
    assert_near(fixture->sheet->bends[bend].angle_deg, angle_deg);
    assert_near(fixture->sheet->bends[bend].inner_radius, radius);
    assert_near(fixture->sheet->bends[bend].length, length);
    assert_near(fixture->analysis->bends[bend].opening_deg, 180 - angle_deg);
}

void expect_directions(const BsFixture *fixture, int ups, int downs)
{
    g_assert_cmpint(bs_fixture_count_direction(fixture, BS_DIRECTION_UP), ==, ups);
    g_assert_cmpint(bs_fixture_count_direction(fixture, BS_DIRECTION_DOWN), ==, downs);
}

void expect_warning(const BsFixture *fixture, BsWarningCode code)
{
    if (!bs_warnings_have(&fixture->analysis->warnings, code))
        g_error("No %s warning", bs_warning_name(code));
}

void unfold_at_middle(BsFixture *fixture, int base_flange)
{
    BsOptions options = bs_options_default();
    options.k_factor = 0.5;
    options.base_flange = base_flange;
    bs_fixture_analyse(fixture, &options);
    g_assert_cmpstr(fixture->flat->problem, ==, NULL);
    g_assert_cmpint(fixture->flat->status, ==, BS_FLAT_SOUND);
}

void expect_blank(BsFixture *fixture, double size_a, double size_b, int n_inners)
{
    unfold_at_middle(fixture, BS_NONE);
    assert_near(fixture->flat->size.x, MAX(size_a, size_b));
    assert_near(fixture->flat->size.y, MIN(size_a, size_b));
    g_assert_cmpint(fixture->flat->n_inners, ==, n_inners);
    g_assert_cmpint(fixture->flat->pierces, ==, n_inners + 1);
}

void expect_blank_keeps_volume(BsFixture *fixture)
{
    unfold_at_middle(fixture, BS_NONE);
    double volume = fixture->flat->area * fixture->sheet->thickness;
    g_assert_cmpfloat_with_epsilon(volume / fixture->sheet->body->volume, 1, 2e-4);
}

int count_features(const BsFixture *fixture, BsFeatureKind kind)
{
    int count = 0;
    for (int i = 0; i < fixture->sheet->n_features; i++)
        count += fixture->sheet->features[i].kind == kind;
    return count;
}

const BsFeature *first_feature(const BsFixture *fixture, BsFeatureKind kind)
{
    g_assert_cmpint(count_features(fixture, kind), >, 0);
    const BsFeature *feature = fixture->sheet->features;
    while (feature->kind != kind)
        feature++;
    return feature;
}

int count_holes(const BsFixture *fixture, BsHoleKind kind)
{
    int count = 0;
    for (int i = 0; i < fixture->sheet->n_holes; i++)
        count += fixture->sheet->holes[i].kind == kind;
    return count;
}

int bend_with_angle(const BsFixture *fixture, double angle_deg)
{
    g_auto(BsIndices) found = {0};
    for (int bend = 0; bend < fixture->sheet->n_bends; bend++)
        if (fabs(fixture->sheet->bends[bend].angle_deg - angle_deg) < 0.01)
            bs_indices_add(&found, bend);
    g_assert_cmpint(found.count, ==, 1);
    return found.items[0];
}

BsSkin skin_facing(const BsFixture *fixture, int flange, Vec3 direction)
{
    return vec3_dot(fixture->sheet->flanges[flange].normal, direction) > 0 ? BS_SKIN_FRONT : BS_SKIN_BACK;
}

double middle_arc(double angle_deg, double radius, double thickness)
{
    return bs_radians(fabs(angle_deg)) * (radius + thickness / 2);
}

BsBuild *bracket_new(void)
{
    BsBuild *build = bs_build_new(2, 100, 80);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 2, .length = 30});
    return build;
}

void expect_bracket(BsFixture *fixture, int n_inners)
{
    expect_sheet(fixture, BS_KIND_FOLDED, 2, 2, 1);
    expect_bend(fixture, 0, 90, 2, 100);
    expect_blank(fixture, 100, BRACKET_BLANK, n_inners);
}
