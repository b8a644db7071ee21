#include "render/view/strokes.h"

#include "kernel/base/tolerances.h"

#define SHORTEST_STROKE 2.0 /* pixels */

typedef struct {
    BsColour colour;
    float width;
    GArray *strokes;
} Pen;

typedef struct {
    const BsScene *scene;
    const BsCamera *camera;
    const BsLook *look;
    Vec3 origin;
    Pen sharp, smooth, selected, hovered, marked, hovered_edge;
} Collector;

static void draw(const Collector *collector, const Pen *pen, Vec3 from, Vec3 to)
{
    from = vec3_sub(from, collector->origin);
    to = vec3_sub(to, collector->origin);
    BsStroke stroke = {{{from.x, from.y, from.z}, {to.x, to.y, to.z}}, .width = pen->width};
    bs_colour_to_bytes(pen->colour, stroke.colour);
    g_array_append_val(pen->strokes, stroke);
}

static void draw_uncut(const Collector *collector, const Pen *pen, Vec3 from, Vec3 to)
{
    const BsSection *section = &collector->scene->section;
    double a = bs_section_height(section, from), b = bs_section_height(section, to);
    if (a <= 0 && b <= 0)
        draw(collector, pen, from, to);
    else if (a <= 0 || b <= 0)
        draw(collector, pen, a <= 0 ? from : to, vec3_lerp(from, to, a / (a - b)));
}

/* The line on which a value, given at the corners, passes through zero. */
static bool find_level_line(const BsScene *scene, const guint32 corners[3], const double values[3],
                            Vec3 ends[2])
{
    int found = 0;
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        if ((values[i] > 0) != (values[j] > 0))
            ends[found++] = vec3_lerp(scene->positions[corners[i]], scene->positions[corners[j]],
                                      values[i] / (values[i] - values[j]));
    }
    return found == 2;
}

static double facing(const Collector *collector, guint32 vertex)
{
    const BsScene *scene = collector->scene;
    return vec3_dot(scene->normals[vertex],
                    bs_camera_towards_eye(collector->camera, scene->positions[vertex]));
}

static void draw_silhouettes(const Collector *collector)
{
    const BsScene *scene = collector->scene;
    BS_EACH (triangle, scene->curved) {
        const guint32 *corners = scene->mesh->triangles[triangle].corners;
        double values[3];
        Vec3 ends[2];
        /* The offset keeps rounding from scribbling over a wall that is seen exactly edge on. */
        for (int i = 0; i < 3; i++)
            values[i] = facing(collector, corners[i]) - 1e-4;
        if (find_level_line(scene, corners, values, ends))
            draw_uncut(collector, &collector->sharp, ends[0], ends[1]);
    }
}

static void draw_cut_outline(const Collector *collector)
{
    const BsScene *scene = collector->scene;
    for (int t = 0; t < scene->mesh->n_triangles; t++) {
        const guint32 *corners = scene->mesh->triangles[t].corners;
        double values[3];
        Vec3 ends[2];
        for (int i = 0; i < 3; i++)
            values[i] = bs_section_height(&scene->section, scene->positions[corners[i]]);
        if (find_level_line(scene, corners, values, ends))
            draw(collector, &collector->sharp, ends[0], ends[1]);
    }
}

/* Edge pieces that follow each other, gathered until they are long enough to be worth a stroke. */
typedef struct {
    const Pen *pen; /* NULL when there are none */
    int edge;
    Vec3 from, to;
} Run;

static void end_run(const Collector *collector, Run *run)
{
    if (run->pen)
        draw_uncut(collector, run->pen, run->from, run->to);
    run->pen = NULL;
}

static void extend_run(const Collector *collector, Run *run, const Pen *pen, const BsFoldLine *line)
{
    Vec3 from = collector->scene->positions[line->ends[0]], to = collector->scene->positions[line->ends[1]];
    bool follows = run->pen == pen && run->edge == line->edge && vec3_distance(run->to, from) < BS_TOL_POINT;
    if (follows &&
        vec3_distance(run->from, to) < SHORTEST_STROKE * bs_camera_pixel_size(collector->camera, to)) {
        run->to = to;
        return;
    }
    end_run(collector, run);
    *run = (Run){pen, line->edge, from, to};
}

static bool borders(const BsScene *scene, const BsFoldLine *line, const bool *patches)
{
    bool inside[2] = {false, false};
    for (int i = 0; i < 2; i++) {
        if (line->faces[i] != BS_NONE)
            inside[i] = patches[bs_scene_patch(scene, line->faces[i], line->zone)];
    }
    return inside[0] != inside[1];
}

/* An edge between two faces that both look away would only shimmer through thin sheet. */
static bool looks_away(const Collector *collector, const BsFoldLine *line)
{
    const BsScene *scene = collector->scene;
    Vec3 eye = bs_camera_towards_eye(collector->camera, scene->positions[line->ends[0]]);
    return scene->mesh->sheet->body->closed && vec3_dot(scene->normals[line->ends[0]], eye) < -0.01 &&
           vec3_dot(scene->normals[line->ends[1]], eye) < -0.01;
}

static bool is_smooth(const BsScene *scene, const BsFoldLine *line)
{
    return vec3_dot(scene->normals[line->ends[0]], scene->normals[line->ends[1]]) >
           cos(bs_radians(BS_TOL_SMOOTH_DEG));
}

static void draw_edges(const Collector *collector)
{
    const BsScene *scene = collector->scene;
    const BsLook *look = collector->look;
    g_autofree bool *selected = bs_scene_item_patches(scene, look->selection);
    g_autofree bool *hovered = bs_scene_item_patches(scene, look->hover);
    bool outline_selected = look->selection.kind != BS_ITEM_FLANGE,
         outline_hovered = look->hover.kind != BS_ITEM_FLANGE;

    Run run = {0};
    for (const BsFoldLine *line = scene->mesh->lines; line < scene->mesh->lines + scene->mesh->n_lines;
         line++) {
        const Pen *pen = is_smooth(scene, line) ? &collector->smooth : &collector->sharp;
        if (bs_indices_have(&look->marked_edges, line->edge))
            pen = &collector->marked;
        else if (line->edge != BS_NONE && line->edge == look->hovered_edge)
            pen = &collector->hovered_edge;
        else if (outline_selected && borders(scene, line, selected))
            pen = &collector->selected;
        else if (outline_hovered && borders(scene, line, hovered))
            pen = &collector->hovered;
        else if (looks_away(collector, line))
            continue;
        extend_run(collector, &run, pen, line);
    }
    end_run(collector, &run);
}

static void draw_bend_line(const Collector *collector, const Pen *pen, BsBendLine line)
{
    const BsScene *scene = collector->scene;
    const BsBend *bend = &scene->mesh->sheet->bends[line.bend];
    /* Seen off its middle, much of a skin is round the corner. */
    double width = bend->sweep * (bend->inner_radius + (line.outside ? scene->mesh->sheet->thickness : 0)) *
                   (line.share == 0.5 ? 1 : 0.5);
    for (const BsSpan *span = bend->segments; span < bend->segments + bend->n_segments; span++) {
        Vec3 normal, from = bs_scene_bend_point(scene, line, span->from, &normal);
        double pixel = bs_camera_pixel_size(collector->camera, from);
        bool faces_eye = vec3_dot(normal, bs_camera_towards_eye(collector->camera, from)) > 0;
        if (width >= (pen->width + 1.5) * pixel || (!faces_eye && pen->strokes == collector->sharp.strokes))
            continue;
        /* Lifted, or the walls of a sharp inside would bury it. */
        Vec3 lift = vec3_scale(normal, line.outside ? 0.2 * pixel : pixel);
        draw_uncut(collector, pen, vec3_add(from, lift),
                   vec3_add(bs_scene_bend_point(scene, line, span->to, NULL), lift));
    }
}

/* A bend too thin to show its colour, or one with no face at all, gets a line along each skin. */
static void draw_thin_bend(const Collector *collector, int index)
{
    const BsScene *scene = collector->scene;
    const BsLook *look = collector->look;
    const BsSheet *sheet = scene->mesh->sheet;
    BsPaint paint = bs_look_patch_paint(look, scene, sheet->body->n_faces + index);
    Pen pen = {bs_paint_colour(paint, look->dark), 2.4f, collector->sharp.strokes};
    if (bs_item_equal(look->selection, bs_item(BS_ITEM_BEND, index)))
        pen = (Pen){bs_paint_colour(BS_PAINT_SELECTION, look->dark), 4, collector->selected.strokes};
    else if (bs_item_equal(look->hover, bs_item(BS_ITEM_BEND, index)))
        pen = (Pen){bs_paint_colour(BS_PAINT_HOVER, look->dark), 4, collector->selected.strokes};
    else if (paint == BS_PAINT_METAL)
        return;

    for (int side = 0; side < 2; side++)
        draw_bend_line(collector, &pen, bs_scene_facing_line(scene, collector->camera, index, side));
}

static BsColour faded(BsColour colour, float alpha)
{
    colour.alpha = alpha;
    return colour;
}

void bs_strokes_collect(const BsScene *scene, const BsCamera *camera, const BsLook *look, Vec3 origin,
                        GArray *plain, GArray *bold)
{
    BsColour outline = bs_paint_colour(BS_PAINT_OUTLINE, look->dark);
    BsColour selection = bs_paint_colour(BS_PAINT_SELECTION, look->dark);
    BsColour finding = bs_paint_colour(BS_PAINT_FINDING, look->dark);
    /* The two edges of thin sheet run together, and would make one heavy line. */
    double thickness = scene->mesh->sheet->thickness / bs_camera_pixel_size(camera, camera->target);
    float weight = thickness > 0 ? CLAMP(0.42 + 0.1 * thickness, 0.5, 0.9) : 0.9;
    Collector collector = {
        scene,
        camera,
        look,
        origin,
        .sharp = {faded(outline, weight), 1.1f, plain},
        .smooth = {faded(outline, 0.45f * weight), 1, plain},
        .selected = {bs_colour_mix(selection, (BsColour){0.8f, 0.45f, 0, 1}, 0.4f), 2, bold},
        .hovered = {bs_colour_mix(selection, bs_paint_colour(BS_PAINT_HOVER, look->dark), 0.4f), 1.6f, bold},
        .marked = {finding, 3.5f, bold},
        .hovered_edge = {selection, 3.5f, bold},
    };
    g_array_set_size(plain, 0);
    g_array_set_size(bold, 0);
    draw_edges(&collector);
    draw_silhouettes(&collector);
    if (scene->section.on)
        draw_cut_outline(&collector);
    for (int b = 0; b < scene->mesh->sheet->n_bends; b++)
        draw_thin_bend(&collector, b);
}
