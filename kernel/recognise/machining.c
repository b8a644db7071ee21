/* Metal taken away without going through: chamfers, steps, pockets, blind holes and engraving. */
#include "kernel/base/tolerances.h"
#include "kernel/recognise/survey.h"

#include <glib/gi18n-lib.h>

/* A recess no deeper than this, in millimetres and as a share of the thickness, is a marking. */
#define MAX_ENGRAVING_DEPTH 0.3
#define MAX_ENGRAVING_SHARE 0.25

static bool is_open(const BsSurvey *survey, int face)
{
    return !survey->faces[face].settled;
}

static bool is_cut_wall(const BsSurvey *survey, int face)
{
    BsRole role = survey->sheet->faces[face].role;
    return role == BS_ROLE_EDGE_WALL || role == BS_ROLE_HOLE;
}

/* The contour meets a chamfer on the far skin just as it meets a wall. */
static void reopen_chamfers(BsSurvey *survey)
{
    for (int face = 0; face < survey->body->n_faces; face++) {
        if (survey->sheet->faces[face].role == BS_ROLE_EDGE_WALL && !bs_is_upright(survey, face) &&
            !bs_is_through_wall(survey, face) &&
            (survey->faces[face].touches[BS_SKIN_FRONT] || survey->faces[face].touches[BS_SKIN_BACK]))
            survey->faces[face].settled = false;
    }
}

/* Slanted walls, and the other pieces of a split wall, go with the wall beside them. */
static bool is_more_wall(const BsSurvey *survey, const BsIndices *faces)
{
    BS_EACH (face, *faces)
        if (!bs_is_upright(survey, face) && !bs_is_through_wall(survey, face))
            return false;
    return true;
}

static int wall_beside(const BsSurvey *survey, const BsIndices *faces)
{
    const BsFaceGraph *graph = survey->sheet->graph;
    BS_EACH (face, *faces) {
        BS_EACH (arc, graph->face_arcs[face]) {
            int other = bs_arc_other_face(&graph->arcs[arc], face);
            if (!is_open(survey, other) && is_cut_wall(survey, other))
                return other;
        }
    }
    return BS_NONE;
}

static void join_wall(BsSurvey *survey, const BsIndices *faces, int wall)
{
    const BsFaceInfo *info = wall == BS_NONE ? NULL : &survey->sheet->faces[wall];
    if (info && info->role == BS_ROLE_HOLE) {
        bs_indices_append(&g_array_index(survey->holes, BsHole, info->owner).faces, faces);
        bs_settle_faces(survey, faces, BS_ROLE_HOLE, info->owner);
    } else {
        bs_settle_faces(survey, faces, BS_ROLE_EDGE_WALL, BS_NONE);
    }
}

static bool is_round(const BsSurvey *survey, const BsIndices *faces)
{
    const BsSurface *first = NULL;
    BS_EACH (face, *faces) {
        const BsSurface *surface = &survey->body->faces[face].surface;
        if (bs_is_level(survey, face))
            continue;
        first = first ? first : surface;
        if (!bs_surface_is_round(surface) || !surface->concave ||
            bs_distance_to_line(surface->origin, first->origin, first->axis) > BS_TOL_THICKNESS)
            return false;
    }
    return first != NULL;
}

static BsFeatureKind recess_kind(const BsSurvey *survey, const BsFeature *recess, int wall)
{
    bool has_floor = false;
    BS_EACH (face, recess->faces)
        has_floor |= bs_is_level(survey, face);
    if (wall != BS_NONE && !has_floor)
        return BS_FEATURE_CHAMFER;
    if (recess->size <=
        fmin(MAX_ENGRAVING_DEPTH, MAX_ENGRAVING_SHARE * survey->sheet->thickness) + BS_TOL_POINT)
        return BS_FEATURE_ENGRAVING;
    if (wall != BS_NONE && survey->sheet->faces[wall].role == BS_ROLE_EDGE_WALL)
        return BS_FEATURE_STEP;
    return is_round(survey, &recess->faces) ? BS_FEATURE_BLIND_HOLE : BS_FEATURE_POCKET;
}

static void name_group(BsSurvey *survey, BsIndices *faces)
{
    int wall = wall_beside(survey, faces);
    bool touches[2] = {false, false};
    double low = INFINITY, high = -INFINITY;
    BS_EACH (face, *faces) {
        touches[BS_SKIN_FRONT] |= survey->faces[face].touches[BS_SKIN_FRONT];
        touches[BS_SKIN_BACK] |= survey->faces[face].touches[BS_SKIN_BACK];
        low = fmin(low, survey->faces[face].low);
        high = fmax(high, survey->faces[face].high);
    }
    if (is_more_wall(survey, faces) &&
        (wall != BS_NONE || (touches[BS_SKIN_FRONT] && touches[BS_SKIN_BACK]))) {
        join_wall(survey, faces, wall);
        return;
    }
    BsSkin side = touches[BS_SKIN_FRONT] == touches[BS_SKIN_BACK] ? BS_SKIN_NEITHER
                  : touches[BS_SKIN_FRONT]                        ? BS_SKIN_FRONT
                                                                  : BS_SKIN_BACK;
    BsFeature feature = {.side = side,
                         .size = survey->sheet->thickness / 2 + (side == BS_SKIN_BACK ? high : -low),
                         .faces = *faces};
    *faces = (BsIndices){0};
    if (wall == BS_NONE && !touches[BS_SKIN_FRONT] && !touches[BS_SKIN_BACK]) {
        feature.kind = BS_FEATURE_UNEXPLAINED;
        feature.reason = _("These faces are not joined to the sheet");
        bs_add_feature(survey, feature, BS_ROLE_UNEXPLAINED);
    } else {
        feature.kind = recess_kind(survey, &feature, wall);
        bs_add_feature(survey, feature, BS_ROLE_MACHINED);
    }
}

void bs_recognise_machining(BsSurvey *survey)
{
    reopen_chamfers(survey);
    BsIndices *groups = bs_group_faces(survey, is_open);
    for (int group = 0; group < survey->body->n_faces; group++)
        if (groups[group].count > 0)
            name_group(survey, &groups[group]);
    bs_index_lists_free(groups, survey->body->n_faces);
}
