/* One line or arc of a contour, and exact measurements to it. */
#pragma once

#include "kernel/plane/rect_tree.h"

G_BEGIN_DECLS

typedef struct {
    Vec2 from, to;
    BsArc arc; /* with a radius of 0 on a line */
    int hole;  /* BS_NONE on the outline */
    int face;
} BsCut;

typedef struct {
    double distance;
    Vec2 from, to;
} BsGap;

BsCut bs_cut_of_path(const BsPath *path, int index, int hole);
BsCut bs_cut_line(Vec2 from, Vec2 to);
BsRect bs_cut_bounds(const BsCut *cut);
Vec2 bs_cut_nearest(const BsCut *cut, Vec2 point);
/* The shortest way from `a` to `b`, which must not cross. */
BsGap bs_cut_gap(const BsCut *a, const BsCut *b);
/* How far along the line through `origin` the cut crosses it. Returns how many times it does. */
int bs_cut_crossings(const BsCut *cut, Vec2 origin, Vec2 direction, double along[2]);

G_END_DECLS
