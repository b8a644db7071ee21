#include "tests/bench/bench.h"

#include "render/gl/renderer.h"
#include "render/gl/target.h"
#include "render/view/viewpoint.h"

#include <epoxy/egl.h>

#define WIDTH 1280
#define HEIGHT 720
#define FRAMES 40

typedef enum { ORBIT_DRAFT, ORBIT_SMOOTH, FOLD_DRAFT } Motion;

static const BsMargins margins = {90, 60, 90, 80};

static bool open_software_gl(void)
{
    static const EGLint wanted[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    g_setenv("LIBGL_ALWAYS_SOFTWARE", "1", TRUE);
    if (!epoxy_has_egl() || !epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless"))
        return false;
    EGLDisplay display = eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API))
        return false;
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, wanted);
    return context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
}

static double time_frames(BsRenderer *renderer, BsScene *scene, BsCamera camera, Motion motion)
{
    BsLook look = {.hovered_edge = BS_NONE};
    g_autofree double *folded = g_new(double, scene->mesh->sheet->n_bends);
    double times[FRAMES];
    for (int i = 0; i < FRAMES; i++) {
        for (int b = 0; b < scene->mesh->sheet->n_bends; b++)
            folded[b] = (double)i / FRAMES;
        double start = now_ms();
        if (motion == FOLD_DRAFT) {
            bs_scene_pose(scene, scene->analysis, folded);
            bs_camera_fit(&camera, scene->positions, scene->mesh->n_vertices, margins);
        } else {
            bs_camera_orbit(&camera, vec2(22, 0), bs_box_centre(scene->box), scene->analysis->base_frame.z);
        }
        bs_renderer_draw(renderer, scene, &camera, &look, 1, motion != ORBIT_SMOOTH);
        glFinish();
        times[i] = now_ms() - start;
    }
    return median(times, FRAMES);
}

static void time_part(BsRenderer *renderer, const char *path)
{
    g_auto(Opened) opened = open_part(path, true, true);
    if (!opened.part)
        return;
    g_autoptr(BsScene) scene = bs_scene_new(opened.analysis, opened.meshes);
    BsCamera camera = bs_camera_default();
    BsTransform frame = bs_frame_on_base(opened.analysis);
    camera.width = WIDTH;
    camera.height = HEIGHT;
    bs_camera_look_from(&camera, bs_transform_direction(&frame, bs_home_direction()), &frame);
    bs_camera_fit(&camera, scene->positions, scene->mesh->n_vertices, margins);

    g_print("%-40.40s %9d", short_name(path), scene->mesh->n_triangles);
    for (Motion motion = ORBIT_DRAFT; motion <= FOLD_DRAFT; motion++)
        g_print(" %7.1f", time_frames(renderer, scene, camera, motion));
    g_print("\n");
}

void bench_frames(const GPtrArray *parts)
{
    BsRenderer *renderer = open_software_gl() ? bs_renderer_new(NULL) : NULL;
    if (!renderer) {
        g_print("\nFrames are not timed: Mesa's software GL is missing.\n");
        return;
    }
    BsTarget screen = {0};
    bs_target_bind(&screen, WIDTH, HEIGHT, 0);
    g_print("\nOne frame of %d x %d, drawn off screen by %s\n", WIDTH, HEIGHT, glGetString(GL_RENDERER));
    g_print("%-40s %9s %7s %7s %7s\n", "", "triangles", "orbit", "at rest", "fold");
    for (guint i = 0; i < parts->len; i++)
        time_part(renderer, parts->pdata[i]);
    bs_target_clear(&screen);
    bs_renderer_free(renderer);
}
