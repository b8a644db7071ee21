#include "occt_adapter/helper/sampling.h"

#include <BRepAdaptor_Surface.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_OffsetSurface.hxx>
#include <Geom_SurfaceOfLinearExtrusion.hxx>
#include <Geom_SurfaceOfRevolution.hxx>

#include <algorithm>

namespace bs
{
namespace
{

constexpr GaussPoint unit_gauss[] = {{0.0469100770306680, 0.1184634425280945},
                                     {0.2307653449471585, 0.2393143352496832},
                                     {0.5, 0.2844444444444444},
                                     {0.7692346550528415, 0.2393143352496832},
                                     {0.9530899229693320, 0.1184634425280945}};

/* The adaptors' own Intervals() overruns its array on some splines in OpenCASCADE 7.6. */
std::vector<double> with_knots(const TColStd_Array1OfReal &knots, bool periodic, double first, double last)
{
    std::vector<double> breaks = {first, last};
    double period = knots.Last() - knots.First(), margin = 1e-9 * (last - first);
    for (int i = knots.Lower() + (periodic ? 1 : 0); i <= knots.Upper(); i++) {
        double knot = knots(i) - (periodic ? floor((knots(i) - first) / period) * period : 0);
        if (knot > first + margin && knot < last - margin)
            breaks.push_back(knot);
    }
    std::sort(breaks.begin(), breaks.end());
    return breaks;
}

template <typename Adaptor, typename Curve>
std::vector<double> spans_of(const Curve &curve, double first, double last)
{
    if (curve)
        if (Adaptor adaptor(curve); adaptor.GetType() == GeomAbs_BSplineCurve)
            return with_knots(adaptor.BSpline()->Knots(), adaptor.BSpline()->IsPeriodic(), first, last);
    return {first, last};
}

} // namespace

std::vector<double> smooth_spans(const Handle(Geom_Curve) & curve, double first, double last)
{
    return spans_of<GeomAdaptor_Curve>(curve, first, last);
}

std::vector<double> smooth_spans(const Handle(Geom2d_Curve) & curve, double first, double last)
{
    return spans_of<Geom2dAdaptor_Curve>(curve, first, last);
}

std::pair<std::vector<double>, std::vector<double>> smooth_spans(const Handle(Geom_Surface) & surface,
                                                                 const Patch &patch)
{
    Handle(Geom_Surface) bare = GeomAdaptor_Surface(surface).Surface();
    if (auto offset = Handle(Geom_OffsetSurface)::DownCast(bare))
        return smooth_spans(offset->BasisSurface(), patch);
    if (auto spline = Handle(Geom_BSplineSurface)::DownCast(bare))
        return {with_knots(spline->UKnots(), spline->IsUPeriodic(), patch.u0, patch.u1),
                with_knots(spline->VKnots(), spline->IsVPeriodic(), patch.v0, patch.v1)};
    auto extrusion = Handle(Geom_SurfaceOfLinearExtrusion)::DownCast(bare);
    auto revolution = Handle(Geom_SurfaceOfRevolution)::DownCast(bare);
    return {smooth_spans(extrusion ? extrusion->BasisCurve() : nullptr, patch.u0, patch.u1),
            smooth_spans(revolution ? revolution->BasisCurve() : nullptr, patch.v0, patch.v1)};
}

std::vector<double> subdivide(const std::vector<double> &breaks, int pieces)
{
    int spans = count(breaks) - 1, each = MAX((pieces + spans - 1) / spans, 1);
    std::vector<double> finer;
    for (int span = 0; span < spans; span++)
        for (int i = 0; i < each; i++)
            finer.push_back(breaks[span] + (breaks[span + 1] - breaks[span]) * i / each);
    finer.push_back(breaks.back());
    return finer;
}

std::vector<GaussPoint> gauss_points(const std::vector<double> &breaks)
{
    std::vector<GaussPoint> points;
    for (int span = 0; span + 1 < count(breaks); span++) {
        double width = breaks[span + 1] - breaks[span];
        for (auto [at, weight] : unit_gauss)
            points.push_back({breaks[span] + at * width, weight * width});
    }
    return points;
}

SurfacePoint evaluate(const BRepAdaptor_Surface &face, double u, double v)
{
    gp_Pnt point;
    gp_Vec along_u, along_v;
    face.D1(u, v, point, along_u, along_v);
    Vec3 normal = to_vec3(along_u.Crossed(along_v));
    return {to_vec3(point), face.Face().Orientation() == TopAbs_REVERSED ? vec3_neg(normal) : normal};
}

} // namespace bs
