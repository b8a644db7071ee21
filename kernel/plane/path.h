/* Closed plane figures made of lines and arcs. */
#pragma once

#include "kernel/base/vec.h"

G_BEGIN_DECLS

typedef struct {
    Vec2 point;
    double bulge; /* of the piece to the next corner: tan(sweep / 4), positive anticlockwise, 0 straight */
    int face;     /* the wall that this piece cuts, or BS_NONE */
} BsCorner;

/* The last corner leads back to the first. A circle is two corners with a bulge of 1 or -1. */
typedef struct {
    BsCorner *corners;
    int count;
} BsPath;

typedef struct {
    Vec2 min, max;
} BsRect;

typedef struct {
    Vec2 centre;
    double radius;
    double start, sweep; /* radians; sweep is signed */
} BsArc;

void bs_path_add(BsPath *path, Vec2 point, double bulge, int face);
void bs_path_clear(BsPath *path);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BsPath, bs_path_clear)

void bs_path_reverse(BsPath *path);

BsArc bs_arc_from_bulge(Vec2 from, Vec2 to, double bulge);
/* The arc that leaves corner `index`, whose bulge must not be 0. */
BsArc bs_path_arc(const BsPath *path, int index);
bool bs_path_is_circle(const BsPath *path, Vec2 *centre, double *radius);
/* Positive when it runs anticlockwise. */
double bs_path_area(const BsPath *path);
double bs_path_piece_length(const BsPath *path, int index);
double bs_path_length(const BsPath *path);
BsRect bs_path_bounds(const BsPath *path);
bool bs_path_contains(const BsPath *path, Vec2 point);
/* Appends the piece that leaves corner `index` to `points` (Vec2), without its end. Chords stay within `sag`.
 */
void bs_path_trace_piece(const BsPath *path, int index, double sag, GArray *points);
void bs_path_trace(const BsPath *path, double sag, GArray *points);

G_END_DECLS
