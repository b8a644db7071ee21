#include "ui/base/base_list.h"

#include "ui/base/base_row.h"
#include "ui/base/compare_window.h"
#include "ui/checks/review.h"
#include "ui/checks/rows.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

/* Long enough that crossing the list does not flicker through every base. */
#define PREVIEW_DELAY_MS 120

struct _BsBaseList {
    GtkBox parent_instance;
    GtkStack *pages;
    GtkListBox *list;
    GtkWidget *status, *hint;
    BsDocument *document;
    int pointed; /* the flange whose row is under the pointer */
    guint preview_source;
};

G_DEFINE_FINAL_TYPE(BsBaseList, bs_base_list, GTK_TYPE_BOX)

static int rank_of(BsBaseList *self, BsItem item)
{
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    for (int rank = 0; item.kind == BS_ITEM_FLANGE && rank < analysis->sheet->n_flanges; rank++)
        if (analysis->candidates[rank].flange == item.id)
            return rank;
    return BS_NONE;
}

static char *describe_choice(const BsAnalysis *analysis, bool previewing)
{
    int number = analysis->base_flange + 1;
    if (previewing)
        return g_strdup_printf(_("Previewing F%d"), number);
    if (analysis->base_is_automatic)
        return g_strdup_printf(
            analysis->flipped ? _("Base F%d, automatic, flipped") : _("Base F%d, automatic"), number);
    return g_strdup_printf(
        analysis->flipped ? _("Base F%d, your choice, flipped") : _("Base F%d, your choice"), number);
}

static void refresh(BsBaseList *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    if (!analysis || !gtk_widget_get_mapped(widget))
        return;
    int count = analysis->sheet->n_flanges;
    bool previewing = bs_document_is_previewing(self->document);
    bs_take_text(self->status, describe_choice(analysis, previewing));
    /* The rows keep showing the choice, and stay where they are under the pointer. */
    if (previewing)
        return;
    bool is_close =
        analysis->base_is_automatic && bs_warnings_have(&analysis->warnings, BS_WARNING_BASE_FACE_AMBIGUOUS);
    bs_set_text(self->hint, is_close ? _("The best scores are close. Point to preview.")
                                     : _("Point to preview, click to choose."));
    gtk_stack_set_visible_child_name(self->pages, count > 0 ? "list" : "empty");
    bs_list_box_resize(self->list, count, bs_base_row_new);
    for (int rank = 0; rank < count; rank++)
        bs_base_row_show(BS_BASE_ROW(gtk_list_box_get_row_at_index(self->list, rank)), self->document, rank);
    gtk_widget_action_set_enabled(widget, "base.automatic",
                                  !analysis->base_is_automatic || analysis->flipped);
    gtk_widget_action_set_enabled(widget, "base.compare", count > 1);
}

static void show_hover(BsBaseList *self)
{
    bs_list_box_hover(self->list, rank_of(self, bs_document_get_hover(self->document)));
}

static void show_selection(BsBaseList *self)
{
    bs_list_box_scroll_to(self->list, rank_of(self, bs_document_get_selection(self->document)));
}

static gboolean preview(gpointer data)
{
    BsBaseList *self = data;
    self->preview_source = 0;
    int chosen = bs_document_get_options(self->document).base_flange;
    if (chosen == BS_NONE)
        chosen = bs_document_get_analysis(self->document)->candidates[0].flange;
    bs_document_preview_base(self->document, self->pointed == chosen ? BS_NONE : self->pointed);
    return G_SOURCE_REMOVE;
}

static void forget_pointer(BsBaseList *self)
{
    g_clear_handle_id(&self->preview_source, g_source_remove);
    self->pointed = BS_NONE;
}

static void on_leave(BsBaseList *self)
{
    if (self->pointed == BS_NONE)
        return;
    forget_pointer(self);
    bs_document_preview_base(self->document, BS_NONE);
    bs_document_hover(self->document, bs_item_none());
}

static void on_motion(BsBaseList *self, G_GNUC_UNUSED double x, double y)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_y(self->list, (int)y);
    int flange = row ? bs_base_row_get_flange(BS_BASE_ROW(row)) : BS_NONE;
    if (!row)
        on_leave(self);
    if (flange == self->pointed)
        return;
    forget_pointer(self);
    self->pointed = flange;
    self->preview_source = g_timeout_add(PREVIEW_DELAY_MS, preview, self);
    bs_document_hover(self->document, bs_item(BS_ITEM_FLANGE, flange));
}

static void on_row_activated(BsBaseList *self, BsBaseRow *row)
{
    g_clear_handle_id(&self->preview_source, g_source_remove);
    bs_document_choose_base(self->document, bs_base_row_get_flange(row));
}

static void on_action(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    BsDocument *document = BS_BASE_LIST(widget)->document;
    if (g_str_equal(action, "base.flip"))
        bs_document_flip(document);
    else if (g_str_equal(action, "base.automatic"))
        bs_document_reset_base(document);
    else
        gtk_window_present(
            GTK_WINDOW(bs_compare_window_new(GTK_WINDOW(gtk_widget_get_root(widget)), document)));
}

static void bs_base_list_finalize(GObject *object)
{
    forget_pointer(BS_BASE_LIST(object));
    g_clear_object(&BS_BASE_LIST(object)->document);
    G_OBJECT_CLASS(bs_base_list_parent_class)->finalize(object);
}

static void bs_base_list_class_init(BsBaseListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_base_list_finalize;
    gtk_widget_class_install_action(widget_class, "base.flip", NULL, on_action);
    gtk_widget_class_install_action(widget_class, "base.automatic", NULL, on_action);
    gtk_widget_class_install_action(widget_class, "base.compare", NULL, on_action);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("base/base_list.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsBaseList, pages);
    gtk_widget_class_bind_template_child(widget_class, BsBaseList, list);
    gtk_widget_class_bind_template_child(widget_class, BsBaseList, status);
    gtk_widget_class_bind_template_child(widget_class, BsBaseList, hint);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_motion);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
}

static void bs_base_list_init(BsBaseList *self)
{
    self->pointed = BS_NONE;
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "map", G_CALLBACK(refresh), NULL);
    g_signal_connect(self, "unmap", G_CALLBACK(on_leave), NULL);
}

GtkWidget *bs_base_list_new(BsDocument *document)
{
    BsBaseList *self = g_object_new(BS_TYPE_BASE_LIST, NULL);
    self->document = g_object_ref(document);
    g_signal_connect_object(bs_review_for(document), "verdicts-changed", G_CALLBACK(refresh), self,
                            G_CONNECT_SWAPPED);
    bs_observe(document, "part-changed", G_CALLBACK(forget_pointer), self);
    bs_observe(document, "analysis-changed display-changed", G_CALLBACK(refresh), self);
    bs_observe(document, "hover-changed", G_CALLBACK(show_hover), self);
    bs_observe(document, "selection-changed", G_CALLBACK(show_selection), self);
    return GTK_WIDGET(self);
}
