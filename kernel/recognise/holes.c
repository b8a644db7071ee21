/* Sorts the contours into the outline and the holes, and says what kind each hole is. */
#include "kernel/base/tolerances.h"
#include "kernel/recognise/survey.h"

/* A cone shallower than this share of the thickness only breaks the edge of a plain hole. */
#define LEAST_COUNTERSINK_DEPTH 0.15
/* In thicknesses: the allowance of a right angle at K = 0.5, less that at K = 0.3. */
#define MAX_K_STRETCH (0.2 * G_PI_2)
/* A contour that runs this much along a form, and is this small beside it, is the form's own lancing. */
#define LANCED_LENGTH_SHARE 0.25
#define LANCED_AREA_SHARE 0.5

static bool is_free(const BsSurvey *survey, int face)
{
    return face != BS_NONE && !survey->faces[face].settled;
}

static bool belongs_to_form(const BsSurvey *survey, const BsContour *contour, double area)
{
    const BsBody *body = survey->body;
    double length = 0, on_form = 0;
    const BsForm *form = NULL;
    BS_EACH (coedge, contour->coedges) {
        const BsFaceInfo *info = &survey->sheet->faces[body->coedges[coedge].face];
        double piece = body->edges[body->coedges[coedge].edge].length;
        length += piece;
        if (info->role == BS_ROLE_FORM) {
            on_form += piece;
            form = &g_array_index(survey->forms, BsForm, info->owner);
        }
    }
    if (!form)
        return false;
    /* A collar is drawn out of a smaller hole that only the tool's maker knows. */
    if (on_form == length)
        return form->kind == BS_FORM_COLLAR;
    return on_form > LANCED_LENGTH_SHARE * length && area < LANCED_AREA_SHARE * form->length * form->width;
}

static BsIndices walls_of(const BsSurvey *survey, const BsContour *contour)
{
    BsIndices walls = {0};
    BS_EACH (coedge, contour->coedges) {
        int wall = bs_face_beyond(survey->body, survey->sheet->graph, coedge);
        /* A wall that slopes right through towards the cut skin is itself the last of the cover. */
        if (wall != BS_NONE && bs_is_skin(survey, wall))
            wall = survey->body->coedges[coedge].face;
        if (is_free(survey, wall)) {
            survey->faces[wall].settled = true;
            bs_indices_add(&walls, wall);
        }
    }
    return walls;
}

static bool is_around(const BsSurvey *survey, const BsHole *hole, int face)
{
    const BsFace *item = &survey->body->faces[face];
    if (item->surface.kind == BS_SURFACE_FREEFORM || !bs_directions_parallel(item->surface.axis, hole->axis))
        return false;
    if (item->surface.kind != BS_SURFACE_PLANE)
        return bs_distance_to_line(hole->centre, item->surface.origin, item->surface.axis) < BS_TOL_THICKNESS;
    /* The floor of a counterbore is a ring. */
    BS_EACH_COEDGE (coedge, survey->body, face) {
        const BsEdge *edge = &survey->body->edges[survey->body->coedges[coedge].edge];
        int beyond = bs_face_beyond(survey->body, survey->sheet->graph, coedge);
        bool is_split =
            beyond != BS_NONE && survey->patches->of_face[beyond] == survey->patches->of_face[face];
        bool runs_out_in_bend = beyond != BS_NONE && survey->sheet->faces[beyond].role == BS_ROLE_BEND;
        if (!is_split && !runs_out_in_bend &&
            (edge->kind != BS_EDGE_ARC ||
             bs_distance_to_line(edge->centre, hole->centre, hole->axis) > BS_TOL_THICKNESS))
            return false;
    }
    return true;
}

static void gather_faces_around(BsSurvey *survey, BsHole *hole)
{
    const BsFaceGraph *graph = survey->sheet->graph;
    BS_EACH (face, hole->faces) {
        BS_EACH (arc, graph->face_arcs[face]) {
            int other = bs_arc_other_face(&graph->arcs[arc], face);
            if (is_free(survey, other) && is_around(survey, hole, other)) {
                survey->faces[other].settled = true;
                bs_indices_add(&hole->faces, other);
            }
        }
    }
}

static double widest_diameter(const BsSurvey *survey, const BsHole *hole, int face)
{
    double radius = 0;
    BS_EACH_COEDGE (coedge, survey->body, face) {
        Vec3 point = survey->body->vertices[bs_coedge_start(survey->body, &survey->body->coedges[coedge])];
        radius = fmax(radius, bs_distance_to_line(point, hole->centre, hole->axis));
    }
    return 2 * radius;
}

/* Of a hole with a head on each side, the larger one is measured. */
static void measure_head(const BsSurvey *survey, BsHole *hole)
{
    bool heads[2] = {false, false};
    double thickness = survey->sheet->thickness;
    BS_EACH (face, hole->faces) {
        const BsFaceSurvey *item = &survey->faces[face];
        const BsSurface *surface = &survey->body->faces[face].surface;
        BsSkin side = item->most_tilt > 0 ? BS_SKIN_FRONT : BS_SKIN_BACK;
        bool is_floor =
            surface->kind == BS_SURFACE_PLANE && bs_directions_parallel(surface->axis, hole->axis);
        bool is_sink = surface->kind == BS_SURFACE_CONE && !bs_is_upright(survey, face) &&
                       item->high - item->low >= LEAST_COUNTERSINK_DEPTH * thickness;
        double diameter = widest_diameter(survey, hole, face);
        heads[side] |= is_floor || is_sink;
        if (!is_floor && (!is_sink || hole->kind == BS_HOLE_COUNTERBORED || diameter <= hole->head_diameter))
            continue;
        hole->kind = is_floor ? BS_HOLE_COUNTERBORED : BS_HOLE_COUNTERSUNK;
        hole->head_side = side;
        hole->head_diameter = diameter;
        hole->head_depth = thickness / 2 - (side == BS_SKIN_FRONT ? item->low : -item->high);
        hole->cone_angle_deg = is_floor ? 0 : 2 * bs_degrees(surface->half_angle);
    }
    if (heads[BS_SKIN_FRONT] && heads[BS_SKIN_BACK])
        hole->head_side = BS_SKIN_NEITHER;
}

/* Two half circles joined by straights have just this area inside just this rectangle. */
static bool is_slot(const BsPath *path, const BsHole *hole)
{
    double width = hole->width, straight = hole->length - width;
    double area = straight * width + G_PI * width * width / 4, around = 2 * straight + G_PI * width;
    return fabs(fabs(bs_path_area(path)) - area) < BS_TOL_FLAT_FIT * around &&
           fabs(bs_path_length(path) - around) < 8 * BS_TOL_FLAT_FIT;
}

/* A circle cut before bending comes back a little oval, since the designer's K is not known. */
static bool is_stretched_circle(const BsSurvey *survey, const BsPath *path, const BsHole *hole)
{
    double stretch = hole->across_bend ? MAX_K_STRETCH * survey->sheet->thickness : 4 * BS_TOL_FLAT_FIT;
    double oval_area = G_PI * hole->length * hole->width / 4;
    return hole->length - hole->width < stretch &&
           fabs(fabs(bs_path_area(path)) - oval_area) < (stretch / 16 + BS_TOL_FLAT_FIT) * G_PI * hole->width;
}

static void place_hole(const BsSurvey *survey, const BsContour *contour, Vec2 centre, BsHole *hole)
{
    const BsBody *body = survey->body;
    const BsSheet *sheet = survey->sheet;
    BsBox box = bs_box_empty();
    double longest = -1;
    BS_EACH (index, contour->coedges) {
        const BsEdge *edge = &body->edges[body->coedges[index].edge];
        int zone = bs_sheet_zone_at(sheet, body->coedges[index].face, edge->middle);
        hole->across_bend |= zone >= sheet->n_flanges || (longest >= 0 && zone != hole->zone);
        box = bs_box_add(bs_box_add(box, edge->middle), body->vertices[edge->start]);
        if (edge->length > longest) {
            longest = edge->length;
            hole->zone = zone;
        }
    }
    hole->centre = bs_box_centre(box);
    if (!hole->across_bend) {
        BsTransform motion = bs_pose_motion(survey->flat.pose, hole->zone, 0);
        BsTransform to_flat = bs_transform_compose(&survey->flat.frame, &motion),
                    to_part = bs_transform_invert(&to_flat);
        hole->centre = bs_transform_point(&to_part, vec3(centre.x, centre.y, 0));
    }
    hole->axis = bs_zone_normal(sheet, hole->zone, hole->centre);
}

/* A hole drilled straight through a bend is round in the part, though not in the flat. */
static bool take_drilled_diameter(const BsSurvey *survey, BsHole *hole)
{
    if (hole->faces.count == 0)
        return false;
    const BsSurface *first = &survey->body->faces[hole->faces.items[0]].surface;
    BS_EACH (face, hole->faces) {
        const BsFace *item = &survey->body->faces[face];
        if (item->surface.kind != BS_SURFACE_CYLINDER || !item->surface.concave ||
            !bs_surfaces_same(first, &item->surface, item->point))
            return false;
    }
    hole->diameter = 2 * first->radius;
    hole->axis = vec3_scale(first->axis, vec3_dot(first->axis, hole->axis) < 0 ? -1 : 1);
    hole->centre = bs_surface_axis_point(first, hole->centre);
    return true;
}

static void add_hole(BsSurvey *survey, BsContour *contour, int index, const BsPath *path)
{
    BsHole hole = {.kind = BS_HOLE_ROUND,
                   .contour = index,
                   .head_side = BS_SKIN_NEITHER,
                   .faces = walls_of(survey, contour)};
    Vec2 centre;
    double radius;
    if (bs_path_is_circle(path, &centre, &radius)) {
        hole.diameter = hole.length = hole.width = 2 * radius;
        place_hole(survey, contour, centre, &hole);
    } else {
        BsRectangle rectangle = bs_path_rectangle(path);
        hole.length = rectangle.length;
        hole.width = rectangle.width;
        place_hole(survey, contour, rectangle.centre, &hole);
        if (!take_drilled_diameter(survey, &hole)) {
            if (!is_stretched_circle(survey, path, &hole))
                hole.kind = is_slot(path, &hole) ? BS_HOLE_SLOT : BS_HOLE_CUTOUT;
            hole.diameter = hole.kind == BS_HOLE_CUTOUT ? 0 : hole.width;
        }
    }
    if (hole.kind == BS_HOLE_ROUND) {
        gather_faces_around(survey, &hole);
        measure_head(survey, &hole);
    }
    contour->hole = (int)survey->holes->len;
    bs_indices_sort(&hole.faces);
    bs_settle_faces(survey, &hole.faces, BS_ROLE_HOLE, contour->hole);
    g_array_append_val(survey->holes, hole);
}

/* The rim of a closed profile runs the whole way round, so it has no inside in the flat. */
static bool crosses_a_tear(const BsSurvey *survey, const BsContour *contour, const BsIndices *torn)
{
    const BsSheet *sheet = survey->sheet;
    BS_EACH (joint, *torn) {
        bool on_side[2] = {false, false};
        BS_EACH (coedge, contour->coedges)
            for (int side = 0; side < 2; side++)
                on_side[side] |= bs_indices_have(&sheet->faces[survey->body->coedges[coedge].face].zones,
                                                 sheet->joints[joint].zones[side]);
        if (on_side[0] && on_side[1])
            return true;
    }
    return false;
}

static void give_walls_to_form(BsSurvey *survey, const BsContour *contour)
{
    g_auto(BsIndices) walls = walls_of(survey, contour);
    BS_EACH (coedge, contour->coedges) {
        const BsFaceInfo *info = &survey->sheet->faces[survey->body->coedges[coedge].face];
        if (info->role == BS_ROLE_FORM) {
            bs_indices_append(&g_array_index(survey->forms, BsForm, info->owner).faces, &walls);
            bs_settle_faces(survey, &walls, BS_ROLE_FORM, info->owner);
            return;
        }
    }
}

/* Returns whether the contour is cut at all. */
static bool sort_contour(BsSurvey *survey, BsContour *contour, int index, const BsIndices *torn)
{
    g_auto(BsPath) path = bs_unroll_coedges(&survey->flat, &contour->coedges);
    double area = bs_path_area(&path);
    if (belongs_to_form(survey, contour, fabs(area))) {
        give_walls_to_form(survey, contour);
        return false;
    }
    bool is_rim = crosses_a_tear(survey, contour, torn);
    if (!is_rim && area < -BS_SLIVER_AREA) {
        add_hole(survey, contour, index, &path);
        return true;
    }
    g_auto(BsIndices) walls = walls_of(survey, contour);
    bs_settle_faces(survey, &walls, BS_ROLE_EDGE_WALL, BS_NONE);
    return is_rim || area > BS_SLIVER_AREA;
}

void bs_recognise_holes(BsSurvey *survey)
{
    g_auto(BsIndices) torn = {0};
    for (int joint = 0; joint < survey->sheet->n_joints; joint++)
        if (bs_pose_tears(survey->flat.pose, &survey->sheet->joints[joint]))
            bs_indices_add(&torn, joint);
    BsContour *contours = (BsContour *)survey->contours->data;
    int kept = 0;
    for (guint i = 0; i < survey->contours->len; i++) {
        if (sort_contour(survey, &contours[i], kept, &torn))
            contours[kept++] = contours[i];
        else
            bs_indices_clear(&contours[i].coedges);
    }
    g_array_set_size(survey->contours, kept);
}
