#pragma once

#include "occt_adapter/helper/body.h"

namespace bs
{

/* Copies out the triangles that `faces`, one for each of the body's, carry. `changes` says what became of
 * the body's edges. */
BsMesh write_mesh(Body &body, const std::vector<TopoDS_Shape> &faces, ShapeBuild_ReShape &changes);

} // namespace bs
