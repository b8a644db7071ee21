/* Measures a curved panel as a bend: its axis, sweep and length, and what it meets at either end. */
#include "kernel/base/tolerances.h"
#include "kernel/recognise/panels.h"

/* Pieces of one bend must point the same way, so each takes the direction nearer to this skew one. */
static const Vec3 favoured_direction = {0.8113, 0.4871, 0.3233};

static void reach_to(BsSpan *reach, double along)
{
    *reach = (BsSpan){fmin(reach->from, along), fmax(reach->to, along)};
}

static double along_axis(const BsBend *bend, Vec3 point)
{
    return vec3_dot(vec3_sub(point, bend->origin), bend->axis);
}

static void add_contact(BsPanel *panel, int end, int other, Vec3 point)
{
    g_array_append_vals(panel->contacts[end], &(BsContact){other, point}, 1);
}

static void point_the_favoured_way(BsPanel *panel)
{
    BsBend *bend = &panel->bend;
    if (bend->shape == BS_BEND_CONICAL || vec3_dot(bend->axis, favoured_direction) >= 0)
        return;
    bend->start_radial = vec3_rotate(bend->start_radial, bend->axis, bend->sweep);
    bend->axis = vec3_neg(bend->axis);
    GArray *starts = panel->contacts[0];
    panel->contacts[0] = panel->contacts[1];
    panel->contacts[1] = starts;
    for (guint i = 0; i < panel->spans->len; i++) {
        BsSpan *span = &g_array_index(panel->spans, BsSpan, i);
        *span = (BsSpan){-span->to, -span->from};
    }
}

/* Whether the skin runs on past the side of the bend, round a corner or into a mitre. A neighbour that
 * bulges away from the skin may be only a rounded edge, so just hollow ones count. */
static bool is_tied(const BsPanels *panels, int patch, const BsBorder *border)
{
    const BsPatch *own = &panels->patches->items[patch], *other = &panels->patches->items[border->patch];
    if (other->skin != own->skin || other->surface.kind == BS_SURFACE_PLANE)
        return false;
    return bs_border_is_smooth(border) ? own->surface.concave : border->turn_deg < 0;
}

static bool is_contact(const BsPanels *panels, int patch, const BsBorder *border)
{
    const BsPatch *own = &panels->patches->items[patch], *other = &panels->patches->items[border->patch];
    return panels->of_patch[border->patch] != BS_NONE && other->skin == own->skin &&
           bs_border_is_smooth(border);
}

static void read_borders(BsPanels *panels, BsPanel *panel, int patch, bool find_contacts)
{
    const BsPatch *own = &panels->patches->items[patch];
    g_autoptr(GArray) borders = bs_patch_borders(panels->patches, patch);
    BS_EACH_BORDER (border, borders) {
        Vec3 middle = border->edge->middle;
        if (!bs_border_runs_along(border, panels->patches->body, bs_surface_ruling(&own->surface, middle))) {
            if (is_tied(panels, patch, border))
                reach_to(&panel->tied_reach, along_axis(&panel->bend, middle));
            else if (!bs_border_is_smooth(border) && own->surface.concave)
                reach_to(&panel->free_reach, along_axis(&panel->bend, middle));
        } else if (find_contacts && is_contact(panels, patch, border)) {
            Vec3 onward = vec3_cross(panel->bend.axis, vec3_sub(middle, panel->bend.origin));
            add_contact(panel, vec3_dot(border->inward, onward) < 0, panels->of_patch[border->patch], middle);
        }
    }
}

static void take_sweep_from_faces(BsPanels *panels, BsPanel *panel, const BsSurface *surface)
{
    /* Points on a nearly sharp inside lie too close to the axis to give an angle. */
    bool tight = surface->kind == BS_SURFACE_CYLINDER && surface->radius < BS_SHARP_RADIUS;
    BsSkin skin = tight ? bs_skin_opposite(panel->bend.inside) : panel->bend.inside;
    g_auto(BsIndices) faces = {0};
    BS_EACH (patch, panel->patches)
        if (panels->patches->items[patch].skin == skin)
            bs_indices_append(&faces, &panels->patches->items[patch].faces);
    g_autoptr(BsChart) chart = bs_chart_new(panels->patches->body, surface, &faces);
    panel->bend.start_radial = chart->x;
    panel->bend.sweep = chart->u_max;
    /* A slot along the very middle would hide the bend, so try beside it as well. */
    static const double places[] = {0.50001, 0.25, 0.75, 0.02, 0.98};
    for (guint i = 0; i < G_N_ELEMENTS(places) && panel->spans->len == 0; i++) {
        g_autoptr(GArray) crossings = bs_chart_scan(chart, places[i] * chart->u_max);
        g_array_append_vals(panel->spans, crossings->data, crossings->len / 2);
    }
}

/* A flange's normal gives the angle more exactly than the rounded ends of an edge. */
static bool radial_from_flange(const BsPanels *panels, const BsPanel *panel, int end, Vec3 *radial)
{
    BS_EACH_CONTACT (contact, panel->contacts[end]) {
        const BsPanel *other = &panels->items[contact->panel];
        if (other->is_bend)
            continue;
        const BsPatch *flat = &panels->patches->items[bs_panel_largest_patch(panels, other, BS_SKIN_NEITHER)];
        Vec3 outward = vec3_scale(flat->surface.axis, flat->skin == panel->bend.inside ? -1 : 1);
        *radial = vec3_unit(vec3_reject(outward, panel->bend.axis));
        return true;
    }
    return false;
}

static void fit_sweep_to_flanges(const BsPanels *panels, BsPanel *panel)
{
    BsBend *bend = &panel->bend;
    Vec3 radial;
    if (radial_from_flange(panels, panel, 1, &radial))
        bend->sweep = bs_bend_turn_at(bend, vec3_add(bend->origin, radial));
    if (radial_from_flange(panels, panel, 0, &radial)) {
        bend->sweep -= bs_bend_turn_at(bend, vec3_add(bend->origin, radial));
        bend->start_radial = radial;
    }
}

void bs_measure_round_panel(BsPanels *panels, BsPanel *panel)
{
    const BsPatch *items = panels->patches->items, *any = &items[panel->patches.items[0]];
    BsBend *bend = &panel->bend;
    bend->inside = any->surface.concave ? any->skin : bs_skin_opposite(any->skin);
    int inner = bs_panel_largest_patch(panels, panel, bend->inside);
    if (inner == BS_NONE) {
        panel->pressed = true;
        return;
    }
    BsSurface surface = items[inner].surface;
    if (surface.kind == BS_SURFACE_CYLINDER) {
        surface.origin = bs_surface_axis_point(&surface, items[inner].point);
        surface.axis = vec3_scale(surface.axis, vec3_dot(surface.axis, favoured_direction) < 0 ? -1 : 1);
        bend->inner_radius = surface.radius;
    } else {
        bend->shape = BS_BEND_CONICAL;
        bend->half_angle = surface.half_angle;
    }
    bend->origin = surface.origin;
    bend->axis = surface.axis;
    take_sweep_from_faces(panels, panel, &surface);
    BS_EACH (patch, panel->patches)
        read_borders(panels, panel, patch, true);
    fit_sweep_to_flanges(panels, panel);
    panel->pressed = panel->spans->len == 0 || !(bend->sweep > 0);
}

void bs_measure_fold_panel(BsPanels *panels, BsPanel *panel, const BsFold *fold)
{
    BsBendShape round_or_not = fold->inner_round == BS_NONE ? BS_BEND_SHARP_INSIDE : BS_BEND_ROUND;
    panel->bend = (BsBend){.shape = fold->outer_round == BS_NONE ? BS_BEND_SHARP : round_or_not,
                           .inside = fold->inside,
                           .origin = fold->origin,
                           .axis = fold->axis,
                           .start_radial = fold->start_radial,
                           .sweep = fold->sweep,
                           .inner_radius = fold->inner_radius};
    panel->uneven = !fold->even;
    g_array_append_vals(panel->spans, &fold->span, 1);
    for (int end = 0; end < 2; end++)
        add_contact(panel, end, panels->of_patch[fold->flats[end]],
                    bs_bend_point(&panel->bend, (fold->span.from + fold->span.to) / 2, end * fold->sweep,
                                  panels->thickness / 2));
    point_the_favoured_way(panel);
    BS_EACH (patch, panel->patches)
        read_borders(panels, panel, patch, false);
}
