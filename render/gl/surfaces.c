#include "render/gl/surfaces.h"

#define PATCHES_PER_ROW 1024

enum { VERTICES, PATCHES, TRIANGLES, SELECTED_TRIANGLES, BUFFER_COUNT };

struct BsSurfaces {
    GLuint programs[2][2]; /* by metal look, then by cut; all but the first are made when first needed */
    GLuint cap_program, vertex_array, buffers[BUFFER_COUNT], colours;
    guint scene_id, pose_id;
    BsItem selection;
    int n_selected;
};

BsSurfaces *bs_surfaces_new(GError **error)
{
    GLuint program = bs_program_new("surface", "", error);
    if (!program)
        return NULL;
    BsSurfaces *surfaces = g_new0(BsSurfaces, 1);
    surfaces->programs[0][0] = program;
    glGenVertexArrays(1, &surfaces->vertex_array);
    glGenBuffers(BUFFER_COUNT, surfaces->buffers);
    glGenTextures(1, &surfaces->colours);

    glBindVertexArray(surfaces->vertex_array);
    glBindBuffer(GL_ARRAY_BUFFER, surfaces->buffers[VERTICES]);
    bs_set_vertex_attributes();
    glBindBuffer(GL_ARRAY_BUFFER, surfaces->buffers[PATCHES]);
    bs_set_attribute(2, 1, GL_FLOAT, 0, 0);
    return surfaces;
}

void bs_surfaces_free(BsSurfaces *surfaces)
{
    for (int i = 0; i < 4; i++)
        glDeleteProgram(surfaces->programs[i / 2][i % 2]);
    glDeleteProgram(surfaces->cap_program);
    glDeleteVertexArrays(1, &surfaces->vertex_array);
    glDeleteBuffers(BUFFER_COUNT, surfaces->buffers);
    glDeleteTextures(1, &surfaces->colours);
    g_free(surfaces);
}

static void upload_triangles(GLuint buffer, const BsFoldMesh *mesh, const int *chosen, int count)
{
    g_autofree guint32 *indices = g_new(guint32, 3 * count);
    for (int i = 0; i < 3 * count; i++)
        indices[i] = mesh->triangles[chosen ? chosen[i / 3] : i / 3].corners[i % 3];
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, 3 * count * sizeof *indices, indices, GL_STATIC_DRAW);
}

static void upload_patches(BsSurfaces *surfaces, const BsScene *scene)
{
    const BsFoldMesh *mesh = scene->mesh;
    g_autofree float *patches = g_new0(float, mesh->n_triangle_vertices);
    for (const BsFoldTriangle *t = mesh->triangles; t < mesh->triangles + mesh->n_triangles; t++) {
        for (int c = 0; c < 3; c++)
            patches[t->corners[c]] = bs_scene_patch(scene, t->face, t->zone);
    }
    glBindBuffer(GL_ARRAY_BUFFER, surfaces->buffers[PATCHES]);
    glBufferData(GL_ARRAY_BUFFER, mesh->n_triangle_vertices * sizeof *patches, patches, GL_STATIC_DRAW);
}

static void upload_vertices(BsSurfaces *surfaces, const BsFrame *frame)
{
    const BsScene *scene = frame->scene;
    int count = scene->mesh->n_triangle_vertices;
    g_autofree BsGlVertex *vertices = g_new(BsGlVertex, count);
    for (int v = 0; v < count; v++)
        vertices[v] = bs_gl_vertex(scene->positions[v], scene->normals[v], frame->origin);
    glBindBuffer(GL_ARRAY_BUFFER, surfaces->buffers[VERTICES]);
    glBufferData(GL_ARRAY_BUFFER, count * sizeof *vertices, vertices, GL_DYNAMIC_DRAW);
}

static void upload_colours(BsSurfaces *surfaces, const BsFrame *frame)
{
    int count = bs_scene_count_patches(frame->scene), rows = count / PATCHES_PER_ROW + 1;
    g_autofree BsColour *colours = bs_look_patch_colours(frame->look, frame->scene);
    g_autofree guint8 *texels = g_new0(guint8, 4 * rows * PATCHES_PER_ROW);
    for (int p = 0; p < count; p++)
        bs_colour_to_bytes(colours[p], &texels[4 * p]);
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, surfaces->colours);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, PATCHES_PER_ROW, rows, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
}

static void upload_changes(BsSurfaces *surfaces, const BsFrame *frame)
{
    const BsScene *scene = frame->scene;
    if (surfaces->scene_id != scene->id) {
        upload_patches(surfaces, scene);
        upload_triangles(surfaces->buffers[TRIANGLES], scene->mesh, NULL, scene->mesh->n_triangles);
    }
    if (surfaces->scene_id != scene->id || !bs_item_equal(surfaces->selection, frame->look->selection)) {
        g_auto(BsIndices) selected = bs_scene_item_triangles(scene, frame->look->selection);
        upload_triangles(surfaces->buffers[SELECTED_TRIANGLES], scene->mesh, selected.items, selected.count);
        surfaces->n_selected = selected.count;
    }
    if (surfaces->pose_id != scene->pose_id)
        upload_vertices(surfaces, frame);
    upload_colours(surfaces, frame);
    surfaces->scene_id = scene->id;
    surfaces->pose_id = scene->pose_id;
    surfaces->selection = frame->look->selection;
}

static GLuint use_program(BsSurfaces *surfaces, const BsFrame *frame)
{
    const BsSection *section = &frame->scene->section;
    const BsCamera *camera = frame->camera;
    GLuint *program = &surfaces->programs[frame->look->metal][section->on];
    if (!*program) {
        g_autofree char *defines = g_strconcat(frame->look->metal ? "#define METAL\n" : "",
                                               section->on ? "#define CUT\n" : "", NULL);
        *program = bs_program_new("surface", defines, NULL);
    }
    bs_program_use(*program, frame);
    glUniform4f(glGetUniformLocation(*program, "cut_plane"), vec3_dot(section->normal, camera->right),
                vec3_dot(section->normal, camera->up), vec3_dot(section->normal, camera->back),
                vec3_dot(section->normal, vec3_sub(camera->target, section->point)));
    return *program;
}

static void draw_triangles(GLuint buffer, int count)
{
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glDrawElements(GL_TRIANGLES, 3 * count, GL_UNSIGNED_INT, NULL);
}

/* The plane lies in metal wherever an odd number of faces is left along the line of sight. */
static void fill_cut(BsSurfaces *surfaces, const BsFrame *frame)
{
    const BsScene *scene = frame->scene;
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 0, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glDisable(GL_DEPTH_TEST);
    draw_triangles(surfaces->buffers[TRIANGLES], scene->mesh->n_triangles);
    glEnable(GL_DEPTH_TEST);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glStencilFunc(GL_EQUAL, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);

    Vec3 normal = scene->section.normal, point = scene->section.point;
    Vec3 side = vec3_scale(vec3_perpendicular(normal), vec3_length(bs_box_size(scene->box)) / 2);
    BsTransform square = {side, vec3_cross(normal, side), normal,
                          vec3_add(point, vec3_reject(vec3_sub(bs_box_centre(scene->box), point), normal))};
    if (!surfaces->cap_program)
        surfaces->cap_program = bs_program_new("cap", "", NULL);
    bs_program_use(surfaces->cap_program, frame);
    bs_program_set_model(surfaces->cap_program, frame, &square);
    bs_program_set_colour(surfaces->cap_program, "colour",
                          bs_paint_colour(BS_PAINT_SECTION, frame->look->dark));
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glDisable(GL_STENCIL_TEST);
}

void bs_surfaces_draw(BsSurfaces *surfaces, const BsFrame *frame)
{
    const BsScene *scene = frame->scene;
    const BsSheet *sheet = scene->mesh->sheet;
    glBindVertexArray(surfaces->vertex_array);
    upload_changes(surfaces, frame);
    use_program(surfaces, frame);

    /* Pushed back by the width of a line, so that edges stay whole on a slope. */
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(0.7f * frame->height / frame->camera->height, 2);
    if (sheet->body->closed && sheet->graph->n_misoriented_edges == 0)
        glEnable(GL_CULL_FACE);
    draw_triangles(surfaces->buffers[TRIANGLES], scene->mesh->n_triangles);
    glDisable(GL_CULL_FACE);
    if (scene->section.on && sheet->body->closed && scene->mesh->n_triangles > 0)
        fill_cut(surfaces, frame);
    glDisable(GL_POLYGON_OFFSET_FILL);
}

void bs_surfaces_draw_hidden_selection(BsSurfaces *surfaces, const BsFrame *frame)
{
    if (surfaces->n_selected == 0 || frame->scene->section.on)
        return;
    glBindVertexArray(surfaces->vertex_array);
    GLuint program = use_program(surfaces, frame);
    bs_program_set_float(program, "opacity", frame->look->selection.kind == BS_ITEM_FLANGE ? 0.2f : 0.45f);
    glEnable(GL_CULL_FACE);
    glDepthFunc(GL_GREATER);
    draw_triangles(surfaces->buffers[SELECTED_TRIANGLES], surfaces->n_selected);
    glDepthFunc(GL_LEQUAL);
    glDisable(GL_CULL_FACE);
}
