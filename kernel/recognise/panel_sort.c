/* Tells the panels that get folded from those that get pressed. */
#include "kernel/base/tolerances.h"
#include "kernel/recognise/panels.h"

static bool is_live(const BsPanel *panel)
{
    return !panel->merged && !panel->pressed;
}

/* A brake can only make a bend that runs out to a cut edge at both ends. */
static bool ends_in_a_corner(const BsPanel *panel)
{
    return panel->tied_reach.from < panel->free_reach.from - BS_TOL_POINT ||
           panel->tied_reach.to > panel->free_reach.to + BS_TOL_POINT;
}

/* Everything reached from `start` without passing `barrier`. */
static BsIndices reach_from(const BsPanels *panels, int start, int barrier)
{
    BsIndices reached = {0};
    g_autofree bool *seen = g_new0(bool, panels->count);
    seen[start] = true;
    bs_indices_add(&reached, start);
    BS_EACH (panel, reached) {
        BS_EACH (next, panels->items[panel].neighbours) {
            if (seen[next] || next == barrier || !is_live(&panels->items[next]))
                continue;
            seen[next] = true;
            bs_indices_add(&reached, next);
        }
    }
    return reached;
}

/* Where the bend leaves the flat panel, and in which direction. */
static bool find_departure(const BsPanel *panel, int flat, Vec3 *point, Vec3 *heading)
{
    for (int end = 0; end < 2; end++) {
        BS_EACH_CONTACT (contact, panel->contacts[end]) {
            if (contact->panel != flat)
                continue;
            *point = contact->point;
            *heading = bs_bend_heading(&panel->bend, end);
            return true;
        }
    }
    return false;
}

static bool flat_reaches_past(const BsPanels *panels, const BsPanel *panel, int flat)
{
    const BsBody *body = panels->patches->body;
    Vec3 point, heading;
    if (panels->items[flat].is_bend || !find_departure(panel, flat, &point, &heading))
        return false;
    BS_EACH (patch, panels->items[flat].patches)
        BS_EACH (face, panels->patches->items[patch].faces)
            BS_EACH_COEDGE (coedge, body, face)
                if (vec3_dot(vec3_sub(body->edges[body->coedges[coedge].edge].middle, point), heading) >
                    panel->bend.inner_radius + 2 * panels->thickness)
                    return true;
    return false;
}

/* A bend with a closed corner starts a form if it rises from within a flat. At the very edge of one it is
 * the wall of a box whose corners were drawn shut, and the operator still wants its angle. */
static bool starts_a_form(const BsPanels *panels, const BsPanel *panel)
{
    if (!panel->is_bend || !ends_in_a_corner(panel))
        return false;
    BS_EACH (flat, panel->neighbours)
        if (flat_reaches_past(panels, panel, flat))
            return true;
    return false;
}

static bool leave_towards_each_other(const BsPanel *a, const BsPanel *b, int flat)
{
    Vec3 a_point, a_heading, b_point, b_heading;
    if (!find_departure(a, flat, &a_point, &a_heading) || !find_departure(b, flat, &b_point, &b_heading))
        return false;
    Vec3 across = vec3_sub(b_point, a_point);
    return vec3_dot(a_heading, b_heading) < cos(bs_radians(BS_TOL_AXIS_DEG)) &&
           vec3_dot(a_heading, across) > BS_TOL_POINT && vec3_dot(b_heading, across) < -BS_TOL_POINT;
}

/* A strip that rises from a flat and comes down on it again has been stretched: a bridge or an emboss. */
static void press_strips_on(BsPanels *panels, int flat)
{
    const BsIndices *bends = &panels->items[flat].neighbours;
    BS_EACH (first, *bends) {
        if (!is_live(&panels->items[first]))
            continue;
        g_auto(BsIndices) strip = reach_from(panels, first, flat);
        bool spans_a_gap = false;
        BS_EACH (second, strip)
            spans_a_gap |= second != first &&
                           leave_towards_each_other(&panels->items[first], &panels->items[second], flat);
        BS_EACH (panel, strip)
            panels->items[panel].pressed |= spans_a_gap;
    }
}

static bool outranks(const BsPanel *a, const BsPanel *b)
{
    if (a->neighbours.count != b->neighbours.count)
        return a->neighbours.count > b->neighbours.count;
    return a->area != b->area ? a->area > b->area : a < b;
}

static bool is_bent_to(const BsPanels *panels, int flat, int other)
{
    BS_EACH (bend, panels->items[flat].neighbours)
        if (is_live(&panels->items[bend]) && bs_indices_have(&panels->items[bend].neighbours, other))
            return true;
    return false;
}

/* Three flats that meet in a corner cannot all be folds. Where two walls rise from one floor and are drawn
 * solid between them, that edge is a seam. */
static bool is_corner_seam(const BsPanels *panels, const BsPanel *fold)
{
    if (!fold->is_bend || !is_live(fold) || fold->bend.shape != BS_BEND_SHARP || fold->neighbours.count != 2)
        return false;
    int first = fold->neighbours.items[0], second = fold->neighbours.items[1];
    BS_EACH (id, panels->items[first].neighbours) {
        const BsPanel *bend = &panels->items[id];
        if (!is_live(bend) || bs_directions_parallel(bend->bend.axis, fold->bend.axis))
            continue;
        BS_EACH (floor, bend->neighbours) {
            const BsPanel *candidate = &panels->items[floor];
            bool leads = fold->uneven || (outranks(candidate, &panels->items[first]) &&
                                          outranks(candidate, &panels->items[second]));
            if (floor != first && floor != second && leads && is_bent_to(panels, floor, second))
                return true;
        }
    }
    return false;
}

static int largest_live_panel(const BsPanels *panels)
{
    int largest = BS_NONE;
    for (int panel = 0; panel < panels->count; panel++) {
        const BsPanel *item = &panels->items[panel];
        if (is_live(item) && (largest == BS_NONE || item->area > panels->items[largest].area * (1 + 1e-9)))
            largest = panel;
    }
    return largest;
}

static bool surrounds(const BsPanels *panels, int outer, int inner)
{
    const BsPatch *rim =
        &panels->patches->items[bs_panel_largest_patch(panels, &panels->items[outer], BS_SKIN_NEITHER)];
    const BsPatch *top =
        &panels->patches->items[bs_panel_largest_patch(panels, &panels->items[inner], BS_SKIN_NEITHER)];
    if (!bs_directions_parallel(rim->surface.axis, top->surface.axis))
        return false;
    Vec3 drop = vec3_scale(rim->surface.axis, bs_surface_distance(&rim->surface, top->point));
    BsBox both = bs_box_add(bs_box_add(rim->box, vec3_sub(top->box.min, drop)), vec3_sub(top->box.max, drop));
    return vec3_distance(bs_box_size(both), bs_box_size(rim->box)) < 2 * BS_TOL_THICKNESS;
}

/* The largest flat may be the top of a wide emboss, with the sheet proper as the rim around it. */
static int step_down_to_rim(const BsPanels *panels, int root)
{
    for (int panel = 0; panel < panels->count && !panels->items[root].is_bend; panel++) {
        if (panel == root || !is_live(&panels->items[panel]) || panels->items[panel].is_bend ||
            !surrounds(panels, panel, root))
            continue;
        g_auto(BsIndices) own = reach_from(panels, root, BS_NONE);
        if (!bs_indices_have(&own, panel))
            root = panel;
    }
    return root;
}

int bs_sort_out_pressed_panels(BsPanels *panels)
{
    for (BsPanel *panel = panels->items; panel < panels->items + panels->count; panel++)
        panel->pressed |= starts_a_form(panels, panel);
    for (int panel = 0; panel < panels->count; panel++)
        if (is_live(&panels->items[panel]) && !panels->items[panel].is_bend)
            press_strips_on(panels, panel);
    for (BsPanel *panel = panels->items; panel < panels->items + panels->count; panel++)
        panel->pressed |= is_corner_seam(panels, panel);
    int root = largest_live_panel(panels);
    return root == BS_NONE ? BS_NONE : step_down_to_rim(panels, root);
}
