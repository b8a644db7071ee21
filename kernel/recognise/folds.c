#include "kernel/recognise/folds.h"

#include "kernel/base/tolerances.h"
#include "kernel/recognise/thickness.h"

/* In thicknesses: how far from the inside edge an outer skin may end, and how far a flange that was drawn
 * as a solid may miss the thickness and still be taken for one. */
#define MAX_CORNER_REACH 1.6
#define MAX_THICKNESS_ERROR 0.2

static bool is_flat(const BsPatches *patches, int patch)
{
    return patches->items[patch].surface.kind == BS_SURFACE_PLANE;
}

static bool is_lone_cylinder(BsPatches *patches, double thickness, int patch, bool concave)
{
    const BsSurface *surface = &patches->items[patch].surface;
    return surface->kind == BS_SURFACE_CYLINDER && surface->concave == concave &&
           bs_patch_twins(patches, patch, thickness)->count == 0;
}

/* The largest plane that a cylinder runs smoothly into, on the side away from `from`. */
static int flat_beyond(const BsPatches *patches, int cylinder, int from)
{
    g_autoptr(GArray) borders = bs_patch_borders(patches, cylinder);
    const BsPatch *items = patches->items;
    int found = BS_NONE;
    BS_EACH_BORDER (border, borders) {
        if (is_flat(patches, border->patch) && bs_border_is_smooth(border) &&
            !bs_surfaces_same(&items[from].surface, &items[border->patch].surface, border->edge->middle) &&
            (found == BS_NONE || items[border->patch].area > items[found].area))
            found = border->patch;
    }
    return found;
}

static BsSpan span_of(const BsBody *body, const BsEdge *edge, const BsFold *fold)
{
    double start = vec3_dot(vec3_sub(body->vertices[edge->start], fold->origin), fold->axis);
    double end = vec3_dot(vec3_sub(body->vertices[edge->end], fold->origin), fold->axis);
    return (BsSpan){fmin(start, end), fmax(start, end)};
}

static bool runs_beside(const BsPatches *patches, const BsBorder *border, const BsFold *fold)
{
    BsSpan span = span_of(patches->body, border->edge, fold);
    return bs_border_runs_along(border, patches->body, fold->axis) &&
           span.to > fold->span.from + BS_TOL_POINT && span.from < fold->span.to - BS_TOL_POINT;
}

/* Whether the two outer skins meet behind the fold, in an edge or over a rounding. */
static bool find_outside(BsPatches *patches, double thickness, const BsIndices outer[2], BsFold *fold)
{
    BS_EACH (twin, outer[0]) {
        g_autoptr(GArray) borders = bs_patch_borders(patches, twin);
        BS_EACH_BORDER (border, borders) {
            if (!runs_beside(patches, border, fold))
                continue;
            if (border->turn_deg > 0 && bs_indices_have(&outer[1], border->patch))
                return true;
            if (bs_border_is_smooth(border) && is_lone_cylinder(patches, thickness, border->patch, false) &&
                bs_indices_have(&outer[1], flat_beyond(patches, border->patch, twin))) {
                fold->outer_round = border->patch;
                return true;
            }
        }
    }
    return false;
}

/* Where the outside is chamfered or notched, each outer skin still ends at the fold. Behind a rib or a boss,
 * one of them runs on or turns back into the sheet. */
static bool ends_at_fold(const BsPatches *patches, double thickness, const BsIndices *outer,
                         const BsFold *fold)
{
    BS_EACH (twin, *outer) {
        g_autoptr(GArray) borders = bs_patch_borders(patches, twin);
        BS_EACH_BORDER (border, borders)
            if (border->turn_deg > 0 && runs_beside(patches, border, fold) &&
                bs_distance_to_line(border->edge->middle, fold->origin, fold->axis) <
                    MAX_CORNER_REACH * thickness)
                return true;
    }
    return false;
}

static bool has_outside(BsPatches *patches, double thickness, const BsIndices outer[2], BsFold *fold)
{
    if (!find_outside(patches, thickness, outer, fold)) {
        fold->even = false;
        return fold->inner_round == BS_NONE && ends_at_fold(patches, thickness, &outer[0], fold) &&
               ends_at_fold(patches, thickness, &outer[1], fold);
    }
    /* No tool bends a fillet inside a sharp corner: that is how extrusions are drawn. */
    if (fold->outer_round == BS_NONE)
        return fold->inner_round == BS_NONE;
    double depth = patches->items[fold->outer_round].surface.radius - fold->inner_radius;
    fold->even &= fabs(depth - thickness) <= bs_thickness_slack(thickness);
    return true;
}

/* Whether a flat with a twin starts in a hollow corner of this patch. */
static bool leads_on_to_sheet(BsPatches *patches, double thickness, int patch)
{
    g_autoptr(GArray) borders = bs_patch_borders(patches, patch);
    BS_EACH_BORDER (border, borders)
        if (border->turn_deg < -BS_TOL_SMOOTH_DEG && is_flat(patches, border->patch) &&
            bs_patch_twins(patches, border->patch, thickness)->count > 0)
            return true;
    return false;
}

/* The two faces of a joggle's web lie side by side, not back to back, when it steps by one thickness or
 * less. The far one is found as the neighbour of the first flat's outer skin. */
static BsIndices far_side_of_web(BsPatches *patches, double thickness, const BsIndices *outer, int web)
{
    BsIndices found = {0};
    BS_EACH (twin, *outer) {
        g_autoptr(GArray) borders = bs_patch_borders(patches, twin);
        BS_EACH_BORDER (border, borders) {
            const BsPatch *other = &patches->items[border->patch];
            double gap = bs_surfaces_gap(&patches->items[web].surface, &other->surface, other->point, 0);
            if (fabs(gap - thickness) <= bs_thickness_slack(thickness) &&
                bs_boxes_overlap(patches->items[web].box, other->box, 2 * thickness) &&
                leads_on_to_sheet(patches, thickness, border->patch))
                bs_indices_add_once(&found, border->patch);
        }
    }
    return found;
}

static void adopt_twins(BsPatches *patches, double thickness, int patch, const BsIndices *twins)
{
    BS_EACH (twin, *twins) {
        bs_patch_twins(patches, twin, thickness);
        bs_indices_add_once(&patches->items[twin].twins, patch);
        bs_indices_add_once(&patches->items[patch].twins, twin);
    }
}

/* `start_radial` points at the first flat's outer skin, and `heading` leads from that flat into the fold. */
static void aim_fold(BsFold *fold, Vec3 start_radial, Vec3 end_radial, Vec3 heading)
{
    fold->start_radial = start_radial;
    fold->axis = vec3_unit(vec3_cross(start_radial, heading));
    double sweep =
        atan2(vec3_dot(vec3_cross(start_radial, end_radial), fold->axis), vec3_dot(start_radial, end_radial));
    fold->sweep = sweep > 0 ? sweep : sweep + 2 * G_PI;
}

static bool find_from_inside(BsPatches *patches, double thickness, const BsBorder *border, BsFold *fold)
{
    const BsPatch *items = patches->items;
    if (fold->flats[1] == BS_NONE)
        return false;
    BsIndices outer[2] = {*bs_patch_twins(patches, fold->flats[0], thickness),
                          *bs_patch_twins(patches, fold->flats[1], thickness)};
    g_auto(BsIndices) near_twins = {0};
    if (outer[1].count == 0) {
        near_twins = bs_patches_behind(patches, fold->flats[1], thickness, MAX_THICKNESS_ERROR * thickness);
        if (near_twins.count == 0)
            near_twins = far_side_of_web(patches, thickness, &outer[0], fold->flats[1]);
        outer[1] = near_twins;
        fold->even = false;
    }
    if (outer[1].count == 0)
        return false;
    fold->inside = items[fold->flats[0]].skin;
    fold->origin = border->edge->middle;
    if (fold->inner_round != BS_NONE) {
        fold->origin = bs_surface_axis_point(&items[fold->inner_round].surface, fold->origin);
        fold->inner_radius = items[fold->inner_round].surface.radius;
    }
    aim_fold(fold, vec3_neg(items[fold->flats[0]].surface.axis), vec3_neg(items[fold->flats[1]].surface.axis),
             vec3_neg(border->inward));
    fold->span = span_of(patches->body, border->edge, fold);
    if (!has_outside(patches, thickness, outer, fold))
        return false;
    adopt_twins(patches, thickness, fold->flats[1], &near_twins);
    return true;
}

/* A half cylinder of radius T, from one outer skin to another two thicknesses away. */
static bool find_shut_hem(BsPatches *patches, double thickness, const BsBorder *border, BsFold *fold)
{
    const BsPatch *items = patches->items;
    const BsSurface *round = &items[border->patch].surface;
    if (fabs(round->radius - thickness) > bs_thickness_slack(thickness))
        return false;
    fold->outer_round = border->patch;
    fold->flats[1] = flat_beyond(patches, border->patch, fold->flats[0]);
    if (fold->flats[1] == BS_NONE ||
        vec3_dot(items[fold->flats[0]].surface.axis, items[fold->flats[1]].surface.axis) >
            -cos(bs_radians(BS_TOL_COPLANAR_DEG)))
        return false;
    fold->inside = bs_skin_opposite(items[fold->flats[0]].skin);
    fold->origin = bs_surface_axis_point(round, border->edge->middle);
    aim_fold(fold, items[fold->flats[0]].surface.axis, items[fold->flats[1]].surface.axis,
             vec3_neg(border->inward));
    fold->span = span_of(patches->body, border->edge, fold);
    return true;
}

bool bs_find_fold(BsPatches *patches, double thickness, int patch, const BsBorder *border, BsFold *fold)
{
    if (!is_flat(patches, patch) || border->turn_deg > BS_TOL_SMOOTH_DEG ||
        !bs_border_runs_along(border, patches->body, border->edge->tangent))
        return false;
    *fold = (BsFold){
        .flats = {patch, border->patch}, .inner_round = BS_NONE, .outer_round = BS_NONE, .even = true};
    if (is_flat(patches, border->patch))
        return border->turn_deg < 0 && find_from_inside(patches, thickness, border, fold);
    if (!bs_border_is_smooth(border))
        return false;
    if (is_lone_cylinder(patches, thickness, border->patch, true)) {
        fold->inner_round = border->patch;
        fold->flats[1] = flat_beyond(patches, border->patch, patch);
        return find_from_inside(patches, thickness, border, fold);
    }
    return is_lone_cylinder(patches, thickness, border->patch, false) &&
           find_shut_hem(patches, thickness, border, fold);
}
