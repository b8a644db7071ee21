#include "ui/viewport/navigator.h"

#include "render/view/viewpoint.h"
#include "ui/common/widgets.h"

#include <adwaita.h>

#define GLIDE_MS 420
#define FARTHEST_ZOOM 12.0 /* half the view's height, in diagonals of the part */

struct _BsNavigator {
    GObject parent_instance;
    BsView *view;
    BsCamera camera, from, to;
    BsTransform frame;
    AdwAnimation *glide;
    Vec3 pivot;
    Vec3 followed;   /* where the selected bend was last */
    int base_flange; /* what the frame lies on, while it follows the base */
    BsSkin top;
    bool as_in_file;
    bool framed;  /* the user has not zoomed or panned since the last fit */
    bool orbited; /* so a new fit would jump */
};

G_DEFINE_FINAL_TYPE(BsNavigator, bs_navigator, G_TYPE_OBJECT)

static guint moved_signal;

/* Room for the tools, the legend and the fold bar, and in a wide view for labels beside the part. */
static BsMargins margins_of(const BsCamera *camera)
{
    double side = CLAMP(0.07 * camera->width, 24, 110);
    return (BsMargins){
        .left = side + 8, .top = CLAMP(0.09 * camera->height, 42, 60), .right = side, .bottom = 80};
}

static void moved(BsNavigator *self)
{
    g_signal_emit(self, moved_signal, 0);
}

bool bs_navigator_is_gliding(BsNavigator *self)
{
    return adw_animation_get_state(self->glide) == ADW_ANIMATION_PLAYING;
}

static void stop_gliding(BsNavigator *self)
{
    if (!bs_navigator_is_gliding(self))
        return;
    adw_animation_pause(self->glide);
    self->camera.spread = self->to.spread;
}

static BsCamera destination(BsNavigator *self)
{
    return bs_navigator_is_gliding(self) ? self->to : self->camera;
}

static void on_glide(double share, gpointer user_data)
{
    BsNavigator *self = user_data;
    self->camera = bs_camera_blend(&self->from, &self->to, share);
    moved(self);
}

static void glide_to(BsNavigator *self, BsCamera camera, bool framed)
{
    stop_gliding(self);
    self->from = self->camera;
    self->to = camera;
    self->framed = framed;
    self->orbited = false;
    adw_animation_play(self->glide);
}

static BsCamera fitted(BsNavigator *self, BsCamera camera)
{
    const BsScene *scene = bs_view_get_scene(self->view);
    if (scene)
        bs_camera_fit(&camera, scene->positions, scene->mesh->n_vertices, margins_of(&camera));
    return camera;
}

static void keep_framed(BsNavigator *self)
{
    if (!self->framed)
        return;
    if (bs_navigator_is_gliding(self)) {
        self->to = fitted(self, self->to);
    } else if (self->orbited) {
        bs_navigator_fit(self);
    } else {
        self->camera = fitted(self, self->camera);
        moved(self);
    }
}

/* How far the selected bend has moved since this was last asked. */
static Vec3 track_selection(BsNavigator *self)
{
    const BsScene *scene = bs_view_get_scene(self->view);
    BsItem selection = bs_document_get_selection(bs_view_get_document(self->view));
    Vec3 last = self->followed;
    if (scene && selection.kind == BS_ITEM_BEND && scene->mesh->sheet->bends[selection.id].n_segments > 0) {
        double along = scene->mesh->sheet->bends[selection.id].segments[0].from;
        self->followed = bs_scene_bend_point(scene, (BsBendLine){selection.id, false, 0.5}, along, NULL);
    }
    return vec3_sub(self->followed, last);
}

/* From close up, the camera travels with the selected bend, so that it can be watched curling. */
static void on_posed(BsNavigator *self)
{
    Vec3 shift = track_selection(self);
    if (!self->framed)
        self->camera.target = vec3_add(self->camera.target, shift);
    keep_framed(self);
}

static double wanted_spread(BsNavigator *self)
{
    return bs_view_shows(self->view, "view-perspective") ? BS_PERSPECTIVE_SPREAD : 0;
}

static void take_frame_from_base(BsNavigator *self, const BsAnalysis *analysis)
{
    self->frame = bs_frame_on_base(analysis);
    self->base_flange = analysis->base_flange;
    self->top = analysis->top;
    self->as_in_file = false;
}

/* The part turns over onto a newly chosen base, so that "up" stays up. A preview leaves it alone. */
static void on_analysis_changed(BsNavigator *self)
{
    BsDocument *document = bs_view_get_document(self->view);
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    if (analysis && !self->as_in_file && !bs_document_is_previewing(document) &&
        (analysis->base_flange != self->base_flange || analysis->top != self->top))
        bs_navigator_lay_on_base(self);
}

static void on_scene_changed(BsNavigator *self)
{
    const BsScene *scene = bs_view_get_scene(self->view);
    stop_gliding(self);
    self->frame = bs_transform_identity();
    if (scene)
        take_frame_from_base(self, scene->analysis);
    self->camera.spread = wanted_spread(self);
    bs_camera_look_from(&self->camera, bs_transform_direction(&self->frame, bs_home_direction()),
                        &self->frame);
    self->framed = true;
    self->orbited = false;
    keep_framed(self);
}

static void on_projection_changed(BsNavigator *self)
{
    BsCamera camera = destination(self);
    camera.spread = wanted_spread(self);
    glide_to(self, self->framed ? fitted(self, camera) : camera, self->framed);
}

static void on_reveal(BsNavigator *self)
{
    BsDocument *document = bs_view_get_document(self->view);
    BsScene *scene = bs_view_get_scene(self->view);
    const BsSpot *spot = bs_document_get_spot(document);
    BsItem selection = bs_document_get_selection(document);
    if (!scene || (!spot && selection.kind == BS_ITEM_NONE)) {
        bs_navigator_fit(self);
        return;
    }
    BsCamera camera = destination(self);
    bool whole =
        spot ? bs_aim_at_span(&camera, scene, &self->frame, spot->points, spot->zones, margins_of(&camera))
             : bs_aim_at_item(&camera, scene, &self->frame, selection, margins_of(&camera));
    glide_to(self, camera, whole);
}

/* Stepping through the bends from close up must not lead out of the picture. */
static void on_selection_changed(BsNavigator *self)
{
    const BsScene *scene = bs_view_get_scene(self->view);
    BsItem selection = bs_document_get_selection(bs_view_get_document(self->view));
    track_selection(self);
    if (scene && !self->framed && !scene->section.on && selection.kind == BS_ITEM_BEND &&
        bs_bend_is_out_of_view(&self->camera, scene, selection.id))
        on_reveal(self);
}

static void bs_navigator_dispose(GObject *object)
{
    BsNavigator *self = BS_NAVIGATOR(object);
    if (self->glide)
        stop_gliding(self);
    g_clear_object(&self->glide);
    g_clear_object(&self->view);
    G_OBJECT_CLASS(bs_navigator_parent_class)->dispose(object);
}

static void bs_navigator_class_init(BsNavigatorClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = bs_navigator_dispose;
    moved_signal =
        g_signal_new("moved", BS_TYPE_NAVIGATOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void bs_navigator_init(BsNavigator *self)
{
    self->camera = bs_camera_default();
}

BsNavigator *bs_navigator_new(BsView *view, GtkWidget *widget)
{
    BsNavigator *self = g_object_new(BS_TYPE_NAVIGATOR, NULL);
    BsDocument *document = bs_view_get_document(view);
    self->view = g_object_ref(view);
    self->glide = adw_timed_animation_new(widget, 0, 1, GLIDE_MS,
                                          adw_callback_animation_target_new(on_glide, self, NULL));
    adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->glide), ADW_EASE_IN_OUT_CUBIC);

    g_signal_connect_object(view, "scene-changed", G_CALLBACK(on_scene_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(view, "posed", G_CALLBACK(on_posed), self, G_CONNECT_SWAPPED);
    bs_observe(document, "reveal", G_CALLBACK(on_reveal), self);
    bs_observe(document, "analysis-changed", G_CALLBACK(on_analysis_changed), self);
    bs_observe(document, "selection-changed", G_CALLBACK(on_selection_changed), self);
    g_signal_connect_object(bs_document_get_settings(document), "changed::view-perspective",
                            G_CALLBACK(on_projection_changed), self, G_CONNECT_SWAPPED);
    on_scene_changed(self);
    return self;
}

BsView *bs_navigator_get_view(BsNavigator *self)
{
    return self->view;
}

const BsCamera *bs_navigator_get_camera(BsNavigator *self)
{
    return &self->camera;
}

const BsTransform *bs_navigator_get_frame(BsNavigator *self)
{
    return &self->frame;
}

void bs_navigator_resize(BsNavigator *self, int width, int height)
{
    if (width < 1 || height < 1 || (width == self->camera.width && height == self->camera.height))
        return;
    self->camera.width = self->to.width = width;
    self->camera.height = self->to.height = height;
    self->orbited = false;
    keep_framed(self);
    moved(self);
}

void bs_navigator_fit(BsNavigator *self)
{
    glide_to(self, fitted(self, destination(self)), true);
}

void bs_navigator_look_from(BsNavigator *self, Vec3 direction)
{
    BsCamera camera = destination(self);
    bs_camera_look_from(&camera, bs_transform_direction(&self->frame, direction), &self->frame);
    glide_to(self, fitted(self, camera), true);
}

void bs_navigator_lay_on_base(BsNavigator *self)
{
    const BsScene *scene = bs_view_get_scene(self->view);
    if (scene)
        take_frame_from_base(self, scene->analysis);
    bs_navigator_look_from(self, bs_home_direction());
}

void bs_navigator_stand_as_in_file(BsNavigator *self)
{
    self->frame = bs_transform_identity();
    self->as_in_file = true;
    bs_navigator_look_from(self, bs_home_direction());
}

void bs_navigator_close_in(BsNavigator *self, Vec3 back, Vec3 target, double half_height)
{
    BsCamera camera = destination(self);
    bs_camera_look_from(&camera, back, &self->frame);
    camera = fitted(self, camera);
    bool whole = half_height > 0.6 * camera.half_height;
    if (!whole) {
        camera.target = target;
        camera.half_height = half_height;
    }
    glide_to(self, camera, whole);
}

static bool find_metal(BsNavigator *self, Vec2 pointer, Vec3 *point)
{
    BsScene *scene = bs_view_get_scene(self->view);
    BsRay ray = bs_camera_ray(&self->camera, pointer);
    bool found = scene && bs_scene_cast(scene, &ray) != BS_NONE;
    *point = bs_ray_point(&ray, found ? ray.to : 0);
    return found;
}

Vec3 bs_navigator_point_under(BsNavigator *self, Vec2 pointer)
{
    Vec3 point;
    find_metal(self, pointer, &point);
    return point;
}

/* A whole part turns on the spot; a detail turns about what was grabbed. */
void bs_navigator_grab(BsNavigator *self, Vec2 pointer)
{
    const BsScene *scene = bs_view_get_scene(self->view);
    if (self->framed && scene)
        self->pivot = bs_box_centre(scene->box);
    else if (!find_metal(self, pointer, &self->pivot))
        find_metal(self, vec2(self->camera.width / 2, self->camera.height / 2), &self->pivot);
}

void bs_navigator_orbit(BsNavigator *self, Vec2 drag)
{
    stop_gliding(self);
    bs_camera_orbit(&self->camera, drag, self->pivot, self->frame.z);
    self->orbited = true;
    moved(self);
}

void bs_navigator_roll(BsNavigator *self, double radians)
{
    stop_gliding(self);
    bs_camera_turn(&self->camera, self->pivot, self->camera.back, radians);
    self->orbited = true;
    moved(self);
}

void bs_navigator_pan(BsNavigator *self, Vec2 drag, Vec3 held)
{
    stop_gliding(self);
    bs_camera_pan(&self->camera, drag, held);
    self->framed = false;
    moved(self);
}

void bs_navigator_zoom(BsNavigator *self, double factor, Vec2 pointer)
{
    const BsScene *scene = bs_view_get_scene(self->view);
    if (!scene)
        return;
    stop_gliding(self);
    double least = self->camera.half_height / (FARTHEST_ZOOM * vec3_length(bs_box_size(scene->box)));
    bs_camera_zoom(&self->camera, fmax(factor, fmin(least, 1)), bs_navigator_point_under(self, pointer));
    self->framed = false;
    moved(self);
}
