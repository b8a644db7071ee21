/* Makes a part from a profile, through the helper process. The call blocks. */
#pragma once

#include "kernel/profile/profile.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* Writes the solid as STEP, named after the file, with its faces named as bs_profile_face_name gives.
 * The sketch is saved beside it or, without `keep_sketch`, the sketch of the part it replaces is dropped. */
bool bs_contour_write(const BsProfile *profile, const char *path, bool keep_sketch, GCancellable *cancellable,
                      GError **error);

G_END_DECLS
