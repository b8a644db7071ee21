/* Numbers the panels of the sheet proper, and writes them out as flanges, bends and joints. */
#include "kernel/base/text.h"
#include "kernel/base/tolerances.h"
#include "kernel/recognise/panels.h"
#include "kernel/recognise/thickness.h"

#include <glib/gi18n-lib.h>

/* The confidence in a bend whose angle is sure, but which may not be what the designer meant. */
#define DOUBTFUL 0.6

static int compare_spans(gconstpointer first, gconstpointer second)
{
    const BsSpan *a = first, *b = second;
    return (a->from > b->from) - (a->from < b->from);
}

static void join_spans(GArray *spans, BsBend *bend)
{
    g_array_sort(spans, compare_spans);
    bend->segments = g_new(BsSpan, spans->len);
    for (guint i = 0; i < spans->len; i++) {
        BsSpan span = g_array_index(spans, BsSpan, i);
        int last = bend->n_segments - 1;
        if (last >= 0 && span.from <= bend->segments[last].to + BS_TOL_POINT)
            bend->segments[last].to = fmax(bend->segments[last].to, span.to);
        else
            bend->segments[bend->n_segments++] = span;
    }
    for (int i = 0; i < bend->n_segments; i++)
        bend->length += (bend->segments[i].to - bend->segments[i].from) / cos(bend->half_angle);
}

/* Outwards from the root, so that low numbers are near the likely base. */
static BsIndices order_panels(const BsPanels *panels, int root)
{
    BsIndices order = {0};
    g_autofree bool *seen = g_new0(bool, panels->count);
    seen[root] = true;
    bs_indices_add(&order, root);
    BS_EACH (panel, order) {
        BS_EACH (next, panels->items[panel].neighbours) {
            if (!seen[next] && !panels->items[next].pressed)
                bs_indices_add(&order, next);
            seen[next] = true;
        }
    }
    return order;
}

static void claim_faces(const BsPanels *panels, const BsPanel *panel, int zone, BsSheet *sheet,
                        BsIndices *faces)
{
    BS_EACH (patch, panel->patches) {
        BS_EACH (face, panels->patches->items[patch].faces) {
            BsFaceInfo *info = &sheet->faces[face];
            info->role = panel->is_bend ? BS_ROLE_BEND : BS_ROLE_FLANGE;
            info->owner = panel->is_bend ? bs_zone_bend(sheet, zone) : zone;
            info->skin = panels->patches->items[patch].skin;
            bs_indices_add(&info->zones, zone);
            bs_indices_add(faces, face);
        }
    }
    bs_indices_sort(faces);
}

static void write_flange(const BsPanels *panels, const BsPanel *panel, int zone, BsSheet *sheet)
{
    BsFlange *flange = &sheet->flanges[zone];
    claim_faces(panels, panel, zone, sheet, &flange->faces);
    const BsPatch *largest = &panels->patches->items[bs_panel_largest_patch(panels, panel, BS_SKIN_NEITHER)];

    Vec3 moment = {0};
    flange->box = bs_box_empty();
    BS_EACH (face, flange->faces) {
        const BsFace *item = &sheet->body->faces[face];
        flange->skin_areas[sheet->faces[face].skin] += item->area;
        moment = vec3_mul_add(moment, item->area, item->centroid);
        flange->box = bs_box_union(flange->box, item->box);
    }
    Vec3 centroid = panel->area > 0 ? vec3_scale(moment, 1 / panel->area) : largest->point;
    flange->centroid =
        vec3_mul_add(centroid, -bs_surface_distance(&largest->surface, centroid) - sheet->thickness / 2,
                     largest->surface.axis);
    flange->normal = vec3_scale(largest->surface.axis, largest->skin == BS_SKIN_FRONT ? 1 : -1);
    flange->area = fmax(flange->skin_areas[BS_SKIN_FRONT], flange->skin_areas[BS_SKIN_BACK]);
}

/* The worst of how far its faces were fitted and how far its outer skin misses the thickness. */
static double bend_residual(const BsPanels *panels, const BsPanel *panel, const BsBend *bend)
{
    double residual = 0;
    BS_EACH (patch, panel->patches) {
        const BsPatch *item = &panels->patches->items[patch];
        residual = fmax(residual, item->surface.residual);
        if (item->surface.kind == BS_SURFACE_CYLINDER && !item->surface.concave)
            residual = fmax(residual, fabs(item->surface.radius - bend->inner_radius - panels->thickness));
    }
    BS_EACH (other, panel->neighbours)
        BS_EACH (patch, panels->items[other].patches)
            residual = fmax(residual, panels->patches->items[patch].surface.residual);
    return residual;
}

static void rate_bend(const BsPanels *panels, const BsPanel *panel, BsBend *bend)
{
    double residual = bend_residual(panels, panel, bend);
    bend->confidence = 1 - 0.25 * fmin(1, residual / bs_thickness_slack(panels->thickness));
    if (panel->uneven) {
        bend->confidence = DOUBTFUL;
        bend->confidence_reason = g_strdup(
            _("The model does not keep its thickness here; the angle and radius are those of the inside"));
    } else if (bend->length < panels->thickness && (bend->ends[0] == BS_NONE || bend->ends[1] == BS_NONE)) {
        bend->confidence = DOUBTFUL;
        bend->confidence_reason = g_strdup(_(
            "It is shorter than the sheet is thick and carries no flange: probably left over from a relief"));
    } else if (residual > BS_TOL_POINT / 2) {
        bend->confidence_reason =
            g_strdup_printf(_("The faces follow an ideal bend within %s mm"), bs_number(residual, 3).text);
    } else if (bend->shape == BS_BEND_SHARP) {
        bend->confidence_reason = g_strdup(_("The angle is exact; the model gives no radius"));
    } else {
        bend->confidence_reason = g_strdup(_("The faces match an ideal bend exactly"));
    }
}

static double cone_angle(const BsSheet *sheet, const BsBend *bend)
{
    bool between_flanges =
        bs_zone_flange(sheet, bend->ends[0]) != BS_NONE && bs_zone_flange(sheet, bend->ends[1]) != BS_NONE;
    if (between_flanges && bend->sweep <= G_PI)
        return 2 * asin(cos(bend->half_angle) * sin(bend->sweep / 2));
    return bend->sweep * cos(bend->half_angle);
}

static void write_bend(const BsPanels *panels, BsPanel *panel, const int *zone_of, BsSheet *sheet)
{
    int zone = zone_of[panel - panels->items];
    BsBend *bend = &sheet->bends[bs_zone_bend(sheet, zone)];
    *bend = panel->bend;
    claim_faces(panels, panel, zone, sheet, &bend->faces);
    join_spans(panel->spans, bend);
    for (int end = 0; end < 2; end++) {
        bend->ends[end] = BS_NONE;
        BS_EACH_CONTACT (contact, panel->contacts[end])
            if (zone_of[contact->panel] != BS_NONE &&
                (bend->ends[end] == BS_NONE || zone_of[contact->panel] < bend->ends[end]))
                bend->ends[end] = zone_of[contact->panel];
    }
    bend->angle_deg = bs_degrees(bend->sweep);
    if (bend->shape == BS_BEND_CONICAL) {
        bend->angle_deg = bs_degrees(cone_angle(sheet, bend));
        bend->inner_radius = (bend->segments[0].from + bend->segments[bend->n_segments - 1].to) / 2 *
                             tan(bend->half_angle) / cos(bend->half_angle);
    }
    rate_bend(panels, panel, bend);
}

/* Snaps to the end of the sweep, which was measured more exactly than the joint's own edge. */
static double joint_turn(const BsSheet *sheet, int zone, Vec3 point)
{
    if (zone < sheet->n_flanges)
        return 0;
    const BsBend *bend = &sheet->bends[bs_zone_bend(sheet, zone)];
    double turn = bs_bend_turn_at(bend, point), end = turn < bend->sweep / 2 ? 0 : bend->sweep;
    return fabs(turn - end) < bs_radians(BS_TOL_SMOOTH_DEG) ? end : turn;
}

static void write_joints(const BsPanel *panel, int zone, const int *zone_of, BsSheet *sheet, GArray *joints)
{
    for (int end = 0; end < 2; end++) {
        g_auto(BsIndices) joined = {0};
        BS_EACH_CONTACT (contact, panel->contacts[end]) {
            int other = zone_of[contact->panel];
            /* Two bends in a row each know of the other, and the later one makes the joint. */
            if (other == BS_NONE || other >= zone || bs_indices_have(&joined, other))
                continue;
            bs_indices_add(&joined, other);
            BsJoint joint = {
                {zone, other},
                contact->point,
                {joint_turn(sheet, zone, contact->point), joint_turn(sheet, other, contact->point)}};
            g_array_append_val(joints, joint);
            if (other < sheet->n_flanges)
                bs_indices_add_once(&sheet->flanges[other].bends, bs_zone_bend(sheet, zone));
        }
    }
}

/* Where a fold's outside is sharper than a true bend's, the flanges' own faces reach into it. */
static void share_faces_with_fold(BsSheet *sheet, const BsPanel *panel, int zone)
{
    const BsBend *bend = &sheet->bends[bs_zone_bend(sheet, zone)];
    for (int end = 0; end < 2 && (bend->shape == BS_BEND_SHARP || panel->uneven); end++) {
        if (bs_zone_flange(sheet, bend->ends[end]) == BS_NONE)
            continue;
        BS_EACH (face, sheet->flanges[bend->ends[end]].faces)
            if (sheet->faces[face].skin != bend->inside)
                bs_indices_add_once(&sheet->faces[face].zones, zone);
    }
}

void bs_build_zones(BsPanels *panels, int root, BsSheet *sheet)
{
    g_auto(BsIndices) order = order_panels(panels, root);
    g_autofree int *zone_of = bs_ints_new(panels->count, BS_NONE);
    BS_EACH (panel, order)
        if (!panels->items[panel].is_bend)
            zone_of[panel] = sheet->n_flanges++;
    BS_EACH (panel, order)
        if (panels->items[panel].is_bend)
            zone_of[panel] = bs_bend_zone(sheet, sheet->n_bends++);
    sheet->flanges = g_new0(BsFlange, sheet->n_flanges);
    sheet->bends = g_new0(BsBend, sheet->n_bends);
    BS_EACH (panel, order)
        if (!panels->items[panel].is_bend)
            write_flange(panels, &panels->items[panel], zone_of[panel], sheet);

    GArray *joints = g_array_new(FALSE, FALSE, sizeof(BsJoint));
    BS_EACH (panel, order) {
        if (!panels->items[panel].is_bend)
            continue;
        write_bend(panels, &panels->items[panel], zone_of, sheet);
        write_joints(&panels->items[panel], zone_of[panel], zone_of, sheet, joints);
        share_faces_with_fold(sheet, &panels->items[panel], zone_of[panel]);
    }
    sheet->n_joints = (int)joints->len;
    sheet->joints = (BsJoint *)g_array_free(joints, FALSE);
}
