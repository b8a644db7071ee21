#include "occt_adapter/helper/body.h"

#include <BRepTools_WireExplorer.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Wire.hxx>

#include <algorithm>

namespace bs
{
namespace
{

class Describer
{
  public:
    Body body = {};

    void add_face(const TopoDS_Face &shape, int shell)
    {
        BsFace face = {};
        face.surface = describe_surface(shape);
        face.first_loop = count(body.loops);
        TopoDS_Wire outer = ShapeAnalysis::OuterWire(shape);
        for (bool first : {true, false})
            for (TopExp_Explorer wire(shape, TopAbs_WIRE); wire.More(); wire.Next())
                if (wire.Current().IsSame(outer) == first)
                    add_loop(wire.Current());
        face.n_loops = count(body.loops) - face.first_loop;
        body.faces.push_back(face);
        body.face_sources.push_back({shape, shell, {}, false});
        if (body.faces.size() == 1 && !body.vertices.empty())
            body.reference = body.vertices[0];
        measure_face(body, count(body.faces) - 1);
    }

  private:
    TopTools_DataMapOfShapeInteger indices;

    int vertex_index(const TopoDS_Vertex &vertex)
    {
        if (const int *known = indices.Seek(vertex))
            return *known;
        body.vertices.push_back(to_vec3(BRep_Tool::Pnt(vertex)));
        return *indices.Bound(vertex, count(body.vertices) - 1);
    }

    int edge_index(const TopoDS_Edge &shape)
    {
        if (const int *known = indices.Seek(shape))
            return *known;
        BsEdge edge = {};
        EdgeSource source = {};
        if (!describe_edge(shape, edge, source, body.points))
            return *indices.Bound(shape, BS_NONE);
        edge.start = vertex_index(TopExp::FirstVertex(shape));
        edge.end = vertex_index(TopExp::LastVertex(shape));
        body.edges.push_back(edge);
        body.edge_sources.push_back(std::move(source));
        return *indices.Bound(shape, count(body.edges) - 1);
    }

    int start(const BsCoedge &c)
    {
        return c.reversed ? body.edges[c.edge].end : body.edges[c.edge].start;
    }
    int end(const BsCoedge &c)
    {
        return c.reversed ? body.edges[c.edge].start : body.edges[c.edge].end;
    }

    void add_loop(const TopoDS_Shape &wire)
    {
        std::vector<BsCoedge> run;
        for (TopoDS_Iterator use(wire); use.More(); use.Next()) {
            int edge = edge_index(TopoDS::Edge(use.Value().Oriented(TopAbs_FORWARD)));
            if (edge != BS_NONE)
                run.push_back({edge, count(body.faces), use.Value().Orientation() == TopAbs_REVERSED, {}});
        }
        if (run.empty())
            return;
        if (wire.Orientation() == TopAbs_REVERSED)
            std::reverse(run.begin(), run.end());
        BsLoop loop = {count(body.coedges), 0};
        for (auto at = run.begin(); at != run.end(); ++at) {
            body.coedges.push_back(*at);
            auto next = std::find_if(at + 1, run.end(),
                                     [&](auto &c) { return start(c) == end(*at) && c.edge != at->edge; });
            if (next != run.end())
                std::rotate(at + 1, next, next + 1);
            int target = start(at + 1 == run.end() ? run[0] : at[1]);
            if (target != end(*at)) {
                BsEdge edge = {};
                EdgeSource source = {};
                edge.start = end(*at);
                edge.end = target;
                describe_line(body.vertices[edge.start], body.vertices[edge.end], edge, source);
                body.coedges.push_back({count(body.edges), at->face, false, {}});
                body.edges.push_back(edge);
                body.edge_sources.push_back(source);
            }
        }
        loop.n_coedges = count(body.coedges) - loop.first_coedge;
        body.loops.push_back(loop);
    }
};

} // namespace

Body describe_body(const TopoDS_Shape &shape)
{
    Describer describer;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        describer.add_face(TopoDS::Face(face.Current()), 0);
    return std::move(describer.body);
}

void export_body(const Body &body, BsBody *out)
{
    out->box = bs_box_empty();
    Vec3 moment = {};
    for (int i = 0; i < count(body.faces); i++) {
        out->area += body.faces[i].area;
        out->box = bs_box_union(out->box, body.faces[i].box);
        out->volume += body.face_sources[i].integrals.volume;
        moment = vec3_add(moment, body.face_sources[i].integrals.volume_moment);
    }
    out->centroid = vec3_mul_add(body.reference, 1 / out->volume, moment);
    out->volume = fabs(out->volume);
    out->closed = body.defects.free_edges == 0;
#define COPY(name) out->name = copy_out(body.name), out->n_##name = count(body.name)
    COPY(faces);
    COPY(loops);
    COPY(coedges);
    COPY(edges);
    COPY(vertices);
    COPY(points);
#undef COPY
    for (const auto &[code, message] : body.warnings)
        bs_warnings_add(&out->warnings, code, "%s", message.c_str());
}

} // namespace bs
