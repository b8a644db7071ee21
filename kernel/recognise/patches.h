/* Patches: neighbouring faces on one surface, taken together. Recognition works on these, so it makes no
 * difference how an exporter split the faces. */
#pragma once

#include "kernel/brep/chart.h"
#include "kernel/brep/surface.h"
#include "kernel/sheet/sheet.h"

typedef struct {
    BsSurface surface;
    Vec3 point; /* on the surface */
    BsIndices faces;
    double area;
    BsBox box;
    BsChart *chart;  /* made on first use */
    GArray *samples; /* likewise */

    BsSkin skin;     /* BS_SKIN_NEITHER until the skins have spread to it */
    BsIndices twins; /* the patches that lie one thickness behind it */
    bool twins_known;
} BsPatch;

typedef struct {
    const BsBody *body;
    const BsFaceGraph *graph;
    BsPatch *items;
    int count;
    int *of_face;
} BsPatches;

BsPatches *bs_patches_new(const BsBody *body, const BsFaceGraph *graph);
void bs_patches_free(BsPatches *patches);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsPatches, bs_patches_free)

/* Both only for a patch that unrolls. */
const BsChart *bs_patch_chart(BsPatches *patches, int patch);
const GArray *bs_patch_samples(BsPatches *patches, int patch);

/* An edge between a patch and another. */
typedef struct {
    int patch; /* the other one */
    const BsEdge *edge;
    Vec3 inward;     /* from the edge's middle into the first patch */
    double turn_deg; /* how far the surface turns there: positive over a convex edge */
} BsBorder;

/* Returns the patch's BsBorders. */
GArray *bs_patch_borders(const BsPatches *patches, int patch);
bool bs_border_is_smooth(const BsBorder *border);
/* Straight, and parallel to `direction`. */
bool bs_border_runs_along(const BsBorder *border, const BsBody *body, Vec3 direction);

#define BS_EACH_BORDER(border, borders)                              \
    for (const BsBorder *border = (const BsBorder *)(borders)->data; \
         border && border < (const BsBorder *)(borders)->data + (borders)->len; border++)
