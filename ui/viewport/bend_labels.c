#include "ui/viewport/bend_labels.h"

#include "render/view/pick.h"
#include "ui/format.h"

#define TEXT_SCALE 0.8
#define PADDING 5.0
#define HIDDEN_OPACITY 0.65
#define TYPICAL_AREA 1600.0
#define CROWDED_SHARE \
    0.1 /* of the view's area; beyond it, only bends in sight get a label, and a short one */

enum { NUMBER, TURN, VERDICT, CELL_COUNT };

typedef struct {
    char *text;
    PangoLayout *layout;
    Vec2 size; /* with padding; zero without text */
} Cell;

typedef struct {
    Cell cells[CELL_COUNT];
    int slot;
    BsRect rect;
    bool hidden; /* behind metal */
} Tag;

struct _BsBendLabels {
    BsLayer parent_instance;
    GPtrArray *obstacles;
    GArray *tags; /* per bend */
    guint scene_id;
};

G_DEFINE_FINAL_TYPE(BsBendLabels, bs_bend_labels, BS_TYPE_LAYER)

static void clear_tag(gpointer data)
{
    Tag *tag = data;
    for (int i = 0; i < CELL_COUNT; i++) {
        g_free(tag->cells[i].text);
        g_clear_object(&tag->cells[i].layout);
    }
}

static Tag *tag_of(BsBendLabels *self, int bend)
{
    return &g_array_index(self->tags, Tag, bend);
}

/* Shaping text is slow, so it is done only when the text has changed. */
static void set_cell(BsBendLabels *self, Cell *cell, const char *text)
{
    if (g_strcmp0(cell->text, text) == 0)
        return;
    g_free(cell->text);
    g_clear_object(&cell->layout);
    cell->text = g_strdup(text);
    cell->layout = bs_layer_new_text(self, text, TEXT_SCALE);
    int width, height;
    pango_layout_get_pixel_size(cell->layout, &width, &height);
    cell->size = *text ? vec2(width + 2 * PADDING, height + 4) : vec2(0, 0);
}

static void fill_tag(BsBendLabels *self, int bend, bool brief)
{
    BsDocument *document = bs_view_get_document(bs_layer_get_view(self));
    BsVerdict verdict = bs_document_get_verdict(document, bend);
    g_autofree char *number = g_strdup_printf("B%d", bend + 1), *turn = bs_format_bend_turn(document, bend);
    BsDirection direction = bs_document_get_analysis(document)->bends[bend].direction;
    g_autofree char *number_and_arrow = g_strconcat(number, " ", bs_direction_arrow(direction), NULL);
    Cell *cells = tag_of(self, bend)->cells;
    set_cell(self, &cells[NUMBER], brief ? number_and_arrow : number);
    set_cell(self, &cells[TURN], brief ? "" : turn);
    set_cell(self, &cells[VERDICT], verdict == BS_VERDICT_OPEN ? "" : bs_verdict_passes(verdict) ? "✓" : "✗");
}

static Vec2 tag_size(const Tag *tag)
{
    return vec2(tag->cells[NUMBER].size.x + tag->cells[TURN].size.x + tag->cells[VERDICT].size.x,
                tag->cells[NUMBER].size.y);
}

static bool is_bend(BsItem item, int bend)
{
    return bs_item_equal(item, bs_item(BS_ITEM_BEND, bend));
}

/* Also notes whether the bend is hidden. */
static bool find_anchor(BsBendLabels *self, int index, BsLabel *label)
{
    BsScene *scene = bs_view_get_scene(bs_layer_get_view(self));
    const BsCamera *camera = bs_layer_get_camera(self);
    const BsBend *bend = &scene->mesh->sheet->bends[index];
    Vec3 point;
    if (bend->n_segments == 0)
        return false;
    tag_of(self, index)->hidden = !bs_find_bend_anchor(scene, camera, index, &point);
    if (tag_of(self, index)->hidden)
        point = bs_scene_bend_point(scene, (BsBendLine){index, true, 0.5},
                                    (bend->segments[0].from + bend->segments[0].to) / 2, NULL);
    BsBendLine line = {index, true, 0.5};
    Vec3 course =
        vec3_sub(bs_scene_bend_point(scene, line, 1, NULL), bs_scene_bend_point(scene, line, 0, NULL));
    label->course = vec2_unit(vec2(vec3_dot(course, camera->right), -vec3_dot(course, camera->up)));
    return bs_section_height(&scene->section, point) <= 0 &&
           bs_camera_project(camera, point, &label->anchor) &&
           bs_rect_holds((BsRect){{0, 0}, {camera->width, camera->height}}, label->anchor);
}

static bool is_singled_out(const BsLook *look, int bend)
{
    return is_bend(look->selection, bend) || is_bend(look->hover, bend);
}

/* In the order in which they look for room: the selected bend, those in sight, then those behind metal. */
static BsIndices choose_bends(BsBendLabels *self, GArray *labels, bool crowded)
{
    BsView *view = bs_layer_get_view(self);
    const BsLook *look = bs_view_get_look(view);
    bool all = bs_view_shows(view, "view-labels") && !bs_view_get_ruler(view) &&
               !bs_document_get_spot(bs_view_get_document(view)) &&
               !bs_document_is_picking_edges(bs_view_get_document(view));
    BsIndices bends = {0};
    int n_in_front = 0;
    for (int b = 0; b < (int)self->tags->len; b++) {
        Tag *tag = tag_of(self, b);
        BsLabel label = {.slot = tag->slot};
        bool singled_out = is_singled_out(look, b), selected = is_bend(look->selection, b);
        tag->slot = BS_NONE;
        if (!(all || singled_out) || !find_anchor(self, b, &label) ||
            (tag->hidden && crowded && !singled_out))
            continue;
        int at = selected ? 0 : tag->hidden ? bends.count : n_in_front;
        n_in_front += selected || !tag->hidden;
        g_array_insert_val(labels, at, label);
        bs_indices_add(&bends, b);
        memmove(bends.items + at + 1, bends.items + at, (bends.count - 1 - at) * sizeof(int));
        bends.items[at] = b;
    }
    return bends;
}

static void place(BsBendLabels *self, GArray *labels)
{
    const BsCamera *camera = bs_layer_get_camera(self);
    g_autoptr(GArray) obstacles = g_array_new(FALSE, FALSE, sizeof(BsRect));
    for (guint i = 0; i < self->obstacles->len; i++) {
        GtkWidget *widget = self->obstacles->pdata[i];
        graphene_rect_t bounds;
        if (!gtk_widget_get_mapped(widget) || !gtk_widget_compute_bounds(widget, GTK_WIDGET(self), &bounds))
            continue;
        Vec2 min = vec2(bounds.origin.x, bounds.origin.y);
        BsRect rect = {min, vec2_add(min, vec2(bounds.size.width, bounds.size.height))};
        g_array_append_val(obstacles, rect);
    }
    Vec2 centre = vec2(camera->width / 2, camera->height / 2);
    bs_camera_project(camera, bs_box_centre(bs_view_get_scene(bs_layer_get_view(self))->box), &centre);
    bs_labels_place((BsLabel *)labels->data, labels->len,
                    (BsRect){{4, 4}, {camera->width - 4, camera->height - 4}}, centre,
                    (BsRect *)obstacles->data, obstacles->len);
}

static void draw_leader(BsBendLabels *self, GtkSnapshot *snapshot, const BsLabel *label, bool dashed)
{
    Vec2 from = label->anchor, tip = bs_rect_clamp(label->rect, from);
    Vec2 to = vec2_mul_add(tip, 3, vec2_unit(vec2_sub(tip, from)));
    graphene_rect_t bounds =
        GRAPHENE_RECT_INIT(floor(MIN(from.x, to.x)) - 5, floor(MIN(from.y, to.y)) - 5,
                           ceil(fabs(to.x - from.x)) + 11, ceil(fabs(to.y - from.y)) + 11);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &bounds);
    BsColour halo = bs_layer_colour(self, BS_PAINT_BACKGROUND);
    halo.alpha = 0.75f;
    cairo_set_dash(cr, (double[]){3}, dashed, 0);
    for (int pass = 0; pass < 2; pass++) {
        bs_pen_colour(cr, pass ? bs_layer_colour(self, BS_PAINT_INK) : halo);
        cairo_set_line_width(cr, pass ? 1 : 2.6);
        cairo_move_to(cr, from.x, from.y);
        cairo_line_to(cr, to.x, to.y);
        cairo_stroke(cr);
        cairo_arc(cr, from.x, from.y, pass ? 2 : 3.2, 0, 2 * G_PI);
        cairo_fill(cr);
    }
    cairo_destroy(cr);
}

static void draw_cell(GtkSnapshot *snapshot, const Cell *cell, graphene_rect_t area, BsColour fill)
{
    GdkRGBA background = bs_rgba(fill), ink = bs_rgba(bs_colour_text_on(fill));
    gtk_snapshot_append_color(snapshot, &background, &area);
    gtk_snapshot_save(snapshot);
    double drop = round((area.size.height - cell->size.y) / 2) + 2;
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(area.origin.x + PADDING, area.origin.y + drop));
    gtk_snapshot_append_layout(snapshot, cell->layout, &ink);
    gtk_snapshot_restore(snapshot);
}

static bool is_being_bent(BsDocument *document, int bend)
{
    double folded = bs_document_get_fold_fractions(document)[bend];
    return bs_document_get_fold_mode(document) == BS_FOLD_BEND_BY_BEND && folded > 0 && folded < 1;
}

static void draw_tag(BsBendLabels *self, GtkSnapshot *snapshot, int bend)
{
    BsView *view = bs_layer_get_view(self);
    const BsLook *look = bs_view_get_look(view);
    const Tag *tag = tag_of(self, bend);
    bool passes = bs_verdict_passes(bs_document_get_verdict(bs_view_get_document(view), bend));
    bool selected = is_bend(look->selection, bend),
         hovered = is_bend(look->hover, bend) || is_being_bent(bs_view_get_document(view), bend);
    const BsPaint paints[CELL_COUNT] = {
        bs_indices_have(&look->colliding, bend) ? BS_PAINT_COLLISION
                                                : bs_bend_paint(bs_view_get_scene(view)->analysis, bend),
        selected  ? BS_PAINT_SELECTION
        : hovered ? BS_PAINT_HOVER
                  : BS_PAINT_BACKGROUND,
        passes ? BS_PAINT_VERIFIED : BS_PAINT_COLLISION,
    };

    Vec2 size = tag_size(tag);
    graphene_rect_t area = GRAPHENE_RECT_INIT(tag->rect.min.x, tag->rect.min.y, size.x, size.y);
    GskRoundedRect outline;
    gsk_rounded_rect_init_from_rect(&outline, &area, 5);
    gtk_snapshot_push_rounded_clip(snapshot, &outline);
    for (int i = 0; i < CELL_COUNT; i++) {
        area.size.width = tag->cells[i].size.x;
        if (area.size.width > 0)
            draw_cell(snapshot, &tag->cells[i], area, bs_layer_colour(self, paints[i]));
        area.origin.x += area.size.width;
    }
    gtk_snapshot_pop(snapshot);

    GdkRGBA rim = bs_rgba(bs_layer_colour(self, BS_PAINT_INK));
    rim.alpha = selected || hovered ? 0.85f : 0.25f;
    gtk_snapshot_append_border(snapshot, &outline, (float[4]){1, 1, 1, 1}, (GdkRGBA[4]){rim, rim, rim, rim});
}

static void reset_tags(BsBendLabels *self, const BsScene *scene)
{
    self->scene_id = scene->id;
    g_array_set_size(self->tags, 0);
    g_array_set_size(self->tags, scene->mesh->sheet->n_bends);
    for (guint b = 0; b < self->tags->len; b++)
        tag_of(self, b)->slot = BS_NONE;
}

static void bs_bend_labels_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    BsBendLabels *self = BS_BEND_LABELS(widget);
    const BsScene *scene = bs_view_get_scene(bs_layer_get_view(self));
    const BsCamera *camera = bs_layer_get_camera(self);
    if (!scene)
        return;
    if (scene->id != self->scene_id)
        reset_tags(self, scene);

    g_autoptr(GArray) labels = g_array_new(FALSE, FALSE, sizeof(BsLabel));
    bool crowded = self->tags->len * TYPICAL_AREA > CROWDED_SHARE * camera->width * camera->height;
    g_auto(BsIndices) bends = choose_bends(self, labels, crowded);
    BS_EACH (bend, bends) {
        fill_tag(self, bend, crowded && !is_bend(bs_view_get_look(bs_layer_get_view(self))->selection, bend));
        g_array_index(labels, BsLabel, bend_at).size = tag_size(tag_of(self, bend));
    }
    place(self, labels);

    BS_EACH (bend, bends) {
        const BsLabel *label = &g_array_index(labels, BsLabel, bend_at);
        tag_of(self, bend)->slot = label->slot;
        tag_of(self, bend)->rect = label->rect;
        if (label->slot != BS_NONE)
            draw_leader(self, snapshot, label, tag_of(self, bend)->hidden);
    }
    BS_EACH (bend, bends) {
        if (tag_of(self, bend)->slot == BS_NONE)
            continue;
        bool faint =
            tag_of(self, bend)->hidden && !is_singled_out(bs_view_get_look(bs_layer_get_view(self)), bend);
        gtk_snapshot_push_opacity(snapshot, faint ? HIDDEN_OPACITY : 1);
        draw_tag(self, snapshot, bend);
        gtk_snapshot_pop(snapshot);
    }
}

static void bs_bend_labels_finalize(GObject *object)
{
    BsBendLabels *self = BS_BEND_LABELS(object);
    g_ptr_array_unref(self->obstacles);
    g_array_unref(self->tags);
    G_OBJECT_CLASS(bs_bend_labels_parent_class)->finalize(object);
}

static void bs_bend_labels_class_init(BsBendLabelsClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = bs_bend_labels_finalize;
    GTK_WIDGET_CLASS(klass)->snapshot = bs_bend_labels_snapshot;
}

static void bs_bend_labels_init(BsBendLabels *self)
{
    self->obstacles = g_ptr_array_new();
    self->tags = g_array_new(FALSE, TRUE, sizeof(Tag));
    g_array_set_clear_func(self->tags, clear_tag);
}

void bs_bend_labels_avoid(BsBendLabels *self, GtkWidget *obstacle)
{
    g_ptr_array_add(self->obstacles, obstacle);
}

int bs_bend_labels_find(BsBendLabels *self, Vec2 pointer)
{
    const BsScene *scene = bs_view_get_scene(bs_layer_get_view(self));
    for (guint b = 0; scene && scene->id == self->scene_id && b < self->tags->len; b++) {
        const Tag *tag = tag_of(self, b);
        if (tag->slot != BS_NONE && bs_rects_overlap(tag->rect, (BsRect){pointer, pointer}, 1))
            return b;
    }
    return BS_NONE;
}
