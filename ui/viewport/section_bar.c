#include "ui/viewport/section_bar.h"

#include "ui/common/widgets.h"

/* As listed in the drop-down. */
typedef enum { ACROSS_BEND, FRONT, SIDE, TOP } Plane;

struct _BsSectionBar {
    GtkBox parent_instance;
    GtkDropDown *planes;
    GtkAdjustment *position;
    BsNavigator *navigator;
    int bend;    /* the one cut across, or BS_NONE */
    Vec3 normal; /* before it is flipped */
    Vec3 focus;  /* the point that the plane starts at */
    BsSpan extent;
    bool flipped;
};

G_DEFINE_FINAL_TYPE(BsSectionBar, bs_section_bar, GTK_TYPE_BOX)

static BsView *view_of(BsSectionBar *self)
{
    return bs_navigator_get_view(self->navigator);
}

static bool is_active(BsSectionBar *self)
{
    return bs_view_is_sectioning(view_of(self)) && bs_view_get_scene(view_of(self));
}

static BsSection current_section(BsSectionBar *self)
{
    double height =
        self->extent.from + gtk_adjustment_get_value(self->position) * (self->extent.to - self->extent.from);
    return (BsSection){is_active(self),
                       vec3_mul_add(vec3_reject(self->focus, self->normal), height, self->normal),
                       self->flipped ? vec3_neg(self->normal) : self->normal};
}

static void cut(BsSectionBar *self)
{
    bs_view_set_section(view_of(self), current_section(self));
}

static int longest_bend(const BsSheet *sheet)
{
    int longest = BS_NONE;
    for (int b = 0; b < sheet->n_bends; b++) {
        if (longest == BS_NONE || sheet->bends[b].length > sheet->bends[longest].length)
            longest = b;
    }
    return longest;
}

static void plan_across_bend(BsSectionBar *self, const BsScene *scene)
{
    const BsBend *bend = &scene->mesh->sheet->bends[self->bend];
    BsSpan longest = {0, 0};
    for (const BsSpan *span = bend->segments; span < bend->segments + bend->n_segments; span++) {
        if (span->to - span->from > longest.to - longest.from)
            longest = *span;
    }
    BsBendLine middle = {self->bend, false, 0.5};
    Vec3 from = bs_scene_bend_point(scene, middle, longest.from, NULL);
    Vec3 to = bs_scene_bend_point(scene, middle, longest.to, NULL);
    Vec3 along = vec3_unit(vec3_sub(to, from));
    self->normal = vec3_dot(along, self->normal) < 0 ? vec3_neg(along) : along;
    self->focus = vec3_lerp(from, to, 0.5);
}

static void plan(BsSectionBar *self)
{
    if (!is_active(self))
        return;
    const BsScene *scene = bs_view_get_scene(view_of(self));
    const BsTransform *frame = bs_navigator_get_frame(self->navigator);
    Plane plane = gtk_drop_down_get_selected(self->planes);
    if (self->bend != BS_NONE) {
        plan_across_bend(self, scene);
    } else {
        self->normal = plane == TOP ? frame->z : plane == SIDE ? frame->x : vec3_neg(frame->y);
        self->focus = bs_box_centre(scene->box);
    }

    self->extent = (BsSpan){INFINITY, -INFINITY};
    for (int v = 0; v < scene->mesh->n_vertices; v++) {
        double height = vec3_dot(scene->positions[v], self->normal);
        self->extent = (BsSpan){MIN(self->extent.from, height), MAX(self->extent.to, height)};
    }
    double size = self->extent.to - self->extent.from;
    gtk_adjustment_set_value(
        self->position, size > 0 ? (vec3_dot(self->focus, self->normal) - self->extent.from) / size : 0.5);
    cut(self);
}

/* Nearly square on, with enough slant to see what lies behind the cut. */
static void face_cut(BsSectionBar *self)
{
    const BsScene *scene = bs_view_get_scene(view_of(self));
    const BsTransform *frame = bs_navigator_get_frame(self->navigator);
    BsSection section = current_section(self);
    Vec3 slant = vec3_reject(bs_transform_direction(frame, vec3(0.3, -0.3, 0.3)), section.normal);
    double half_height = INFINITY;
    if (self->bend != BS_NONE &&
        bs_item_equal(bs_view_get_look(view_of(self))->selection, bs_item(BS_ITEM_BEND, self->bend))) {
        const BsBendState *state = &scene->analysis->bends[self->bend];
        half_height = MAX(10 * state->outer_radius,
                          MIN(1.5 * state->flange_length, 60 * scene->mesh->sheet->thickness));
    }
    bs_navigator_close_in(self->navigator, vec3_add(section.normal, slant), section.point, half_height);
}

static void restart(BsSectionBar *self)
{
    if (!is_active(self))
        return;
    BsItem selection = bs_document_get_selection(bs_view_get_document(view_of(self)));
    self->bend = selection.kind == BS_ITEM_BEND ? selection.id
                                                : longest_bend(bs_view_get_scene(view_of(self))->mesh->sheet);
    if (gtk_drop_down_get_selected(self->planes) != ACROSS_BEND)
        self->bend = BS_NONE;
    self->flipped = false;
    self->normal = bs_navigator_get_camera(self->navigator)->back;
    plan(self);
    face_cut(self);
}

static void on_switched(BsSectionBar *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), is_active(self));
    if (!is_active(self)) {
        cut(self);
        return;
    }
    bool has_bends = bs_view_get_scene(view_of(self))->mesh->sheet->n_bends > 0;
    gtk_drop_down_set_selected(self->planes, has_bends ? ACROSS_BEND : FRONT);
    restart(self);
}

static void on_selection_changed(BsSectionBar *self)
{
    BsItem selection = bs_document_get_selection(bs_view_get_document(view_of(self)));
    if (self->bend != BS_NONE && selection.kind == BS_ITEM_BEND && selection.id != self->bend)
        restart(self);
}

static void on_flip(BsSectionBar *self)
{
    self->flipped = !self->flipped;
    cut(self);
    face_cut(self);
}

static void bs_section_bar_dispose(GObject *object)
{
    g_clear_object(&BS_SECTION_BAR(object)->navigator);
    G_OBJECT_CLASS(bs_section_bar_parent_class)->dispose(object);
}

static void bs_section_bar_class_init(BsSectionBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_section_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("viewport/section_bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsSectionBar, planes);
    gtk_widget_class_bind_template_child(widget_class, BsSectionBar, position);
    gtk_widget_class_bind_template_callback(widget_class, on_flip);
}

static void bs_section_bar_init(BsSectionBar *self)
{
    self->bend = BS_NONE;
    gtk_widget_init_template(GTK_WIDGET(self));
}

void bs_section_bar_attach(BsSectionBar *self, BsNavigator *navigator)
{
    self->navigator = g_object_ref(navigator);
    BsView *view = view_of(self);
    g_signal_connect_object(self->planes, "notify::selected", G_CALLBACK(restart), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->position, "value-changed", G_CALLBACK(cut), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(view, "notify::sectioning", G_CALLBACK(on_switched), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(view, "posed", G_CALLBACK(plan), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(bs_view_get_document(view), "selection-changed", G_CALLBACK(on_selection_changed),
                            self, G_CONNECT_SWAPPED);
}
