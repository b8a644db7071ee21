#pragma once

#include "tests/adapter/step_edit.h"

/* Checks that the import succeeded, and that each body is closed, faces outwards and agrees with its mesh.
 * Returns the first body. */
const BsBody *verify_bodies(const Imported *imported);
/* The only body, verified, of this volume and with no warning at all. */
const BsBody *verify_clean(const Imported *imported, double volume);
void verify_error(const Imported *imported, BsErrorCode code, const char *words);
int count_faces(const BsBody *body, BsSurfaceKind kind);
/* The first of that kind. */
const BsFace *find_face(const BsBody *body, BsSurfaceKind kind);

#define assert_point(actual, expected, slack) g_assert_cmpfloat(vec3_distance(actual, expected), <=, slack)
