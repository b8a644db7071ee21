#include "render/gl/stroke_batch.h"

#include "render/view/strokes.h"

struct BsStrokeBatch {
    GLuint program, vertex_array, vertices, indices;
    guint capacity; /* strokes that the indices reach */
    GArray *plain, *bold, *corners;
};

BsStrokeBatch *bs_stroke_batch_new(GError **error)
{
    GLuint program = bs_program_new("stroke", "", error);
    if (!program)
        return NULL;
    BsStrokeBatch *batch = g_new0(BsStrokeBatch, 1);
    batch->program = program;
    batch->plain = g_array_new(FALSE, FALSE, sizeof(BsStroke));
    batch->bold = g_array_new(FALSE, FALSE, sizeof(BsStroke));
    batch->corners = g_array_new(FALSE, FALSE, sizeof(BsStroke));
    glGenVertexArrays(1, &batch->vertex_array);
    glGenBuffers(1, &batch->vertices);
    glGenBuffers(1, &batch->indices);

    glBindVertexArray(batch->vertex_array);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, batch->indices);
    glBindBuffer(GL_ARRAY_BUFFER, batch->vertices);
    bs_set_attribute(0, 3, GL_FLOAT, sizeof(BsStroke), offsetof(BsStroke, ends[0]));
    bs_set_attribute(1, 3, GL_FLOAT, sizeof(BsStroke), offsetof(BsStroke, ends[1]));
    bs_set_attribute(2, 4, GL_UNSIGNED_BYTE, sizeof(BsStroke), offsetof(BsStroke, colour));
    bs_set_attribute(3, 1, GL_FLOAT, sizeof(BsStroke), offsetof(BsStroke, width));
    return batch;
}

void bs_stroke_batch_free(BsStrokeBatch *batch)
{
    glDeleteProgram(batch->program);
    glDeleteVertexArrays(1, &batch->vertex_array);
    glDeleteBuffers(1, &batch->vertices);
    glDeleteBuffers(1, &batch->indices);
    g_array_unref(batch->plain);
    g_array_unref(batch->bold);
    g_array_unref(batch->corners);
    g_free(batch);
}

static void grow_indices(BsStrokeBatch *batch, guint count)
{
    static const guint32 quad[6] = {0, 1, 2, 2, 1, 3};
    batch->capacity = 2 * count;
    g_autofree guint32 *indices = g_new(guint32, 6 * batch->capacity);
    for (guint i = 0; i < 6 * batch->capacity; i++)
        indices[i] = i / 6 * 4 + quad[i % 6];
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, 6 * batch->capacity * sizeof *indices, indices, GL_STATIC_DRAW);
}

/* Four copies of each stroke, rather than instancing, which software GL does one instance at a time. */
static void upload(BsStrokeBatch *batch)
{
    guint n_plain = batch->plain->len, count = n_plain + batch->bold->len;
    if (count > batch->capacity)
        grow_indices(batch, count);
    g_array_set_size(batch->corners, 4 * count);
    for (guint i = 0; i < 4 * count; i++) {
        g_array_index(batch->corners, BsStroke, i) =
            i / 4 < n_plain ? g_array_index(batch->plain, BsStroke, i / 4)
                            : g_array_index(batch->bold, BsStroke, i / 4 - n_plain);
    }
    glBindBuffer(GL_ARRAY_BUFFER, batch->vertices);
    glBufferData(GL_ARRAY_BUFFER, 4 * count * sizeof(BsStroke), batch->corners->data, GL_STREAM_DRAW);
}

static void draw_range(guint first, guint count)
{
    glDrawElements(GL_TRIANGLES, 6 * count, GL_UNSIGNED_INT, GSIZE_TO_POINTER(6 * first * sizeof(guint32)));
}

void bs_stroke_batch_draw(BsStrokeBatch *batch, const BsFrame *frame)
{
    bs_strokes_collect(frame->scene, frame->camera, frame->look, frame->origin, batch->plain, batch->bold);
    glBindVertexArray(batch->vertex_array);
    upload(batch);
    bs_program_use(batch->program, frame);
    draw_range(0, batch->plain->len + batch->bold->len);

    bs_program_set_float(batch->program, "opacity", 0.6f);
    glDepthFunc(GL_GREATER);
    draw_range(batch->plain->len, batch->bold->len);
    glDepthFunc(GL_LEQUAL);
}
