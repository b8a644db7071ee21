#include "kernel/base/tolerances.h"
#include "occt_adapter/helper/body.h"
#include "occt_adapter/helper/fit.h"
#include "occt_adapter/helper/sampling.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Plane.hxx>
#include <Precision.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <gp_Cone.hxx>
#include <gp_Cylinder.hxx>
#include <gp_Pln.hxx>
#include <gp_Sphere.hxx>
#include <gp_Torus.hxx>

namespace bs
{
namespace
{

constexpr int min_sample_pieces = 8, samples_per_span = 2, max_samples = 64;

/* A surface of revolution faces outwards when its frame is right-handed. */
BsSurface placed(BsSurfaceKind kind, const gp_Ax3 &frame, double radius, bool reversed)
{
    BsSurface surface = {};
    surface.kind = kind;
    surface.origin = to_vec3(frame.Location());
    surface.axis = to_vec3(frame.Direction());
    surface.radius = radius;
    bool inward = frame.Direct() == reversed;
    if (kind != BS_SURFACE_PLANE)
        surface.concave = inward;
    else if (inward)
        surface.axis = vec3_neg(surface.axis);
    return surface;
}

BsSurface from_cone(const gp_Cone &cone, bool reversed, Vec3 inside)
{
    BsSurface surface = placed(BS_SURFACE_CONE, cone.Position(), 0, reversed);
    surface.origin = to_vec3(cone.Apex());
    surface.half_angle = fabs(cone.SemiAngle());
    double side = vec3_dot(vec3_sub(inside, surface.origin), surface.axis);
    if ((fabs(side) > BS_TOL_POINT ? side : cone.SemiAngle()) < 0)
        surface.axis = vec3_neg(surface.axis);
    return surface;
}

/* Every span is sampled, however short: a tight bend at the end of a long flat must not slip through. */
std::vector<double> sample_parameters(const std::vector<double> &spans)
{
    int pieces = MIN(samples_per_span * (count(spans) - 1), max_samples);
    return subdivide(spans, MAX(pieces, min_sample_pieces));
}

std::optional<BsSurface> fit_patch(const TopoDS_Face &face, const Patch &patch)
{
    BRepAdaptor_Surface geometry(face, false);
    auto [u_spans, v_spans] = smooth_spans(geometry.Surface().Surface(), patch);
    std::vector<double> us = sample_parameters(u_spans), vs = sample_parameters(v_spans);
    std::vector<Sample> samples;
    for (double u : us)
        for (double v : vs) {
            SurfacePoint at = evaluate(geometry, u, v);
            samples.push_back({at.point, unit_or(at.normal, {})});
        }
    return fit_surface(samples);
}

/* The whole surface is tried first, since finding the face's part of it needs p-curves, which are slow. */
std::optional<BsSurface> fit_face(const TopoDS_Face &face)
{
    Patch whole, used;
    TopLoc_Location location;
    BRep_Tool::Surface(face, location)->Bounds(whole.u0, whole.u1, whole.v0, whole.v1);
    if (!Precision::IsInfinite(whole.u1 - whole.u0) && !Precision::IsInfinite(whole.v1 - whole.v0))
        if (std::optional<BsSurface> fitted = fit_patch(face, whole))
            return fitted;
    TopoDS_Shape mended = parametrise(face, {});
    if (mended.ShapeType() != TopAbs_FACE)
        return {};
    BRepTools::UVBounds(TopoDS::Face(mended), used.u0, used.u1, used.v0, used.v1);
    return fit_patch(face, used);
}

Handle(Geom_Surface) geometry_of(const BsFace &face)
{
    const BsSurface &surface = face.surface;
    if (surface.kind == BS_SURFACE_PLANE)
        return new Geom_Plane(to_point(face.point), to_direction(surface.axis));
    Vec3 spoke = vec3_reject(vec3_sub(face.point, surface.origin), surface.axis);
    /* The seam goes on the far side. */
    gp_Ax3 frame(to_point(vec3_sub(face.point, spoke)), to_direction(surface.axis),
                 to_direction(unit_or(vec3_neg(spoke), vec3_perpendicular(surface.axis))));
    if (surface.kind == BS_SURFACE_CYLINDER)
        return new Geom_CylindricalSurface(frame, surface.radius);
    return new Geom_ConicalSurface(frame, surface.half_angle, vec3_length(spoke));
}

} // namespace

BsSurface describe_surface(FaceSource &source, Vec3 inside)
{
    const TopoDS_Face &face = source.shape;
    BRepAdaptor_Surface geometry(face, false);
    bool reversed = face.Orientation() == TopAbs_REVERSED;
    switch (geometry.GetType()) {
    case GeomAbs_Plane:
        return placed(BS_SURFACE_PLANE, geometry.Plane().Position(), 0, reversed);
    case GeomAbs_Cylinder:
        return placed(BS_SURFACE_CYLINDER, geometry.Cylinder().Position(), geometry.Cylinder().Radius(),
                      reversed);
    case GeomAbs_Cone:
        return from_cone(geometry.Cone(), reversed, inside);
    case GeomAbs_Sphere:
        return placed(BS_SURFACE_OTHER, geometry.Sphere().Position(), geometry.Sphere().Radius(), reversed);
    case GeomAbs_Torus:
        return placed(BS_SURFACE_OTHER, geometry.Torus().Position(), geometry.Torus().MinorRadius(),
                      reversed);
    default:
        std::optional<BsSurface> fitted = fit_face(face);
        source.fitted = fitted.has_value();
        return fitted.value_or(placed(BS_SURFACE_FREEFORM, gp_Ax3(), 0, false));
    }
}

Vec3 ruled_normal(const BsSurface &surface, Vec3 point)
{
    if (surface.kind == BS_SURFACE_PLANE)
        return surface.axis;
    Vec3 spoke = vec3_reject(vec3_sub(point, surface.origin), surface.axis);
    spoke = unit_or(spoke, vec3_perpendicular(surface.axis));
    Vec3 normal =
        vec3_mul_add(vec3_scale(spoke, cos(surface.half_angle)), -sin(surface.half_angle), surface.axis);
    return surface.concave ? vec3_neg(normal) : normal;
}

TopoDS_Face face_on_fit(const BsFace &face, const FaceSource &source)
{
    TopoDS_Face made;
    BRep_Builder builder;
    builder.MakeFace(made, geometry_of(face), BS_TOL_FIT);
    bool against = face.surface.concave != source.flipped;
    for (TopExp_Explorer wire(source.shape, TopAbs_WIRE); wire.More(); wire.Next())
        builder.Add(made, against ? wire.Current().Reversed() : wire.Current());
    return against ? TopoDS::Face(made.Reversed()) : made;
}

} // namespace bs
