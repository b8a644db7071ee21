/* Shows which way the part is turned. A click on a face, edge or corner looks from there. */
#pragma once

#include "ui/viewport/layer.h"

G_BEGIN_DECLS

#define BS_TYPE_VIEW_CUBE (bs_view_cube_get_type())
G_DECLARE_FINAL_TYPE(BsViewCube, bs_view_cube, BS, VIEW_CUBE, BsLayer)

G_END_DECLS
