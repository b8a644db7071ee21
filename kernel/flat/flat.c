#include "kernel/analysis/pose.h"
#include "kernel/base/tolerances.h"
#include "kernel/flat/stages.h"
#include "kernel/plane/path_fit.h"
#include "kernel/plane/rectangle.h"

BsUnrolling bs_flat_unrolling(const BsFlat *flat)
{
    return (BsUnrolling){flat->analysis->sheet, flat->pose, flat->from_pose};
}

Vec2 bs_flat_point(const BsFlat *flat, int zone, Vec3 point)
{
    BsUnrolling unrolling = bs_flat_unrolling(flat);
    return bs_unroll_point(&unrolling, zone, point);
}

BsPath bs_unroll_from_top(const BsFlat *flat, const BsIndices *coedges, BsSkin seen_from)
{
    BsUnrolling unrolling = bs_flat_unrolling(flat);
    BsPath path = bs_unroll_coedges(&unrolling, coedges);
    if (seen_from != flat->analysis->top)
        bs_path_reverse(&path);
    return path;
}

BsPath bs_hull_path(GArray *points)
{
    g_autoptr(GArray) hull = bs_convex_hull(points);
    BsPath path = {0};
    if (hull->len > 0) {
        Vec2 first = g_array_index(hull, Vec2, 0);
        g_array_append_val(hull, first);
        bs_path_add_fitted(&path, (const Vec2 *)hull->data, (int)hull->len, BS_NONE);
        bs_path_simplify(&path);
    }
    return path;
}

static BsFlatBendLine bend_line(const BsFlat *flat, int id, BsSpan segment)
{
    const BsSheet *sheet = flat->analysis->sheet;
    const BsBend *bend = &sheet->bends[id];
    double fixed = flat->analysis->bends[id].fixed_end * bend->sweep;
    const double turns[] = {fixed, bend->sweep / 2, bend->sweep - fixed};
    Vec2 from[3], to[3];
    for (int i = 0; i < 3; i++) {
        BsTransform motion = bs_pose_motion(flat->pose, bs_bend_zone(sheet, id), turns[i]);
        motion = bs_transform_compose(&flat->from_pose, &motion);
        Vec3 start = bs_transform_point(&motion, bs_bend_point(bend, segment.from, turns[i], 0));
        Vec3 end = bs_transform_point(&motion, bs_bend_point(bend, segment.to, turns[i], 0));
        from[i] = vec2(start.x, start.y);
        to[i] = vec2(end.x, end.y);
    }
    return (BsFlatBendLine){id, from[1], to[1], {from[0], to[0], to[2], from[2]}};
}

/* A seamless tube has rims but no outline, so it is shown as its one bend laid open. */
static BsPath outline_of_tube(const BsFlat *flat)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    const BsSheet *sheet = flat->analysis->sheet;
    for (int i = 0; sheet->n_bends > 0 && i < sheet->bends[0].n_segments; i++) {
        BsFlatBendLine line = bend_line(flat, 0, sheet->bends[0].segments[i]);
        g_array_append_vals(points, line.extent, 4);
    }
    return bs_hull_path(points);
}

/* The largest piece becomes the outline, and any others are added to `inners`. */
static void unroll_outline(BsFlat *flat, GArray *inners)
{
    BsUnrolling unrolling = bs_flat_unrolling(flat);
    g_autoptr(GArray) runs = bs_outline_runs(&unrolling);
    for (guint i = 0; i < runs->len; i++) {
        BsFlatInner piece = {
            bs_unroll_from_top(flat, &g_array_index(runs, BsIndices, i), unrolling.sheet->cut_skin), BS_NONE};
        if (flat->outline.count == 0 || bs_path_area(&piece.path) > bs_path_area(&flat->outline)) {
            BsPath smaller = flat->outline;
            flat->outline = piece.path;
            piece.path = smaller;
        }
        if (piece.path.count > 0)
            g_array_append_val(inners, piece);
    }
    if (flat->outline.count == 0)
        flat->outline = outline_of_tube(flat);
}

static void move_path(BsPath *path, const BsTransform *motion)
{
    for (BsCorner *corner = path->corners; corner && corner < path->corners + path->count; corner++) {
        Vec3 moved = bs_transform_point(motion, vec3(corner->point.x, corner->point.y, 0));
        corner->point = vec2(moved.x, moved.y);
    }
}

static void move_flat(BsFlat *flat, GArray *inners, const BsTransform *motion)
{
    flat->from_pose = bs_transform_compose(motion, &flat->from_pose);
    move_path(&flat->outline, motion);
    for (guint i = 0; i < inners->len; i++)
        move_path(&g_array_index(inners, BsFlatInner, i).path, motion);
}

/* Of the ways to turn the blank, one that lines its longest bend up with an axis reads best, and is taken
 * unless it wastes sheet. */
static Vec2 long_direction(const BsFlat *flat)
{
    const double tolerable_waste = 1.15;
    const BsSheet *sheet = flat->analysis->sheet;
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    bs_path_trace(&flat->outline, BS_TOL_POINT, points);
    BsRectangle best = bs_smallest_rectangle(points);
    if (sheet->n_bends == 0)
        return best.along;
    int longest = 0;
    for (int bend = 1; bend < sheet->n_bends; bend++)
        if (sheet->bends[bend].length > sheet->bends[longest].length + BS_TOL_POINT)
            longest = bend;
    BsFlatBendLine line = bend_line(flat, longest, sheet->bends[longest].segments[0]);
    BsRectangle square_to_bend = bs_rectangle_along(points, vec2_unit(vec2_sub(line.end, line.start)));
    return square_to_bend.length * square_to_bend.width <= tolerable_waste * best.length * best.width
               ? square_to_bend.along
               : best.along;
}

static void lay_on_sheet(BsFlat *flat, GArray *inners)
{
    Vec2 along = long_direction(flat);
    BsTransform turn = bs_transform_rotation(vec3(0, 0, 0), vec3(0, 0, 1), -atan2(along.y, along.x));
    move_flat(flat, inners, &turn);
    BsRect bounds = flat->outline.count > 0 ? bs_path_bounds(&flat->outline) : (BsRect){0};
    BsTransform shift = bs_transform_identity();
    shift.shift = vec3(-bounds.min.x, -bounds.min.y, 0);
    move_flat(flat, inners, &shift);
    flat->size = vec2_sub(bounds.max, bounds.min);
}

static void unroll_cuts(BsFlat *flat)
{
    const BsSheet *sheet = flat->analysis->sheet;
    GArray *inners = g_array_new(FALSE, FALSE, sizeof(BsFlatInner));
    unroll_outline(flat, inners);
    lay_on_sheet(flat, inners);
    for (int hole = 0; hole < sheet->n_holes; hole++) {
        BsFlatInner inner = {
            bs_unroll_from_top(flat, &sheet->contours[sheet->holes[hole].contour].coedges, sheet->cut_skin),
            hole};
        g_array_append_val(inners, inner);
    }
    flat->n_inners = (int)inners->len;
    flat->inners = (BsFlatInner *)g_array_free(inners, FALSE);
    flat->area = bs_path_area(&flat->outline);
    flat->cut_length = bs_path_length(&flat->outline);
    flat->pierces = 1 + flat->n_inners;
    for (int i = 0; i < flat->n_inners; i++) {
        flat->area += bs_path_area(&flat->inners[i].path);
        flat->cut_length += bs_path_length(&flat->inners[i].path);
    }
}

static void unroll_bend_lines(BsFlat *flat)
{
    const BsSheet *sheet = flat->analysis->sheet;
    int count = 0;
    for (int bend = 0; bend < sheet->n_bends; bend++)
        count += sheet->bends[bend].n_segments;
    flat->bend_lines = g_new(BsFlatBendLine, count);
    for (int bend = 0; bend < sheet->n_bends; bend++)
        for (int i = 0; i < sheet->bends[bend].n_segments; i++)
            flat->bend_lines[flat->n_bend_lines++] = bend_line(flat, bend, sheet->bends[bend].segments[i]);
}

BsFlat *bs_flat_new(BsAnalysis *analysis)
{
    BsFlat *flat = g_atomic_rc_box_new0(BsFlat);
    flat->analysis = bs_analysis_ref(analysis);
    flat->from_pose = bs_transform_invert(&analysis->base_frame);
    if (analysis->sheet->kind != BS_KIND_NOT_SHEET) {
        flat->pose = bs_pose_new(analysis, NULL);
        unroll_cuts(flat);
        unroll_bend_lines(flat);
        bs_mark_forms(flat);
        bs_unroll_patches(flat);
    }
    bs_judge_flat(flat);
    return flat;
}

BsFlat *bs_flat_ref(BsFlat *flat)
{
    return g_atomic_rc_box_acquire(flat);
}

static void flat_clear(gpointer data)
{
    BsFlat *flat = data;
    bs_path_clear(&flat->outline);
    for (int i = 0; i < flat->n_inners; i++)
        bs_path_clear(&flat->inners[i].path);
    for (int i = 0; i < flat->n_marks; i++)
        bs_path_clear(&flat->marks[i].path);
    for (int i = 0; i < flat->n_patches; i++)
        bs_path_clear(&flat->patches[i].path);
    void *owned[] = {flat->problem,    flat->overlaps, flat->inners,
                     flat->bend_lines, flat->marks,    flat->patches};
    for (guint i = 0; i < G_N_ELEMENTS(owned); i++)
        g_free(owned[i]);
    g_clear_pointer(&flat->pose, bs_pose_free);
    bs_analysis_unref(flat->analysis);
}

void bs_flat_unref(BsFlat *flat)
{
    g_atomic_rc_box_release_full(flat, flat_clear);
}
