#include "kernel/checks/layout.h"

#include "kernel/base/tolerances.h"
#include "kernel/plane/cut.h"

static void widen(BsSpan *span, double value)
{
    *span = (BsSpan){MIN(span->from, value), MAX(span->to, value)};
}

static Vec2 across_line(const BsFlatBendLine *line)
{
    return vec2_sub(vec2_lerp(line->extent[2], line->extent[3], 0.5),
                    vec2_lerp(line->extent[0], line->extent[1], 0.5));
}

static BsBendLayout start_layout(const BsFlat *flat, const BsFlatBendLine *line)
{
    Vec2 along = vec2_unit(vec2_sub(line->end, line->start)), outward = vec2_left(along);
    double width = vec2_dot(across_line(line), outward), side = width;
    int moving = flat->analysis->bends[line->bend].moving_flange;
    if (fabs(width) < BS_TOL_POINT && moving != BS_NONE) {
        Vec2 centroid = bs_flat_point(flat, moving, flat->analysis->sheet->flanges[moving].centroid);
        side = vec2_dot(vec2_sub(centroid, line->start), outward);
    }
    return (BsBendLayout){.origin = line->start,
                          .along = along,
                          .outward = vec2_scale(outward, side < 0 ? -1 : 1),
                          .half_width = fabs(width) / 2};
}

static bool is_on_stroke(const BsAnalysis *analysis, const BsJoint *joint, int stroke)
{
    for (int side = 0; side < 2; side++) {
        int bend = bs_zone_bend(analysis->sheet, joint->zones[side]);
        if (bend != BS_NONE && analysis->bends[bend].stroke == stroke)
            return true;
    }
    return false;
}

/* A closed profile is opened at the joints that the tree of zones leaves out. */
static bool is_open(const BsAnalysis *analysis, int joint)
{
    const int *zones = analysis->sheet->joints[joint].zones;
    return analysis->closed_profile && analysis->links[zones[0]].joint != joint &&
           analysis->links[zones[1]].joint != joint;
}

/* Joins up the sheet, but never the bend with the zone that it hangs on. Where a window makes a cycle, the
 * other bends of the stroke come last, so that the cycle parts on the same line whichever flange is the base.
 */
static void find_zones_beyond(const BsAnalysis *analysis, int bend, bool *beyond)
{
    const BsSheet *sheet = analysis->sheet;
    int own = bs_bend_zone(sheet, bend), parent = analysis->links[own].parent;
    g_autofree int *sets = bs_sets_new(bs_sheet_zone_count(sheet));
    for (int on_stroke = 0; on_stroke < 2; on_stroke++) {
        for (int id = 0; id < sheet->n_joints; id++) {
            const BsJoint *joint = &sheet->joints[id];
            bool is_own = joint->zones[0] == own || joint->zones[1] == own;
            if (is_open(analysis, id) ||
                on_stroke != (!is_own && is_on_stroke(analysis, joint, analysis->bends[bend].stroke)))
                continue;
            int a = bs_sets_find(sets, joint->zones[0]), b = bs_sets_find(sets, joint->zones[1]);
            int far = bs_sets_find(sets, own),
                near = parent == BS_NONE ? BS_NONE : bs_sets_find(sets, parent);
            if (MIN(a, b) != MIN(far, near) || MAX(a, b) != MAX(far, near))
                bs_sets_join(sets, a, b);
        }
    }
    for (int zone = 0; zone < bs_sheet_zone_count(sheet); zone++)
        beyond[zone] = bs_sets_find(sets, zone) == bs_sets_find(sets, own);
}

static double share_of_area(const BsSheet *sheet, const bool *zones)
{
    double chosen = 0, total = 0;
    for (int flange = 0; flange < sheet->n_flanges; flange++) {
        total += sheet->flanges[flange].area;
        chosen += zones[flange] ? sheet->flanges[flange].area : 0;
    }
    return total > 0 ? chosen / total : 0;
}

BsBendLayout *bs_bend_layouts_new(const BsFlat *flat)
{
    const BsSheet *sheet = flat->analysis->sheet;
    /* The flags lie behind the layouts, in the same block. */
    gsize n_zones = bs_sheet_zone_count(sheet);
    BsBendLayout *layouts = g_malloc0_n(sheet->n_bends, sizeof *layouts + n_zones * sizeof(bool));
    for (int i = 0; i < flat->n_bend_lines; i++) {
        const BsFlatBendLine *line = &flat->bend_lines[i];
        BsBendLayout *layout = &layouts[line->bend];
        if (vec2_length(layout->along) == 0)
            *layout = start_layout(flat, line);
        widen(&layout->span, vec2_dot(vec2_sub(line->start, layout->origin), layout->along));
        widen(&layout->span, vec2_dot(vec2_sub(line->end, layout->origin), layout->along));
    }
    for (int bend = 0; bend < sheet->n_bends; bend++) {
        bool *beyond = (bool *)(layouts + sheet->n_bends) + bend * n_zones;
        find_zones_beyond(flat->analysis, bend, beyond);
        layouts[bend].beyond = beyond;
        layouts[bend].moving_share = share_of_area(sheet, beyond);
    }
    return layouts;
}

bool bs_same_side(Vec2 a, Vec2 b)
{
    return vec2_dot(a, b) > cos(bs_radians(BS_TOL_SIDE_DEG));
}

static void widen_by_path(BsSpan *reach, const BsPath *path, Vec2 origin, Vec2 direction)
{
    for (int i = 0; i < path->count; i++) {
        widen(reach, vec2_dot(vec2_sub(path->corners[i].point, origin), direction));
        if (path->corners[i].bulge == 0)
            continue;
        BsCut cut = bs_cut_of_path(path, i, BS_NONE);
        for (int sign = -1; sign <= 1; sign += 2) {
            Vec2 extreme =
                bs_cut_nearest(&cut, vec2_mul_add(cut.arc.centre, sign * cut.arc.radius, direction));
            widen(reach, vec2_dot(vec2_sub(extreme, origin), direction));
        }
    }
}

BsSpan bs_zone_reach(const BsFlat *flat, int zone, Vec2 origin, Vec2 direction)
{
    BsSpan reach = {INFINITY, -INFINITY};
    for (int i = 0; i < flat->n_patches; i++)
        if (flat->patches[i].zone == zone)
            widen_by_path(&reach, &flat->patches[i].path, origin, direction);
    return reach.from <= reach.to ? reach : (BsSpan){0, 0};
}

const BsFlatBendLine *bs_flat_longest_line(const BsFlat *flat, int bend)
{
    const BsFlatBendLine *longest = NULL;
    for (int i = 0; i < flat->n_bend_lines; i++) {
        const BsFlatBendLine *line = &flat->bend_lines[i];
        if (line->bend == bend &&
            (!longest || vec2_distance(line->start, line->end) > vec2_distance(longest->start, longest->end)))
            longest = line;
    }
    return longest;
}
