#include "render/gl/program.h"

#include "render/gl/shaders.h"

static GLuint compile(GLenum type, const char *name, const char *defines)
{
    g_autofree char *path =
        g_strdup_printf("/shaders/%s.%s", name, type == GL_VERTEX_SHADER ? "vert" : "frag");
    g_autoptr(GBytes) text = g_resource_lookup_data(bs_shaders_get_resource(), path, 0, NULL);
    const char *preamble = epoxy_is_desktop_gl()
                               ? "#version 330 core\n"
                               : "#version 300 es\nprecision highp float;\nprecision highp int;\n";
    const char *sources[] = {preamble, defines, g_bytes_get_data(text, NULL)};
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, G_N_ELEMENTS(sources), sources, NULL);
    glCompileShader(shader);
    return shader;
}

GLuint bs_program_new(const char *name, const char *defines, GError **error)
{
    char logs[3][512] = {{0}};
    GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        GLuint shader = compile(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER, name, defines);
        glGetShaderInfoLog(shader, sizeof logs[i], NULL, logs[i]);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);

    GLint linked;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked)
        return program;
    glGetProgramInfoLog(program, sizeof logs[2], NULL, logs[2]);
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, "%s: %s%s%s", name, logs[0], logs[1], logs[2]);
    glDeleteProgram(program);
    return 0;
}

void bs_program_use(GLuint program, const BsFrame *frame)
{
    glUseProgram(program);
    glUniformMatrix4fv(glGetUniformLocation(program, "view"), 1, GL_FALSE, frame->view);
    glUniformMatrix4fv(glGetUniformLocation(program, "projection"), 1, GL_FALSE, frame->projection);
    glUniform2f(glGetUniformLocation(program, "view_size"), frame->width, frame->height);
    bs_program_set_float(program, "scale", frame->height / frame->camera->height);
    bs_program_set_float(program, "half_height", frame->camera->half_height);
    bs_program_set_float(program, "opacity", 1);
}

void bs_program_set_float(GLuint program, const char *name, float value)
{
    glUniform1f(glGetUniformLocation(program, name), value);
}

void bs_program_set_colour(GLuint program, const char *name, BsColour colour)
{
    glUniform4f(glGetUniformLocation(program, name), colour.red, colour.green, colour.blue, colour.alpha);
}

void bs_program_set_model(GLuint program, const BsFrame *frame, const BsTransform *model)
{
    const Vec3 columns[4] = {model->x, model->y, model->z, vec3_sub(model->shift, frame->origin)};
    float matrix[16] = {[15] = 1};
    for (int i = 0; i < 4; i++) {
        matrix[4 * i] = columns[i].x;
        matrix[4 * i + 1] = columns[i].y;
        matrix[4 * i + 2] = columns[i].z;
    }
    glUniformMatrix4fv(glGetUniformLocation(program, "model"), 1, GL_FALSE, matrix);
}

void bs_set_attribute(GLuint location, int count, GLenum type, gsize stride, gsize offset)
{
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, count, type, type == GL_UNSIGNED_BYTE, stride, GSIZE_TO_POINTER(offset));
}

void bs_set_vertex_attributes(void)
{
    bs_set_attribute(0, 3, GL_FLOAT, sizeof(BsGlVertex), offsetof(BsGlVertex, position));
    bs_set_attribute(1, 3, GL_FLOAT, sizeof(BsGlVertex), offsetof(BsGlVertex, normal));
}
