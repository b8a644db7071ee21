#include "ui/viewport/view.h"

#include "ui/common/widgets.h"

#include <adwaita.h>

struct _BsView {
    GObject parent_instance;
    BsDocument *document;
    BsScene *scene;
    BsLook look;
    BsRuler ruler;
    gboolean measuring, sectioning;
};

G_DEFINE_FINAL_TYPE(BsView, bs_view, G_TYPE_OBJECT)

enum { PROP_MEASURING = 1, PROP_SECTIONING, PROP_COUNT };
enum { SCENE_CHANGED, POSED, CHANGED, SIGNAL_COUNT };
static GParamSpec *properties[PROP_COUNT];
static guint signals[SIGNAL_COUNT];

static void mark_edge(BsLook *look, const BsProbe *probe)
{
    if (probe->edge != BS_NONE)
        bs_indices_add(&look->marked_edges, probe->edge);
}

static BsItem probe_item(const BsProbe *probe)
{
    return probe->kind == BS_PROBE_PLANE ? bs_item(BS_ITEM_FACE, probe->face) : bs_item_none();
}

static void show_ruler(BsLook *look, const BsRuler *ruler)
{
    for (int i = 0; i < ruler->count; i++) {
        mark_edge(look, &ruler->picks[i]);
        if (ruler->picks[i].kind == BS_PROBE_PLANE)
            bs_indices_add(&look->marked_faces, ruler->picks[i].face);
    }
    look->hover = probe_item(&ruler->preview);
    look->hovered_edge = ruler->preview.kind == BS_PROBE_NONE ? BS_NONE : ruler->preview.edge;
}

static void clear_lists(BsLook *look)
{
    bs_indices_clear(&look->colliding);
    bs_indices_clear(&look->marked_edges);
    bs_indices_clear(&look->marked_faces);
}

static void restyle(BsView *self)
{
    BsLook *look = &self->look;
    look->dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    look->metal = bs_view_shows(self, "view-metal");
    look->ghosts = bs_view_shows(self, "view-other-bodies");
    look->selection = bs_document_get_selection(self->document);
    look->hover = bs_document_get_hover(self->document);

    clear_lists(look);
    for (int b = 0; self->scene && b < self->scene->mesh->sheet->n_bends; b++) {
        if (bs_document_bend_collides(self->document, b))
            bs_indices_add(&look->colliding, b);
    }
    if (self->measuring)
        show_ruler(look, &self->ruler);
    else if (bs_document_is_picking_edges(self->document))
        bs_indices_append(&look->marked_edges, bs_document_get_picked_edges(self->document));
    else
        look->hovered_edge = BS_NONE;
    g_signal_emit(self, signals[CHANGED], 0);
}

static void repose(BsView *self)
{
    if (!self->scene)
        return;
    guint pose_id = self->scene->pose_id;
    bs_scene_pose(self->scene, bs_document_get_analysis(self->document),
                  bs_document_get_fold_fractions(self->document));
    if (self->scene->pose_id != pose_id) {
        self->ruler = (BsRuler){0};
        g_signal_emit(self, signals[POSED], 0);
    }
    restyle(self);
}

static void rebuild(BsView *self)
{
    BsAnalysis *analysis = bs_document_get_analysis(self->document);
    BsMeshSet *meshes = bs_document_get_meshes(self->document);
    g_clear_pointer(&self->scene, bs_scene_free);
    if (analysis && meshes)
        self->scene = bs_scene_new(analysis, meshes);
    self->ruler = (BsRuler){0};
    self->look.hovered_edge = BS_NONE;
    g_object_set(self, "sectioning", FALSE, NULL);
    g_signal_emit(self, signals[SCENE_CHANGED], 0);
    restyle(self);
}

static void on_edges_changed(BsView *self)
{
    if (bs_document_is_picking_edges(self->document))
        g_object_set(self, "measuring", FALSE, NULL);
    restyle(self);
}

static void bs_view_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec G_GNUC_UNUSED)
{
    BsView *self = BS_VIEW(object);
    g_value_set_boolean(value, id == PROP_MEASURING ? self->measuring : self->sectioning);
}

static void bs_view_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    BsView *self = BS_VIEW(object);
    gboolean *tool = id == PROP_MEASURING ? &self->measuring : &self->sectioning;
    if (*tool == g_value_get_boolean(value))
        return;
    *tool = !*tool;
    self->ruler = (BsRuler){0};
    g_object_notify_by_pspec(object, spec);
    restyle(self);
}

static void bs_view_finalize(GObject *object)
{
    BsView *self = BS_VIEW(object);
    g_clear_pointer(&self->scene, bs_scene_free);
    clear_lists(&self->look);
    g_object_unref(self->document);
    G_OBJECT_CLASS(bs_view_parent_class)->finalize(object);
}

static void bs_view_class_init(BsViewClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = bs_view_get_property;
    object_class->set_property = bs_view_set_property;
    object_class->finalize = bs_view_finalize;

    GParamFlags flags = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS;
    properties[PROP_MEASURING] = g_param_spec_boolean("measuring", NULL, NULL, FALSE, flags);
    properties[PROP_SECTIONING] = g_param_spec_boolean("sectioning", NULL, NULL, FALSE, flags);
    g_object_class_install_properties(object_class, PROP_COUNT, properties);

    static const char *const names[SIGNAL_COUNT] = {"scene-changed", "posed", "changed"};
    for (int i = 0; i < SIGNAL_COUNT; i++)
        signals[i] =
            g_signal_new(names[i], BS_TYPE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void bs_view_init(BsView *self G_GNUC_UNUSED)
{
}

static void observe(BsView *self, gpointer source, const char *signal, void (*handler)(BsView *))
{
    g_signal_connect_object(source, signal, G_CALLBACK(handler), self, G_CONNECT_SWAPPED);
}

BsView *bs_view_new(BsDocument *document)
{
    static const char *const settings[] = {"changed::view-metal", "changed::view-other-bodies",
                                           "changed::view-labels", "changed::view-legend"};
    BsView *self = g_object_new(BS_TYPE_VIEW, NULL);
    self->document = g_object_ref(document);
    observe(self, document, "part-changed", rebuild);
    observe(self, document, "analysis-changed", repose);
    observe(self, document, "fold-changed", repose);
    observe(self, document, "edges-changed", on_edges_changed);
    bs_observe(document,
               "selection-changed hover-changed order-changed display-changed record-changed spot-changed",
               G_CALLBACK(restyle), self);
    for (guint i = 0; i < G_N_ELEMENTS(settings); i++)
        observe(self, bs_document_get_settings(document), settings[i], restyle);
    observe(self, adw_style_manager_get_default(), "notify::dark", restyle);
    rebuild(self);
    repose(self);
    return self;
}

BsDocument *bs_view_get_document(BsView *self)
{
    return self->document;
}

BsScene *bs_view_get_scene(BsView *self)
{
    return self->scene;
}

const BsLook *bs_view_get_look(BsView *self)
{
    return &self->look;
}

bool bs_view_shows(BsView *self, const char *key)
{
    return g_settings_get_boolean(bs_document_get_settings(self->document), key);
}

void bs_view_hover_edge(BsView *self, int edge)
{
    if (self->look.hovered_edge == edge)
        return;
    self->look.hovered_edge = edge;
    restyle(self);
}

bool bs_view_is_sectioning(BsView *self)
{
    return self->sectioning;
}

void bs_view_set_section(BsView *self, BsSection section)
{
    if (self->scene)
        self->scene->section = section;
    restyle(self);
}

const BsRuler *bs_view_get_ruler(BsView *self)
{
    return self->measuring ? &self->ruler : NULL;
}

void bs_view_preview_probe(BsView *self, BsProbe probe)
{
    if (probe.kind == BS_PROBE_NONE && self->ruler.preview.kind == BS_PROBE_NONE)
        return;
    self->ruler.preview = probe;
    restyle(self);
}

void bs_view_add_probe(BsView *self, BsProbe probe)
{
    if (self->ruler.count == 2 || probe.kind == BS_PROBE_NONE)
        self->ruler.count = 0;
    if (probe.kind != BS_PROBE_NONE)
        self->ruler.picks[self->ruler.count++] = probe;
    self->ruler.preview = (BsProbe){0};
    restyle(self);
}
