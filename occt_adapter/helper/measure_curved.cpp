/* Spheres, tori and free-form faces are measured by Green's theorem in their parameter space. */
#include "kernel/base/tolerances.h"
#include "occt_adapter/helper/body.h"
#include "occt_adapter/helper/sampling.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepTools.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Tool.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <optional>

namespace bs
{
namespace
{

constexpr int min_side_spans = 2, max_side_spans = 4, strip_pieces = 3, max_strip_spans = 40;
constexpr int max_halvings = 7;
constexpr double settled = 1e-6;
constexpr int grid_pieces = 8, climbing_steps = 12;

struct Spot {
    gp_Pnt2d uv;
    Vec3 point;
};

/* One edge of the boundary, in parameter space. */
struct Side {
    Geom2dAdaptor_Curve course;
    double sense;
    Vec3 reference;
};

/* Splines that were drawn through hundreds of points are smooth enough to skip knots. */
std::vector<double> thinned(const std::vector<double> &breaks, int most)
{
    std::vector<double> kept;
    for (int i = 0; i + 1 < count(breaks); i += 1 + (count(breaks) - 2) / most)
        kept.push_back(breaks[i]);
    kept.push_back(breaks.back());
    return kept;
}

class CurvedFace
{
  public:
    explicit CurvedFace(const TopoDS_Face &face) : face(face), geometry(face, false)
    {
        BRepTools::UVBounds(face, patch.u0, patch.u1, patch.v0, patch.v1);
        v_spans = thinned(smooth_spans(geometry.Surface().Surface(), patch).second, max_strip_spans);
    }

    void integrate(Vec3 reference, Integrals &sum, std::vector<Spot> &spots) const
    {
        TopoDS_Face forward = TopoDS::Face(face.Oriented(TopAbs_FORWARD));
        for (TopExp_Explorer edge(forward, TopAbs_EDGE); edge.More(); edge.Next()) {
            double first, last;
            Handle(Geom2d_Curve) curve =
                BRep_Tool::CurveOnSurface(TopoDS::Edge(edge.Current()), forward, first, last);
            if (!curve)
                throw Standard_Failure("no p-curve");
            Side side = {Geom2dAdaptor_Curve(curve),
                         edge.Current().Orientation() == TopAbs_REVERSED ? 1.0 : -1.0, reference};
            std::vector<double> spans =
                subdivide(thinned(smooth_spans(curve, first, last), max_side_spans), min_side_spans);
            for (int i = 0; i + 1 < count(spans); i++)
                add_stretch(side, spans[i], spans[i + 1], sweep(side, spans[i], spans[i + 1]), 0, sum);
            for (GaussPoint node : gauss_points(spans))
                spots.push_back(spot_at(side.course.Value(node.at)));
        }
    }

    /* Grows the box of the boundary by whatever bulges out of it. */
    void add_bulges(BsBox &box, std::vector<Spot> &spots)
    {
        size_t first = spots.size();
        for (int i = 0; i < grid_pieces * grid_pieces; i++)
            spots.push_back(spot_at(
                {patch.u0 + (patch.u1 - patch.u0) * (i % grid_pieces + 0.5) / grid_pieces,
                 patch.v0 + (patch.v1 - patch.v0) * (floor(1.0 * i / grid_pieces) + 0.5) / grid_pieces}));
        for (Vec3 axis : {vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)})
            for (Vec3 way : {axis, vec3_neg(axis)}) {
                double reach = MAX(vec3_dot(box.min, way), vec3_dot(box.max, way));
                std::optional<Spot> top;
                for (size_t i = first; i < spots.size(); i++)
                    try_spot(spots[i], way, reach, top);
                if (top)
                    box = bs_box_add(box, climb(*top, way, reach));
            }
    }

  private:
    TopoDS_Face face;
    BRepAdaptor_Surface geometry;
    Patch patch = {};
    std::vector<double> v_spans;
    std::optional<BRepTopAdaptor_FClass2d> classifier;

    Integrals sweep(const Side &side, double from, double to) const
    {
        Integrals sum = {};
        for (auto [at, weight] : gauss_points({from, to})) {
            gp_Pnt2d uv;
            gp_Vec2d velocity;
            side.course.D1(at, uv, velocity);
            add_strip(uv, side.sense * velocity.X() * weight, side.reference, sum);
        }
        return sum;
    }

    /* Halves the stretch until that changes nothing: it crosses the surface's knots wherever it likes. */
    void add_stretch(const Side &side, double from, double to, const Integrals &estimate, int depth,
                     Integrals &sum) const
    {
        double middle = (from + to) / 2;
        Integrals first = sweep(side, from, middle), second = sweep(side, middle, to);
        double change = fabs(first.area + second.area - estimate.area);
        if (depth == max_halvings || change <= settled * (fabs(estimate.area) + 1)) {
            sum.add(first);
            sum.add(second);
            return;
        }
        add_stretch(side, from, middle, first, depth + 1, sum);
        add_stretch(side, middle, to, second, depth + 1, sum);
    }

    void add_strip(const gp_Pnt2d &uv, double width, Vec3 reference, Integrals &sum) const
    {
        if (fabs(width) < 1e-12 * (patch.u1 - patch.u0))
            return;
        std::vector<double> spans(v_spans.begin(),
                                  std::lower_bound(v_spans.begin() + 1, v_spans.end(), uv.Y()));
        spans.push_back(uv.Y());
        for (auto [v, weight] : gauss_points(subdivide(spans, strip_pieces))) {
            SurfacePoint at = evaluate(geometry, uv.X(), v);
            sum.add(vec3_sub(at.point, reference), vec3_unit(at.normal),
                    vec3_length(at.normal) * width * weight);
        }
    }

    Spot spot_at(const gp_Pnt2d &uv) const
    {
        return {uv, to_vec3(geometry.Value(uv.X(), uv.Y()))};
    }

    void try_spot(const Spot &spot, Vec3 way, double &reach, std::optional<Spot> &top)
    {
        if (vec3_dot(spot.point, way) <= reach + 1e-6)
            return;
        if (!classifier)
            classifier.emplace(face, 1e-7);
        if (classifier->Perform(spot.uv) == TopAbs_OUT)
            return;
        reach = vec3_dot(spot.point, way);
        top = spot;
    }

    Vec3 climb(Spot from, Vec3 way, double reach)
    {
        double du = (patch.u1 - patch.u0) / grid_pieces / 2, dv = (patch.v1 - patch.v0) / grid_pieces / 2;
        for (int i = 0; i < climbing_steps; i++) {
            for (gp_Vec2d step : {gp_Vec2d(du, 0), gp_Vec2d(-du, 0), gp_Vec2d(0, dv), gp_Vec2d(0, -dv)}) {
                std::optional<Spot> higher;
                try_spot(spot_at(from.uv.Translated(step * pow(0.6, i))), way, reach, higher);
                from = higher.value_or(from);
            }
        }
        return from.point;
    }
};

const Spot &nearest(const std::vector<Spot> &spots, Vec3 point)
{
    return *std::min_element(spots.begin(), spots.end(), [&](const Spot &a, const Spot &b) {
        return vec3_distance(a.point, point) < vec3_distance(b.point, point);
    });
}

void find_normals(Body &body, BsFace &face, const TopoDS_Face &shape, const std::vector<Spot> &spots)
{
    BRepAdaptor_Surface geometry(shape, false);
    const gp_Pnt2d &middle_uv = nearest(spots, face.centroid).uv;
    SurfacePoint middle = evaluate(geometry, middle_uv.X(), middle_uv.Y());
    face.point = middle.point;
    face.normal = unit_or(middle.normal, vec3(0, 0, 1));

    ShapeAnalysis_Surface projector(BRep_Tool::Surface(shape));
    for (BsCoedge &coedge : body.coedges_of(face)) {
        Vec3 point = body.edges[coedge.edge].middle;
        gp_Pnt2d uv = projector.NextValueOfUV(nearest(spots, point).uv, to_point(point), BS_TOL_POINT);
        coedge.normal = unit_or(evaluate(geometry, uv.X(), uv.Y()).normal, face.normal);
    }
}

} // namespace

bool measure_curved(Body &body, BsFace &face, FaceSource &source)
{
    std::vector<Spot> spots;
    for (TopExp_Explorer piece(parametrise(source.shape, {}), TopAbs_FACE); piece.More(); piece.Next()) {
        CurvedFace curved(TopoDS::Face(piece.Current()));
        curved.integrate(body.reference, source.integrals, spots);
        curved.add_bulges(face.box, spots);
    }
    if (spots.empty())
        throw Standard_Failure("no boundary");
    finish_integrals(body, face, source.integrals);
    find_normals(body, face, source.shape, spots);
    return source.integrals.area > -BS_SLIVER_AREA;
}

} // namespace bs
