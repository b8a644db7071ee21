/* How the bends lie in the flat pattern, and what hangs on each side of them. */
#pragma once

#include "kernel/flat/flat.h"

G_BEGIN_DECLS

typedef struct {
    Vec2 origin, along; /* the middle line */
    Vec2 outward;       /* square to it, from the fixed side to the moving side */
    BsSpan span;        /* of all segments, along the line from `origin` */
    double half_width;
    const bool *beyond;  /* per zone: is it the bend itself, or on its moving side? */
    double moving_share; /* of the sheet's area, 0 to 1 */
} BsBendLayout;

/* One per bend. Free with g_free. */
BsBendLayout *bs_bend_layouts_new(const BsFlat *flat);

/* NULL if the bend has no line. */
const BsFlatBendLine *bs_flat_longest_line(const BsFlat *flat, int bend);
/* Do two unit directions point at the same side of the blank? */
bool bs_same_side(Vec2 a, Vec2 b);
/* How far a zone reaches along a unit direction, counted from `origin`. */
BsSpan bs_zone_reach(const BsFlat *flat, int zone, Vec2 origin, Vec2 direction);

G_END_DECLS
