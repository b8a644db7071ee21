#include "render/view/scene.h"

static guint new_id(void)
{
    static guint last_id;
    return ++last_id;
}

static BsIndices find_curved(const BsFoldMesh *mesh)
{
    BsIndices curved = {0};
    for (int t = 0; t < mesh->n_triangles; t++) {
        int face = mesh->triangles[t].face;
        if (face != BS_NONE && mesh->sheet->body->faces[face].surface.kind != BS_SURFACE_PLANE)
            bs_indices_add(&curved, t);
    }
    return curved;
}

BsScene *bs_scene_new(BsAnalysis *analysis, BsMeshSet *meshes)
{
    BsScene *scene = g_new0(BsScene, 1);
    scene->id = new_id();
    scene->meshes = bs_mesh_set_ref(meshes);
    scene->mesh = bs_fold_mesh_new(analysis->sheet, &meshes->meshes[analysis->sheet->body_index]);
    scene->positions = g_new(Vec3, scene->mesh->n_vertices);
    scene->normals = g_new(Vec3, scene->mesh->n_vertices);
    scene->curved = find_curved(scene->mesh);
    bs_scene_pose(scene, analysis, NULL);
    scene->bvh = bs_bvh_new(scene->mesh, scene->positions);
    scene->bvh_pose_id = scene->pose_id;
    return scene;
}

void bs_scene_free(BsScene *scene)
{
    bs_bvh_free(scene->bvh);
    bs_indices_clear(&scene->curved);
    bs_folding_free(scene->folding);
    bs_fold_mesh_free(scene->mesh);
    bs_mesh_set_unref(scene->meshes);
    g_free(scene->positions);
    g_free(scene->normals);
    g_free(scene);
}

void bs_scene_pose(BsScene *scene, BsAnalysis *analysis, const double *folded)
{
    g_autoptr(BsFolding) old_folding = scene->folding;
    scene->analysis = analysis;
    scene->folding = bs_folding_new(analysis, folded);
    if (old_folding && bs_folding_is_modelled(old_folding) && bs_folding_is_modelled(scene->folding))
        return;

    scene->pose_id = new_id();
    scene->box = scene->mesh->n_vertices ? bs_box_empty() : analysis->sheet->body->box;
    for (int v = 0; v < scene->mesh->n_vertices; v++) {
        bs_folding_move(scene->folding, &scene->mesh->vertices[v], &scene->positions[v], &scene->normals[v]);
        scene->box = bs_box_add(scene->box, scene->positions[v]);
    }
}

static void clip_ray(const BsSection *section, BsRay *ray)
{
    double height = bs_section_height(section, ray->origin);
    double climb = vec3_dot(ray->direction, section->normal);
    if (climb < 0)
        ray->from = MAX(ray->from, -height / climb);
    else if (climb > 0)
        ray->to = MIN(ray->to, -height / climb);
    else if (height > 0)
        ray->to = -INFINITY;
}

int bs_scene_cast(BsScene *scene, BsRay *ray)
{
    if (scene->bvh_pose_id != scene->pose_id)
        bs_bvh_refit(scene->bvh);
    scene->bvh_pose_id = scene->pose_id;
    if (scene->section.on)
        clip_ray(&scene->section, ray);
    return bs_bvh_cast(scene->bvh, ray);
}

bool bs_scene_sees(BsScene *scene, const BsCamera *camera, Vec3 point, double slack)
{
    Vec2 screen;
    if (bs_section_height(&scene->section, point) > 0 || !bs_camera_project(camera, point, &screen))
        return false;
    BsRay ray = bs_camera_ray(camera, screen);
    ray.to = vec3_dot(vec3_sub(point, ray.origin), ray.direction) - slack;
    return bs_scene_cast(scene, &ray) == BS_NONE;
}

Vec3 bs_scene_place(const BsScene *scene, int zone, Vec3 point)
{
    bs_folding_carry(scene->folding, zone, &point, &(Vec3){0});
    return point;
}

Vec3 bs_scene_bend_point(const BsScene *scene, BsBendLine line, double along, Vec3 *normal)
{
    const BsSheet *sheet = scene->mesh->sheet;
    const BsBend *bend = &sheet->bends[line.bend];
    double turn = line.share * bend->sweep, depth = line.outside ? sheet->thickness : 0;
    if (bend->shape == BS_BEND_SHARP)
        depth /= fmax(cos(fmin(turn, bend->sweep - turn)), 0.1);
    Vec3 point = bs_bend_point(bend, along, turn, depth);
    Vec3 outwards = vec3_sub(bs_bend_point(bend, along, turn, depth + 1), point);
    BsFoldVertex vertex = {point, line.outside ? outwards : vec3_neg(outwards),
                           bs_bend_zone(sheet, line.bend), turn};
    bs_folding_move(scene->folding, &vertex, &point, normal ? normal : &outwards);
    return point;
}

BsBendLine bs_scene_facing_line(const BsScene *scene, const BsCamera *camera, int index, bool outside)
{
    static const double shares[] = {0.5, 0.25, 0.75, 0.04, 0.96};
    const double well_seen = 0.45; /* the cosine of the angle to the eye */
    const BsBend *bend = &scene->mesh->sheet->bends[index];
    BsBendLine best = {index, outside, 0.5};
    double best_facing = -INFINITY;
    for (guint i = 0; bend->n_segments > 0 && i < G_N_ELEMENTS(shares) && best_facing < well_seen; i++) {
        BsBendLine line = {index, outside, shares[i]};
        Vec3 normal, point = bs_scene_bend_point(scene, line, bend->segments[0].from, &normal);
        double facing = vec3_dot(normal, bs_camera_towards_eye(camera, point));
        if (facing > best_facing)
            best = line, best_facing = facing;
    }
    return best;
}

int bs_scene_patch(const BsScene *scene, int face, int zone)
{
    const BsSheet *sheet = scene->mesh->sheet;
    int bend = bs_zone_bend(sheet, zone);
    bool is_sharp_metal = face == BS_NONE || (bend != BS_NONE && sheet->faces[face].role == BS_ROLE_FLANGE);
    return is_sharp_metal ? sheet->body->n_faces + bend : face;
}

int bs_scene_count_patches(const BsScene *scene)
{
    return scene->mesh->sheet->body->n_faces + scene->mesh->sheet->n_bends;
}

bool *bs_scene_item_patches(const BsScene *scene, BsItem item)
{
    const BsSheet *sheet = scene->mesh->sheet;
    bool *patches = g_new0(bool, bs_scene_count_patches(scene));
    g_auto(BsIndices) faces = bs_item_faces(sheet, item);
    BS_EACH (face, faces)
        patches[face] = true;
    if (item.kind == BS_ITEM_BEND)
        patches[sheet->body->n_faces + item.id] = true;
    return patches;
}

BsIndices bs_scene_item_triangles(const BsScene *scene, BsItem item)
{
    BsIndices triangles = {0};
    g_autofree bool *patches = bs_scene_item_patches(scene, item);
    for (int t = 0; item.kind != BS_ITEM_NONE && t < scene->mesh->n_triangles; t++) {
        const BsFoldTriangle *triangle = &scene->mesh->triangles[t];
        if (patches[bs_scene_patch(scene, triangle->face, triangle->zone)])
            bs_indices_add(&triangles, t);
    }
    return triangles;
}

BsItem bs_scene_triangle_item(const BsScene *scene, int index)
{
    const BsSheet *sheet = scene->mesh->sheet;
    const BsFoldTriangle *triangle = &scene->mesh->triangles[index];
    bool is_own_face = bs_scene_patch(scene, triangle->face, triangle->zone) == triangle->face;
    return is_own_face ? bs_item_of_face(sheet, triangle->face) : bs_item_of_zone(sheet, triangle->zone);
}
