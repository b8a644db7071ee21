/* The snapshot: a STEP file as plain, index-linked data, in millimetres and doubles.
 *
 * A snapshot holds bodies. A body holds faces; a face is a piece of a surface bounded by loops; a loop is
 * a closed run of coedges; a coedge is one face's use of an edge; an edge runs between two vertices.
 * Every index counts within its body. The loops of a face, and the coedges of a loop, lie side by side.
 *
 * Orientation: normals point out of the material, and seen from outside, a face lies to the left of its
 * coedges. So the two coedges of a sound edge run in opposite directions.
 *
 * A face that goes all the way round a cylinder or cone comes either with a seam (one edge used twice by
 * that face) or as two rim loops without one. Edges of no length, as at the tip of a cone, are left out. */
#pragma once

#include "kernel/base/diagnostics.h"
#include "kernel/base/transform.h"

G_BEGIN_DECLS

typedef enum {
    BS_SURFACE_PLANE,
    BS_SURFACE_CYLINDER,
    BS_SURFACE_CONE,
    BS_SURFACE_FREEFORM, /* a spline, extrusion or revolution that fits none of the above */
    BS_SURFACE_OTHER,    /* sphere or torus */
    BS_SURFACE_KIND_COUNT,
} BsSurfaceKind;

/* Plane: through `origin`, and `axis` is the outward normal.
 * Cylinder: `radius` around the line through `origin` along `axis`.
 * Cone: the apex is `origin`, and `axis` points from it towards the face, so 0 < half_angle < pi/2.
 * Other: the centre and axis of the sphere or torus; `radius` is the sphere's or the tube's. */
typedef struct {
    BsSurfaceKind kind;
    bool concave; /* cylinder, cone, other: the material lies outside, as around a hole */
    Vec3 origin, axis;
    double radius;
    double half_angle;
    double residual; /* largest distance from the spline that this was fitted to; 0 when exact */
} BsSurface;

typedef struct {
    BsSurface surface;
    Vec3 point, normal; /* a point on the surface, near the face's middle, and the outward normal there */
    double area;
    Vec3 centroid;
    BsBox box;
    int first_loop, n_loops; /* on a plane the first loop is the outer one */
} BsFace;

typedef struct {
    int first_coedge, n_coedges;
} BsLoop;

typedef struct {
    int edge, face;
    bool reversed; /* runs from the edge's end to its start */
    Vec3 normal;   /* the face's outward normal at the edge's `middle` */
} BsCoedge;

typedef enum { BS_EDGE_LINE, BS_EDGE_ARC, BS_EDGE_POLYLINE } BsEdgeKind;

typedef struct {
    BsEdgeKind kind;
    int start, end; /* vertices; the same one on a closed edge */
    double length;
    Vec3 middle, tangent;      /* a point about halfway, and the unit direction of travel there */
    Vec3 centre, axis;         /* arc: turns right-handed about `axis` from start to end */
    double radius, sweep;      /* arc: 0 < sweep <= 2 pi */
    int first_point, n_points; /* polyline: in the body's `points`, ends included, within BS_TOL_CHORD */
} BsEdge;

/* One solid, or one shell that would not close. Its geometry lies where its first instance is placed. */
typedef struct {
    char *name;
    char *material; /* NULL when the file names none */
    double density; /* g/cm3; 0 when the file gives none */
    bool closed;
    double volume, area;
    Vec3 centroid; /* of the volume */
    BsBox box;

    BsTransform *instances; /* from the stored geometry to each instance; the first is the identity */
    BsFace *faces;
    BsLoop *loops;
    BsCoedge *coedges;
    BsEdge *edges;
    Vec3 *vertices;
    Vec3 *points;
    int n_instances, n_faces, n_loops, n_coedges, n_edges, n_vertices, n_points;

    BsWarnings warnings; /* what was mended in this body, or could not be */
} BsBody;

/* Reference-counted, and immutable once the importer hands it over. All text is valid UTF-8. */
typedef struct {
    char *part_name;
    char *schema;       /* "AP203", "AP214" or "AP242" */
    char *source_unit;  /* "millimetre", "inch", "metre", ... */
    char *content_hash; /* of the file's bytes, in hexadecimal: the key for all that is stored about it */
    BsBody *bodies;
    int n_bodies;
    BsWarnings warnings; /* about the file as a whole */
    BsTimings timings;
} BsSnapshot;

/* The snapshot owns every pointer in it, and frees them with g_free. */
BsSnapshot *bs_snapshot_new(void);
BsSnapshot *bs_snapshot_ref(BsSnapshot *snapshot);
void bs_snapshot_unref(BsSnapshot *snapshot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsSnapshot, bs_snapshot_unref)

void bs_body_clear(BsBody *body);

/* Appends the coedge's course to `points` (Vec3), without its last point. Chords stay within `sag`. */
void bs_coedge_trace(const BsBody *body, const BsCoedge *coedge, double sag, GArray *points);
void bs_loop_trace(const BsBody *body, const BsLoop *loop, double sag, GArray *points);

static inline int bs_coedge_start(const BsBody *body, const BsCoedge *coedge)
{
    return coedge->reversed ? body->edges[coedge->edge].end : body->edges[coedge->edge].start;
}

static inline int bs_coedge_end(const BsBody *body, const BsCoedge *coedge)
{
    return coedge->reversed ? body->edges[coedge->edge].start : body->edges[coedge->edge].end;
}

G_END_DECLS
