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
    return (BsBendLayout){line->start, along,           vec2_scale(outward, side < 0 ? -1 : 1),
                          {0, 0},      fabs(width) / 2, 0};
}

static void share_area(const BsAnalysis *analysis, BsBendLayout *layouts)
{
    const BsSheet *sheet = analysis->sheet;
    g_autofree double *carried = g_new0(double, bs_sheet_zone_count(sheet));
    double total = 0;
    for (int i = analysis->zone_order.count - 1; i >= 0; i--) {
        int zone = analysis->zone_order.items[i], bend = bs_zone_bend(sheet, zone);
        double own = bend == BS_NONE ? sheet->flanges[zone].area : 0;
        total += own;
        carried[zone] += own;
        if (analysis->links[zone].parent != BS_NONE)
            carried[analysis->links[zone].parent] += carried[zone];
    }
    for (int bend = 0; bend < sheet->n_bends && total > 0; bend++)
        layouts[bend].moving_share = carried[bs_bend_zone(sheet, bend)] / total;
}

BsBendLayout *bs_bend_layouts_new(const BsFlat *flat)
{
    BsBendLayout *layouts = g_new0(BsBendLayout, flat->analysis->sheet->n_bends);
    for (int i = 0; i < flat->n_bend_lines; i++) {
        const BsFlatBendLine *line = &flat->bend_lines[i];
        BsBendLayout *layout = &layouts[line->bend];
        if (vec2_length(layout->along) == 0)
            *layout = start_layout(flat, line);
        widen(&layout->span, vec2_dot(vec2_sub(line->start, layout->origin), layout->along));
        widen(&layout->span, vec2_dot(vec2_sub(line->end, layout->origin), layout->along));
    }
    share_area(flat->analysis, layouts);
    return layouts;
}

bool bs_zone_is_beyond(const BsAnalysis *analysis, int zone, int bend)
{
    int gate = bs_bend_zone(analysis->sheet, bend);
    while (zone != BS_NONE && zone != gate)
        zone = analysis->links[zone].parent;
    return zone == gate;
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
