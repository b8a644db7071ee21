#include "ui/flat/flat_view.h"

#include "render/localise.h"
#include "ui/common/widgets.h"
#include "ui/flat/flat_canvas.h"
#include "ui/format.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

#define BUTTON_ZOOM 1.5

struct _BsFlatView {
    GtkBox parent_instance;
    GtkWidget *banner, *problem, *footer, *figures;
    AdwStatusPage *empty;
    BsFlatCanvas *canvas;
    BsDocument *document;
};

G_DEFINE_FINAL_TYPE(BsFlatView, bs_flat_view, GTK_TYPE_BOX)

static void show_figures(BsFlatView *self, const BsFlat *flat)
{
    BsMaterial material =
        bs_material_for(flat->analysis->sheet->body, bs_document_get_material(self->document));
    g_autoptr(GArray) facts = bs_flat_figures(flat, material, bs_document_notation(self->document));
    g_autoptr(GString) markup = g_string_new(NULL);
    for (guint i = 0; i < facts->len; i++) {
        const BsFact *fact = &g_array_index(facts, BsFact, i);
        g_autofree char *value = bs_localise(fact->value);
        g_autofree char *entry = g_markup_printf_escaped(
            "<span allow_breaks='false'><span alpha='65%%'>%s</span> <b>%s</b></span>", fact->name, value);
        g_string_append_printf(markup, "%s%s", i > 0 ? "\u2003 " : "", entry);
    }
    if (flat->n_bend_lines > 0) {
        g_autofree char *key = g_markup_escape_text(bs_labels_key(self->document), -1);
        g_string_append_printf(markup, "\u2003 <span allow_breaks='false' alpha='65%%'>%s</span>", key);
    }
    gtk_label_set_markup(GTK_LABEL(self->figures), markup->str);
}

static void update(BsFlatView *self)
{
    const BsFlat *flat =
        gtk_widget_get_mapped(GTK_WIDGET(self)) ? bs_document_get_flat(self->document) : NULL;
    if (!flat)
        return;
    bool has_outline = flat->outline.count > 0;
    g_autofree char *reason = g_markup_escape_text(flat->problem ? flat->problem : "", -1);
    g_autofree char *warning = g_markup_printf_escaped("<b>%s</b> ", _("Not for cutting."));
    g_autofree char *problem = g_strconcat(warning, reason, NULL);
    gtk_label_set_markup(GTK_LABEL(self->problem), problem);
    adw_status_page_set_description(self->empty, reason);
    gtk_widget_set_visible(self->banner, has_outline && flat->problem);
    gtk_widget_set_visible(GTK_WIDGET(self->empty), !has_outline);
    gtk_widget_set_visible(GTK_WIDGET(self->canvas), has_outline);
    gtk_widget_set_visible(self->footer, has_outline);
    show_figures(self, flat);
}

static void on_zoom(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    BsPanZoom *pan_zoom = bs_flat_canvas_get_pan_zoom(BS_FLAT_VIEW(widget)->canvas);
    if (g_str_equal(action, "flat.fit"))
        bs_pan_zoom_fit(pan_zoom);
    else
        bs_pan_zoom_zoom(pan_zoom, g_str_equal(action, "flat.zoom-in") ? BUTTON_ZOOM : 1 / BUTTON_ZOOM);
}

static gboolean bs_flat_view_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(BS_FLAT_VIEW(widget)->canvas));
}

static void bs_flat_view_finalize(GObject *object)
{
    g_clear_object(&BS_FLAT_VIEW(object)->document);
    G_OBJECT_CLASS(bs_flat_view_parent_class)->finalize(object);
}

static void bs_flat_view_class_init(BsFlatViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_flat_view_finalize;
    widget_class->grab_focus = bs_flat_view_grab_focus;
    g_type_ensure(BS_TYPE_FLAT_CANVAS);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("flat/flat_view.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsFlatView, banner);
    gtk_widget_class_bind_template_child(widget_class, BsFlatView, problem);
    gtk_widget_class_bind_template_child(widget_class, BsFlatView, canvas);
    gtk_widget_class_bind_template_child(widget_class, BsFlatView, empty);
    gtk_widget_class_bind_template_child(widget_class, BsFlatView, footer);
    gtk_widget_class_bind_template_child(widget_class, BsFlatView, figures);
    gtk_widget_class_install_action(widget_class, "flat.zoom-in", NULL, on_zoom);
    gtk_widget_class_install_action(widget_class, "flat.zoom-out", NULL, on_zoom);
    gtk_widget_class_install_action(widget_class, "flat.fit", NULL, on_zoom);
}

static void bs_flat_view_init(BsFlatView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "map", G_CALLBACK(update), NULL);
}

GtkWidget *bs_flat_view_new(BsDocument *document)
{
    BsFlatView *self = g_object_new(BS_TYPE_FLAT_VIEW, NULL);
    self->document = g_object_ref(document);
    bs_flat_canvas_set_document(self->canvas, document);
    bs_observe(document, "analysis-changed display-changed material-changed", G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
