#include "render/view/viewpoint.h"

#include "render/view/label_layout.h"

#define MAX_SAMPLES 24
#define YAW_STEPS 8

typedef struct {
    Vec3 point, normal;
} Sample;

typedef struct {
    Sample samples[MAX_SAMPLES];
    int n_samples;
    BsBox box;
} Subject;

BsTransform bs_frame_on_base(const BsAnalysis *analysis)
{
    if (analysis->base_flange == BS_NONE)
        return bs_transform_identity();
    BsTransform frame = analysis->base_frame, inverse = bs_transform_invert(&frame);
    const BsBody *body = analysis->sheet->body;
    BsBox box = bs_box_empty();
    for (int v = 0; v < body->n_vertices; v++)
        box = bs_box_add(box, bs_transform_point(&inverse, body->vertices[v]));
    if (bs_box_size(box).y > 1.05 * bs_box_size(box).x)
        frame.x = frame.y;
    frame.y = vec3_cross(frame.z, frame.x);
    return frame;
}

Vec3 bs_home_direction(void)
{
    return vec3_unit(vec3(0.62, -1, 0.82));
}

/* How well the subject shows from `back`, 0 to 1: in sight, and not edge on. */
static double exposure(BsScene *scene, const Subject *subject, Vec3 back)
{
    double sum = 0, slack = 0.3 * scene->mesh->sheet->thickness + 0.05;
    for (int i = 0; i < subject->n_samples; i++) {
        const Sample *sample = &subject->samples[i];
        double facing = vec3_dot(sample->normal, back);
        BsRay ray = {sample->point, back, slack, INFINITY};
        if (facing > 0 && bs_scene_cast(scene, &ray) == BS_NONE)
            sum += MIN(facing / 0.7, 1);
    }
    /* Of two skins, only one can be seen. */
    return 2 * sum / MAX(subject->n_samples, 1);
}

static Vec3 best_direction(BsScene *scene, const Subject *subject, const BsTransform *frame, Vec3 present)
{
    static const double pitches_deg[] = {30, 60, -30, -60, 8};
    Vec3 best = present;
    double best_score = exposure(scene, subject, present) + 0.1;
    for (guint i = 0; i < YAW_STEPS * G_N_ELEMENTS(pitches_deg); i++) {
        guint quarter = i % YAW_STEPS / 2;
        double yaw = G_PI / 2 * quarter + bs_radians(i % 2 ? 62 : 28);
        double pitch = bs_radians(pitches_deg[i / YAW_STEPS]);
        Vec3 back =
            bs_transform_direction(frame, vec3(cos(yaw) * cos(pitch), sin(yaw) * cos(pitch), sin(pitch)));
        double score =
            exposure(scene, subject, back) - 0.12 * vec3_angle(back, present) - (pitch < 0 ? 0.1 : 0);
        if (score > best_score)
            best = back, best_score = score;
    }
    return best;
}

static bool aim(BsCamera *camera, BsScene *scene, const BsTransform *frame, const Subject *subject,
                BsMargins margins)
{
    Vec3 back = best_direction(scene, subject, frame, camera->back);
    if (vec3_distance(back, camera->back) > 0)
        bs_camera_look_from(camera, back, frame);

    BsCamera whole = *camera;
    bs_camera_fit(&whole, scene->positions, scene->mesh->n_vertices, margins);
    double surroundings = fmax(0.25 * whole.half_height, 15 * scene->mesh->sheet->thickness);
    double half_height = fmax(0.75 * vec3_length(bs_box_size(subject->box)), surroundings);
    if (half_height > 0.8 * whole.half_height) {
        *camera = whole;
        return true;
    }
    camera->target = bs_box_centre(subject->box);
    camera->half_height = half_height;
    return false;
}

static void sample_bend(Subject *subject, const BsScene *scene, int index)
{
    const BsBend *bend = &scene->mesh->sheet->bends[index];
    for (int i = 0; bend->n_segments > 0 && i < MAX_SAMPLES; i++) {
        int step = i / 2, steps = MAX_SAMPLES / 2;
        BsSpan span = bend->segments[step % bend->n_segments];
        Sample *sample = &subject->samples[subject->n_samples++];
        double along = span.from + (span.to - span.from) * (step + 0.5) / steps;
        sample->point = bs_scene_bend_point(scene, (BsBendLine){index, i % 2, 0.5}, along, &sample->normal);
    }
}

static void sample_triangles(Subject *subject, const BsScene *scene, const BsIndices *triangles, bool through)
{
    const BsFoldMesh *mesh = scene->mesh;
    subject->n_samples = MIN(triangles->count, MAX_SAMPLES);
    for (int i = 0; i < subject->n_samples; i++) {
        const BsFoldTriangle *triangle =
            &mesh->triangles[triangles->items[(gint64)i * triangles->count / subject->n_samples]];
        Sample *sample = &subject->samples[i];
        *sample = (Sample){.normal = scene->normals[triangle->corners[0]]};
        for (int c = 0; c < 3; c++)
            sample->point = vec3_mul_add(sample->point, 1.0 / 3, scene->positions[triangle->corners[c]]);
        if (!through || triangle->zone == BS_NONE)
            continue;
        /* A hole is best seen along its axis, not facing its wall. */
        Vec3 point = mesh->vertices[triangle->corners[0]].position;
        sample->normal = vec3_scale(bs_zone_normal(mesh->sheet, triangle->zone, point), i % 2 ? 1 : -1);
        bs_folding_carry(scene->folding, triangle->zone, &point, &sample->normal);
        sample->point = vec3_mul_add(sample->point, mesh->sheet->thickness, sample->normal);
    }
}

bool bs_aim_at_item(BsCamera *camera, BsScene *scene, const BsTransform *frame, BsItem item,
                    BsMargins margins)
{
    g_auto(BsIndices) triangles = bs_scene_item_triangles(scene, item);
    if (triangles.count == 0)
        return false;
    Subject subject = {.box = bs_box_empty()};
    BS_EACH (triangle, triangles) {
        for (int c = 0; c < 3; c++)
            subject.box =
                bs_box_add(subject.box, scene->positions[scene->mesh->triangles[triangle].corners[c]]);
    }
    if (item.kind == BS_ITEM_BEND)
        sample_bend(&subject, scene, item.id);
    else
        sample_triangles(&subject, scene, &triangles,
                         item.kind == BS_ITEM_HOLE || item.kind == BS_ITEM_HOLE_GROUP);
    return aim(camera, scene, frame, &subject, margins);
}

bool bs_aim_at_span(BsCamera *camera, BsScene *scene, const BsTransform *frame, const Vec3 ends[2],
                    const int zones[2], BsMargins margins)
{
    const BsSheet *sheet = scene->mesh->sheet;
    Subject subject = {.box = bs_box_empty(), .n_samples = 4};
    for (int i = 0; i < subject.n_samples; i++) {
        int zone = zones[i / 2];
        Sample *sample = &subject.samples[i];
        sample->point = ends[i / 2];
        sample->normal = vec3_scale(
            zone == BS_NONE ? camera->back : bs_zone_normal(sheet, zone, sample->point), i % 2 ? 1 : -1);
        bs_folding_carry(scene->folding, zone, &sample->point, &sample->normal);
        subject.box = bs_box_add(subject.box, sample->point);
        sample->point = vec3_mul_add(sample->point, sheet->thickness, sample->normal);
    }
    return aim(camera, scene, frame, &subject, margins);
}

bool bs_bend_is_out_of_view(const BsCamera *camera, const BsScene *scene, int index)
{
    const BsBend *bend = &scene->mesh->sheet->bends[index];
    BsRect bounds = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (int i = 0; i < 6 * bend->n_segments; i++) {
        BsSpan span = bend->segments[i / 6];
        Vec3 point = bs_scene_bend_point(scene, (BsBendLine){index, true, 0.5 * (i % 3)},
                                         i % 2 ? span.to : span.from, NULL);
        Vec2 at;
        if (!bs_camera_project(camera, point, &at))
            return false;
        bounds = (BsRect){{MIN(bounds.min.x, at.x), MIN(bounds.min.y, at.y)},
                          {MAX(bounds.max.x, at.x), MAX(bounds.max.y, at.y)}};
    }
    return !bs_rects_overlap(bounds, (BsRect){{0, 0}, {camera->width, camera->height}}, 0);
}
