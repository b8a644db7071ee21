/* Draws a scene with OpenGL. Every call needs the context that the renderer was made in to be current. */
#pragma once

#include "render/view/look.h"

G_BEGIN_DECLS

typedef struct BsRenderer BsRenderer;

/* Fails below GL 3.3 or GLES 3.0. */
BsRenderer *bs_renderer_new(GError **error);
void bs_renderer_free(BsRenderer *renderer);

/* In the current context the processor does the drawing, so frames in motion should be drafts. */
bool bs_gl_is_software(void);

/* Into the bound framebuffer, which is `scale` times the camera's size. A draft goes without multisampling.
 * With no scene, draws the backdrop alone. */
void bs_renderer_draw(BsRenderer *renderer, const BsScene *scene, const BsCamera *camera, const BsLook *look,
                      int scale, bool draft);
/* Draws off screen instead. RGBA, top row first. */
GBytes *bs_renderer_capture(BsRenderer *renderer, const BsScene *scene, const BsCamera *camera,
                            const BsLook *look, int scale);

G_END_DECLS
