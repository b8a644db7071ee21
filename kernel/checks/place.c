#include "kernel/checks/place.h"

#include "kernel/analysis/pose.h"
#include "kernel/plane/cut.h"

static Vec3 fold_onto_flange(const BsFlat *flat, int flange, Vec2 point)
{
    const BsSheet *sheet = flat->analysis->sheet;
    BsTransform motion = bs_pose_motion(flat->pose, flange, 0);
    BsTransform to_flat = bs_transform_compose(&flat->from_pose, &motion);
    BsTransform to_part = bs_transform_invert(&to_flat);
    Vec3 folded = bs_transform_point(&to_part, vec3(point.x, point.y, 0));
    return vec3_mul_add(folded, -bs_zone_height(sheet, flange, folded), sheet->flanges[flange].normal);
}

/* Newton's method on the unfolding. One step is exact on a cylinder; a cone takes a few. */
static Vec3 fold_onto_bend(const BsFlat *flat, int id, Vec2 point)
{
    const BsSheet *sheet = flat->analysis->sheet;
    const BsBend *bend = &sheet->bends[id];
    int zone = bs_bend_zone(sheet, id);
    double depth = sheet->thickness / 2, nudge = bend->sweep / 1000;
    double along = (bend->segments[0].from + bend->segments[0].to) / 2, turn = bend->sweep / 2;
    for (int step = 0; step < 4; step++) {
        Vec2 at = bs_flat_point(flat, zone, bs_bend_point(bend, along, turn, depth));
        Vec2 by_along = vec2_sub(bs_flat_point(flat, zone, bs_bend_point(bend, along + 1, turn, depth)), at);
        Vec2 by_turn =
            vec2_sub(bs_flat_point(flat, zone, bs_bend_point(bend, along, turn + nudge, depth)), at);
        Vec2 miss = vec2_sub(point, at);
        double determinant = vec2_cross(by_along, by_turn);
        if (fabs(determinant) < 1e-12) {
            along += vec2_dot(miss, by_along);
            break;
        }
        along += vec2_cross(miss, by_turn) / determinant;
        turn = CLAMP(turn + nudge * vec2_cross(by_along, miss) / determinant, 0, bend->sweep - nudge);
    }
    return bs_bend_point(bend, along, turn, depth);
}

BsPlace bs_place_in_zone(const BsFlat *flat, int zone, Vec2 point)
{
    int bend = bs_zone_bend(flat->analysis->sheet, zone);
    return (BsPlace){
        zone, bend == BS_NONE ? fold_onto_flange(flat, zone, point) : fold_onto_bend(flat, bend, point),
        point};
}

static double distance_to_patch(const BsPath *path, Vec2 point)
{
    if (bs_path_contains(path, point))
        return 0;
    double least = INFINITY;
    for (int i = 0; i < path->count; i++) {
        BsCut cut = bs_cut_of_path(path, i, BS_NONE);
        least = fmin(least, vec2_distance(point, bs_cut_nearest(&cut, point)));
    }
    return least;
}

static int nearest_zone(const BsFlat *flat, const BsIndices *among, Vec2 point)
{
    int zone = among->count > 0 ? among->items[0] : 0;
    double least = INFINITY;
    for (int i = 0; i < flat->n_patches && among->count != 1; i++) {
        const BsFlatPatch *patch = &flat->patches[i];
        if (among->count > 0 && !bs_indices_have(among, patch->zone))
            continue;
        double distance = distance_to_patch(&patch->path, point);
        if (distance < least) {
            least = distance;
            zone = patch->zone;
        }
    }
    return zone;
}

BsPlace bs_place_on_face(const BsFlat *flat, int face, Vec2 point)
{
    BsIndices among = face != BS_NONE ? flat->analysis->sheet->faces[face].zones : (BsIndices){0};
    return bs_place_in_zone(flat, nearest_zone(flat, &among, point), point);
}
