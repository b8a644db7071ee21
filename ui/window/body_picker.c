#include "ui/window/body_picker.h"

#include "ui/common/widgets.h"
#include "ui/details/describe.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

struct _BsBodyPicker {
    AdwBin parent_instance;
    GtkDropDown *drop_down;
    BsDocument *document;
    BsPart *listed; /* a change of body leaves the list as it is */
    bool updating;
};

G_DEFINE_FINAL_TYPE(BsBodyPicker, bs_body_picker, ADW_TYPE_BIN)

static GtkStringObject *describe_body(BsDocument *document, const BsSheet *sheet, int n_bodies)
{
    g_autofree char *headline = bs_sheet_headline(sheet);
    g_autofree char *thickness = bs_format_length(document, sheet->thickness);
    GString *detail = g_string_new(NULL);
    g_string_printf(detail, _("Body %d of %d · %s"), sheet->body_index + 1, n_bodies, headline);
    if (sheet->kind != BS_KIND_NOT_SHEET)
        g_string_append_printf(detail, " · %s", thickness);
    if (sheet->body->n_instances > 1)
        g_string_append_printf(detail, " · ×%d", sheet->body->n_instances);

    const char *name = sheet->body->name;
    GtkStringObject *entry = gtk_string_object_new(name && *name ? name : _("Unnamed body"));
    g_object_set_data_full(G_OBJECT(entry), "detail", g_string_free(detail, FALSE), g_free);
    return entry;
}

static void list_bodies(BsBodyPicker *self)
{
    BsPart *part = bs_document_get_part(self->document);
    if (!part)
        return;
    g_clear_pointer(&self->listed, bs_part_unref);
    self->listed = bs_part_ref(part);
    g_autoptr(GListStore) store = g_list_store_new(GTK_TYPE_STRING_OBJECT);
    for (int body = 0; part->n_bodies > 1 && body < part->n_bodies; body++) {
        g_autoptr(GtkStringObject) entry = describe_body(self->document, part->sheets[body], part->n_bodies);
        g_list_store_append(store, entry);
    }
    self->updating = true;
    gtk_drop_down_set_model(self->drop_down, G_LIST_MODEL(store));
    gtk_drop_down_set_selected(self->drop_down, bs_document_get_body(self->document));
    self->updating = false;
    gtk_widget_set_visible(GTK_WIDGET(self), part->n_bodies > 1);
}

static void on_part_changed(BsBodyPicker *self)
{
    if (self->listed != bs_document_get_part(self->document))
        list_bodies(self);
    else
        gtk_drop_down_set_selected(self->drop_down, bs_document_get_body(self->document));
}

static void on_chosen(BsBodyPicker *self)
{
    guint body = gtk_drop_down_get_selected(self->drop_down);
    if (!self->updating && body != GTK_INVALID_LIST_POSITION)
        bs_document_set_body(self->document, (int)body);
}

static GtkWidget *new_label(const char *css_class)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                                    "max-width-chars", 44, NULL);
    gtk_widget_add_css_class(label, css_class);
    return label;
}

static void on_setup(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *list_item)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(box), new_label("heading"));
    gtk_box_append(GTK_BOX(box), new_label("caption"));
    gtk_list_item_set_child(list_item, box);
}

static void on_bind(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *list_item)
{
    GtkStringObject *entry = gtk_list_item_get_item(list_item);
    GtkWidget *box = gtk_list_item_get_child(list_item);
    bs_set_text(gtk_widget_get_first_child(box), gtk_string_object_get_string(entry));
    bs_set_text(gtk_widget_get_last_child(box), g_object_get_data(G_OBJECT(entry), "detail"));
    gtk_widget_set_tooltip_text(box, gtk_string_object_get_string(entry));
}

static void bs_body_picker_dispose(GObject *object)
{
    BsBodyPicker *self = BS_BODY_PICKER(object);
    self->updating = true;
    g_clear_pointer(&self->listed, bs_part_unref);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(bs_body_picker_parent_class)->dispose(object);
}

static void bs_body_picker_class_init(BsBodyPickerClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_body_picker_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("window/body_picker.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsBodyPicker, drop_down);
    gtk_widget_class_bind_template_callback(widget_class, on_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_setup);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
}

static void bs_body_picker_init(BsBodyPicker *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_body_picker_new(BsDocument *document)
{
    BsBodyPicker *self = g_object_new(BS_TYPE_BODY_PICKER, NULL);
    self->document = g_object_ref(document);
    bs_observe(document, "part-changed", G_CALLBACK(on_part_changed), self);
    bs_observe(document, "display-changed", G_CALLBACK(list_bodies), self);
    return GTK_WIDGET(self);
}
