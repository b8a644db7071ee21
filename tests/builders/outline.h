/* Small closed figures of lines and arcs, passed by value, from which test parts are swept. */
#pragma once

#include "kernel/base/vec.h"

G_BEGIN_DECLS

#define BS_OUTLINE_MAX 48

typedef struct {
    int count;
    Vec2 points[BS_OUTLINE_MAX];
    double bulges[BS_OUTLINE_MAX]; /* of the piece to the next point: tan(sweep / 4), anticlockwise */
} BsOutline;

/* One piece of a strip: a straight, then a bend that turns left when its angle is positive. */
typedef struct {
    double length, angle_deg, inner_radius;
} BsStripStep;

/* BS_POLYGON(x0, y0, x1, y1, ...) */
#define BS_POLYGON(...)                               \
    bs_outline_polygon((const double[]){__VA_ARGS__}, \
                       sizeof((const double[]){__VA_ARGS__}) / (2 * sizeof(double)))
BsOutline bs_outline_polygon(const double *coordinates, int n_points);
/* The points run anticlockwise from (x0, y0). */
BsOutline bs_outline_rectangle(double x0, double y0, double x1, double y1);
BsOutline bs_outline_circle(double x, double y, double diameter);
/* Between the centres of its two round ends. */
BsOutline bs_outline_slot(Vec2 from, Vec2 to, double width);
/* The section of a bent strip that starts along x, between y = 0 and y = thickness. */
BsOutline bs_outline_strip(double thickness, const BsStripStep *steps, int n_steps);

/* Rounds the corner between two straights. Later points move up by one. */
BsOutline bs_outline_round_corner(BsOutline outline, int corner, double radius);
BsOutline bs_outline_rounded(BsOutline polygon, double radius);

G_END_DECLS
