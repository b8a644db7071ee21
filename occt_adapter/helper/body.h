/* A shape as the snapshot's plain data, beside the OpenCASCADE faces and edges that it came from. */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/brep/snapshot.h"
#include "occt_adapter/helper/convert.h"

#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>

#include <string>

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
};

struct FaceSource {
    TopoDS_Face shape;
    int shell;
    Integrals integrals;
    bool flipped; /* the snapshot's face points the other way */
};

/* What shows that a shape needs healing. */
struct Defects {
    int free_edges = 0;
    int bad_faces = 0; /* a loop has a gap or runs the wrong way, or the face cannot be measured */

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
};

/* body.cpp */
Body describe_body(const TopoDS_Shape &shape);
/* Fills in the geometry and warnings. */
void export_body(const Body &body, BsBody *out);

/* edges.cpp: false for an edge of no length. The vertices are left to the caller. */
bool describe_edge(const TopoDS_Edge &shape, BsEdge &edge, EdgeSource &source, std::vector<Vec3> &points);
void describe_line(Vec3 start, Vec3 end, BsEdge &edge, EdgeSource &source);

/* surfaces.cpp */
BsSurface describe_surface(const TopoDS_Face &face);
/* The outward normal of a plane, cylinder or cone. */
Vec3 ruled_normal(const BsSurface &surface, Vec3 point);

inline bool is_ruled(const BsSurface &surface)
{
    return surface.kind < BS_SURFACE_FREEFORM;
}

/* measure.cpp: area, centroid, box, middle and normals. False if the loops do not bound the face. */
bool measure_face(Body &body, int face);

/* heal.cpp: one body for a solid; for loose faces, one for each shell that they form. */
std::vector<Body> make_bodies(const TopoDS_Shape &shape, BsTimings *timings);

/* mesh.cpp */
void mesh_body(const Body &body, BsMesh *out);

} // namespace bs
