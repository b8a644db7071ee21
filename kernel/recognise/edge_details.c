/* Names details of the cut edge: the relief at the end of a bend, and rounded corners of the outline. */
#include "kernel/base/tolerances.h"
#include "kernel/recognise/survey.h"

/* A relief turns the edge back on itself within this many thicknesses of the bend. */
#define MAX_RELIEF_RUN 10.0
#define LEAST_RELIEF_TURN_DEG 125.0

typedef struct {
    const BsSurvey *survey;
    const BsIndices *coedges;
    int at, step; /* forwards or backwards along the contour */
} Walk;

static const BsCoedge *coedge_at(const Walk *walk)
{
    int count = walk->coedges->count;
    return &walk->survey->body->coedges[walk->coedges->items[(walk->at % count + count) % count]];
}

static int wall_of(const BsSurvey *survey, const BsCoedge *coedge)
{
    return bs_face_beyond(survey->body, survey->sheet->graph, (int)(coedge - survey->body->coedges));
}

static bool is_plain_wall(const BsSurvey *survey, int face)
{
    return face != BS_NONE && survey->sheet->faces[face].role == BS_ROLE_EDGE_WALL &&
           survey->sheet->faces[face].owner == BS_NONE;
}

static bool is_relief(const BsSurvey *survey, int face)
{
    const BsFaceInfo *info = face == BS_NONE ? NULL : &survey->sheet->faces[face];
    return info && info->role == BS_ROLE_EDGE_WALL && info->owner != BS_NONE &&
           g_array_index(survey->features, BsFeature, info->owner).kind == BS_FEATURE_BEND_RELIEF;
}

static int zone_of(const BsSurvey *survey, const BsCoedge *coedge)
{
    return bs_sheet_zone_at(survey->sheet, coedge->face, survey->body->edges[coedge->edge].middle);
}

/* Three points along the coedge in the flat, in the order of the walk. */
static void unroll_stations(const Walk *walk, Vec2 stations[3])
{
    const BsBody *body = walk->survey->body;
    const BsCoedge *coedge = coedge_at(walk);
    Vec3 points[] = {body->vertices[bs_coedge_start(body, coedge)], body->edges[coedge->edge].middle,
                     body->vertices[bs_coedge_end(body, coedge)]};
    for (int i = 0; i < 3; i++)
        stations[walk->step > 0 ? i : 2 - i] =
            bs_unroll_point(&walk->survey->flat, zone_of(walk->survey, coedge), points[i]);
}

/* Walks on from the end of a bend. Returns the walls of the notch there, or none if the edge runs on.
 * A notch between two bends is reached from both; `known` is then the relief that the first walk made. */
static BsIndices follow_notch(Walk walk, double *width, int *known)
{
    const BsSurvey *survey = walk.survey;
    Vec2 stations[3];
    unroll_stations(&walk, stations);
    Vec2 mouth = stations[2], along = vec2_unit(vec2_sub(stations[2], stations[0])), heading = along;
    double turned = 0, run = 0, longest = MAX_RELIEF_RUN * survey->sheet->thickness;
    BsIndices walls = {0};
    for (walk.at += walk.step; run < longest && turned > -G_PI * 0.6; walk.at += walk.step) {
        double length = survey->body->edges[coedge_at(&walk)->edge].length;
        int wall = wall_of(survey, coedge_at(&walk));
        /* The side of a relief is often one face with the whole side of the flange. */
        if (is_plain_wall(survey, wall) && survey->sheet->faces[wall].zones.count == 1 && length < longest)
            bs_indices_add_once(&walls, wall);
        else if (is_relief(survey, wall))
            *known = survey->sheet->faces[wall].owner;
        run += fmax(length, BS_TOL_THICKNESS);
        unroll_stations(&walk, stations);
        for (int i = 0; i < 2; i++) {
            Vec2 next = vec2_unit(vec2_sub(stations[i + 1], stations[i]));
            turned -= walk.step * vec2_turn(heading, next);
            heading = vec2_length(next) > 0 ? next : heading;
            if (turned >= bs_radians(LEAST_RELIEF_TURN_DEG)) {
                *width = fabs(vec2_cross(along, vec2_sub(stations[i + 1], mouth)));
                return walls;
            }
        }
    }
    bs_indices_clear(&walls);
    return walls;
}

static void add_relief(BsSurvey *survey, Walk walk)
{
    BsFeature relief = {.kind = BS_FEATURE_BEND_RELIEF, .side = BS_SKIN_NEITHER};
    int known = BS_NONE;
    relief.faces = follow_notch(walk, &relief.size, &known);
    if (known != BS_NONE) {
        bs_settle_faces(survey, &relief.faces, BS_ROLE_EDGE_WALL, known);
        bs_indices_append(&g_array_index(survey->features, BsFeature, known).faces, &relief.faces);
        bs_indices_clear(&relief.faces);
    } else if (relief.faces.count > 0) {
        bs_add_feature(survey, relief, BS_ROLE_EDGE_WALL);
    }
}

static void find_reliefs(BsSurvey *survey, const BsContour *contour)
{
    for (int at = 0; at < contour->coedges.count; at++) {
        for (int step = -1; step <= 1; step += 2) {
            Walk walk = {survey, &contour->coedges, at, step},
                 next = {survey, &contour->coedges, at + step, step};
            if (zone_of(survey, coedge_at(&walk)) < survey->sheet->n_flanges ||
                zone_of(survey, coedge_at(&next)) >= survey->sheet->n_flanges)
                continue;
            add_relief(survey, walk);
        }
    }
}

/* A convex wall that blends into the walls on both sides and turns by less than a half circle. */
static bool is_corner_fillet(const BsSurvey *survey, const BsCoedge *coedge, int wall)
{
    const BsSurface *surface = &survey->body->faces[wall].surface;
    const BsEdge *edge = &survey->body->edges[coedge->edge];
    if (surface->kind != BS_SURFACE_CYLINDER || surface->concave || edge->kind != BS_EDGE_ARC ||
        edge->sweep > 0.9 * G_PI)
        return false;
    int blends = 0;
    BS_EACH (index, survey->sheet->graph->face_arcs[wall]) {
        const BsFaceArc *arc = &survey->sheet->graph->arcs[index];
        blends += bs_arc_is_smooth(arc) &&
                  survey->body->faces[bs_arc_other_face(arc, wall)].surface.kind == BS_SURFACE_PLANE;
    }
    return blends >= 2;
}

static void find_fillets(BsSurvey *survey, const BsContour *contour)
{
    BS_EACH (index, contour->coedges) {
        const BsCoedge *coedge = &survey->body->coedges[index];
        int wall = wall_of(survey, coedge);
        if (!is_plain_wall(survey, wall) || !is_corner_fillet(survey, coedge, wall))
            continue;
        BsFeature fillet = {.kind = BS_FEATURE_CORNER_FILLET,
                            .side = BS_SKIN_NEITHER,
                            .size = survey->body->faces[wall].surface.radius};
        bs_indices_add(&fillet.faces, wall);
        bs_add_feature(survey, fillet, BS_ROLE_EDGE_WALL);
    }
}

void bs_recognise_edge_details(BsSurvey *survey)
{
    for (guint i = 0; i < survey->contours->len; i++) {
        const BsContour *contour = &g_array_index(survey->contours, BsContour, i);
        if (contour->hole == BS_NONE) {
            find_reliefs(survey, contour);
            find_fillets(survey, contour);
        }
    }
}
