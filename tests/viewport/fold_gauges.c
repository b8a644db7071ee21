#include "tests/viewport/fold_gauges.h"

typedef struct {
    Vec3 from, to, middle;
    bool paired;
} Side;

/* Along a direction that no part is square to, so that few sides share a place. */
static double sort_key(const Side *side)
{
    return vec3_dot(side->middle, vec3(0.5377, 0.3188, 0.7806));
}

static int compare_sides(gconstpointer a, gconstpointer b)
{
    return (sort_key(a) > sort_key(b)) - (sort_key(a) < sort_key(b));
}

static GArray *collect_sides(const BsScene *scene)
{
    GArray *sides = g_array_new(FALSE, FALSE, sizeof(Side));
    for (int i = 0; i < 3 * scene->mesh->n_triangles; i++) {
        const guint32 *corners = scene->mesh->triangles[i / 3].corners;
        Vec3 from = scene->positions[corners[i % 3]], to = scene->positions[corners[(i + 1) % 3]];
        Side side = {from, to, vec3_lerp(from, to, 0.5), false};
        if (vec3_distance(from, to) > 1e-6)
            g_array_append_val(sides, side);
    }
    g_array_sort(sides, compare_sides);
    return sides;
}

static void pair_sides(Side *sides, guint count)
{
    const double same = 1e-6;
    for (guint i = 0; i < count; i++) {
        for (guint j = i + 1; j < count && sort_key(&sides[j]) - sort_key(&sides[i]) < same; j++) {
            if (vec3_distance(sides[i].from, sides[j].to) < same &&
                vec3_distance(sides[i].to, sides[j].from) < same)
                sides[i].paired = sides[j].paired = true;
        }
    }
}

static double distance_to_side(Vec3 point, const Side *side)
{
    Vec3 run = vec3_sub(side->to, side->from);
    double share = vec3_dot(vec3_sub(point, side->from), run) / vec3_dot(run, run);
    return vec3_distance(point, vec3_mul_add(side->from, CLAMP(share, 0, 1), run));
}

double gauge_tear(const BsScene *scene)
{
    g_autoptr(GArray) array = collect_sides(scene);
    Side *sides = (Side *)array->data;
    pair_sides(sides, array->len);
    double widest = 0;
    for (guint i = 0; i < array->len; i++) {
        double nearest = sides[i].paired ? 0 : INFINITY;
        for (guint j = 0; j < array->len && nearest > widest; j++) {
            if (j != i)
                nearest = fmin(nearest, distance_to_side(sides[i].middle, &sides[j]));
        }
        widest = fmax(widest, nearest);
    }
    return widest;
}

double gauge_flatness(const BsScene *scene)
{
    const BsSheet *sheet = scene->mesh->sheet;
    const BsTransform *base = &scene->analysis->base_frame;
    double worst = 0;
    for (int i = 0; i < 3 * scene->mesh->n_triangles; i++) {
        const BsFoldTriangle *triangle = &scene->mesh->triangles[i / 3];
        BsRole role = triangle->face == BS_NONE ? BS_ROLE_BEND : sheet->faces[triangle->face].role;
        double height = vec3_dot(vec3_sub(scene->positions[triangle->corners[i % 3]], base->shift), base->z);
        double stray = fabs(height) - sheet->thickness / 2;
        if (role == BS_ROLE_FLANGE || role == BS_ROLE_BEND)
            worst = fmax(worst, fabs(stray));
        else if (role == BS_ROLE_EDGE_WALL || role == BS_ROLE_HOLE)
            worst = fmax(worst, stray);
    }
    return worst;
}

double gauge_volume(const BsScene *scene)
{
    Vec3 centre = bs_box_centre(scene->box);
    double volume = 0;
    for (int t = 0; t < scene->mesh->n_triangles; t++) {
        Vec3 corners[3];
        for (int c = 0; c < 3; c++)
            corners[c] = vec3_sub(scene->positions[scene->mesh->triangles[t].corners[c]], centre);
        volume += vec3_dot(corners[0], vec3_cross(corners[1], corners[2])) / 6;
    }
    return volume;
}

double gauge_distance_to_sides(const BsScene *scene, Vec3 point)
{
    double nearest = INFINITY;
    for (int i = 0; i < 3 * scene->mesh->n_triangles; i++) {
        const guint32 *corners = scene->mesh->triangles[i / 3].corners;
        Side side = {.from = scene->positions[corners[i % 3]], .to = scene->positions[corners[(i + 1) % 3]]};
        nearest = fmin(nearest, distance_to_side(point, &side));
    }
    return nearest;
}

double gauge_area(const Vec3 *positions, const guint32 corners[3])
{
    Vec3 first = positions[corners[0]];
    return vec3_length(
               vec3_cross(vec3_sub(positions[corners[1]], first), vec3_sub(positions[corners[2]], first))) /
           2;
}
