/* What a sketch and its profile must not do. Each check fails as bs_profile_new does. */
#pragma once

#include "kernel/profile/profile.h"

bool bs_sketch_validate(const BsSketch *sketch, int *culprit, GError **error);
/* The path may be clear of itself while the metal beside it is not. */
bool bs_profile_validate(const BsProfile *profile, int *culprit, GError **error);
