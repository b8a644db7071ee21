/* What is drawn on the blank without being cut: the places of forms, flanges and bends. */
#include "kernel/base/tolerances.h"
#include "kernel/flat/stages.h"

/* The coedges of the skin that the form rises from, by the vertex where each starts. */
static GHashTable *foot_of(const BsSheet *sheet, const BsForm *form)
{
    GHashTable *foot = g_hash_table_new(NULL, NULL);
    BS_EACH (face, form->faces) {
        BS_EACH_COEDGE (coedge, sheet->body, face) {
            int mate = sheet->graph->coedge_mate[coedge];
            if (mate != BS_NONE && sheet->faces[sheet->body->coedges[mate].face].skin == form->side)
                g_hash_table_insert(
                    foot, GINT_TO_POINTER(bs_coedge_start(sheet->body, &sheet->body->coedges[mate])),
                    GINT_TO_POINTER(mate));
        }
    }
    return foot;
}

/* Whether the whole foot is one closed run. */
static bool follow_foot(const BsSheet *sheet, const BsForm *form, BsIndices *run)
{
    g_autoptr(GHashTable) foot = foot_of(sheet, form);
    gpointer coedge;
    int first = G_MAXINT;
    GHashTableIter iterator;
    g_hash_table_iter_init(&iterator, foot);
    for (gpointer start; g_hash_table_iter_next(&iterator, &start, NULL);)
        first = MIN(first, GPOINTER_TO_INT(start));
    int vertex = first;
    while (g_hash_table_steal_extended(foot, GINT_TO_POINTER(vertex), NULL, &coedge)) {
        bs_indices_add(run, GPOINTER_TO_INT(coedge));
        vertex = bs_coedge_end(sheet->body, &sheet->body->coedges[GPOINTER_TO_INT(coedge)]);
    }
    return run->count > 0 && vertex == first && g_hash_table_size(foot) == 0;
}

static BsPath outline_of_form(const BsFlat *flat, const BsForm *form)
{
    BsUnrolling unrolling = bs_flat_unrolling(flat);
    g_auto(BsIndices) foot = {0};
    if (follow_foot(unrolling.sheet, form, &foot))
        return bs_unroll_from_top(flat, &foot, bs_skin_opposite(form->side));
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    BS_EACH (face, form->faces)
        bs_unroll_face_points(&unrolling, face, BS_TOL_CHORD, points);
    return bs_hull_path(points);
}

void bs_mark_forms(BsFlat *flat)
{
    const BsSheet *sheet = flat->analysis->sheet;
    flat->marks = g_new(BsFlatMark, sheet->n_forms);
    for (int form = 0; form < sheet->n_forms; form++)
        flat->marks[flat->n_marks++] = (BsFlatMark){outline_of_form(flat, &sheet->forms[form]), form};
}

void bs_unroll_patches(BsFlat *flat)
{
    const BsSheet *sheet = flat->analysis->sheet;
    const BsBody *body = sheet->body;
    flat->patches = g_new(BsFlatPatch, sheet->role_counts[BS_ROLE_FLANGE] + sheet->role_counts[BS_ROLE_BEND]);
    for (int face = 0; face < body->n_faces; face++) {
        if (sheet->faces[face].skin != sheet->cut_skin)
            continue;
        BsFlatPatch patch = {.zone = sheet->faces[face].zones.items[0]};
        int n_loops =
            patch.zone < sheet->n_flanges ? MIN(body->faces[face].n_loops, 1) : body->faces[face].n_loops;
        for (const BsLoop *loop = &body->loops[body->faces[face].first_loop]; n_loops-- > 0; loop++) {
            g_auto(BsIndices) coedges = {0};
            for (int i = 0; i < loop->n_coedges; i++)
                bs_indices_add(&coedges, loop->first_coedge + i);
            BsPath path = bs_unroll_from_top(flat, &coedges, sheet->cut_skin);
            bool outer = patch.path.count == 0 || bs_path_area(&path) > bs_path_area(&patch.path);
            bs_path_clear(outer ? &patch.path : &path);
            patch.path = outer ? path : patch.path;
        }
        flat->patches[flat->n_patches++] = patch;
    }
}
