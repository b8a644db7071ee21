/* Draws the file's other bodies, and the other instances of the shown one, like glass. */
#pragma once

#include "render/gl/program.h"

G_BEGIN_DECLS

typedef struct BsGhosts BsGhosts;

BsGhosts *bs_ghosts_new(void);
void bs_ghosts_free(BsGhosts *ghosts);
void bs_ghosts_draw(BsGhosts *ghosts, const BsFrame *frame);

G_END_DECLS
