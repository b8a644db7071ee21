#pragma once

#include "kernel/profile/profile.h"

#define assert_near(actual, expected) g_assert_cmpfloat_with_epsilon(actual, expected, 0.002)

BsSketch sketch_of(const char *path);
/* `expected` is a path as it is typed, and is compared in space. */
void expect_path(const BsSketch *sketch, const char *expected);
/* Clears the error. */
void expect_refusal(GError **error, const char *words);

/* In a folder that is removed after the test. */
char *scratch_path(const char *name);

void add_command_tests(void);
void add_dxf_tests(void);
void add_section_tests(void);
void add_sketch_tests(void);
void add_solid_tests(void);
