#include "ui/profile/sheet_panel.h"

#include "render/drawing/profile_picture.h"
#include "ui/common/widgets.h"
#include "ui/format.h"
#include "ui/profile/number_entry.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

#define PICTURE_MARGIN 14

struct _BsSheetPanel {
    GtkBox parent_instance;
    GtkDrawingArea *picture;
    GtkWidget *summary, *hem_length_label;
    BsNumberEntry *thickness, *radius, *distance, *hem_length;
    GtkDropDown *side, *plane, *start_hem, *end_hem;
    GtkStringList *plane_names;
    BsDraft *draft;
    BsTransform own_plane;
    bool updating;
};

G_DEFINE_FINAL_TYPE(BsSheetPanel, bs_sheet_panel, GTK_TYPE_BOX)

static void draw_picture(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                         gpointer data)
{
    const BsProfile *profile = bs_draft_get_profile(BS_SHEET_PANEL(data)->draft);
    BsRect room = {{PICTURE_MARGIN, PICTURE_MARGIN}, {width - PICTURE_MARGIN, height - PICTURE_MARGIN}};
    if (profile)
        bs_profile_picture_draw(cr, profile, room,
                                adw_style_manager_get_dark(adw_style_manager_get_default()));
}

static char *summarise(BsDraft *draft)
{
    const BsProfile *profile = bs_draft_get_profile(draft);
    if (!profile)
        return g_strdup(_("No part yet"));
    g_autofree char *length = bs_format_bare_length(bs_draft_get_document(draft), profile->flat_length);
    g_autofree char *width = bs_format_length(bs_draft_get_document(draft), profile->sketch.distance);
    return g_strdup_printf(ngettext("%d bend · blank %s × %s", "%d bends · blank %s × %s", profile->n_bends),
                           profile->n_bends, length, width);
}

/* A path that came with a plane of its own offers that as a fourth choice. */
static void show_plane(BsSheetPanel *self, const BsSketch *sketch)
{
    BsNamedPlane name = bs_sketch_plane_name(sketch);
    if (name == BS_PLANE_OTHER)
        self->own_plane = sketch->plane;
    bool listed = g_list_model_get_n_items(G_LIST_MODEL(self->plane_names)) > BS_PLANE_OTHER;
    if (name == BS_PLANE_OTHER && !listed)
        gtk_string_list_append(self->plane_names, _("Tilted"));
    gtk_drop_down_set_selected(self->plane, name);
}

static void update(BsSheetPanel *self)
{
    const BsSketch *sketch = bs_draft_get_sketch(self->draft);
    bool inches = bs_shows_inches(bs_draft_get_document(self->draft));
    self->updating = true;
    bs_number_entry_show_length(self->thickness, sketch->thickness, BS_SKETCH_MIN_THICKNESS, inches);
    bs_number_entry_show_length(self->radius, sketch->radius, 0, inches);
    bs_number_entry_show_length(self->distance, sketch->distance, BS_SKETCH_MIN_SIZE, inches);
    bs_number_entry_show_length(self->hem_length, sketch->hem_length, BS_SKETCH_MIN_SIZE, inches);
    gtk_drop_down_set_selected(self->side, sketch->reverse);
    gtk_drop_down_set_selected(self->start_hem, sketch->hems[0]);
    gtk_drop_down_set_selected(self->end_hem, sketch->hems[1]);
    show_plane(self, sketch);
    self->updating = false;

    bool has_hem = sketch->hems[0] != BS_FOLD_NONE || sketch->hems[1] != BS_FOLD_NONE;
    gtk_widget_set_sensitive(GTK_WIDGET(self->hem_length), has_hem);
    gtk_widget_set_sensitive(self->hem_length_label, has_hem);
    bs_take_text(self->summary, summarise(self->draft));
    gtk_widget_queue_draw(GTK_WIDGET(self->picture));
}

static void on_setting_changed(BsSheetPanel *self)
{
    if (self->updating || !self->draft)
        return;
    BsSketch sketch = *bs_draft_get_sketch(self->draft);
    sketch.thickness = bs_number_entry_get_value(self->thickness);
    sketch.radius = bs_number_entry_get_value(self->radius);
    sketch.distance = bs_number_entry_get_value(self->distance);
    sketch.hem_length = bs_number_entry_get_value(self->hem_length);
    sketch.reverse = gtk_drop_down_get_selected(self->side);
    sketch.hems[0] = gtk_drop_down_get_selected(self->start_hem);
    sketch.hems[1] = gtk_drop_down_get_selected(self->end_hem);
    BsNamedPlane plane = gtk_drop_down_get_selected(self->plane);
    if (plane != bs_sketch_plane_name(&sketch))
        sketch.plane = plane == BS_PLANE_OTHER ? self->own_plane : bs_named_plane(plane);
    bs_draft_set_sketch(self->draft, &sketch, BS_EDIT_IN_PLACE);
}

static void bs_sheet_panel_dispose(GObject *object)
{
    BS_SHEET_PANEL(object)->updating = true;
    G_OBJECT_CLASS(bs_sheet_panel_parent_class)->dispose(object);
    g_clear_object(&BS_SHEET_PANEL(object)->draft);
}

static void bs_sheet_panel_class_init(BsSheetPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_sheet_panel_dispose;
    g_type_ensure(BS_TYPE_NUMBER_ENTRY);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("profile/sheet_panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, picture);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, summary);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, thickness);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, radius);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, distance);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, side);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, plane);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, plane_names);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, start_hem);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, end_hem);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, hem_length);
    gtk_widget_class_bind_template_child(widget_class, BsSheetPanel, hem_length_label);
    gtk_widget_class_bind_template_callback(widget_class, on_setting_changed);
}

static void bs_sheet_panel_init(BsSheetPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(self->picture, draw_picture, self, NULL);
}

GtkWidget *bs_sheet_panel_new(BsDraft *draft)
{
    BsSheetPanel *self = g_object_new(BS_TYPE_SHEET_PANEL, NULL);
    self->draft = g_object_ref(draft);
    bs_draft_observe(draft, G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
