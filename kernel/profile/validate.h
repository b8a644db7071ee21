/* What a sketch and its profile must not do. Each check fails as bs_profile_new does. */
#pragma once

#include "kernel/profile/profile.h"

bool bs_sketch_validate(const BsSketch *sketch, int *culprit, GError **error);
/* The path may be clear of itself while the metal beside it is not. */
bool bs_profile_validate(const BsProfile *profile, int *culprit, GError **error);

/* A solid does not say which of its sizes is the thickness, so a stubby one is read back as something else.
 */
void bs_profile_warn_of_size(BsProfile *profile);
