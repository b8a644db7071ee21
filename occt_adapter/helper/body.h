/* A shape as the snapshot's plain data, beside the OpenCASCADE faces and edges that it came from. */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/brep/snapshot.h"
#include "occt_adapter/helper/convert.h"

#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>

#include <string>

class ShapeBuild_ReShape;

namespace bs
{

/* A Gauss point of an edge: summing f(point) * step over them integrates f along it. */
struct Node {
    Vec3 point, step;
};

struct EdgeSource {
    TopoDS_Edge shape; /* null on an edge that bridges a gap in a loop */
    std::vector<Node> nodes;
    BsBox box;
};

/* Integrals over a face. The volume is that of the cone from the face to the body's `reference` point, and
 * both moments are taken about that point. */
struct Integrals {
    double area, volume;
    Vec3 area_moment, volume_moment;

    /* `offset` leads from the reference point to a patch of the face. */
    void add(Vec3 offset, Vec3 normal, double patch_area)
    {
        double cone = patch_area * vec3_dot(offset, normal) / 3;
        area += patch_area;
        volume += cone;
        area_moment = vec3_mul_add(area_moment, patch_area, offset);
        volume_moment = vec3_mul_add(volume_moment, 0.75 * cone, offset);
    }

    void add(const Integrals &more)
    {
        area += more.area;
        volume += more.volume;
        area_moment = vec3_add(area_moment, more.area_moment);
        volume_moment = vec3_add(volume_moment, more.volume_moment);
    }
};

struct FaceSource {
    TopoDS_Face shape;
    int shell;
    bool fitted;  /* the snapshot's surface stands in for a spline */
    bool flipped; /* the snapshot's face points the other way */
    Integrals integrals;
};

/* What shows that a shape needs healing. */
struct Defects {
    int free_edges = 0;
    int bad_faces = 0; /* a loop has a gap or runs the wrong way, or the face cannot be measured */
    double free_length = 0;

    int total() const
    {
        return free_edges + bad_faces;
    }
};

struct Body {
    std::vector<BsFace> faces;
    std::vector<BsLoop> loops;
    std::vector<BsCoedge> coedges;
    std::vector<BsEdge> edges;
    std::vector<Vec3> vertices, points;

    std::vector<FaceSource> face_sources;
    std::vector<EdgeSource> edge_sources;
    Vec3 reference;
    Defects defects;
    std::vector<std::pair<BsWarningCode, std::string>> warnings;

    Slice<BsLoop> loops_of(const BsFace &face)
    {
        return {loops.data() + face.first_loop, face.n_loops};
    }
    Slice<BsCoedge> coedges_of(const BsLoop &loop)
    {
        return {coedges.data() + loop.first_coedge, loop.n_coedges};
    }
    Slice<BsCoedge> coedges_of(const BsFace &face)
    {
        if (face.n_loops == 0)
            return {nullptr, 0};
        BsCoedge *first = coedges_of(loops[face.first_loop]).begin();
        return {first, static_cast<int>(coedges_of(loops[face.first_loop + face.n_loops - 1]).end() - first)};
    }
};

inline bool is_ruled(const BsSurface &surface)
{
    return surface.kind < BS_SURFACE_FREEFORM;
}

/* body.cpp */
Body describe_body(const TopoDS_Shape &shape);
/* Sets the face's area and centroid. */
void finish_integrals(const Body &body, BsFace &face, const Integrals &sum);
/* Fills in the geometry and the warnings. */
void export_body(const Body &body, BsBody *out);

/* edges.cpp: `edge` comes with its vertices. False for an edge of no length. */
bool describe_edge(const TopoDS_Edge &shape, Body &body, BsEdge &edge, EdgeSource &source);
void describe_line(Vec3 start, Vec3 end, BsEdge &edge, EdgeSource &source);

/* surfaces.cpp: `inside` is a point of the face's boundary. */
BsSurface describe_surface(FaceSource &source, Vec3 inside);
/* The outward normal of a plane, cylinder or cone. */
Vec3 ruled_normal(const BsSurface &surface, Vec3 point);
/* The same boundary on the plane, cylinder or cone that was fitted to it. */
TopoDS_Face face_on_fit(const BsFace &face, const FaceSource &source);

/* measure_ruled.cpp, measure_curved.cpp: integrals, middle and normals, and what the box lacks after the
 * boundary. False if the loops do not bound the face. */
bool measure_ruled(Body &body, BsFace &face, FaceSource &source);
bool measure_curved(Body &body, BsFace &face, FaceSource &source);

/* pcurves.cpp: gives a face the p-curves and seams that an unhealed one lacks. P-curves are added to the
 * shared edges in place; edges that had to be split are recorded in `changes`, which may be null. */
TopoDS_Shape parametrise(const TopoDS_Face &face, const Handle(ShapeBuild_ReShape) & changes);

/* orient.cpp: for each face, the lowest face that it is connected to. */
std::vector<int> connected_sets(const Body &body);
/* Turns every face outwards, and returns how many the file had the wrong way. */
int orient_body(Body &body);

/* heal.cpp: one body for a solid; for loose faces, one for each shell that they form. */
std::vector<Body> make_bodies(const TopoDS_Shape &shape, BsTimings *timings);

/* mesh.cpp */
std::vector<BsMesh> mesh_bodies(std::vector<Body> &bodies);

} // namespace bs
