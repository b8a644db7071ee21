/* Bends that belong together: the two halves of a joggle, and those that one stroke makes. */
#include "kernel/analysis/stages.h"
#include "kernel/base/tolerances.h"
#include "kernel/brep/surface.h"

#define MAX_JOGGLE_FLAT 5.0 /* thicknesses */
#define SAME_ANGLE_DEG 0.1

static Vec3 end_point(const BsBend *bend, int end, double thickness)
{
    return bs_bend_point(bend, bend->segments[0].from, end * bend->sweep, thickness / 2);
}

/* Two tabs side by side on one edge, one up and one down, are no joggle. */
static bool lie_abreast(const BsBend *a, const BsBend *b)
{
    double shift = vec3_dot(vec3_sub(b->origin, a->origin), a->axis), sense = vec3_dot(a->axis, b->axis);
    double start = shift + sense * b->segments[0].from,
           end = shift + sense * b->segments[b->n_segments - 1].to;
    return fmax(start, end) > a->segments[0].from + BS_TOL_POINT &&
           fmin(start, end) < a->segments[a->n_segments - 1].to - BS_TOL_POINT;
}

/* The zone between two bends is a flange that both end on, or nothing when one follows the other at once. */
static bool are_a_joggle(const BsAnalysis *analysis, int first, int second)
{
    const BsSheet *sheet = analysis->sheet;
    const BsBend *a = &sheet->bends[first], *b = &sheet->bends[second];
    if (a->inside == b->inside || !bs_directions_parallel(a->axis, b->axis) ||
        analysis->bends[first].type == BS_TYPE_HEM || analysis->bends[second].type == BS_TYPE_HEM)
        return false;
    for (int a_end = 0; a_end < 2; a_end++) {
        for (int b_end = 0; b_end < 2; b_end++) {
            int between = a->ends[a_end];
            bool in_a_row =
                between == bs_bend_zone(sheet, second) && b->ends[b_end] == bs_bend_zone(sheet, first);
            if (!in_a_row && (between != b->ends[b_end] || bs_zone_flange(sheet, between) == BS_NONE))
                continue;
            Vec3 from = end_point(a, a_end, sheet->thickness), to = end_point(b, b_end, sheet->thickness);
            if (lie_abreast(a, b) &&
                bs_distance_to_line(to, from, a->axis) < MAX_JOGGLE_FLAT * sheet->thickness - BS_TOL_POINT)
                return true;
        }
    }
    return false;
}

void bs_find_joggles(BsAnalysis *analysis)
{
    BsBendState *states = analysis->bends;
    for (int second = 0; second < analysis->sheet->n_bends; second++) {
        for (int first = 0; first < second && states[second].joggle_partner == BS_NONE; first++) {
            if (states[first].joggle_partner == BS_NONE && are_a_joggle(analysis, first, second)) {
                states[first].joggle_partner = second;
                states[second].joggle_partner = first;
            }
        }
    }
}

typedef struct {
    Vec3 start, end;
} Line;

static Line line_in_flat(const BsSheet *sheet, const BsPose *flat, int id)
{
    const BsBend *bend = &sheet->bends[id];
    BsTransform motion = bs_pose_motion(flat, bs_bend_zone(sheet, id), bend->sweep / 2);
    Vec3 start = bs_bend_point(bend, bend->segments[0].from, bend->sweep / 2, sheet->thickness / 2);
    Vec3 end =
        bs_bend_point(bend, bend->segments[bend->n_segments - 1].to, bend->sweep / 2, sheet->thickness / 2);
    return (Line){bs_transform_point(&motion, start), bs_transform_point(&motion, end)};
}

static bool share_a_stroke(const BsSheet *sheet, const Line *lines, int first, int second)
{
    const BsBend *a = &sheet->bends[first], *b = &sheet->bends[second];
    Vec3 direction = vec3_unit(vec3_sub(lines[first].end, lines[first].start));
    return a->inside == b->inside && fabs(a->angle_deg - b->angle_deg) < SAME_ANGLE_DEG &&
           fabs(a->inner_radius - b->inner_radius) < BS_TOL_THICKNESS &&
           bs_distance_to_line(lines[second].start, lines[first].start, direction) < BS_TOL_CYCLE &&
           bs_distance_to_line(lines[second].end, lines[first].start, direction) < BS_TOL_CYCLE;
}

void bs_find_strokes(BsAnalysis *analysis, const BsPose *flat)
{
    const BsSheet *sheet = analysis->sheet;
    g_autofree Line *lines = g_new(Line, sheet->n_bends);
    for (int id = 0; id < sheet->n_bends; id++) {
        lines[id] = line_in_flat(sheet, flat, id);
        int earlier = 0;
        while (earlier < id && !share_a_stroke(sheet, lines, earlier, id))
            earlier++;
        analysis->bends[id].stroke = earlier < id ? analysis->bends[earlier].stroke : analysis->n_strokes++;
    }
}
