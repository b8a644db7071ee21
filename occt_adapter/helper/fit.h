/* Recovers lines, arcs, planes, cylinders and cones from samples, within BS_TOL_FIT. */
#pragma once

#include "kernel/brep/snapshot.h"

#include <optional>
#include <vector>

namespace bs
{

/* `direction` is a curve's unit tangent or a face's outward normal, or zero where there is none. */
struct Sample {
    Vec3 point, direction;
};

/* The samples run from end to end. For an arc, fills in the centre, axis, radius and sweep. */
BsEdgeKind fit_curve(const std::vector<Sample> &samples, BsEdge &arc);
std::optional<BsSurface> fit_surface(const std::vector<Sample> &all);

} // namespace bs
