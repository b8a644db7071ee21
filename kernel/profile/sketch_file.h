/* A sketch kept as a versioned JSON file beside the part that was made from it. */
#pragma once

#include "kernel/profile/sketch.h"

G_BEGIN_DECLS

#define BS_SKETCH_SUFFIX ".sketch.json"

/* "bracket.step" gives "bracket.sketch.json". */
char *bs_sketch_path_for(const char *part_path);

/* A damaged or newer file fails with INVALID_INPUT, and leaves the sketch as it was. */
bool bs_sketch_parse_json(BsSketch *sketch, const char *text, GError **error);
bool bs_sketch_load(BsSketch *sketch, const char *path, GError **error);
/* A file there that cannot be loaded is first renamed, to a name that ends in ".kept". */
bool bs_sketch_save(const BsSketch *sketch, const char *path, GError **error);
/* Removes the file, unless it cannot be loaded. */
void bs_sketch_drop(const char *path);

G_END_DECLS
