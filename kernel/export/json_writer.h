/* Appends JSON to a string, on one line. A json-glib tree of a large part's faces and holes costs more time
 * than analysing it, and cannot round numbers.
 *
 * `key` names the member inside an object, and is NULL inside an array. */
#pragma once

#include "kernel/base/indices.h"
#include "kernel/base/vec.h"

G_BEGIN_DECLS

#define BS_JSON_DECIMALS 6

/* `bracket` is one of { [ and then the matching } ]. */
void bs_json_open(GString *json, const char *key, char bracket);
void bs_json_close(GString *json, char bracket);

/* NULL, a number that is not finite and BS_NONE are all written as null. */
void bs_json_text(GString *json, const char *key, const char *text);
void bs_json_number(GString *json, const char *key, double value);
void bs_json_id(GString *json, const char *key, int id);
void bs_json_int(GString *json, const char *key, int value);
void bs_json_bool(GString *json, const char *key, bool value);
void bs_json_vec2(GString *json, const char *key, Vec2 value);
void bs_json_vec3(GString *json, const char *key, Vec3 value);
void bs_json_indices(GString *json, const char *key, const BsIndices *list);

G_END_DECLS
