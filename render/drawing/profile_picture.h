/* A small shaded picture of the part that a profile makes. */
#pragma once

#include "kernel/profile/profile.h"
#include "render/drawing/pen.h"

G_BEGIN_DECLS

/* The section of the sheet. It has no role yet, so it takes none of the palette's meanings. */
#define BS_PROFILE_COLOUR ((BsColour){0.18F, 0.66F, 0.66F, 1})

void bs_profile_picture_draw(cairo_t *cr, const BsProfile *profile, BsRect area, bool dark);

G_END_DECLS
