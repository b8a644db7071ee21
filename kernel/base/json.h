/* Reading JSON that may be damaged or hostile. Nothing here prints a warning for a value of the wrong type.
 */
#pragma once

#include "kernel/base/indices.h"

#include <json-glib/json-glib.h>

G_BEGIN_DECLS

/* NULL unless the text is exactly one JSON object, nested no deeper than any of our formats. */
JsonObject *bs_json_parse_object(const char *text);

/* These take any node, and NULL. */
bool bs_json_holds(JsonNode *node, GType type);
JsonArray *bs_json_array_of(JsonNode *node);
/* null is read as NAN, BS_NONE or no text. An id is a whole number that is not negative. */
bool bs_json_read_number(JsonNode *node, double *value);
bool bs_json_read_id(JsonNode *node, int *id);
bool bs_json_read_text(JsonNode *node, char **text);
/* Arrays without a null. */
bool bs_json_read_numbers(JsonNode *node, double *values, guint count);
bool bs_json_read_indices(JsonNode *node, BsIndices *list);

/* Optional members: one that is absent leaves `*value` alone, and one of another type gives false. */
bool bs_json_get_number(JsonObject *object, const char *name, double *value);
bool bs_json_get_flag(JsonObject *object, const char *name, bool *value);
bool bs_json_dup_text(JsonObject *object, const char *name, char **value);
/* NULL unless the member is an array of objects. */
JsonArray *bs_json_get_objects(JsonObject *object, const char *name);

G_END_DECLS
