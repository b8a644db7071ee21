/* Times the 3D view on each file given: building the scene, picking, folding, and frames drawn off screen.
 * Run it with LIBGL_ALWAYS_SOFTWARE=1 for the figures on software GL. */
#include "render/gl/renderer.h"
#include "render/gl/target.h"
#include "render/view/pick.h"
#include "render/view/viewpoint.h"
#include "tests/support/fixture.h"

#include <epoxy/egl.h>
#include <stdio.h>

#define WIDTH 1280
#define HEIGHT 720
#define PICKS 2000
#define FRAMES 40

typedef enum { ORBIT_DRAFT, ORBIT_SMOOTH, FOLD_DRAFT } Motion;

static bool open_gl(void)
{
    static const EGLint wanted[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    EGLDisplay display = eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API))
        return false;
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, wanted);
    return context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
}

static double ms_since(gint64 start)
{
    return (g_get_monotonic_time() - start) / 1e3;
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double percentile(double *times, int count, int percent)
{
    qsort(times, count, sizeof *times, compare_times);
    return times[count * percent / 100];
}

static double time_picks(BsScene *scene, const BsCamera *camera)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    double times[PICKS];
    for (int i = 0; i < PICKS; i++) {
        Vec2 pointer;
        bs_camera_project(camera, scene->positions[g_rand_int_range(random, 0, scene->mesh->n_vertices)],
                          &pointer);
        gint64 start = g_get_monotonic_time();
        bs_pick(scene, camera, vec2_add(pointer, vec2(2, 2)), BS_PICK_REACH);
        times[i] = ms_since(start);
    }
    return percentile(times, PICKS, 99);
}

static double time_frames(BsRenderer *renderer, BsScene *scene, BsCamera camera, Motion motion)
{
    BsLook look = {.hovered_edge = BS_NONE};
    g_autofree double *folded = g_new(double, scene->mesh->sheet->n_bends);
    double times[FRAMES];
    for (int i = 0; i < FRAMES; i++) {
        for (int b = 0; b < scene->mesh->sheet->n_bends; b++)
            folded[b] = (double)i / FRAMES;
        gint64 start = g_get_monotonic_time();
        if (motion == FOLD_DRAFT) {
            bs_scene_pose(scene, scene->analysis, folded);
            bs_camera_fit(&camera, scene->positions, scene->mesh->n_vertices, (BsMargins){40, 60, 40, 80});
        } else {
            bs_camera_orbit(&camera, vec2(22, 0), bs_box_centre(scene->box), scene->analysis->base_frame.z);
        }
        bs_renderer_draw(renderer, scene, &camera, &look, 1, motion != ORBIT_SMOOTH);
        glFinish();
        times[i] = ms_since(start);
    }
    return percentile(times, FRAMES, 50);
}

static void time_file(BsRenderer *renderer, const char *path)
{
    g_autoptr(BsFixture) fixture = bs_fixture_load(path);
    bs_fixture_mesh(fixture);
    gint64 start = g_get_monotonic_time();
    g_autoptr(BsScene) scene = bs_scene_new(fixture->analysis, fixture->meshes);
    double build_ms = ms_since(start);

    BsCamera camera = bs_camera_default();
    BsTransform frame = bs_frame_on_base(fixture->analysis);
    camera.width = WIDTH;
    camera.height = HEIGHT;
    bs_camera_look_from(&camera, bs_transform_direction(&frame, bs_home_direction()), &frame);
    bs_camera_fit(&camera, scene->positions, scene->mesh->n_vertices, (BsMargins){40, 60, 40, 80});

    g_autofree char *name = g_path_get_basename(path);
    printf("%-40.40s %6d %9d %7.1f %7.3f", name, fixture->sheet->body->n_faces, scene->mesh->n_triangles,
           build_ms, time_picks(scene, &camera));
    for (Motion motion = ORBIT_DRAFT; motion <= FOLD_DRAFT; motion++)
        printf(" %7.1f", time_frames(renderer, scene, camera, motion));
    printf("\n");
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    BsRenderer *renderer = open_gl() ? bs_renderer_new(&error) : NULL;
    if (!renderer) {
        g_printerr("No OpenGL: %s\n", error ? error->message : "EGL gives no context");
        return 1;
    }
    BsTarget screen = {0};
    bs_target_bind(&screen, WIDTH, HEIGHT, 0);
    printf("3D view, %d x %d on %s\nMilliseconds: the 99th percentile of picks, the median of frames\n",
           WIDTH, HEIGHT, glGetString(GL_RENDERER));
    printf("%-40s %6s %9s %7s %7s %7s %7s %7s\n", "part", "faces", "triangles", "scene", "pick", "orbit",
           "at rest", "fold");
    for (int i = 1; i < argc; i++)
        time_file(renderer, argv[i]);
    bs_target_clear(&screen);
    bs_renderer_free(renderer);
    return 0;
}
