/* Finds the lines along which the blank is cut.
 *
 * Seen from the cut skin, the blank is covered by that skin and by every other face that looks the same
 * way: chamfers, countersinks, pocket floors, the tops of forms and studs. The edge of that cover is the
 * cut, so a countersink cuts at its narrowest from either side, and nothing blind cuts at all. */
#include "kernel/base/tolerances.h"
#include "kernel/recognise/survey.h"

typedef enum { FACES_VIEWER, FACES_AWAY, EDGE_ON } Facing;

static Facing facing_of(const BsSurvey *survey, int face)
{
    BsSkin cut_skin = survey->sheet->cut_skin;
    const BsFaceSurvey *item = &survey->faces[face];
    if (bs_is_skin(survey, face))
        return survey->sheet->faces[face].skin == cut_skin ? FACES_VIEWER : FACES_AWAY;
    if (bs_is_stretched_skin(survey, face) && survey->sheet->faces[face].role == BS_ROLE_FORM)
        return survey->patches->items[survey->patches->of_face[face]].skin == cut_skin ? FACES_VIEWER
                                                                                       : FACES_AWAY;
    if (survey->faces[face].settled && survey->sheet->faces[face].role == BS_ROLE_UNEXPLAINED)
        return FACES_AWAY;
    double least = cut_skin == BS_SKIN_FRONT ? item->least_tilt : -item->most_tilt;
    double lean = sin(bs_radians(BS_TOL_WALL_DEG));
    /* A wall from skin to skin counts only if it leans all along; anything else, if it leans anywhere. */
    if (bs_is_through_wall(survey, face))
        return least > lean ? FACES_VIEWER : FACES_AWAY;
    if (bs_is_upright(survey, face))
        return EDGE_ON;
    return least > -lean ? FACES_VIEWER : FACES_AWAY;
}

static bool *first_guess_of_cover(const BsSurvey *survey)
{
    const BsFaceGraph *graph = survey->sheet->graph;
    g_autofree Facing *facings = g_new(Facing, graph->n_faces);
    bool *cover = g_new(bool, graph->n_faces);
    for (int face = 0; face < graph->n_faces; face++)
        facings[face] = facing_of(survey, face);
    for (int face = 0; face < graph->n_faces; face++) {
        cover[face] = facings[face] != FACES_AWAY;
        if (facings[face] != EDGE_ON)
            continue;
        /* The riser of a step joins cover to cover; a wall that is cut drops to the far side. */
        BS_EACH (arc, graph->face_arcs[face]) {
            int other = bs_arc_other_face(&graph->arcs[arc], face);
            cover[face] &= facings[other] != FACES_AWAY ||
                           (bs_is_through_wall(survey, other) && bs_is_upright(survey, other));
        }
    }
    return cover;
}

/* Faces with the value `side` keep it only where they are joined to the skin on that side. */
static void drop_islands(const BsSurvey *survey, bool *cover, bool side)
{
    const BsFaceGraph *graph = survey->sheet->graph;
    g_autofree bool *reached = g_new0(bool, graph->n_faces);
    g_auto(BsIndices) queue = {0};
    for (int face = 0; face < graph->n_faces; face++) {
        reached[face] = bs_is_skin(survey, face) && cover[face] == side;
        if (reached[face])
            bs_indices_add(&queue, face);
    }
    BS_EACH (face, queue) {
        BS_EACH (arc, graph->face_arcs[face]) {
            int other = bs_arc_other_face(&graph->arcs[arc], face);
            if (!reached[other] && cover[other] == side) {
                reached[other] = true;
                bs_indices_add(&queue, other);
            }
        }
    }
    for (int face = 0; face < graph->n_faces; face++)
        if (!reached[face])
            cover[face] = !side;
}

static bool is_rim(const BsSurvey *survey, const bool *cover, int coedge)
{
    int beyond = bs_face_beyond(survey->body, survey->sheet->graph, coedge);
    int face = survey->body->coedges[coedge].face;
    return cover[face] &&
           (beyond == BS_NONE || !cover[beyond] || bs_skins_are_fused(survey->sheet, face, beyond));
}

/* Turns about the coedge's end, through the cover, to the next piece of rim. BS_NONE on broken topology. */
static int next_on_rim(const BsSurvey *survey, const bool *cover, int coedge)
{
    const BsFaceGraph *graph = survey->sheet->graph;
    int next = graph->coedge_next[coedge];
    for (int turns = 0; !is_rim(survey, cover, next); turns++) {
        if (turns > survey->body->n_coedges)
            return BS_NONE;
        next = graph->coedge_next[graph->coedge_mate[next]];
    }
    return next;
}

void bs_trace_contours(BsSurvey *survey)
{
    g_autofree bool *cover = first_guess_of_cover(survey);
    g_autofree bool *traced = g_new0(bool, survey->body->n_coedges);
    drop_islands(survey, cover, false);
    drop_islands(survey, cover, true);
    for (int start = 0; start < survey->body->n_coedges; start++) {
        if (traced[start] || !is_rim(survey, cover, start))
            continue;
        BsContour contour = {.hole = BS_NONE};
        for (int coedge = start; coedge != BS_NONE && !traced[coedge];
             coedge = next_on_rim(survey, cover, coedge)) {
            traced[coedge] = true;
            bs_indices_add(&contour.coedges, coedge);
        }
        g_array_append_val(survey->contours, contour);
    }
}
