#include "ui/window/notices.h"

#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

struct _BsNotices {
    GtkBox parent_instance;
    GtkWidget *file_strip, *file_text, *reload, *warning_strip, *warning_text, *show_faces, *more, *all_text;
    BsDocument *document;
    BsPart *watched; /* a change of body must not forget that the file has changed */
    GFileMonitor *monitor;
    bool dismissed, flat_shown;
};

G_DEFINE_FINAL_TYPE(BsNotices, bs_notices, GTK_TYPE_BOX)

/* The rest cast no doubt on the result, and are listed in the part's details. */
static bool needs_attention(BsWarningCode code)
{
    return code != BS_WARNING_MULTIPLE_SOLIDS && code != BS_WARNING_HEALED &&
           code != BS_WARNING_NO_BENDS_FOUND && code != BS_WARNING_BASE_FACE_AMBIGUOUS &&
           code != BS_WARNING_LARGE_RADIUS;
}

static GPtrArray *list_warnings(BsNotices *self, const BsAnalysis *analysis)
{
    GPtrArray *texts = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    if (analysis->sheet->kind == BS_KIND_NOT_SHEET)
        g_ptr_array_add(texts, g_strdup_printf(_("Not sheet metal. %s"),
                                               analysis->sheet->reason ? analysis->sheet->reason : ""));
    for (int i = 0; i < analysis->warnings.count; i++) {
        const BsWarning *warning = &analysis->warnings.items[i];
        bool comes_first = warning->code == BS_WARNING_INCOMPLETE_FILE;
        bool said_by_the_flat = self->flat_shown && warning->code == BS_WARNING_CLOSED_PROFILE;
        if (needs_attention(warning->code) && !said_by_the_flat)
            g_ptr_array_insert(texts, comes_first ? 0 : -1, g_strdup(warning->message));
    }
    return texts;
}

static void show_warnings(BsNotices *self)
{
    if (bs_document_is_previewing(self->document))
        return;
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    g_autoptr(GPtrArray) texts = list_warnings(self, analysis);
    gtk_widget_set_visible(self->warning_strip, texts->len > 0 && !self->dismissed);
    if (texts->len == 0)
        return;
    g_autofree char *more = g_strdup_printf(_("%u More"), texts->len - 1);
    bs_set_text(self->warning_text, texts->pdata[0]);
    bs_take_text(self->all_text, g_strjoinv("\n\n", (char **)texts->pdata));
    gtk_menu_button_set_label(GTK_MENU_BUTTON(self->more), more);
    gtk_widget_set_visible(self->more, texts->len > 1);
    gtk_widget_set_visible(self->show_faces, analysis->sheet->unexplained_faces.count > 0);
}

void bs_notices_set_flat_shown(BsNotices *self, bool shown)
{
    self->flat_shown = shown;
    if (bs_document_get_analysis(self->document))
        show_warnings(self);
}

static void on_dismiss(BsNotices *self)
{
    self->dismissed = true;
    gtk_widget_set_visible(self->warning_strip, FALSE);
}

static void on_file_event(BsNotices *self, G_GNUC_UNUSED GFile *file, G_GNUC_UNUSED GFile *other,
                          GFileMonitorEvent event)
{
    if (event != G_FILE_MONITOR_EVENT_CHANGED && event != G_FILE_MONITOR_EVENT_CREATED &&
        event != G_FILE_MONITOR_EVENT_DELETED)
        return;
    bool exists = g_file_query_exists(bs_document_get_file(self->document), NULL);
    bs_set_text(self->file_text, exists ? _("The file has changed on disk. This is the older version.")
                                        : _("The file has been moved or deleted."));
    gtk_widget_set_visible(self->reload, exists);
    gtk_widget_set_visible(self->file_strip, TRUE);
}

static void stop_watching(BsNotices *self)
{
    if (self->monitor) {
        g_signal_handlers_disconnect_by_data(self->monitor, self);
        g_file_monitor_cancel(self->monitor);
    }
    g_clear_object(&self->monitor);
    g_clear_pointer(&self->watched, bs_part_unref);
}

static void on_part_changed(BsNotices *self)
{
    self->dismissed = false;
    if (self->watched == bs_document_get_part(self->document))
        return;
    stop_watching(self);
    gtk_widget_set_visible(self->file_strip, FALSE);
    self->watched = bs_part_ref(bs_document_get_part(self->document));
    self->monitor =
        g_file_monitor_file(bs_document_get_file(self->document), G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor)
        g_signal_connect_swapped(self->monitor, "changed", G_CALLBACK(on_file_event), self);
}

static void bs_notices_dispose(GObject *object)
{
    BsNotices *self = BS_NOTICES(object);
    stop_watching(self);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(bs_notices_parent_class)->dispose(object);
}

static void bs_notices_class_init(BsNoticesClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_notices_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("window/notices.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsNotices, file_strip);
    gtk_widget_class_bind_template_child(widget_class, BsNotices, file_text);
    gtk_widget_class_bind_template_child(widget_class, BsNotices, reload);
    gtk_widget_class_bind_template_child(widget_class, BsNotices, warning_strip);
    gtk_widget_class_bind_template_child(widget_class, BsNotices, warning_text);
    gtk_widget_class_bind_template_child(widget_class, BsNotices, show_faces);
    gtk_widget_class_bind_template_child(widget_class, BsNotices, more);
    gtk_widget_class_bind_template_child(widget_class, BsNotices, all_text);
    gtk_widget_class_bind_template_callback(widget_class, on_dismiss);
}

static void bs_notices_init(BsNotices *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_notices_new(BsDocument *document)
{
    BsNotices *self = g_object_new(BS_TYPE_NOTICES, NULL);
    self->document = g_object_ref(document);
    bs_observe(document, "part-changed", G_CALLBACK(on_part_changed), self);
    bs_observe(document, "analysis-changed", G_CALLBACK(show_warnings), self);
    return GTK_WIDGET(self);
}
