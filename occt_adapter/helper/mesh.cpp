#include "occt_adapter/helper/body.h"

#include <BRepGProp_Face.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopoDS_Compound.hxx>

namespace bs
{
void mesh_body(const Body &body, BsMesh *out)
{
    TopoDS_Compound all;
    BRep_Builder().MakeCompound(all);
    for (const FaceSource &face : body.face_sources)
        BRep_Builder().Add(all, face.shape);
    BRepMesh_IncrementalMesh mesher(all, 0.1, false, 0.35, true);
    std::vector<Vec3> positions, normals, edge_points;
    std::vector<guint32> triangles;
    std::vector<BsRange> face_triangles, edge_runs;
    for (const FaceSource &face : body.face_sources) {
        TopLoc_Location location;
        Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(face.shape, location);
        face_triangles.push_back({count(triangles) / 3, mesh ? mesh->NbTriangles() : 0});
        if (!mesh)
            continue;
        int base = count(positions) - 1;
        BRepGProp_Face geometry(face.shape);
        for (int i = 1; i <= mesh->NbNodes(); i++) {
            gp_Pnt at;
            gp_Vec normal;
            geometry.Normal(mesh->UVNode(i).X(), mesh->UVNode(i).Y(), at, normal);
            positions.push_back(to_vec3(mesh->Node(i).Transformed(location)));
            normals.push_back(unit_or(to_vec3(normal), vec3(0, 0, 1)));
        }
        for (int i = 1; i <= mesh->NbTriangles(); i++) {
            int a, b, c;
            mesh->Triangle(i).Get(a, b, c);
            if (face.shape.Orientation() == TopAbs_REVERSED)
                std::swap(b, c);
            for (int corner : {a, b, c})
                triangles.push_back(base + corner);
        }
    }
    std::vector<int> first_face(body.edges.size(), BS_NONE);
    std::vector<bool> seam(body.edges.size());
    for (const BsCoedge &coedge : body.coedges) {
        seam[coedge.edge] = first_face[coedge.edge] == coedge.face;
        first_face[coedge.edge] = coedge.face;
    }
    for (int i = 0; i < count(body.edges); i++) {
        Handle(Poly_PolygonOnTriangulation) polygon;
        Handle(Poly_Triangulation) mesh;
        TopLoc_Location location;
        if (!seam[i] && !body.edge_sources[i].shape.IsNull())
            BRep_Tool::PolygonOnTriangulation(body.edge_sources[i].shape, polygon, mesh, location);
        edge_runs.push_back({count(edge_points), polygon ? polygon->NbNodes() : 0});
        for (int k = 1; k <= edge_runs.back().count; k++)
            edge_points.push_back(to_vec3(mesh->Node(polygon->Node(k)).Transformed(location)));
    }
    *out = {copy_out(positions),   copy_out(normals),   copy_out(triangles), copy_out(face_triangles),
            copy_out(edge_points), copy_out(edge_runs), count(positions),    count(triangles) / 3,
            count(face_triangles), count(edge_points),  count(edge_runs)};
}
} // namespace bs
