#include "kernel/analysis/fag.h"

/* End `end` of bend `bend` as a member of a set, after the flanges. */
static int end_member(const BsSheet *sheet, int bend, int end)
{
    return sheet->n_flanges + 2 * bend + end;
}

static int joint_member(const BsSheet *sheet, const BsJoint *joint, int side)
{
    int bend = bs_zone_bend(sheet, joint->zones[side]);
    return bend == BS_NONE ? joint->zones[side]
                           : end_member(sheet, bend, joint->turn[side] > sheet->bends[bend].sweep / 2);
}

BsFag *bs_fag_new(const BsSheet *sheet)
{
    int n_members = end_member(sheet, sheet->n_bends, 0);
    g_autofree int *sets = bs_sets_new(n_members), *nodes = g_new(int, n_members);
    for (const BsJoint *joint = sheet->joints; joint < sheet->joints + sheet->n_joints; joint++)
        bs_sets_join(sets, joint_member(sheet, joint, 0), joint_member(sheet, joint, 1));

    BsFag *fag = g_new0(BsFag, 1);
    fag->n_flanges = sheet->n_flanges;
    fag->n_arcs = sheet->n_bends;
    for (int member = 0; member < n_members; member++) {
        int set = bs_sets_find(sets, member);
        nodes[member] = set == member || member < sheet->n_flanges ? fag->n_nodes++ : nodes[set];
    }
    fag->arc_nodes = g_malloc_n(fag->n_arcs, sizeof *fag->arc_nodes);
    fag->node_arcs = g_new0(BsIndices, fag->n_nodes);
    for (int bend = 0; bend < fag->n_arcs; bend++) {
        for (int end = 0; end < 2; end++) {
            int node = fag->arc_nodes[bend][end] = nodes[end_member(sheet, bend, end)];
            bs_indices_add_once(&fag->node_arcs[node], bend);
        }
    }
    return fag;
}

void bs_fag_free(BsFag *fag)
{
    bs_index_lists_free(fag->node_arcs, fag->n_nodes);
    g_free(fag->arc_nodes);
    g_free(fag);
}

static int other_node(const BsFag *fag, int arc, int node)
{
    return fag->arc_nodes[arc][fag->arc_nodes[arc][0] == node];
}

BsIndices bs_fag_neighbours(const BsFag *fag, int node)
{
    BsIndices neighbours = {0};
    BS_EACH (arc, fag->node_arcs[node])
        bs_indices_add_once(&neighbours, other_node(fag, arc, node));
    return neighbours;
}

int bs_fag_arc_between(const BsFag *fag, int a, int b)
{
    BS_EACH (arc, fag->node_arcs[a])
        if (other_node(fag, arc, a) == b)
            return arc;
    return BS_NONE;
}

int bs_fag_count_pieces(const BsFag *fag)
{
    g_autofree int *sets = bs_sets_new(fag->n_nodes);
    for (int arc = 0; arc < fag->n_arcs; arc++)
        bs_sets_join(sets, fag->arc_nodes[arc][0], fag->arc_nodes[arc][1]);
    return bs_sets_count(sets, fag->n_nodes);
}

int bs_fag_count_cycles(const BsFag *fag)
{
    return fag->n_arcs - fag->n_nodes + bs_fag_count_pieces(fag);
}

bool bs_fag_is_valid(const BsFag *fag)
{
    for (int arc = 0; arc < fag->n_arcs; arc++) {
        for (int end = 0; end < 2; end++) {
            int node = fag->arc_nodes[arc][end];
            if (node < 0 || node >= fag->n_nodes || !bs_indices_have(&fag->node_arcs[node], arc))
                return false;
        }
    }
    return bs_fag_count_pieces(fag) == 1;
}
