/* The FAG or the face graph, laid out for drawing. Coordinates are pixels at full size, with y downwards. */
#pragma once

#include "kernel/plane/path.h"
#include "render/palette.h"

#include <cairo.h>

G_BEGIN_DECLS

#define BS_GRAPH_NODE_RADIUS 13.0
#define BS_GRAPH_READABLE_SCALE 0.68 /* the least at which labels read easily */

typedef struct {
    BsItem item; /* none where two bends meet, or one ends the sheet */
    Vec2 at;
    char label[16];
    BsPaint paint;
    bool is_base;
    int n_hidden; /* neighbours that are left out */
} BsGraphNode;

typedef struct {
    BsItem item; /* a bend; none in the face graph, whose arcs have a convexity and no label */
    int from, to;
    Vec2 label_at;
    char label[32]; /* of one line, or of two where room is short */
    BsPaint paint;
    BsConvexity convexity;
    bool closes_cycle;
} BsGraphArc;

typedef struct {
    BsGraphNode *nodes;
    BsGraphArc *arcs;
    int n_nodes, n_arcs;
    int n_cycles;
    Vec2 label_size;
    BsRect bounds;
    Vec2 focus; /* the place to show first, when not all fits */
} BsGraph;

/* "B3 ↑ 90°". The result is freed. */
typedef char *(*BsBendCaption)(gpointer data, int bend);

/* A tree that spreads from the base, to one side or to both, whichever fills `room` better. */
BsGraph *bs_graph_of_flanges(const BsAnalysis *analysis, Vec2 room, BsBendCaption caption, gpointer data);
/* Every face of a body with no more than `max_faces`; else that many around `centre`, or around the base. */
BsGraph *bs_graph_of_faces(const BsAnalysis *analysis, BsItem centre, int max_faces);
void bs_graph_free(BsGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsGraph, bs_graph_free)

/* Sets `bounds`, once all is placed. */
void bs_graph_measure(BsGraph *graph);
BsItem bs_graph_pick(const BsGraph *graph, Vec2 point);
bool bs_graph_locate(const BsGraph *graph, BsItem item, Vec2 *at);
/* The next node or label from `item` in a direction; the first node if `item` is not shown. */
BsItem bs_graph_step(const BsGraph *graph, BsItem item, Vec2 direction);

typedef struct {
    bool dark;
    double scale;         /* of `cr`; text too small to read is left out */
    const BsSheet *sheet; /* to light the faces of a selected flange or bend */
    BsItem selection, hover;
} BsGraphLook;

void bs_graph_draw(const BsGraph *graph, cairo_t *cr, const BsGraphLook *look);
/* Sets the colour, width and dashes of an arc of the face graph. */
void bs_graph_set_convexity_pen(cairo_t *cr, BsConvexity convexity, bool dark);

G_END_DECLS
