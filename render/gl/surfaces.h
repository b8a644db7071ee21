/* Draws the faces of the shown body in one call, and fills the cut where a section opens it. */
#pragma once

#include "render/gl/program.h"

G_BEGIN_DECLS

typedef struct BsSurfaces BsSurfaces;

BsSurfaces *bs_surfaces_new(GError **error);
void bs_surfaces_free(BsSurfaces *surfaces);
void bs_surfaces_draw(BsSurfaces *surfaces, const BsFrame *frame);
/* Faintly, those parts of the selection that lie behind metal. After bs_surfaces_draw. */
void bs_surfaces_draw_hidden_selection(BsSurfaces *surfaces, const BsFrame *frame);

G_END_DECLS
