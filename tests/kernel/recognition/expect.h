/* Assertions about a fixture, against what is true of it by construction. */
#pragma once

#include "tests/support/fixture.h"

#define assert_near(actual, expected) g_assert_cmpfloat_with_epsilon(actual, expected, 0.003)

/* Also that every face is explained, and that the roles add up to the volume. */
void expect_sheet(const BsFixture *fixture, BsKind kind, double thickness, int n_flanges, int n_bends);
void expect_bend(const BsFixture *fixture, int bend, double angle_deg, double radius, double length);
void expect_directions(const BsFixture *fixture, int ups, int downs);
void expect_warning(const BsFixture *fixture, BsWarningCode code);
/* Unfolds again with K = 0.5, which keeps the volume. */
void unfold_at_middle(BsFixture *fixture, int base_flange);
/* A sound blank with this outer size at K = 0.5. */
void expect_blank(BsFixture *fixture, double size_a, double size_b, int n_inners);
void expect_blank_keeps_volume(BsFixture *fixture);

int count_features(const BsFixture *fixture, BsFeatureKind kind);
const BsFeature *first_feature(const BsFixture *fixture, BsFeatureKind kind);
int count_holes(const BsFixture *fixture, BsHoleKind kind);
/* The one bend with this angle. */
int bend_with_angle(const BsFixture *fixture, double angle_deg);
/* The skin of a flange that faces along `direction`. */
BsSkin skin_facing(const BsFixture *fixture, int flange, Vec3 direction);
/* The allowance at K = 0.5. */
double middle_arc(double angle_deg, double radius, double thickness);

/* 2 thick: a base of 100 by 80, and on its north side an upright wall (panel 1) of radius 2 and length 30. */
BsBuild *bracket_new(void);
#define BRACKET_BLANK (110 + middle_arc(90, 2, 2))
/* That the bracket is still read as such, whatever was added to it. */
void expect_bracket(BsFixture *fixture, int n_inners);

/* Adds one test for each row of a table whose rows start with a `name`. */
#define ADD_CASES(prefix, cases, test)                                        \
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {                         \
        g_autofree char *path = g_strconcat(prefix "/", cases[i].name, NULL); \
        g_test_add_data_func(path, &cases[i], test);                          \
    }

void add_analysis_tests(void);
void add_bend_tests(void);
void add_body_tests(void);
void add_dirty_tests(void);
void add_feature_tests(void);
void add_graph_tests(void);
void add_hem_tests(void);
void add_hole_tests(void);
void add_plain_solid_tests(void);
void add_random_tests(void);
void add_sample_tests(void);
