/* Faces of one plane, cylinder or cone, laid out in two coordinates, to ask what lies on them.
 * On a round surface u is the right-handed angle about the axis and v the distance along it. */
#pragma once

#include "kernel/base/indices.h"
#include "kernel/brep/snapshot.h"

G_BEGIN_DECLS

typedef struct {
    BsSurface surface;
    Vec3 x, y; /* square to the axis; on a round surface the faces start at x */
    double u_min, u_max;
    bool all_round;
    GArray *borders;   /* pairs of Vec2 */
    BsIndices *strips; /* the borders that cross each strip of u */
    int n_strips;
} BsChart;

typedef struct {
    Vec3 point;
    double share; /* of the faces' area */
} BsSample;

BsChart *bs_chart_new(const BsBody *body, const BsSurface *surface, const BsIndices *faces);
void bs_chart_free(BsChart *chart);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsChart, bs_chart_free)

/* Whether the point lies over the faces, at any distance from the surface. */
bool bs_chart_covers(const BsChart *chart, Vec3 point);
/* The values of v (doubles, rising) where the line at u enters and leaves the faces, in pairs. */
GArray *bs_chart_scan(const BsChart *chart, double u);
/* BsSamples inside the faces, on about `lines` by `lines` places. */
GArray *bs_chart_sample(const BsChart *chart, int lines);

G_END_DECLS
