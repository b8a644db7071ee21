#include "render/gl/ghosts.h"

/* Where one body lies in the index buffer. Its vertices count from its centroid. */
typedef struct {
    BsRange triangles, lines;
} Ghost;

struct BsGhosts {
    GLuint program, vertex_array, vertices, indices;
    guint scene_id;
    Ghost *bodies;
};

BsGhosts *bs_ghosts_new(void)
{
    BsGhosts *ghosts = g_new0(BsGhosts, 1);
    ghosts->program = bs_program_new("ghost", "", NULL);
    glGenVertexArrays(1, &ghosts->vertex_array);
    glGenBuffers(1, &ghosts->vertices);
    glGenBuffers(1, &ghosts->indices);
    glBindVertexArray(ghosts->vertex_array);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, ghosts->indices);
    glBindBuffer(GL_ARRAY_BUFFER, ghosts->vertices);
    bs_set_vertex_attributes();
    return ghosts;
}

void bs_ghosts_free(BsGhosts *ghosts)
{
    glDeleteProgram(ghosts->program);
    glDeleteVertexArrays(1, &ghosts->vertex_array);
    glDeleteBuffers(1, &ghosts->vertices);
    glDeleteBuffers(1, &ghosts->indices);
    g_free(ghosts->bodies);
    g_free(ghosts);
}

static BsRange add_triangles(const BsMesh *mesh, Vec3 centre, GArray *vertices, BsIndices *indices)
{
    BsRange range = {indices->count, 3 * mesh->n_triangles};
    for (int i = 0; i < range.count; i++)
        bs_indices_add(indices, vertices->len + mesh->triangles[i]);
    for (int v = 0; v < mesh->n_positions; v++) {
        BsGlVertex vertex = bs_gl_vertex(mesh->positions[v], mesh->normals[v], centre);
        g_array_append_val(vertices, vertex);
    }
    return range;
}

static BsRange add_lines(const BsMesh *mesh, Vec3 centre, GArray *vertices, BsIndices *indices)
{
    int first = indices->count;
    for (const BsRange *run = mesh->edge_runs; run < mesh->edge_runs + mesh->n_edges; run++) {
        for (int i = run->first + 1; i < run->first + run->count; i++) {
            bs_indices_add(indices, vertices->len + i - 1);
            bs_indices_add(indices, vertices->len + i);
        }
    }
    for (int v = 0; v < mesh->n_edge_points; v++) {
        BsGlVertex vertex = bs_gl_vertex(mesh->edge_points[v], vec3(0, 0, 0), centre);
        g_array_append_val(vertices, vertex);
    }
    return (BsRange){first, indices->count - first};
}

static void upload(BsGhosts *ghosts, const BsScene *scene)
{
    const BsSnapshot *snapshot = scene->mesh->sheet->snapshot;
    g_autoptr(GArray) vertices = g_array_new(FALSE, FALSE, sizeof(BsGlVertex));
    g_auto(BsIndices) indices = {0};
    ghosts->scene_id = scene->id;
    ghosts->bodies = g_renew(Ghost, ghosts->bodies, snapshot->n_bodies);
    for (int b = 0; b < snapshot->n_bodies; b++) {
        const BsMesh *mesh = &scene->meshes->meshes[b];
        ghosts->bodies[b].triangles = add_triangles(mesh, snapshot->bodies[b].centroid, vertices, &indices);
        ghosts->bodies[b].lines = add_lines(mesh, snapshot->bodies[b].centroid, vertices, &indices);
    }
    glBindBuffer(GL_ARRAY_BUFFER, ghosts->vertices);
    glBufferData(GL_ARRAY_BUFFER, vertices->len * sizeof(BsGlVertex), vertices->data, GL_STATIC_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices.count * sizeof(int), indices.items, GL_STATIC_DRAW);
}

static void draw_range(GLenum mode, BsRange range)
{
    glDrawElements(mode, range.count, GL_UNSIGNED_INT, GSIZE_TO_POINTER(range.first * sizeof(int)));
}

void bs_ghosts_draw(BsGhosts *ghosts, const BsFrame *frame)
{
    const BsSheet *sheet = frame->scene->mesh->sheet;
    glBindVertexArray(ghosts->vertex_array);
    if (ghosts->scene_id != frame->scene->id)
        upload(ghosts, frame->scene);

    BsColour colour = bs_paint_colour(BS_PAINT_DIM_INK, frame->look->dark);
    colour.alpha = 0.3f;
    bs_program_use(ghosts->program, frame);
    bs_program_set_colour(ghosts->program, "colour", colour);
    glEnable(GL_CULL_FACE);
    for (int b = 0; b < sheet->snapshot->n_bodies; b++) {
        const BsBody *body = &sheet->snapshot->bodies[b];
        for (int i = b == sheet->body_index ? 1 : 0; i < body->n_instances; i++) {
            BsTransform model = body->instances[i];
            model.shift = bs_transform_point(&model, body->centroid);
            bs_program_set_model(ghosts->program, frame, &model);
            draw_range(GL_TRIANGLES, ghosts->bodies[b].triangles);
            draw_range(GL_LINES, ghosts->bodies[b].lines);
        }
    }
    glDisable(GL_CULL_FACE);
}
