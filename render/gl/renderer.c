#include "render/gl/renderer.h"

#include "render/gl/ghosts.h"
#include "render/gl/stroke_batch.h"
#include "render/gl/surfaces.h"
#include "render/gl/target.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>

#define WANTED_SAMPLES 4

struct BsRenderer {
    BsSurfaces *surfaces;
    BsStrokeBatch *strokes;
    BsGhosts *ghosts; /* made when first needed */
    GLuint backdrop, no_vertices;
    BsTarget multisampled, plain;
    int samples;
};

BsRenderer *bs_renderer_new(GError **error)
{
    if (epoxy_gl_version() < (epoxy_is_desktop_gl() ? 33 : 30)) {
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED, _("The graphics driver offers only %s."),
                    glGetString(GL_VERSION));
        return NULL;
    }
    BsRenderer *renderer = g_new0(BsRenderer, 1);
    glGetIntegerv(GL_MAX_SAMPLES, &renderer->samples);
    renderer->samples = MIN(renderer->samples, WANTED_SAMPLES);
    glGenVertexArrays(1, &renderer->no_vertices);

    renderer->backdrop = bs_program_new("backdrop", "", error);
    renderer->surfaces = renderer->backdrop ? bs_surfaces_new(error) : NULL;
    renderer->strokes = renderer->surfaces ? bs_stroke_batch_new(error) : NULL;
    if (!renderer->strokes)
        g_clear_pointer(&renderer, bs_renderer_free);
    return renderer;
}

void bs_renderer_free(BsRenderer *renderer)
{
    g_clear_pointer(&renderer->surfaces, bs_surfaces_free);
    g_clear_pointer(&renderer->strokes, bs_stroke_batch_free);
    g_clear_pointer(&renderer->ghosts, bs_ghosts_free);
    glDeleteProgram(renderer->backdrop);
    glDeleteVertexArrays(1, &renderer->no_vertices);
    bs_target_clear(&renderer->multisampled);
    bs_target_clear(&renderer->plain);
    g_free(renderer);
}

bool bs_gl_is_software(void)
{
    const char *name = (const char *)glGetString(GL_RENDERER);
    return name && (strstr(name, "llvmpipe") || strstr(name, "softpipe") || strstr(name, "SwiftShader"));
}

static void draw_backdrop(BsRenderer *renderer, const BsFrame *frame)
{
    bool dark = frame->look->dark;
    BsColour ground = bs_paint_colour(BS_PAINT_BACKGROUND, dark);
    BsColour slate = {0.42f, 0.48f, 0.57f, 1}, black = {0, 0, 0, 1}, white = {1, 1, 1, 1};
    bs_program_use(renderer->backdrop, frame);
    bs_program_set_colour(renderer->backdrop, "colour",
                          bs_colour_mix(ground, dark ? slate : white, dark ? 0.26f : 0.7f));
    bs_program_set_colour(renderer->backdrop, "second_colour",
                          bs_colour_mix(ground, dark ? black : slate, 0.22f));
    glBindVertexArray(renderer->no_vertices);
    glDisable(GL_DEPTH_TEST);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static double depth_radius(const BsFrame *frame)
{
    const BsSnapshot *snapshot = frame->scene->mesh->sheet->snapshot;
    double radius = vec3_length(bs_box_size(frame->scene->box)) / 2;
    for (int b = 0; bs_look_shows_ghosts(frame->look, frame->scene) && b < snapshot->n_bodies; b++) {
        const BsBody *body = &snapshot->bodies[b];
        for (int i = 0; i < body->n_instances; i++) {
            Vec3 centre = bs_transform_point(&body->instances[i], bs_box_centre(body->box));
            radius =
                fmax(radius, vec3_distance(centre, frame->origin) + vec3_length(bs_box_size(body->box)) / 2);
        }
    }
    return 1.1 * radius + 0.05 * frame->camera->half_height;
}

static void draw_scene(BsRenderer *renderer, BsFrame *frame)
{
    frame->origin = bs_box_centre(frame->scene->box);
    bs_camera_matrices(frame->camera, frame->origin, depth_radius(frame), frame->view, frame->projection);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    bs_surfaces_draw(renderer->surfaces, frame);

    glDepthMask(GL_FALSE);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    bs_surfaces_draw_hidden_selection(renderer->surfaces, frame);
    bs_stroke_batch_draw(renderer->strokes, frame);
    if (bs_look_shows_ghosts(frame->look, frame->scene)) {
        if (!renderer->ghosts)
            renderer->ghosts = bs_ghosts_new();
        bs_ghosts_draw(renderer->ghosts, frame);
    }
    glDisable(GL_BLEND);
    glDepthMask(GL_TRUE);
}

/* Always ends in the plain target: GLES resolves samples only into a buffer of the very same format. */
static void draw_off_screen(BsRenderer *renderer, BsFrame *frame, bool draft)
{
    bs_target_bind(&renderer->plain, frame->width, frame->height, 0);
    bool multisample =
        !draft && frame->scene && renderer->samples > 1 &&
        bs_target_bind(&renderer->multisampled, frame->width, frame->height, renderer->samples);
    if (!multisample)
        glBindFramebuffer(GL_FRAMEBUFFER, renderer->plain.framebuffer);

    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    draw_backdrop(renderer, frame);
    if (frame->scene)
        draw_scene(renderer, frame);
    if (multisample)
        bs_target_copy(&renderer->multisampled, renderer->plain.framebuffer);
}

void bs_renderer_draw(BsRenderer *renderer, const BsScene *scene, const BsCamera *camera, const BsLook *look,
                      int scale, bool draft)
{
    GLint framebuffer;
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
    BsFrame frame = {scene, camera, look, .width = scale * camera->width, .height = scale * camera->height};
    draw_off_screen(renderer, &frame, draft);
    bs_target_copy(&renderer->plain, framebuffer);
}

GBytes *bs_renderer_capture(BsRenderer *renderer, const BsScene *scene, const BsCamera *camera,
                            const BsLook *look, int scale)
{
    BsFrame frame = {scene, camera, look, .width = scale * camera->width, .height = scale * camera->height};
    draw_off_screen(renderer, &frame, false);
    return bs_target_read(&renderer->plain);
}
