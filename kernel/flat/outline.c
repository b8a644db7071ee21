#include "kernel/flat/stages.h"

typedef struct {
    const BsSheet *sheet;
    BsIndices coedges; /* of all the outer contours */
    int *next;         /* per item of `coedges` */
} Rims;

static int zone_of(const Rims *rims, int at)
{
    const BsCoedge *coedge = &rims->sheet->body->coedges[rims->coedges.items[at]];
    return bs_sheet_zone_at(rims->sheet, coedge->face, rims->sheet->body->edges[coedge->edge].middle);
}

static double place_along(const Rims *rims, const BsBend *bend, int at)
{
    const BsBody *body = rims->sheet->body;
    return vec3_dot(body->vertices[bs_coedge_end(body, &body->coedges[rims->coedges.items[at]])], bend->axis);
}

/* The rims cross a torn joint at both ends of each stretch of it. Swapping where the two crossings lead
 * sends each rim along the tear and back on its own side. */
static void cut_along(Rims *rims, const BsJoint *joint)
{
    const BsBend *bend = &rims->sheet->bends[bs_zone_bend(rims->sheet, joint->zones[0])];
    g_auto(BsIndices) crossings = {0};
    for (int at = 0; at < rims->coedges.count; at++) {
        int from = zone_of(rims, at), to = zone_of(rims, rims->next[at]);
        if (from == to || MAX(from, to) != joint->zones[0] || MIN(from, to) != joint->zones[1])
            continue;
        bs_indices_add(&crossings, at);
        for (int *last = &crossings.items[crossings.count - 1];
             last > crossings.items && place_along(rims, bend, last[-1]) > place_along(rims, bend, at);
             last--) {
            last[0] = last[-1];
            last[-1] = at;
        }
    }
    for (int i = 0; i + 1 < crossings.count; i += 2) {
        int swapped = rims->next[crossings.items[i]];
        rims->next[crossings.items[i]] = rims->next[crossings.items[i + 1]];
        rims->next[crossings.items[i + 1]] = swapped;
    }
}

static void clear_run(gpointer run)
{
    bs_indices_clear(run);
}

GArray *bs_outline_runs(const BsUnrolling *unrolling)
{
    const BsSheet *sheet = unrolling->sheet;
    Rims rims = {.sheet = sheet, .next = g_new(int, sheet->body->n_coedges)};
    for (const BsContour *contour = sheet->contours; contour < sheet->contours + sheet->n_contours;
         contour++) {
        if (contour->hole != BS_NONE)
            continue;
        for (int i = 0; i < contour->coedges.count; i++)
            rims.next[rims.coedges.count + i] = rims.coedges.count + (i + 1) % contour->coedges.count;
        bs_indices_append(&rims.coedges, &contour->coedges);
    }
    for (int joint = 0; joint < sheet->n_joints; joint++)
        if (bs_pose_tears(unrolling->pose, &sheet->joints[joint]))
            cut_along(&rims, &sheet->joints[joint]);

    GArray *runs = g_array_new(FALSE, FALSE, sizeof(BsIndices));
    g_array_set_clear_func(runs, clear_run);
    for (int start = 0; start < rims.coedges.count; start++) {
        BsIndices run = {0};
        for (int at = start, next; (next = rims.next[at]) != BS_NONE; at = next) {
            bs_indices_add(&run, rims.coedges.items[at]);
            rims.next[at] = BS_NONE;
        }
        if (run.count > 0)
            g_array_append_val(runs, run);
    }
    bs_indices_clear(&rims.coedges);
    g_free(rims.next);
    return runs;
}
