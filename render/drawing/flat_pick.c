#include "kernel/plane/segment.h"
#include "render/drawing/flat_drawing.h"

static int nearest_bend(const BsFlat *flat, Vec2 point, double reach)
{
    int nearest = BS_NONE;
    for (int i = 0; i < flat->n_bend_lines; i++) {
        double distance = bs_segment_distance(point, flat->bend_lines[i].start, flat->bend_lines[i].end);
        if (distance <= reach) {
            reach = distance;
            nearest = flat->bend_lines[i].bend;
        }
    }
    return nearest;
}

static bool hits(const BsPath *path, Vec2 point, double reach)
{
    BsRect bounds = bs_path_bounds(path);
    if (vec2_distance(point, vec2_lerp(bounds.min, bounds.max, 0.5)) <= reach &&
        vec2_distance(bounds.min, bounds.max) <= 3 * reach)
        return true;
    return bs_rect_holds(bounds, point) && bs_path_contains(path, point);
}

/* The smallest patch wins, because a tab cut from inside a flange lies within that flange's patch. */
static BsItem zone_at(const BsFlat *flat, Vec2 point)
{
    BsItem item = bs_item_none();
    double least = INFINITY;
    for (int i = 0; i < flat->n_patches; i++) {
        const BsPath *path = &flat->patches[i].path;
        if (hits(path, point, 0) && fabs(bs_path_area(path)) < least) {
            least = fabs(bs_path_area(path));
            item = bs_item_of_zone(flat->analysis->sheet, flat->patches[i].zone);
        }
    }
    return item;
}

BsItem bs_flat_pick(const BsFlat *flat, Vec2 point, double reach)
{
    int bend = nearest_bend(flat, point, reach);
    if (bend != BS_NONE)
        return bs_item(BS_ITEM_BEND, bend);
    for (int i = 0; i < flat->n_inners; i++)
        if (flat->inners[i].hole != BS_NONE && hits(&flat->inners[i].path, point, reach))
            return bs_item(BS_ITEM_HOLE, flat->inners[i].hole);
    for (int i = 0; i < flat->n_marks; i++)
        if (hits(&flat->marks[i].path, point, reach))
            return bs_item(BS_ITEM_FORM, flat->marks[i].form);
    return zone_at(flat, point);
}

static void widen(BsRect *bounds, BsRect more)
{
    bounds->min = vec2(fmin(bounds->min.x, more.min.x), fmin(bounds->min.y, more.min.y));
    bounds->max = vec2(fmax(bounds->max.x, more.max.x), fmax(bounds->max.y, more.max.y));
}

static void widen_to_point(BsRect *bounds, Vec2 point)
{
    widen(bounds, (BsRect){point, point});
}

static void widen_to_place(const BsFlat *flat, BsItem item, BsRect *bounds)
{
    const BsSheet *sheet = flat->analysis->sheet;
    g_auto(BsIndices) faces = bs_item_faces(sheet, item);
    if (faces.count == 0)
        return;
    Vec3 point = sheet->body->faces[faces.items[0]].point;
    int zone = bs_sheet_zone_at(sheet, faces.items[0], point);
    if (zone != BS_NONE)
        widen_to_point(bounds, bs_flat_point(flat, zone, point));
}

bool bs_flat_item_bounds(const BsFlat *flat, BsItem item, BsRect *bounds)
{
    *bounds = (BsRect){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (int i = 0; item.kind == BS_ITEM_FLANGE && i < flat->n_patches; i++)
        if (flat->patches[i].zone == item.id)
            widen(bounds, bs_path_bounds(&flat->patches[i].path));
    for (int i = 0; item.kind == BS_ITEM_BEND && i < flat->n_bend_lines; i++) {
        if (flat->bend_lines[i].bend == item.id) {
            widen_to_point(bounds, flat->bend_lines[i].start);
            widen_to_point(bounds, flat->bend_lines[i].end);
        }
    }
    for (int i = 0; (item.kind == BS_ITEM_HOLE || item.kind == BS_ITEM_HOLE_GROUP) && i < flat->n_inners; i++)
        if (flat->inners[i].hole == item.id)
            widen(bounds, bs_path_bounds(&flat->inners[i].path));
    for (int i = 0; item.kind == BS_ITEM_FORM && i < flat->n_marks; i++)
        if (flat->marks[i].form == item.id)
            widen(bounds, bs_path_bounds(&flat->marks[i].path));
    if ((item.kind == BS_ITEM_FACE || item.kind == BS_ITEM_FEATURE) && flat->status != BS_FLAT_NOT_SHEET)
        widen_to_place(flat, item, bounds);
    return bounds->min.x <= bounds->max.x;
}
