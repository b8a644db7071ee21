#include "occt_adapter/helper/body.h"
#include "kernel/base/indices.h"
#include "kernel/base/tolerances.h"

#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Vertex.hxx>

#include <algorithm>

namespace bs
{
namespace
{

class Describer
{
  public:
    Body body = {};

    explicit Describer(const TopoDS_Shape &shape)
    {
        add_vertices(shape);
        add_edges(shape);
        int shell = 0;
        for (TopExp_Explorer each(shape, TopAbs_SHELL); each.More(); each.Next())
            add_faces(TopExp_Explorer(each.Current(), TopAbs_FACE), shell++);
        add_faces(TopExp_Explorer(shape, TopAbs_FACE, TopAbs_SHELL), shell);
        count_free_edges();
    }

  private:
    TopTools_IndexedMapOfShape vertex_shapes, edge_shapes, face_shapes;
    std::vector<int> edge_indices; /* by edge shape; BS_NONE for one that is left out */

    void add_vertices(const TopoDS_Shape &shape)
    {
        TopExp::MapShapes(shape, TopAbs_VERTEX, vertex_shapes);
        for (int i = 1; i <= vertex_shapes.Extent(); i++)
            body.vertices.push_back(to_vec3(BRep_Tool::Pnt(TopoDS::Vertex(vertex_shapes(i)))));
        /* Near the part, so that one far from the origin loses no digits. */
        body.reference = body.vertices.empty() ? Vec3{} : body.vertices[0];
    }

    int add_edge(const BsEdge &edge, EdgeSource &source)
    {
        body.edges.push_back(edge);
        body.edge_sources.push_back(std::move(source));
        return count(body.edges) - 1;
    }

    /* The two ends of an edge of no length become one vertex. */
    void add_edges(const TopoDS_Shape &shape)
    {
        TopExp::MapShapes(shape, TopAbs_EDGE, edge_shapes);
        g_autofree int *same = bs_sets_new(count(body.vertices));
        for (int i = 1; i <= edge_shapes.Extent(); i++) {
            TopoDS_Edge forward = TopoDS::Edge(edge_shapes(i).Oriented(TopAbs_FORWARD));
            BsEdge edge = {};
            EdgeSource source = {};
            edge.start = vertex_shapes.FindIndex(TopExp::FirstVertex(forward)) - 1;
            edge.end = vertex_shapes.FindIndex(TopExp::LastVertex(forward)) - 1;
            bool has_ends = edge.start >= 0 && edge.end >= 0;
            bool kept = has_ends && describe_edge(forward, body, edge, source);
            edge_indices.push_back(kept ? add_edge(edge, source) : BS_NONE);
            if (has_ends && !kept &&
                vec3_distance(body.vertices[edge.start], body.vertices[edge.end]) < BS_TOL_POINT)
                bs_sets_join(same, edge.start, edge.end);
        }
        for (BsEdge &edge : body.edges) {
            edge.start = bs_sets_find(same, edge.start);
            edge.end = bs_sets_find(same, edge.end);
        }
    }

    int start_of(const BsCoedge &coedge) const
    {
        return coedge.reversed ? body.edges[coedge.edge].end : body.edges[coedge.edge].start;
    }

    int end_of(const BsCoedge &coedge) const
    {
        return coedge.reversed ? body.edges[coedge.edge].start : body.edges[coedge.edge].end;
    }

    std::vector<BsCoedge> uses_in(const TopoDS_Shape &wire) const
    {
        std::vector<BsCoedge> uses;
        for (TopoDS_Iterator use(wire); use.More(); use.Next()) {
            int edge = edge_indices[edge_shapes.FindIndex(use.Value()) - 1];
            TopAbs_Orientation way = use.Value().Orientation();
            if (edge != BS_NONE && (way == TopAbs_FORWARD || way == TopAbs_REVERSED))
                uses.push_back({edge, count(body.faces), way == TopAbs_REVERSED, {}});
        }
        if (wire.Orientation() == TopAbs_REVERSED)
            std::reverse(uses.begin(), uses.end());
        return uses;
    }

    /* Loops are closed even when healing fails, so that nothing downstream has to doubt it. */
    void bridge(int from, int to)
    {
        BsEdge edge = {};
        EdgeSource source = {};
        edge.start = from;
        edge.end = to;
        describe_line(body.vertices[from], body.vertices[to], edge, source);
        body.coedges.push_back({add_edge(edge, source), count(body.faces), false, {}});
    }

    /* False if the loop has a gap. */
    bool add_loop(std::vector<BsCoedge> uses)
    {
        int first = count(body.coedges);
        for (auto at = uses.begin(); at != uses.end(); ++at) {
            body.coedges.push_back(*at);
            int reached = end_of(*at);
            auto next = std::find_if(at + 1, uses.end(),
                                     [&](const BsCoedge &use) { return start_of(use) == reached; });
            if (next != uses.end())
                std::rotate(at + 1, next, next + 1);
            else if (int target = start_of(at + 1 == uses.end() ? uses[0] : at[1]); target != reached)
                bridge(reached, target);
        }
        if (!uses.empty())
            body.loops.push_back({first, count(body.coedges) - first});
        return count(body.coedges) - first == count(uses);
    }

    /* False if the loops do not bound the face; throws if nothing can be made of it. */
    bool measure(BsFace &face, FaceSource &source)
    {
        Slice<BsCoedge> boundary = body.coedges_of(face);
        face.box = bs_box_empty();
        for (const BsCoedge &coedge : boundary)
            face.box = bs_box_union(face.box, body.edge_sources[coedge.edge].box);
        face.surface =
            describe_surface(source, boundary.size ? body.edges[boundary.items[0].edge].middle : Vec3{});
        if (!is_ruled(face.surface))
            return measure_curved(body, face, source);
        if (boundary.size == 0 || (face.surface.kind == BS_SURFACE_CYLINDER && face.surface.radius <= 0))
            throw Standard_Failure("no extent");
        return measure_ruled(body, face, source);
    }

    void add_face(const TopoDS_Face &shape, int shell)
    {
        BsFace face = {};
        FaceSource source = {shape, shell, false, false, {}};
        size_t first_coedge = body.coedges.size();
        face.first_loop = count(body.loops);
        bool sound = true;
        for (TopExp_Explorer wire(shape, TopAbs_WIRE); wire.More(); wire.Next())
            sound &= add_loop(uses_in(wire.Current()));
        face.n_loops = count(body.loops) - face.first_loop;
        try {
            sound &= measure(face, source);
            body.faces.push_back(face);
            body.face_sources.push_back(source);
        } catch (const Standard_Failure &) {
            sound = false;
            body.loops.resize(face.first_loop);
            body.coedges.resize(first_coedge);
        }
        body.defects.bad_faces += !sound;
    }

    void add_faces(TopExp_Explorer &&faces, int shell)
    {
        for (; faces.More(); faces.Next())
            if (int known = face_shapes.Extent(); face_shapes.Add(faces.Current()) > known)
                add_face(TopoDS::Face(faces.Current()), shell);
    }

    void count_free_edges()
    {
        std::vector<int> uses(body.edges.size());
        for (const BsCoedge &coedge : body.coedges)
            uses[coedge.edge]++;
        for (int i = 0; i < count(uses); i++)
            if (uses[i] == 1) {
                body.defects.free_edges++;
                body.defects.free_length += body.edges[i].length;
            }
    }
};

/* Rounding, or an open shell, can put a quotient of integrals anywhere. */
Vec3 centre_within(BsBox box, Vec3 reference, Vec3 moment, double weight)
{
    Vec3 centre = vec3_mul_add(reference, 1 / weight, moment);
    return bs_boxes_overlap(box, {centre, centre}, 1) ? centre : bs_box_centre(box);
}

} // namespace

Body describe_body(const TopoDS_Shape &shape)
{
    return std::move(Describer(shape).body);
}

void finish_integrals(const Body &body, BsFace &face, const Integrals &sum)
{
    face.area = fabs(sum.area);
    face.centroid = centre_within(face.box, body.reference, sum.area_moment, sum.area);
}

void export_body(const Body &body, BsBody *out)
{
    out->box = bs_box_empty();
    Vec3 moment = {};
    double volume = 0;
    for (int i = 0; i < count(body.faces); i++) {
        out->area += body.faces[i].area;
        out->box = bs_box_union(out->box, body.faces[i].box);
        volume += body.face_sources[i].integrals.volume;
        moment = vec3_add(moment, body.face_sources[i].integrals.volume_moment);
    }
    out->centroid = centre_within(out->box, body.reference, moment, volume);
    out->volume = fabs(volume);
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
