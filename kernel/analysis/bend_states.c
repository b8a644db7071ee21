#include "kernel/analysis/stages.h"
#include "kernel/base/text.h"
#include "kernel/base/tolerances.h"

#include <glib/gi18n-lib.h>

#define RIGHT_ANGLE_SLACK_DEG 2.0
/* A measured angle must miss a limit by more than rounding to fall on its other side. */
#define ANGLE_GRAIN_DEG 1e-4
/* A hem whose gap is under this many thicknesses is closed. */
#define CLOSED_HEM_GAP 0.5
#define ROLLED_HEM_ANGLE_DEG 240.0

double bs_k_estimate(double inner_radius, double thickness)
{
    double k = inner_radius > 0 ? (0.65 + 0.5 * log10(inner_radius / thickness)) / 2 : 0;
    return CLAMP(k, 0.3, 0.5);
}

static void choose_k(BsAnalysis *analysis, const BsOptions *options, int id)
{
    BsBendState *state = &analysis->bends[id];
    double radius = analysis->sheet->bends[id].inner_radius, thickness = analysis->sheet->thickness;
    if (options->bend_k && options->bend_k[id] >= 0) {
        state->k_source = BS_K_FROM_BEND;
        state->k_factor = options->bend_k[id];
    } else if (options->k_factor >= 0) {
        state->k_source = BS_K_FROM_VALUE;
        state->k_factor = options->k_factor;
    } else if (options->k_table) {
        bool outside = false;
        state->k_source = BS_K_FROM_TABLE;
        state->k_factor = bs_k_table_lookup(options->k_table, thickness, radius, &outside);
        if (outside && !bs_warnings_have(&analysis->warnings, BS_WARNING_K_TABLE_RANGE))
            bs_warnings_add(&analysis->warnings, BS_WARNING_K_TABLE_RANGE,
                            _("The K table does not reach a radius of %s mm in %s mm sheet (B%d); its "
                              "nearest value was used"),
                            bs_number(radius, 2).text, bs_number(thickness, 2).text, id + 1);
    } else {
        state->k_source = BS_K_FROM_ESTIMATE;
        state->k_factor = bs_k_estimate(radius, thickness);
    }
}

static void work_out_allowance(const BsBend *bend, double thickness, BsBendState *state)
{
    double angle = bs_radians(bend->angle_deg);
    state->neutral_radius = bend->inner_radius + state->k_factor * thickness;
    state->outer_radius = bend->inner_radius + thickness;
    state->allowance = bend->sweep * cos(bend->half_angle) * state->neutral_radius;
    state->setback = state->outer_radius * tan(fmin(angle, G_PI_2) / 2);
    state->deduction = 2 * state->setback - state->allowance;
}

static BsBendType type_of(double opening_deg, double hem_opening_deg)
{
    if (opening_deg < hem_opening_deg - ANGLE_GRAIN_DEG)
        return BS_TYPE_HEM;
    if (opening_deg < 90 - RIGHT_ANGLE_SLACK_DEG - ANGLE_GRAIN_DEG)
        return BS_TYPE_ACUTE;
    return opening_deg <= 90 + RIGHT_ANGLE_SLACK_DEG + ANGLE_GRAIN_DEG ? BS_TYPE_RIGHT : BS_TYPE_OBTUSE;
}

static BsHemKind hem_kind(const BsBend *bend, double thickness)
{
    if (bend->angle_deg > 180 + RIGHT_ANGLE_SLACK_DEG) {
        bool ends_sheet = bend->ends[0] == BS_NONE || bend->ends[1] == BS_NONE;
        return ends_sheet || bend->angle_deg >= ROLLED_HEM_ANGLE_DEG ? BS_HEM_ROLLED : BS_HEM_TEARDROP;
    }
    bool parallel = bend->angle_deg >= 180 - RIGHT_ANGLE_SLACK_DEG;
    return parallel && 2 * bend->inner_radius < CLOSED_HEM_GAP * thickness ? BS_HEM_CLOSED : BS_HEM_OPEN;
}

static void hang_on_tree(const BsAnalysis *analysis, int id, BsBendState *state)
{
    const BsSheet *sheet = analysis->sheet;
    const BsBend *bend = &sheet->bends[id];
    int zone = bs_bend_zone(sheet, id);
    BsZoneLink link = analysis->links[zone];
    state->fixed_end =
        link.parent != BS_NONE && bs_joint_turn(&sheet->joints[link.joint], zone) > bend->sweep / 2;
    int far = bend->ends[!state->fixed_end];
    state->fixed_flange = bs_zone_flange(sheet, link.parent);
    state->moving_flange = bs_zone_flange(sheet, far);
    state->closes_cycle = far != BS_NONE && analysis->links[far].parent != zone;
    state->parent_bend = state->fixed_flange == BS_NONE ? bs_zone_bend(sheet, link.parent)
                                                        : analysis->flanges[state->fixed_flange].parent_bend;
}

static void direct_axis(const BsBend *bend, BsBendState *state)
{
    bool along = (state->fixed_end == 0) == (state->direction == BS_DIRECTION_UP);
    Vec3 low = vec3_mul_add(bend->origin, bend->segments[0].from, bend->axis);
    Vec3 high = vec3_mul_add(bend->origin, bend->segments[bend->n_segments - 1].to, bend->axis);
    state->axis = along ? bend->axis : vec3_neg(bend->axis);
    state->start = along ? low : high;
    state->end = along ? high : low;
    state->midpoint = vec3_lerp(low, high, 0.5);
}

/* The box around a flange's outer edges, in axes that start at `origin` and run `ahead` and `across`. */
static BsBox flange_extent(const BsSheet *sheet, const BsFlange *flange, Vec3 origin, Vec3 ahead, Vec3 across)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    BS_EACH (face, flange->faces)
        if (sheet->body->faces[face].n_loops > 0)
            bs_loop_trace(sheet->body, &sheet->body->loops[sheet->body->faces[face].first_loop], BS_TOL_CHORD,
                          points);
    BsBox box = bs_box_empty();
    for (guint i = 0; i < points->len; i++) {
        Vec3 offset = vec3_sub(g_array_index(points, Vec3, i), origin);
        box = bs_box_add(box, vec3(vec3_dot(offset, ahead), vec3_dot(offset, across), 0));
    }
    return box;
}

/* What a further bend adds to a flange's outside length: its setback, where the flat stops short of that. */
static double reach_with_next_bends(const BsAnalysis *analysis, int id, Vec3 origin, Vec3 ahead, double reach)
{
    const BsSheet *sheet = analysis->sheet;
    int flange = analysis->bends[id].moving_flange;
    BS_EACH (next, sheet->flanges[flange].bends) {
        const BsBend *bend = &sheet->bends[next];
        int end = bend->ends[1] == flange;
        Vec3 heading = bs_bend_heading(bend, end);
        if (next == id || vec3_dot(heading, ahead) < cos(bs_radians(BS_TOL_AXIS_DEG)))
            continue;
        Vec3 start = bs_bend_point(bend, bend->segments[0].from, end * bend->sweep, 0);
        reach = fmax(reach, vec3_dot(vec3_sub(start, origin), ahead) + analysis->bends[next].setback);
    }
    return reach;
}

static void measure_moving_flange(BsAnalysis *analysis, int id)
{
    const BsSheet *sheet = analysis->sheet;
    const BsBend *bend = &sheet->bends[id];
    BsBendState *state = &analysis->bends[id];
    const BsFlange *flange = &sheet->flanges[state->moving_flange];
    double far_turn = state->fixed_end ? 0 : bend->sweep, top_sign = analysis->top == BS_SKIN_FRONT ? 1 : -1;
    Vec3 origin = bs_bend_point(bend, bend->segments[0].from, far_turn, 0);
    Vec3 ahead = vec3_neg(bs_bend_heading(bend, !state->fixed_end));
    BsBox extent = flange_extent(sheet, flange, origin, ahead, vec3_cross(flange->normal, ahead));
    state->flange_length = state->setback + reach_with_next_bends(analysis, id, origin, ahead, extent.max.x);
    state->flange_width = bs_box_size(extent).y;
    state->flange_area = flange->area;
    state->flange_normal = vec3_scale(flange->normal, top_sign);
    Vec3 fixed = bs_bend_point(bend, bend->segments[0].from, bend->sweep - far_turn, sheet->thickness / 2);
    state->flange_distance = top_sign * vec3_dot(vec3_sub(flange->centroid, fixed),
                                                 bs_zone_normal(sheet, bs_bend_zone(sheet, id), fixed));
}

void bs_describe_bends(BsAnalysis *analysis, const BsOptions *options)
{
    const BsSheet *sheet = analysis->sheet;
    for (int id = 0; id < sheet->n_bends; id++) {
        const BsBend *bend = &sheet->bends[id];
        BsBendState *state = &analysis->bends[id];
        bool up = bend->inside == analysis->top;
        hang_on_tree(analysis, id, state);
        state->direction = up ? BS_DIRECTION_UP : BS_DIRECTION_DOWN;
        state->signed_angle_deg = up ? bend->angle_deg : -bend->angle_deg;
        state->opening_deg = 180 - bend->angle_deg;
        state->convexity = up ? BS_CONCAVE : BS_CONVEX;
        state->type = type_of(state->opening_deg, options->hem_opening_deg);
        /* A rolled shell turns as far as a hem does, but has no flange to be the edge of. */
        state->hem = state->type == BS_TYPE_HEM && sheet->n_flanges > 0 ? hem_kind(bend, sheet->thickness)
                                                                        : BS_HEM_NONE;
        state->joggle_partner = BS_NONE;
        direct_axis(bend, state);
        choose_k(analysis, options, id);
        work_out_allowance(bend, sheet->thickness, state);
    }
    for (int id = 0; id < sheet->n_bends; id++)
        if (analysis->bends[id].moving_flange != BS_NONE)
            measure_moving_flange(analysis, id);
}
