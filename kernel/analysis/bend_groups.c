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

void bs_find_joggles(BsAnalysis *analysis)
{
    const BsSheet *sheet = analysis->sheet;
    BS_EACH (zone, analysis->zone_order) {
        int id = bs_zone_bend(sheet, zone);
        if (id == BS_NONE || analysis->bends[id].parent_bend == BS_NONE)
            continue;
        BsBendState *second = &analysis->bends[id], *first = &analysis->bends[second->parent_bend];
        const BsBend *a = &sheet->bends[second->parent_bend], *b = &sheet->bends[id];
        if (first->joggle_partner != BS_NONE || a->inside == b->inside ||
            !bs_directions_parallel(a->axis, b->axis))
            continue;
        double flat = bs_distance_to_line(end_point(b, second->fixed_end, sheet->thickness),
                                          end_point(a, !first->fixed_end, sheet->thickness), a->axis);
        if (flat < MAX_JOGGLE_FLAT * sheet->thickness - BS_TOL_POINT && first->type != BS_TYPE_HEM &&
            second->type != BS_TYPE_HEM) {
            first->joggle_partner = id;
            second->joggle_partner = second->parent_bend;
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
