#include "occt_adapter/helper/body.h"

#include <BRepAdaptor_Surface.hxx>
#include <gp_Cone.hxx>
#include <gp_Cylinder.hxx>
#include <gp_Pln.hxx>
#include <gp_Sphere.hxx>
#include <gp_Torus.hxx>

namespace bs
{
namespace
{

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

} // namespace

BsSurface describe_surface(const TopoDS_Face &face)
{
    BRepAdaptor_Surface geometry(face, false);
    bool reversed = face.Orientation() == TopAbs_REVERSED;
    switch (geometry.GetType()) {
    case GeomAbs_Plane:
        return placed(BS_SURFACE_PLANE, geometry.Plane().Position(), 0, reversed);
    case GeomAbs_Cylinder:
        return placed(BS_SURFACE_CYLINDER, geometry.Cylinder().Position(), geometry.Cylinder().Radius(),
                      reversed);
    case GeomAbs_Cone: {
        gp_Cone cone = geometry.Cone();
        BsSurface surface = placed(BS_SURFACE_CONE, cone.Position(), 0, reversed);
        surface.origin = to_vec3(cone.Apex());
        surface.half_angle = fabs(cone.SemiAngle());
        if (cone.SemiAngle() < 0)
            surface.axis = vec3_neg(surface.axis);
        return surface;
    }
    case GeomAbs_Sphere:
        return placed(BS_SURFACE_OTHER, geometry.Sphere().Position(), geometry.Sphere().Radius(), reversed);
    case GeomAbs_Torus:
        return placed(BS_SURFACE_OTHER, geometry.Torus().Position(), geometry.Torus().MinorRadius(),
                      reversed);
    default:
        return placed(BS_SURFACE_FREEFORM, gp_Ax3(), 0, false);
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

} // namespace bs
