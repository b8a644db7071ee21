#pragma once

#include "tests/builders/build.h"

typedef struct {
    int parent;
    BsFlangeSpec spec;
    BsTransform frame;
    BsTransform edge; /* the frame that the panel would have if its bend were not there */
    double x0, x1, length;
    BsOutline outline;
    GPtrArray *cuts; /* BsSolid */
    GArray *windows; /* BsSpan, in rising order: where the bend is cut away */
} BsPanel;

struct BsBuild {
    double thickness;
    GPtrArray *panels;
    GPtrArray *pieces; /* BsSolid: glued on */
    GPtrArray *mills;  /* BsSolid: cut from the whole */
};

static inline BsPanel *bs_build_panel(const BsBuild *build, int panel)
{
    return build->panels->pdata[panel];
}

/* A frame inside `frame`, given by its origin and its x and y axes. */
static inline BsTransform bs_subframe(const BsTransform *frame, Vec3 origin, Vec3 x, Vec3 y)
{
    BsTransform inner = {x, y, vec3_cross(x, y), origin};
    return bs_transform_compose(frame, &inner);
}

/* Cuts an outline that is drawn in any frame on the panel. */
void bs_build_cut_in(BsBuild *build, int panel, const BsTransform *frame, BsOutline outline);
