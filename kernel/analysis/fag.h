/* The face-adjacency graph that users see: flanges are nodes and bends are arcs. */
#pragma once

#include "kernel/sheet/sheet.h"

G_BEGIN_DECLS

/* Nodes 0 to n_flanges - 1 are the flanges. Any others stand where two bends meet with no flange between
 * them, or where a bend ends the sheet, so that every arc has two nodes. Arc b is bend b. */
typedef struct {
    int n_nodes, n_flanges, n_arcs;
    int (*arc_nodes)[2];  /* in the order of the bend's `ends` */
    BsIndices *node_arcs; /* per node */
} BsFag;

BsFag *bs_fag_new(const BsSheet *sheet);
void bs_fag_free(BsFag *fag);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsFag, bs_fag_free)

BsIndices bs_fag_neighbours(const BsFag *fag, int node);
/* The first bend that joins two nodes, or BS_NONE. */
int bs_fag_arc_between(const BsFag *fag, int a, int b);
int bs_fag_count_pieces(const BsFag *fag);
int bs_fag_count_cycles(const BsFag *fag);
/* Connected, and with every arc listed at both of its nodes. */
bool bs_fag_is_valid(const BsFag *fag);

G_END_DECLS
