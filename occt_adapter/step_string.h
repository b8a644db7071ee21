#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* What stands between the quotes of a STEP string, as valid UTF-8 with its escapes undone. */
char *bs_step_string_decode(const char *raw, gsize length);

G_END_DECLS
