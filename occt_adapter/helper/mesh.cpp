#include "kernel/base/tolerances.h"
#include "occt_adapter/helper/body.h"
#include "occt_adapter/helper/channel.h"
#include "occt_adapter/helper/mesh_writer.h"
#include "occt_adapter/helper/mesher.h"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Poly_Triangulation.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Shape.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>

namespace bs
{
namespace
{

/* Chords may leave the surface by about a pixel when the whole part fills a screen. */
constexpr double sag_per_size = 5e-4, min_sag = 0.005, max_sag = 0.1;
/* The share of a curved face's area that its triangles may miss. */
constexpr double area_slack = 0.1;

double sag_for(const std::vector<Body> &bodies)
{
    BsBox box = bs_box_empty();
    for (const Body &body : bodies)
        for (const BsFace &face : body.faces)
            box = bs_box_union(box, face.box);
    return CLAMP(sag_per_size * vec3_length(bs_box_size(box)), min_sag, max_sag);
}

/* The faces of a body as the mesher needs them. Planes need no p-curves. */
std::vector<TopoDS_Shape> prepare_faces(const Body &body, const Handle(ShapeBuild_ReShape) & changes)
{
    std::vector<TopoDS_Shape> shapes;
    for (int i = 0; i < count(body.faces); i++) {
        const FaceSource &source = body.face_sources[i];
        shapes.push_back(source.shape);
        try {
            if (source.fitted)
                shapes[i] = face_on_fit(body.faces[i], source);
            if (body.faces[i].surface.kind != BS_SURFACE_PLANE)
                shapes[i] = parametrise(TopoDS::Face(shapes[i]), changes);
        } catch (const Standard_Failure &) {
            continue; /* it gets another try, alone */
        }
    }
    for (TopoDS_Shape &shape : shapes)
        shape = changes->Apply(shape);
    return shapes;
}

double meshed_area(const TopoDS_Shape &shape)
{
    double area = 0;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        TopLoc_Location location;
        const Handle(Poly_Triangulation) &mesh =
            BRep_Tool::Triangulation(TopoDS::Face(face.Current()), location);
        for (int i = 1; mesh && i <= mesh->NbTriangles(); i++) {
            const Poly_Triangle &corners = mesh->Triangle(i);
            gp_Pnt first = mesh->Node(corners(1));
            area += gp_Vec(first, mesh->Node(corners(2))).CrossMagnitude({first, mesh->Node(corners(3))}) / 2;
        }
    }
    return area;
}

/* Fully healed, and finer. Its edges may then differ from its neighbours' by a hair. */
TopoDS_Shape mesh_alone(const TopoDS_Face &face)
{
    try {
        ShapeFix_Shape fixer(BRepBuilderAPI_Copy(face, false).Shape());
        fixer.SetMaxTolerance(1);
        fixer.Perform();
        triangulate(fixer.Shape(), min_sag);
        return fixer.Shape();
    } catch (const Standard_Failure &) {
        return {};
    }
}

/* A plane's triangles can differ from it only by the slivers between its curved edges and their chords. */
double allowed_miss(Body &body, const BsFace &face)
{
    if (face.surface.kind != BS_SURFACE_PLANE)
        return area_slack * face.area + BS_SLIVER_AREA;
    double miss = BS_SLIVER_AREA;
    for (const BsCoedge &coedge : body.coedges_of(face)) {
        const BsEdge &edge = body.edges[coedge.edge];
        miss += edge.length * (edge.kind == BS_EDGE_LINE ? BS_TOL_FIT : max_sag);
    }
    return miss;
}

TopoDS_Shape best_mesh(const TopoDS_Shape &meshed, Body &body, int index)
{
    const BsFace &face = body.faces[index];
    double area = meshed_area(meshed), miss = fabs(area - face.area);
    if (area > 0 && miss <= allowed_miss(body, face))
        return meshed;
    TopoDS_Shape alone = mesh_alone(body.face_sources[index].shape);
    return !alone.IsNull() && fabs(meshed_area(alone) - face.area) < miss ? alone : meshed;
}

} // namespace

std::vector<BsMesh> mesh_bodies(std::vector<Body> &bodies)
{
    Handle(ShapeBuild_ReShape) changes = new ShapeBuild_ReShape;
    std::vector<std::vector<TopoDS_Shape>> faces;
    TopoDS_Compound all;
    BRep_Builder().MakeCompound(all);
    for (const Body &body : bodies) {
        faces.push_back(prepare_faces(body, changes));
        for (const TopoDS_Shape &face : faces.back())
            if (!face.IsNull())
                BRep_Builder().Add(all, face);
    }
    send_progress(BS_STAGE_MESH, 0.75);
    triangulate(all, sag_for(bodies));

    std::vector<BsMesh> meshes;
    for (int i = 0; i < count(bodies); i++) {
        Body &body = bodies[i];
        for (int face = 0; face < count(body.faces); face++)
            faces[i][face] = best_mesh(faces[i][face], body, face);
        meshes.push_back(write_mesh(body, faces[i], *changes));
    }
    return meshes;
}

} // namespace bs
