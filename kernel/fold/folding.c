#include "kernel/fold/folding.h"

#include "kernel/analysis/pose.h"
#include "kernel/base/tolerances.h"

struct BsFolding {
    BsAnalysis *analysis;
    BsPose *pose; /* NULL when as modelled */
    double *folded;
    BsTransform *flange_motions;
};

BsFolding *bs_folding_new(BsAnalysis *analysis, const double *folded)
{
    const BsSheet *sheet = analysis->sheet;
    BsFolding *folding = g_new0(BsFolding, 1);
    folding->analysis = bs_analysis_ref(analysis);

    bool moves = false;
    for (int b = 0; folded && b < sheet->n_bends; b++)
        moves |= folded[b] < 1;
    if (!moves)
        return folding;

    folding->folded = g_memdup2(folded, sheet->n_bends * sizeof *folded);
    folding->pose = bs_pose_new(analysis, folding->folded);
    folding->flange_motions = g_new(BsTransform, sheet->n_flanges);
    for (int f = 0; f < sheet->n_flanges; f++)
        folding->flange_motions[f] = bs_pose_motion(folding->pose, f, 0);
    return folding;
}

void bs_folding_free(BsFolding *folding)
{
    g_clear_pointer(&folding->pose, bs_pose_free);
    bs_analysis_unref(folding->analysis);
    g_free(folding->folded);
    g_free(folding->flange_motions);
    g_free(folding);
}

bool bs_folding_is_modelled(const BsFolding *folding)
{
    return !folding->pose;
}

/* The corner of a fold that is sharp outside stands further than one thickness from the axis. It has to sink
 * as the fold opens, and its two faces stay in line with their flanges. */
static void move_sharp_corner(const BsFolding *folding, int index, const BsFoldVertex *vertex, Vec3 *position,
                              Vec3 *normal)
{
    const BsBend *bend = &folding->analysis->sheet->bends[index];
    Vec3 radial = vec3_reject(vec3_sub(vertex->position, bend->origin), bend->axis);
    if (vec3_length(radial) < BS_TOL_FOLD_AXIS)
        return;

    double from_end = MIN(vertex->turn, bend->sweep - vertex->turn);
    double scale = cos(from_end) / cos(folding->folded[index] * from_end);
    BsTransform motion = bs_pose_motion(folding->pose, vertex->zone, vertex->turn);
    *position = bs_transform_point(&motion, vec3_mul_add(vertex->position, scale - 1, radial));

    Vec3 onwards = vec3_rotate(bend->start_radial, bend->axis, (bend->sweep + G_PI) / 2);
    motion =
        bs_pose_motion(folding->pose, vertex->zone, vec3_dot(vertex->normal, onwards) > 0 ? bend->sweep : 0);
    *normal = bs_transform_direction(&motion, vertex->normal);
}

void bs_folding_move(const BsFolding *folding, const BsFoldVertex *vertex, Vec3 *position, Vec3 *normal)
{
    if (!folding->pose || vertex->zone == BS_NONE) {
        *position = vertex->position;
        *normal = vertex->normal;
        return;
    }
    const BsSheet *sheet = folding->analysis->sheet;
    int bend = bs_zone_bend(sheet, vertex->zone);
    BsTransform motion = bend == BS_NONE ? folding->flange_motions[vertex->zone]
                                         : bs_pose_motion(folding->pose, vertex->zone, vertex->turn);
    *position = bs_transform_point(&motion, vertex->position);
    *normal = bs_transform_direction(&motion, vertex->normal);
    if (bend != BS_NONE && sheet->bends[bend].shape == BS_BEND_SHARP)
        move_sharp_corner(folding, bend, vertex, position, normal);
}

void bs_folding_carry(const BsFolding *folding, int zone, Vec3 *point, Vec3 *direction)
{
    const BsSheet *sheet = folding->analysis->sheet;
    BsFoldVertex vertex = {*point, *direction, zone, 0};
    int bend = bs_zone_bend(sheet, zone);
    if (bend != BS_NONE) {
        double turn = bs_bend_turn_at(&sheet->bends[bend], *point);
        vertex.turn = CLAMP(turn, 0, sheet->bends[bend].sweep);
    }
    bs_folding_move(folding, &vertex, point, direction);
}
