#include "render/view/pick.h"

/* The point of a segment that passes nearest the pointer, and how near in pixels. */
static double approach(const BsCamera *camera, Vec3 from, Vec3 to, Vec2 pointer, Vec3 *point)
{
    Vec2 a, b;
    if (!bs_camera_project(camera, from, &a) || !bs_camera_project(camera, to, &b))
        return INFINITY;
    Vec2 run = vec2_sub(b, a);
    double square = vec2_dot(run, run);
    double share = square > 0 ? vec2_dot(vec2_sub(pointer, a), run) / square : 0;
    share = CLAMP(share, 0, 1);

    double near = share / bs_camera_pixel_size(camera, to),
           far = (1 - share) / bs_camera_pixel_size(camera, from);
    *point = vec3_lerp(from, to, near / (near + far));
    return vec2_distance(pointer, vec2_lerp(a, b, share));
}

/* The mesh's chords stand a little proud of a concave skin, and a ray may graze them. */
static bool sees_bend_point(BsScene *scene, const BsCamera *camera, int bend, Vec3 point)
{
    const BsSheet *sheet = scene->mesh->sheet;
    return bs_scene_sees(scene, camera, point,
                         0.5 * sheet->thickness + 0.03 * sheet->bends[bend].inner_radius);
}

static int nearest_bend(BsScene *scene, const BsCamera *camera, Vec2 pointer, double reach)
{
    const BsSheet *sheet = scene->mesh->sheet;
    int nearest = BS_NONE;
    for (int i = 0; i < 2 * sheet->n_bends; i++) {
        BsBendLine line = bs_scene_facing_line(scene, camera, i / 2, i % 2);
        const BsBend *bend = &sheet->bends[line.bend];
        for (const BsSpan *span = bend->segments; span < bend->segments + bend->n_segments; span++) {
            Vec3 point;
            double distance = approach(camera, bs_scene_bend_point(scene, line, span->from, NULL),
                                       bs_scene_bend_point(scene, line, span->to, NULL), pointer, &point);
            if (distance < reach && sees_bend_point(scene, camera, line.bend, point))
                nearest = line.bend, reach = distance;
        }
    }
    return nearest;
}

static bool yields_to_bend(const BsScene *scene, const BsPick *pick)
{
    if (pick->triangle == BS_NONE || pick->item.kind == BS_ITEM_FLANGE)
        return true;
    int face = scene->mesh->triangles[pick->triangle].face;
    return pick->item.kind == BS_ITEM_FACE && scene->mesh->sheet->faces[face].role == BS_ROLE_EDGE_WALL;
}

BsPick bs_pick(BsScene *scene, const BsCamera *camera, Vec2 pointer, double reach)
{
    BsRay ray = bs_camera_ray(camera, pointer);
    BsPick pick = {bs_item_none(), bs_scene_cast(scene, &ray), ray.origin};
    if (pick.triangle != BS_NONE) {
        pick.item = bs_scene_triangle_item(scene, pick.triangle);
        pick.point = bs_ray_point(&ray, ray.to);
    }
    int bend =
        reach > 0 && yields_to_bend(scene, &pick) ? nearest_bend(scene, camera, pointer, reach) : BS_NONE;
    if (bend != BS_NONE)
        pick.item = bs_item(BS_ITEM_BEND, bend);
    return pick;
}

int bs_pick_line(BsScene *scene, const BsCamera *camera, Vec2 pointer, double reach, Vec3 *point)
{
    int nearest = BS_NONE;
    for (int i = 0; i < scene->mesh->n_lines; i++) {
        const BsFoldLine *line = &scene->mesh->lines[i];
        Vec3 at;
        double distance =
            approach(camera, scene->positions[line->ends[0]], scene->positions[line->ends[1]], pointer, &at);
        if (distance < reach && line->edge != BS_NONE &&
            bs_scene_sees(scene, camera, at, 0.2 * bs_camera_pixel_size(camera, at))) {
            nearest = i, reach = distance;
            *point = at;
        }
    }
    return nearest;
}

static bool meet_instance(BsRay *ray, const BsBody *body, const BsMesh *mesh, int instance)
{
    BsTransform inverse = bs_transform_invert(&body->instances[instance]);
    BsRay local = {bs_transform_point(&inverse, ray->origin),
                   bs_transform_direction(&inverse, ray->direction), ray->from, ray->to};
    if (!bs_ray_meets_box(&local, &body->box))
        return false;
    bool met = false;
    for (const guint32 *t = mesh->triangles; t < mesh->triangles + 3 * mesh->n_triangles; t += 3)
        met |=
            bs_ray_meet_triangle(&local, mesh->positions[t[0]], mesh->positions[t[1]], mesh->positions[t[2]]);
    ray->to = local.to;
    return met;
}

int bs_pick_other_body(const BsScene *scene, BsRay ray)
{
    const BsSheet *sheet = scene->mesh->sheet;
    int nearest = BS_NONE;
    for (int b = 0; b < sheet->snapshot->n_bodies; b++) {
        const BsBody *body = &sheet->snapshot->bodies[b];
        for (int i = 0; b != sheet->body_index && i < body->n_instances; i++) {
            if (meet_instance(&ray, body, &scene->meshes->meshes[b], i))
                nearest = b;
        }
    }
    return nearest;
}

static bool is_in_view(const BsCamera *camera, Vec3 point, Vec2 *screen)
{
    return bs_camera_project(camera, point, screen) && screen->x >= 0 && screen->y >= 0 &&
           screen->x < camera->width && screen->y < camera->height;
}

/* Along the axis, counting only the metal. */
static double along_at_share(const BsBend *bend, double share)
{
    double left = share * bend->length;
    int s = 0;
    for (; s < bend->n_segments - 1 && left > bend->segments[s].to - bend->segments[s].from; s++)
        left -= bend->segments[s].to - bend->segments[s].from;
    return bend->segments[s].from + left;
}

bool bs_find_bend_anchor(BsScene *scene, const BsCamera *camera, int index, Vec3 *point)
{
    static const double shares[] = {0.48, 0.3, 0.7, 0.12, 0.88, 0.03, 0.97};
    const BsBend *bend = &scene->mesh->sheet->bends[index];
    BsBendLine lines[2] = {bs_scene_facing_line(scene, camera, index, true),
                           bs_scene_facing_line(scene, camera, index, false)};
    for (guint i = 0; bend->n_segments > 0 && i < 2 * G_N_ELEMENTS(shares); i++) {
        Vec2 screen;
        *point = bs_scene_bend_point(scene, lines[i % 2], along_at_share(bend, shares[i / 2]), NULL);
        if (is_in_view(camera, *point, &screen) && sees_bend_point(scene, camera, index, *point))
            return true;
    }
    return false;
}

typedef struct {
    Vec3 centre;
    double room; /* twice the radius of the triangle's inner circle */
} Place;

static int compare_room(gconstpointer a, gconstpointer b)
{
    double difference = ((const Place *)b)->room - ((const Place *)a)->room;
    return (difference > 0) - (difference < 0);
}

static Place triangle_place(const BsScene *scene, int triangle)
{
    const guint32 *corners = scene->mesh->triangles[triangle].corners;
    Vec3 a = scene->positions[corners[0]], b = scene->positions[corners[1]], c = scene->positions[corners[2]];
    double perimeter = vec3_distance(a, b) + vec3_distance(b, c) + vec3_distance(c, a);
    double twice_area = vec3_length(vec3_cross(vec3_sub(b, a), vec3_sub(c, a)));
    return (Place){vec3_scale(vec3_add(vec3_add(a, b), c), 1.0 / 3),
                   perimeter > 0 ? 2 * twice_area / perimeter : 0};
}

void bs_find_item_places(BsScene *scene, const BsCamera *camera, BsItem item, guint most, GArray *places)
{
    g_auto(BsIndices) triangles = bs_scene_item_triangles(scene, item);
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Place));
    Place place = {.room = G_MAXDOUBLE};
    if (item.kind == BS_ITEM_BEND && bs_find_bend_anchor(scene, camera, item.id, &place.centre))
        g_array_append_val(candidates, place);
    BS_EACH (triangle, triangles) {
        place = triangle_place(scene, triangle);
        g_array_append_val(candidates, place);
    }
    g_array_sort(candidates, compare_room);

    for (guint i = 0; i < candidates->len && places->len < most; i++) {
        Vec2 screen;
        if (!is_in_view(camera, g_array_index(candidates, Place, i).centre, &screen))
            continue;
        screen = vec2(round(screen.x), round(screen.y));
        if (bs_item_equal(bs_pick(scene, camera, screen, BS_PICK_REACH).item, item))
            g_array_append_val(places, screen);
    }
}
