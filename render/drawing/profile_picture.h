/* A small shaded picture of the part that a profile makes. */
#pragma once

#include "kernel/profile/profile.h"
#include "render/drawing/pen.h"

G_BEGIN_DECLS

void bs_profile_picture_draw(cairo_t *cr, const BsProfile *profile, BsRect area, bool dark);

G_END_DECLS
