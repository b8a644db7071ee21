/* An off-screen framebuffer with colour, depth and stencil. */
#pragma once

#include <epoxy/gl.h>
#include <glib.h>

G_BEGIN_DECLS

/* Starts zeroed. */
typedef struct {
    GLuint framebuffer, storage[2];
    int width, height;
} BsTarget;

/* Binds it, making it anew if its size has changed. False if the driver cannot make it. */
gboolean bs_target_bind(BsTarget *target, int width, int height, int samples);
void bs_target_copy(const BsTarget *target, GLuint framebuffer);
/* RGBA, top row first. */
GBytes *bs_target_read(const BsTarget *target);
void bs_target_clear(BsTarget *target);

G_END_DECLS
