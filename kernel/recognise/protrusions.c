/* Metal that stands out of the sheet: pressed forms, fused hardware, or something unexplained. */
#include "kernel/base/tolerances.h"
#include "kernel/recognise/survey.h"
#include "kernel/recognise/thickness.h"

#include <glib/gi18n-lib.h>

/* In thicknesses. */
#define MAX_DIMPLE_WIDTH 12.0
#define MAX_BEAD_WIDTH 12.0
#define MAX_SHEARED_HEIGHT 3.0
#define MAX_LETTERING_HEIGHT 0.3

typedef struct {
    BsIndices *faces;
    double rise[2];
    BsSkin side;
    int zone;
    BsRectangle footprint;
    bool touches[2];
    double area;
    double stretched_area; /* of the faces that carry the skins on */
    bool has_twins;
} Protrusion;

/* The edges along which a protrusion leaves the skin that it rises from. */
typedef struct {
    int loose_ends; /* 0 when they close round it */
    bool on_outer_loop, straight;
    BsIndices zones;
} Foot;

static bool is_loose_face(const BsSurvey *survey, int face)
{
    return !survey->faces[face].settled && !bs_is_through_wall(survey, face);
}

/* Skin that blends into two bends at once has been stretched round the corner between them. */
static bool is_drawn_corner(const BsSurvey *survey, const BsIndices *faces)
{
    const BsSheet *sheet = survey->sheet;
    BS_EACH (face, *faces) {
        int first = BS_NONE;
        BS_EACH (arc, sheet->graph->face_arcs[face]) {
            const BsFaceInfo *other = &sheet->faces[bs_arc_other_face(&sheet->graph->arcs[arc], face)];
            if (other->role != BS_ROLE_BEND || !bs_arc_is_smooth(&sheet->graph->arcs[arc]) ||
                !bs_is_stretched_skin(survey, face))
                continue;
            if (first != BS_NONE &&
                !bs_directions_parallel(sheet->bends[first].axis, sheet->bends[other->owner].axis))
                return true;
            first = other->owner;
        }
    }
    return false;
}

static bool stands_out(const BsSurvey *survey, const BsIndices *faces)
{
    double least = 2 * bs_thickness_slack(survey->sheet->thickness);
    BS_EACH (face, *faces)
        if (fmax(bs_rise(survey, face, BS_SKIN_FRONT), bs_rise(survey, face, BS_SKIN_BACK)) > least)
            return true;
    return is_drawn_corner(survey, faces);
}

static Protrusion describe(const BsSurvey *survey, BsIndices *faces)
{
    Protrusion it = {.faces = faces,
                     .rise = {-INFINITY, -INFINITY},
                     .zone = bs_main_zone(survey, faces),
                     .footprint = bs_footprint(survey, faces)};
    BS_EACH (face, *faces) {
        for (BsSkin skin = BS_SKIN_FRONT; skin <= BS_SKIN_BACK; skin++) {
            it.rise[skin] = fmax(it.rise[skin], bs_rise(survey, face, skin));
            it.touches[skin] |= survey->faces[face].touches[skin];
        }
        it.area += survey->body->faces[face].area;
        if (bs_is_stretched_skin(survey, face)) {
            it.stretched_area += survey->body->faces[face].area;
            it.has_twins |= survey->patches->items[survey->patches->of_face[face]].twins.count > 0;
        }
    }
    it.side = it.rise[BS_SKIN_FRONT] >= it.rise[BS_SKIN_BACK] ? BS_SKIN_FRONT : BS_SKIN_BACK;
    return it;
}

/* The hollow of a pressed shape lies on the other skin, at the same place and nearly as large. */
static bool are_two_sides(const Protrusion *a, const Protrusion *b)
{
    bool opposite = a->touches[BS_SKIN_FRONT] != a->touches[BS_SKIN_BACK] &&
                    a->touches[BS_SKIN_FRONT] == b->touches[BS_SKIN_BACK] &&
                    a->touches[BS_SKIN_BACK] == b->touches[BS_SKIN_FRONT];
    double shorter = fmin(a->footprint.length, b->footprint.length),
           longer = fmax(a->footprint.length, b->footprint.length);
    return opposite && shorter > 0.4 * longer &&
           vec2_distance(a->footprint.centre, b->footprint.centre) <
               fmax(a->footprint.width, b->footprint.width) / 2;
}

static void join_hollows(const BsSurvey *survey, BsIndices *groups)
{
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(Protrusion));
    bool any_raised = false;
    for (int group = 0; group < survey->body->n_faces && !any_raised; group++)
        any_raised = stands_out(survey, &groups[group]);
    for (int group = 0; group < survey->body->n_faces && any_raised; group++) {
        if (groups[group].count == 0)
            continue;
        Protrusion it = describe(survey, &groups[group]);
        g_array_append_val(all, it);
    }
    Protrusion *items = (Protrusion *)all->data;
    double least = 2 * bs_thickness_slack(survey->sheet->thickness);
    for (guint i = 0; i < all->len; i++) {
        if (items[i].rise[items[i].side] <= least || !items[i].touches[items[i].side])
            continue;
        for (guint j = 0; j < all->len; j++) {
            if (items[j].faces->count == 0 || items[j].rise[bs_skin_opposite(items[i].side)] > least ||
                !are_two_sides(&items[i], &items[j]))
                continue;
            bs_indices_append(items[i].faces, items[j].faces);
            bs_indices_clear(items[j].faces);
            break;
        }
    }
}

static bool on_outer_loop(const BsBody *body, int coedge)
{
    const BsLoop *outer = &body->loops[body->faces[body->coedges[coedge].face].first_loop];
    return coedge < outer->first_coedge + outer->n_coedges;
}

static void toggle(GHashTable *set, int vertex)
{
    if (!g_hash_table_remove(set, GINT_TO_POINTER(vertex)))
        g_hash_table_add(set, GINT_TO_POINTER(vertex));
}

static Foot trace_foot(const BsSurvey *survey, const Protrusion *it)
{
    const BsBody *body = survey->body;
    const BsSheet *sheet = survey->sheet;
    g_autoptr(GHashTable) ends = g_hash_table_new(NULL, NULL);
    Foot foot = {.straight = true};
    const BsEdge *first = NULL;
    BS_EACH (face, *it->faces) {
        BS_EACH_COEDGE (coedge, body, face) {
            int skin_face = bs_face_beyond(body, sheet->graph, coedge);
            if (skin_face == BS_NONE || sheet->faces[skin_face].skin != it->side)
                continue;
            const BsEdge *edge = &body->edges[body->coedges[coedge].edge];
            first = first ? first : edge;
            toggle(ends, edge->start);
            toggle(ends, edge->end);
            foot.straight &=
                edge->kind == BS_EDGE_LINE &&
                bs_distance_to_line(edge->middle, first->middle, first->tangent) < BS_TOL_SAME_SURFACE;
            foot.on_outer_loop |= on_outer_loop(body, sheet->graph->coedge_mate[coedge]);
            bs_indices_add_once(&foot.zones, sheet->faces[skin_face].zones.items[0]);
        }
    }
    foot.loose_ends = (int)g_hash_table_size(ends);
    return foot;
}

static bool stays_over_its_zones(const BsSurvey *survey, const Protrusion *it, const Foot *foot)
{
    const BsSheet *sheet = survey->sheet;
    g_auto(BsIndices) faces = {0};
    BS_EACH (zone, foot->zones)
        bs_indices_append(&faces, zone < sheet->n_flanges ? &sheet->flanges[zone].faces
                                                          : &sheet->bends[bs_zone_bend(sheet, zone)].faces);
    BsRectangle without = bs_footprint(survey, &faces);
    bs_indices_append(&faces, it->faces);
    BsRectangle with = bs_footprint(survey, &faces);
    return fmax(with.length - without.length, with.width - without.width) < sheet->thickness;
}

static bool is_inside_flange(const BsSurvey *survey, const Protrusion *it, const Foot *foot)
{
    /* What hangs on one straight line is a tab, even where its bend could not be measured. */
    if (foot->zones.count == 0 || foot->straight)
        return false;
    return !foot->on_outer_loop || stays_over_its_zones(survey, it, foot);
}

/* A short tube drawn out of the sheet around a hole. */
static bool is_collar(const BsSurvey *survey, const Protrusion *it)
{
    bool has_tube = false;
    BS_EACH (face, *it->faces) {
        if (!bs_is_stretched_skin(survey, face))
            continue;
        if (bs_is_level(survey, face))
            return false;
        has_tube |=
            survey->body->faces[face].surface.kind == BS_SURFACE_CYLINDER && bs_is_upright(survey, face);
    }
    return has_tube;
}

static BsFormKind form_kind(const BsSurvey *survey, const Protrusion *it, const Foot *foot)
{
    double thickness = survey->sheet->thickness, length = it->footprint.length, width = it->footprint.width;
    if (foot->loose_ends >= 4)
        return BS_FORM_BRIDGE;
    if (foot->loose_ends == 2 && !foot->on_outer_loop)
        return BS_FORM_LOUVRE;
    if (is_collar(survey, it))
        return BS_FORM_COLLAR;
    if (length >= 3 * width && width <= MAX_BEAD_WIDTH * thickness)
        return BS_FORM_BEAD;
    return length < 1.02 * width && width <= MAX_DIMPLE_WIDTH * thickness ? BS_FORM_DIMPLE : BS_FORM_EMBOSS;
}

static void add_form(BsSurvey *survey, const Protrusion *it, const Foot *foot)
{
    BsForm form = {.kind = form_kind(survey, it, foot),
                   .zone = it->zone,
                   .side = it->side,
                   .height = it->rise[it->side],
                   .length = it->footprint.length,
                   .width = it->footprint.width,
                   .centre = bs_box_centre(bs_box_of_faces(survey, it->faces)),
                   .faces = *it->faces};
    bs_settle_faces(survey, &form.faces, BS_ROLE_FORM, (int)survey->forms->len);
    g_array_append_val(survey->forms, form);
}

static bool has_bore(const BsSurvey *survey, const BsIndices *faces)
{
    BS_EACH (face, *faces) {
        const BsSurface *surface = &survey->body->faces[face].surface;
        if (surface->kind == BS_SURFACE_CYLINDER && surface->concave && bs_is_upright(survey, face))
            return true;
    }
    return false;
}

/* Hardware is turned about the sheet's normal, or has flats like a nut. */
static bool is_shaped_like_hardware(const BsSurvey *survey, const Protrusion *it)
{
    double askew = 0;
    BS_EACH (face, *it->faces) {
        const BsFace *item = &survey->body->faces[face];
        if (item->surface.kind == BS_SURFACE_PLANE
                ? !bs_is_level(survey, face) && !bs_is_upright(survey, face)
                : item->surface.kind == BS_SURFACE_CYLINDER && !bs_is_upright(survey, face))
            askew += item->area;
    }
    return it->footprint.length < 2 * it->footprint.width && askew < it->area / 5;
}

static bool is_pressed(const BsSurvey *survey, const Protrusion *it)
{
    double thickness = survey->sheet->thickness;
    BsSkin behind = bs_skin_opposite(it->side);
    bool mostly_skin = it->stretched_area > it->area / 2;
    if (!it->touches[behind] || it->rise[behind] > thickness / 2)
        return it->has_twins && mostly_skin;
    /* Otherwise it has a hollow behind it; that of a threaded boss is a bore right to its top. */
    bool closed_bore = false;
    BS_EACH (face, *it->faces)
        closed_bore |= survey->faces[face].touches[behind] && bs_is_upright(survey, face) &&
                       bs_rise(survey, face, it->side) > it->rise[it->side] - thickness / 2;
    return mostly_skin || (!closed_bore && it->rise[it->side] <= MAX_SHEARED_HEIGHT * thickness);
}

static void name_protrusion(BsSurvey *survey, BsIndices *faces)
{
    bs_indices_sort(faces);
    Protrusion it = describe(survey, faces);
    Foot foot = trace_foot(survey, &it);
    BsFeature feature = {
        .kind = BS_FEATURE_UNEXPLAINED, .side = it.side, .size = it.rise[it.side], .faces = *faces};
    bool pressed = is_pressed(survey, &it);
    if (is_drawn_corner(survey, faces)) {
        feature.reason =
            _("The corner between two bends is drawn or welded shut, which folding alone cannot make");
        bs_add_feature(survey, feature, BS_ROLE_UNEXPLAINED);
    } else if (pressed && feature.size <= it.footprint.length && is_inside_flange(survey, &it, &foot)) {
        add_form(survey, &it, &foot);
    } else if (pressed) {
        feature.reason = it.stretched_area > 0 ? _("The sheet goes on through a freeform or stretched bend, "
                                                   "which cannot be measured or laid flat")
                                               : _("The sheet goes on here, but not at its thickness");
        bs_add_feature(survey, feature, BS_ROLE_UNEXPLAINED);
    } else if (is_shaped_like_hardware(survey, &it) && is_inside_flange(survey, &it, &foot)) {
        feature.kind = has_bore(survey, faces) ? BS_FEATURE_BOSS : BS_FEATURE_STUD;
        bs_add_feature(survey, feature, BS_ROLE_HARDWARE);
    } else if (foot.loose_ends == 0 && foot.zones.count > 0 &&
               feature.size <= MAX_LETTERING_HEIGHT * survey->sheet->thickness) {
        feature.kind = BS_FEATURE_ENGRAVING;
        bs_add_feature(survey, feature, BS_ROLE_MACHINED);
    } else {
        feature.reason = foot.zones.count == 0 ? _("These faces are not joined to the sheet")
                                               : _("Metal stands out of the sheet here, and it is neither a "
                                                   "bend, a pressed form nor a stud");
        bs_add_feature(survey, feature, BS_ROLE_UNEXPLAINED);
    }
    bs_indices_clear(&foot.zones);
    *faces = (BsIndices){0};
}

void bs_recognise_protrusions(BsSurvey *survey)
{
    BsIndices *groups = bs_group_faces(survey, is_loose_face);
    join_hollows(survey, groups);
    for (int group = 0; group < survey->body->n_faces; group++)
        if (stands_out(survey, &groups[group]))
            name_protrusion(survey, &groups[group]);
    bs_index_lists_free(groups, survey->body->n_faces);
}
