#include "occt_adapter/helper/mesh_writer.h"

#include "kernel/base/tolerances.h"
#include "occt_adapter/helper/sampling.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <array>

namespace bs
{
namespace
{

using Triangle = std::array<guint32, 3>;

struct Triangles {
    std::vector<Vec3> positions, normals;
    std::vector<Triangle> corners;

    guint32 add_vertex(Vec3 position, Vec3 normal)
    {
        positions.push_back(position);
        normals.push_back(normal);
        return count(positions) - 1;
    }

    /* A cone's tip or a pole has no normal of its own, so each triangle there gets its own vertex. */
    void add_triangle(Triangle triangle, Vec3 fallback)
    {
        Vec3 mean = vec3_add(vec3_add(normals[triangle[0]], normals[triangle[1]]), normals[triangle[2]]);
        for (guint32 &corner : triangle)
            if (vec3_length(normals[corner]) == 0)
                corner = add_vertex(positions[corner], unit_or(mean, fallback));
        corners.push_back(triangle);
    }
};

void add_piece(const TopoDS_Face &piece, const BsFace &face, bool flipped, Triangles &out)
{
    TopLoc_Location location;
    const Handle(Poly_Triangulation) &mesh = BRep_Tool::Triangulation(piece, location);
    if (!mesh)
        return;
    BRepAdaptor_Surface geometry(piece, false);
    const BsSurface &surface = face.surface;
    int first = count(out.positions);
    for (int i = 1; i <= mesh->NbNodes(); i++) {
        Vec3 position = to_vec3(mesh->Node(i).Transformed(location)), normal = {};
        if (!is_ruled(surface))
            normal = vec3_scale(evaluate(geometry, mesh->UVNode(i).X(), mesh->UVNode(i).Y()).normal,
                                flipped ? -1 : 1);
        else if (surface.kind != BS_SURFACE_CONE || vec3_distance(position, surface.origin) > BS_TOL_POINT)
            normal = ruled_normal(surface, position);
        out.add_vertex(position, unit_or(normal, {}));
    }
    bool backwards = (piece.Orientation() == TopAbs_REVERSED) != flipped;
    for (int i = 1; i <= mesh->NbTriangles(); i++) {
        auto corner = [&](int k) { return static_cast<guint32>(first + mesh->Triangle(i)(k) - 1); };
        out.add_triangle({corner(1), corner(backwards ? 3 : 2), corner(backwards ? 2 : 3)}, face.normal);
    }
    for (int i = first; i < count(out.normals); i++)
        out.normals[i] = unit_or(out.normals[i], face.normal);
}

/* The edge's own course, where the mesher left none. */
std::vector<Vec3> trace_edge(Body &body, int edge)
{
    BsBody view = {};
    view.edges = body.edges.data();
    view.vertices = body.vertices.data();
    view.points = body.points.data();
    BsCoedge forward = {edge, 0, false, {}};
    g_autoptr(GArray) traced = g_array_new(FALSE, FALSE, sizeof(Vec3));
    bs_coedge_trace(&view, &forward, BS_TOL_CHORD, traced);
    g_array_append_val(traced, body.vertices[body.edges[edge].end]);
    Vec3 *points = &g_array_index(traced, Vec3, 0);
    return {points, points + traced->len};
}

std::vector<Vec3> meshed_points(const TopoDS_Edge &edge)
{
    Handle(Poly_PolygonOnTriangulation) polygon;
    Handle(Poly_Triangulation) mesh;
    TopLoc_Location location;
    BRep_Tool::PolygonOnTriangulation(edge, polygon, mesh, location);
    std::vector<Vec3> points;
    for (int i = 1; polygon && i <= polygon->NbNodes(); i++)
        points.push_back(to_vec3(mesh->Node(polygon->Node(i)).Transformed(location)));
    if (edge.Orientation() == TopAbs_REVERSED)
        std::reverse(points.begin(), points.end());
    return points;
}

/* A seam may have cut the edge into pieces, which come in no set order. */
std::vector<Vec3> follow_edge(Body &body, int edge, ShapeBuild_ReShape &changes)
{
    const TopoDS_Edge &shape = body.edge_sources[edge].shape;
    if (shape.IsNull() || body.edges[edge].kind == BS_EDGE_LINE)
        return trace_edge(body, edge);
    std::vector<std::vector<Vec3>> pieces;
    for (TopExp_Explorer piece(changes.Apply(shape), TopAbs_EDGE); piece.More(); piece.Next())
        pieces.push_back(meshed_points(TopoDS::Edge(piece.Current())));
    if (pieces.empty() ||
        std::any_of(pieces.begin(), pieces.end(), [](auto &piece) { return piece.empty(); }))
        return trace_edge(body, edge);

    std::vector<Vec3> run = {body.vertices[body.edges[edge].start]};
    while (!pieces.empty()) {
        auto next = std::min_element(pieces.begin(), pieces.end(), [&](auto &a, auto &b) {
            return vec3_distance(a[0], run.back()) < vec3_distance(b[0], run.back());
        });
        run.insert(run.end(), next->begin() + 1, next->end());
        pieces.erase(next);
    }
    return run;
}

std::vector<bool> find_seams(const Body &body)
{
    std::vector<int> last_face(body.edges.size(), BS_NONE);
    std::vector<bool> seams(body.edges.size());
    for (const BsCoedge &coedge : body.coedges) {
        seams[coedge.edge] = last_face[coedge.edge] == coedge.face;
        last_face[coedge.edge] = coedge.face;
    }
    return seams;
}

} // namespace

BsMesh write_mesh(Body &body, const std::vector<TopoDS_Shape> &faces, ShapeBuild_ReShape &changes)
{
    Triangles triangles;
    std::vector<BsRange> face_triangles, edge_runs;
    for (int i = 0; i < count(faces); i++) {
        int first = count(triangles.corners);
        for (TopExp_Explorer piece(faces[i], TopAbs_FACE); piece.More(); piece.Next())
            add_piece(TopoDS::Face(piece.Current()), body.faces[i], body.face_sources[i].flipped, triangles);
        face_triangles.push_back({first, count(triangles.corners) - first});
    }
    std::vector<Vec3> edge_points;
    std::vector<bool> seams = find_seams(body);
    for (int i = 0; i < count(seams); i++) {
        std::vector<Vec3> run = seams[i] ? std::vector<Vec3>() : follow_edge(body, i, changes);
        edge_runs.push_back({count(edge_points), count(run)});
        edge_points.insert(edge_points.end(), run.begin(), run.end());
    }
    return {copy_out(triangles.positions),
            copy_out(triangles.normals),
            reinterpret_cast<guint32 *>(copy_out(triangles.corners)),
            copy_out(face_triangles),
            copy_out(edge_points),
            copy_out(edge_runs),
            count(triangles.positions),
            count(triangles.corners),
            count(face_triangles),
            count(edge_points),
            count(edge_runs)};
}

} // namespace bs
