/* Shader programs, and what all of them are told about a frame. They stay within both GL 3.3 and GLES 3.0. */
#pragma once

#include "render/view/look.h"

#include <epoxy/gl.h>

G_BEGIN_DECLS

typedef struct {
    const BsScene *scene;
    const BsCamera *camera;
    const BsLook *look;
    Vec3 origin; /* subtracted before anything becomes a float */
    float view[16], projection[16];
    int width, height; /* device pixels */
} BsFrame;

/* From NAME.vert and NAME.frag, with `defines` put before them. Returns 0 on failure. */
GLuint bs_program_new(const char *name, const char *defines, GError **error);
void bs_program_use(GLuint program, const BsFrame *frame);
void bs_program_set_float(GLuint program, const char *name, float value);
void bs_program_set_colour(GLuint program, const char *name, BsColour colour);
/* The transform leads to the part's coordinates. */
void bs_program_set_model(GLuint program, const BsFrame *frame, const BsTransform *model);

/* Of the bound array buffer; bytes are read as 0 to 1. */
void bs_set_attribute(GLuint location, int count, GLenum type, gsize stride, gsize offset);

typedef struct {
    float position[3], normal[3];
} BsGlVertex;

static inline BsGlVertex bs_gl_vertex(Vec3 position, Vec3 normal, Vec3 origin)
{
    Vec3 offset = vec3_sub(position, origin);
    return (BsGlVertex){{offset.x, offset.y, offset.z}, {normal.x, normal.y, normal.z}};
}

/* Attributes 0 and 1, for an array buffer of BsGlVertex. */
void bs_set_vertex_attributes(void);

G_END_DECLS
