#pragma once

#include <json-glib/json-glib.h>

G_BEGIN_DECLS

/* NULL unless the text is exactly one JSON object, nested no deeper than any of our formats. */
JsonObject *bs_json_parse_object(const char *text);

G_END_DECLS
