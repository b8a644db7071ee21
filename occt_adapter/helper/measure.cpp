#include "occt_adapter/helper/body.h"

#include <BRepBndLib.hxx>
#include <BRepGProp.hxx>
#include <BRepGProp_Domain.hxx>
#include <BRepGProp_Face.hxx>
#include <BRepGProp_Vinert.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <ShapeAnalysis_Surface.hxx>

namespace bs
{
bool measure_face(Body &body, int index)
{
    BsFace &face = body.faces[index];
    FaceSource &source = body.face_sources[index];
    GProp_GProps props;
    BRepGProp::SurfaceProperties(source.shape, props);
    face.area = fabs(props.Mass());
    face.centroid = to_vec3(props.CentreOfMass());
    BRepGProp_Face geometry(source.shape);
    BRepGProp_Domain domain(source.shape);
    BRepGProp_Vinert cone(geometry, domain, to_point(body.reference));
    source.integrals = {face.area,
                        cone.Mass(),
                        {},
                        vec3_scale(vec3_sub(to_vec3(cone.CentreOfMass()), body.reference), cone.Mass())};
    Bnd_Box box;
    BRepBndLib::AddOptimal(source.shape, box, false, false);
    face.box = {to_vec3(box.CornerMin()), to_vec3(box.CornerMax())};
    ShapeAnalysis_Surface projector(BRep_Tool::Surface(source.shape));
    gp_Pnt at;
    auto normal = [&](Vec3 point) {
        gp_Pnt2d uv = projector.ValueOfUV(to_point(point), 1e-4);
        gp_Vec n;
        geometry.Normal(uv.X(), uv.Y(), at, n);
        return unit_or(to_vec3(n), vec3(0, 0, 1));
    };
    face.normal = normal(face.centroid);
    face.point = to_vec3(at);
    for (int i = count(body.coedges) - 1; i >= 0 && body.coedges[i].face == index; i--)
        body.coedges[i].normal = normal(body.edges[body.coedges[i].edge].middle);
    return true;
}
} // namespace bs
