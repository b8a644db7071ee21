#include "kernel/base/tolerances.h"
#include "occt_adapter/helper/body.h"
#include "occt_adapter/helper/fit.h"
#include "occt_adapter/helper/sampling.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <gp_Circ.hxx>

namespace bs
{
namespace
{

constexpr double no_length = 1e-7;
constexpr double max_piece_turn = G_PI / 4;
constexpr double max_chord_turn = 0.3;
constexpr int min_spline_pieces = 6;

std::vector<Node> curve_nodes(const BRepAdaptor_Curve &curve)
{
    std::vector<Node> nodes;
    double first = curve.FirstParameter(), last = curve.LastParameter();
    std::vector<double> breaks =
        curve.GetType() == GeomAbs_Circle
            ? subdivide({first, last}, static_cast<int>(ceil((last - first) / max_piece_turn)))
            : subdivide(smooth_spans(curve.Curve().Curve(), first, last), min_spline_pieces);
    for (auto [at, weight] : gauss_points(breaks)) {
        gp_Pnt point;
        gp_Vec velocity;
        curve.D1(at, point, velocity);
        nodes.push_back({to_vec3(point), vec3_scale(to_vec3(velocity), weight)});
    }
    return nodes;
}

BsBox arc_box(const BsEdge &arc, Vec3 start, Vec3 end)
{
    BsBox box = bs_box_add({start, start}, end);
    Vec3 to_middle = vec3_sub(arc.middle, arc.centre);
    for (Vec3 axis : {vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)})
        for (double reach : {-arc.radius, arc.radius}) {
            Vec3 spoke = vec3_scale(unit_or(vec3_reject(axis, arc.axis), vec3_unit(to_middle)), reach);
            if (vec3_angle(spoke, to_middle) <= arc.sweep / 2)
                box = bs_box_add(box, vec3_add(arc.centre, spoke));
        }
    return box;
}

void finish_arc(Vec3 start, Vec3 end, BsEdge &arc, EdgeSource &source)
{
    Vec3 spoke = vec3_unit(vec3_reject(vec3_sub(start, arc.centre), arc.axis));
    spoke = vec3_rotate(spoke, arc.axis, arc.sweep / 2);
    arc.kind = BS_EDGE_ARC;
    arc.length = arc.radius * arc.sweep;
    arc.middle = vec3_mul_add(arc.centre, arc.radius, spoke);
    arc.tangent = vec3_cross(arc.axis, spoke);
    source.box = arc_box(arc, start, end);
}

/* The parameter halfway along, to within one piece of the polyline. */
double middle_parameter(const GCPnts_TangentialDeflection &chords)
{
    std::vector<double> along = {0};
    for (int i = 2; i <= chords.NbPoints(); i++)
        along.push_back(along.back() + chords.Value(i).Distance(chords.Value(i - 1)));
    int i = 1;
    while (i + 1 < count(along) && along[i] < along.back() / 2)
        i++;
    double share = (along.back() / 2 - along[i - 1]) / MAX(along[i] - along[i - 1], no_length);
    return chords.Parameter(i) + share * (chords.Parameter(i + 1) - chords.Parameter(i));
}

void describe_polyline(const BRepAdaptor_Curve &curve, BsEdge &edge, EdgeSource &source,
                       std::vector<Vec3> &points)
{
    GCPnts_TangentialDeflection chords(curve, max_chord_turn, BS_TOL_CHORD / 2, 3);
    edge.kind = BS_EDGE_POLYLINE;
    edge.first_point = count(points);
    edge.n_points = chords.NbPoints();
    source.box = bs_box_empty();
    for (int i = 1; i <= chords.NbPoints(); i++) {
        points.push_back(to_vec3(chords.Value(i)));
        source.box = bs_box_add(source.box, points.back());
    }
    gp_Pnt middle;
    gp_Vec velocity;
    curve.D1(middle_parameter(chords), middle, velocity);
    edge.middle = to_vec3(middle);
    edge.tangent = unit_or(to_vec3(velocity), unit_or(source.nodes[0].step, vec3(1, 0, 0)));
}

/* Splines are often lines and arcs in disguise. */
void describe_spline(const BRepAdaptor_Curve &curve, Vec3 start, Vec3 end, BsEdge &edge, EdgeSource &source,
                     std::vector<Vec3> &points)
{
    std::vector<Sample> samples = {{start, {}}};
    for (const Node &node : source.nodes)
        samples.push_back({node.point, vec3_unit(node.step)});
    samples.push_back({end, {}});

    BsEdge fitted = edge;
    BsEdgeKind kind = fit_curve(samples, fitted);
    if (kind == BS_EDGE_LINE) {
        describe_line(start, end, edge, source);
    } else if (kind == BS_EDGE_ARC) {
        edge = fitted;
        finish_arc(start, end, edge, source);
    } else {
        describe_polyline(curve, edge, source, points);
    }
}

void describe_circle(const BRepAdaptor_Curve &curve, Vec3 start, Vec3 end, BsEdge &edge, EdgeSource &source)
{
    gp_Circ circle = curve.Circle();
    edge.centre = to_vec3(circle.Location());
    edge.axis = to_vec3(circle.Axis().Direction());
    edge.radius = circle.Radius();
    edge.sweep = MIN(curve.LastParameter() - curve.FirstParameter(), 2 * G_PI);
    finish_arc(start, end, edge, source);
}

/* A curve may stop short of its vertex, and an integral round a loop needs the loop closed. */
void add_gap(Vec3 from, Vec3 to, std::vector<Node> &nodes)
{
    if (vec3_distance(from, to) > no_length)
        nodes.push_back({vec3_lerp(from, to, 0.5), vec3_sub(to, from)});
}

} // namespace

void describe_line(Vec3 start, Vec3 end, BsEdge &edge, EdgeSource &source)
{
    Vec3 run = vec3_sub(end, start);
    edge.kind = BS_EDGE_LINE;
    edge.length = vec3_length(run);
    edge.middle = vec3_lerp(start, end, 0.5);
    edge.tangent = unit_or(run, vec3(1, 0, 0));
    source.box = bs_box_add({start, start}, end);
    double offset = 0.5 / sqrt(3);
    if (source.nodes.empty())
        source.nodes = {{vec3_mul_add(edge.middle, -offset, run), vec3_scale(run, 0.5)},
                        {vec3_mul_add(edge.middle, offset, run), vec3_scale(run, 0.5)}};
}

bool describe_edge(const TopoDS_Edge &shape, Body &body, BsEdge &edge, EdgeSource &source)
{
    if (BRep_Tool::Degenerated(shape) || !BRep_Tool::IsGeometric(shape))
        return false;
    source.shape = shape;
    BRepAdaptor_Curve curve(shape);
    if (curve.GetType() == GeomAbs_Line) {
        describe_line(body.vertices[edge.start], body.vertices[edge.end], edge, source);
        return edge.length > no_length;
    }
    source.nodes = curve_nodes(curve);
    for (const Node &node : source.nodes)
        edge.length += vec3_length(node.step);
    if (!(edge.length > no_length))
        return false;

    Vec3 start = to_vec3(curve.Value(curve.FirstParameter())),
         end = to_vec3(curve.Value(curve.LastParameter()));
    if (curve.GetType() == GeomAbs_Circle)
        describe_circle(curve, start, end, edge, source);
    else
        describe_spline(curve, start, end, edge, source, body.points);
    add_gap(body.vertices[edge.start], start, source.nodes);
    add_gap(end, body.vertices[edge.end], source.nodes);
    return true;
}

} // namespace bs
