#include "render/gl/target.h"

static void make_storage(BsTarget *target, int samples)
{
    static const GLenum formats[2] = {GL_RGBA8, GL_DEPTH24_STENCIL8};
    static const GLenum attachments[2] = {GL_COLOR_ATTACHMENT0, GL_DEPTH_STENCIL_ATTACHMENT};
    glGenFramebuffers(1, &target->framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    glGenRenderbuffers(2, target->storage);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, target->storage[i]);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, formats[i], target->width, target->height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachments[i], GL_RENDERBUFFER, target->storage[i]);
    }
}

gboolean bs_target_bind(BsTarget *target, int width, int height, int samples)
{
    if (target->width != width || target->height != height) {
        bs_target_clear(target);
        target->width = width;
        target->height = height;
        make_storage(target, samples);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    glViewport(0, 0, width, height);
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

void bs_target_copy(const BsTarget *target, GLuint framebuffer)
{
    glBindFramebuffer(GL_READ_FRAMEBUFFER, target->framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(0, 0, target->width, target->height, 0, 0, target->width, target->height,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
}

GBytes *bs_target_read(const BsTarget *target)
{
    gsize stride = 4 * (gsize)target->width;
    guint8 *pixels = g_malloc(stride * target->height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, target->framebuffer);
    for (int row = 0; row < target->height; row++)
        glReadPixels(0, target->height - 1 - row, target->width, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                     pixels + row * stride);
    return g_bytes_new_take(pixels, stride * target->height);
}

void bs_target_clear(BsTarget *target)
{
    glDeleteFramebuffers(1, &target->framebuffer);
    glDeleteRenderbuffers(2, target->storage);
    *target = (BsTarget){0};
}
