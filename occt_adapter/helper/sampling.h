/* Where to sample curves and surfaces, for fitting and for integrals. */
#pragma once

#include "occt_adapter/helper/convert.h"

#include <Standard_Handle.hxx>

class BRepAdaptor_Surface;
class Geom_Curve;
class Geom_Surface;
class Geom2d_Curve;

namespace bs
{

struct Patch {
    double u0, u1, v0, v1;
};

struct GaussPoint {
    double at, weight;
};

struct SurfacePoint {
    Vec3 point;
    Vec3 normal; /* as the face is oriented; its length is the area of a unit of parameter space */
};

/* The two ends, and the knots between them. */
std::vector<double> smooth_spans(const Handle(Geom_Curve) & curve, double first, double last);
std::vector<double> smooth_spans(const Handle(Geom2d_Curve) & curve, double first, double last);
std::pair<std::vector<double>, std::vector<double>> smooth_spans(const Handle(Geom_Surface) & surface,
                                                                 const Patch &patch);

/* Splits every span evenly, into at least `pieces` in all. */
std::vector<double> subdivide(const std::vector<double> &breaks, int pieces);
/* Five in each span. */
std::vector<GaussPoint> gauss_points(const std::vector<double> &breaks);

SurfacePoint evaluate(const BRepAdaptor_Surface &face, double u, double v);

} // namespace bs
