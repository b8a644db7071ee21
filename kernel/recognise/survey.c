#include "kernel/recognise/survey.h"

#include "kernel/base/tolerances.h"

#define FOOTPRINT_SAG 0.01

bool bs_is_skin(const BsSurvey *survey, int face)
{
    return survey->sheet->faces[face].skin != BS_SKIN_NEITHER;
}

bool bs_is_through_wall(const BsSurvey *survey, int face)
{
    return survey->faces[face].touches[BS_SKIN_FRONT] && survey->faces[face].touches[BS_SKIN_BACK];
}

bool bs_is_upright(const BsSurvey *survey, int face)
{
    return fmax(survey->faces[face].most_tilt, -survey->faces[face].least_tilt) <
           sin(bs_radians(BS_TOL_WALL_DEG));
}

bool bs_is_level(const BsSurvey *survey, int face)
{
    return fmax(survey->faces[face].least_tilt, -survey->faces[face].most_tilt) >
           cos(bs_radians(BS_TOL_AXIS_DEG));
}

double bs_rise(const BsSurvey *survey, int face, BsSkin skin)
{
    return (skin == BS_SKIN_FRONT ? survey->faces[face].high : -survey->faces[face].low) -
           survey->sheet->thickness / 2;
}

bool bs_is_stretched_skin(const BsSurvey *survey, int face)
{
    return !bs_is_skin(survey, face) &&
           survey->patches->items[survey->patches->of_face[face]].skin != BS_SKIN_NEITHER;
}

/* A wall beside a sharp fold touches only its two flanges, yet runs through the fold. */
static void add_folds_between(const BsSheet *sheet, BsIndices *zones)
{
    for (int at = zones->count; at-- > 0;) {
        if (zones->items[at] >= sheet->n_flanges)
            continue;
        BS_EACH (bend, sheet->flanges[zones->items[at]].bends)
            if (bs_indices_have(zones, sheet->bends[bend].ends[0]) &&
                bs_indices_have(zones, sheet->bends[bend].ends[1]))
                bs_indices_add_once(zones, bs_bend_zone(sheet, bend));
    }
}

static void note_skins_beside(BsSurvey *survey, int face)
{
    BsSheet *sheet = survey->sheet;
    BS_EACH (arc, sheet->graph->face_arcs[face]) {
        const BsFaceInfo *other = &sheet->faces[bs_arc_other_face(&sheet->graph->arcs[arc], face)];
        if (other->skin == BS_SKIN_NEITHER)
            continue;
        survey->faces[face].touches[other->skin] = true;
        bs_indices_add_once(&sheet->faces[face].zones, other->zones.items[0]);
    }
    add_folds_between(sheet, &sheet->faces[face].zones);
}

/* A face that touches no skin lies in the zones of the nearest faces that do. */
static void inherit_zones(BsSurvey *survey)
{
    BsSheet *sheet = survey->sheet;
    g_autofree int *steps = bs_ints_new(survey->body->n_faces, G_MAXINT);
    g_auto(BsIndices) queue = {0};
    for (int face = 0; face < survey->body->n_faces; face++) {
        if (sheet->faces[face].zones.count > 0) {
            steps[face] = 0;
            bs_indices_add(&queue, face);
        }
    }
    BS_EACH (face, queue) {
        BS_EACH (arc, sheet->graph->face_arcs[face]) {
            int other = bs_arc_other_face(&sheet->graph->arcs[arc], face);
            if (steps[other] <= steps[face])
                continue;
            if (steps[other] == G_MAXINT)
                bs_indices_add(&queue, other);
            steps[other] = steps[face] + 1;
            BS_EACH (zone, sheet->faces[face].zones)
                bs_indices_add_once(&sheet->faces[other].zones, zone);
        }
    }
    for (int face = 0; face < survey->body->n_faces; face++)
        if (steps[face] == G_MAXINT)
            bs_indices_add(&sheet->faces[face].zones, 0);
}

static void measure_point(BsSurvey *survey, int face, Vec3 point, const Vec3 *normal)
{
    BsFaceSurvey *item = &survey->faces[face];
    int zone = bs_sheet_zone_at(survey->sheet, face, point);
    double height = bs_zone_height(survey->sheet, zone, point);
    item->low = fmin(item->low, height);
    item->high = fmax(item->high, height);
    if (!normal)
        return;
    double tilt = vec3_dot(*normal, bs_zone_normal(survey->sheet, zone, point));
    item->least_tilt = fmin(item->least_tilt, tilt);
    item->most_tilt = fmax(item->most_tilt, tilt);
}

static void measure_face(BsSurvey *survey, int face)
{
    const BsBody *body = survey->body;
    const BsFace *item = &body->faces[face];
    survey->faces[face].low = survey->faces[face].least_tilt = INFINITY;
    survey->faces[face].high = survey->faces[face].most_tilt = -INFINITY;
    BS_EACH_COEDGE (index, body, face) {
        const BsCoedge *coedge = &body->coedges[index];
        measure_point(survey, face, body->edges[coedge->edge].middle, &coedge->normal);
        measure_point(survey, face, body->vertices[bs_coedge_start(body, coedge)], NULL);
    }
    /* A dome or a cone's tip reaches further than its edges do. */
    bool bulges = !bs_surface_unrolls(&item->surface) || item->surface.kind == BS_SURFACE_CONE;
    if (item->n_loops == 0 || (bulges && !bs_is_through_wall(survey, face)))
        measure_point(survey, face,
                      item->n_loops <= 1 && item->surface.kind == BS_SURFACE_OTHER ? item->point
                                                                                   : item->centroid,
                      NULL);
}

/* The area of a skin in the flanges, less the corners that sharp folds add to it. */
static double plain_skin_area(const BsSheet *sheet, BsSkin skin)
{
    double area = 0;
    for (const BsFlange *flange = sheet->flanges; flange < sheet->flanges + sheet->n_flanges; flange++)
        area += flange->skin_areas[skin] > 0 ? flange->skin_areas[skin] : INFINITY;
    for (const BsBend *bend = sheet->bends; bend < sheet->bends + sheet->n_bends; bend++)
        if (bend->shape == BS_BEND_SHARP && bend->inside != skin)
            area -= 2 * sheet->thickness * tan(bend->sweep / 2) * bend->length;
    return area;
}

/* Either skin gives the same blank, unless a fold is sharp. Then an outer skin can be one face with a wall,
 * which makes it too large; and a fused hem has only one skin. */
static BsSkin choose_cut_skin(const BsSheet *sheet)
{
    bool any_sharp = false;
    for (int bend = 0; bend < sheet->n_bends; bend++)
        any_sharp |=
            sheet->bends[bend].shape == BS_BEND_SHARP || sheet->bends[bend].shape == BS_BEND_SHARP_INSIDE;
    return any_sharp && plain_skin_area(sheet, BS_SKIN_BACK) < plain_skin_area(sheet, BS_SKIN_FRONT)
               ? BS_SKIN_BACK
               : BS_SKIN_FRONT;
}

BsSurvey *bs_survey_new(BsSheet *sheet, const BsPatches *patches)
{
    BsSurvey *survey = g_new(BsSurvey, 1);
    *survey = (BsSurvey){.sheet = sheet,
                         .body = sheet->body,
                         .patches = patches,
                         .faces = g_new0(BsFaceSurvey, sheet->body->n_faces),
                         .holes = g_array_new(FALSE, FALSE, sizeof(BsHole)),
                         .forms = g_array_new(FALSE, FALSE, sizeof(BsForm)),
                         .features = g_array_new(FALSE, FALSE, sizeof(BsFeature)),
                         .contours = g_array_new(FALSE, FALSE, sizeof(BsContour))};
    for (int face = 0; face < sheet->body->n_faces; face++) {
        survey->faces[face].settled = bs_is_skin(survey, face);
        if (!bs_is_skin(survey, face))
            note_skins_beside(survey, face);
    }
    inherit_zones(survey);
    for (int face = 0; face < sheet->body->n_faces; face++)
        if (!bs_is_skin(survey, face))
            measure_face(survey, face);

    sheet->cut_skin = choose_cut_skin(sheet);
    g_auto(BsIndices) order = {0};
    g_autofree BsZoneLink *links = bs_zone_tree_new(sheet, 0, &order);
    BsTransform frame = bs_root_frame(sheet, 0, sheet->cut_skin);
    survey->flat = (BsUnrolling){sheet, bs_pose_from_tree(sheet, links, &order, NULL, NULL),
                                 bs_transform_invert(&frame)};
    return survey;
}

static void *hand_over(GArray *array, int *count)
{
    *count = (int)array->len;
    return g_array_free(array, FALSE);
}

void bs_survey_finish(BsSurvey *survey)
{
    BsSheet *sheet = survey->sheet;
    sheet->holes = hand_over(survey->holes, &sheet->n_holes);
    sheet->forms = hand_over(survey->forms, &sheet->n_forms);
    sheet->features = hand_over(survey->features, &sheet->n_features);
    sheet->contours = hand_over(survey->contours, &sheet->n_contours);
    bs_pose_free(survey->flat.pose);
    g_free(survey->faces);
    g_free(survey);
}

BsIndices *bs_group_faces(const BsSurvey *survey, bool (*include)(const BsSurvey *, int))
{
    const BsFaceGraph *graph = survey->sheet->graph;
    g_autofree int *sets = bs_sets_new(graph->n_faces);
    for (const BsFaceArc *arc = graph->arcs; arc < graph->arcs + graph->n_arcs; arc++)
        if (include(survey, arc->faces[0]) && include(survey, arc->faces[1]))
            bs_sets_join(sets, arc->faces[0], arc->faces[1]);
    BsIndices *groups = g_new0(BsIndices, graph->n_faces);
    for (int face = 0; face < graph->n_faces; face++)
        if (include(survey, face))
            bs_indices_add(&groups[bs_sets_find(sets, face)], face);
    return groups;
}

int bs_main_zone(const BsSurvey *survey, const BsIndices *faces)
{
    int largest = faces->items[0];
    BS_EACH (face, *faces)
        if (survey->body->faces[face].area > survey->body->faces[largest].area)
            largest = face;
    return bs_sheet_zone_at(survey->sheet, largest, survey->body->faces[largest].centroid);
}

BsBox bs_box_of_faces(const BsSurvey *survey, const BsIndices *faces)
{
    BsBox box = bs_box_empty();
    BS_EACH (face, *faces)
        box = bs_box_union(box, survey->body->faces[face].box);
    return box;
}

BsRectangle bs_footprint(const BsSurvey *survey, const BsIndices *faces)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    BS_EACH (face, *faces)
        bs_unroll_face_points(&survey->flat, face, FOOTPRINT_SAG, points);
    return bs_smallest_rectangle(points);
}

void bs_settle_faces(BsSurvey *survey, const BsIndices *faces, BsRole role, int owner)
{
    BS_EACH (face, *faces) {
        survey->sheet->faces[face].role = role;
        survey->sheet->faces[face].owner = owner;
        survey->faces[face].settled = true;
    }
}

void bs_add_feature(BsSurvey *survey, BsFeature feature, BsRole role)
{
    feature.zone = bs_main_zone(survey, &feature.faces);
    feature.centre = bs_box_centre(bs_box_of_faces(survey, &feature.faces));
    bs_settle_faces(survey, &feature.faces, role, (int)survey->features->len);
    g_array_append_val(survey->features, feature);
}
