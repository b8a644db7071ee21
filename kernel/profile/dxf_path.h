/* A sketch's path from the lines, arcs and polylines of a DXF drawing. See chain.h for how they join up. */
#pragma once

#include "kernel/profile/sketch.h"

G_BEGIN_DECLS

/* `text` is as bs_decode_text gives it. Fails with INVALID_INPUT and leaves the sketch as it was. */
bool bs_sketch_parse_dxf(BsSketch *sketch, const char *text, GError **error);
/* Also fails as bs_read_text_file does. */
bool bs_sketch_load_dxf(BsSketch *sketch, const char *path, GError **error);

G_END_DECLS
