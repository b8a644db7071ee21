#include "ui/details/details.h"

#include "kernel/analysis/material.h"
#include "kernel/base/text.h"
#include "ui/common/badge.h"
#include "ui/common/widgets.h"
#include "ui/details/describe.h"
#include "ui/details/verify_box.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

struct _BsDetails {
    AdwBin parent_instance;
    GtkWidget *badge, *name, *steppers, *close, *scroller, *headline, *summary, *doubt, *use_as_base, *flip;
    GtkWidget *k_row, *k_entry, *k_reset, *material_row;
    GtkDropDown *material;
    AdwBin *verify_slot, *first_slot, *second_slot;
    BsDocument *document;
    int k_bend; /* the bend that a K typed but not yet applied is for */
    bool updating;
};

G_DEFINE_FINAL_TYPE(BsDetails, bs_details, ADW_TYPE_BIN)

static void update_header(BsDetails *self, BsItem item)
{
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    bool is_part = item.kind == BS_ITEM_NONE;
    gtk_widget_set_visible(self->badge, !is_part);
    if (!is_part)
        bs_badge_set(self->badge, "", bs_item_paint(analysis, item));
    bs_take_text(self->name, is_part ? g_strdup(_("Part")) : bs_format_item_name(self->document, item));
    gtk_widget_set_visible(self->steppers, item.kind == BS_ITEM_BEND);
    gtk_widget_set_visible(self->close, !is_part);
    bs_take_text(self->headline, bs_item_headline(self->document, item));
    bs_set_css_class(self->headline, "large", item.kind == BS_ITEM_BEND);
    bs_take_text(self->summary, bs_item_summary(self->document, item));
    gtk_widget_set_visible(self->summary, *gtk_label_get_text(GTK_LABEL(self->summary)));

    bool is_flange = item.kind == BS_ITEM_FLANGE;
    gtk_widget_set_visible(self->use_as_base, is_flange && item.id != analysis->base_flange);
    gtk_widget_set_visible(self->flip, is_flange && item.id == analysis->base_flange);
}

static void update_doubt(BsDetails *self, BsItem item)
{
    const BsBend *bend =
        item.kind == BS_ITEM_BEND ? &bs_document_get_sheet(self->document)->bends[item.id] : NULL;
    bool doubtful = bend && bs_bend_is_doubtful(bend);
    gtk_widget_set_visible(self->doubt, doubtful);
    if (doubtful)
        bs_take_text(self->doubt, g_strdup_printf(_("Check this bend against the drawing. %s"),
                                                  bend->confidence_reason ? bend->confidence_reason : ""));
}

static void update_editors(BsDetails *self, BsItem item)
{
    gtk_widget_set_visible(self->k_row, item.kind == BS_ITEM_BEND);
    gtk_widget_set_visible(self->material_row, item.kind == BS_ITEM_NONE);
    self->updating = true;
    if (item.kind == BS_ITEM_BEND && self->k_bend == BS_NONE) {
        const BsBendState *state = &bs_document_get_analysis(self->document)->bends[item.id];
        g_autofree char *k = bs_format_number(state->k_factor, 3);
        gtk_editable_set_text(GTK_EDITABLE(self->k_entry), k);
        gtk_widget_set_visible(self->k_reset, state->k_source == BS_K_FROM_BEND);
    }
    guint position = 0;
    for (int preset = 0; preset < bs_material_count(); preset++)
        if (g_strcmp0(bs_material_preset(preset).key, bs_document_get_material(self->document)) == 0)
            position = preset + 1;
    gtk_drop_down_set_selected(self->material, position);
    self->updating = false;
}

static void update(BsDetails *self)
{
    if (!bs_document_get_analysis(self->document))
        return;
    BsItem item = bs_document_get_selection(self->document);
    BsFacts *first = BS_FACTS(adw_bin_get_child(self->first_slot));
    BsFacts *second = BS_FACTS(adw_bin_get_child(self->second_slot));
    update_header(self, item);
    update_doubt(self, item);
    update_editors(self, item);
    bs_facts_begin(first);
    bs_facts_begin(second);
    bs_describe_item(self->document, item, first, second);
    bs_facts_end(first);
    bs_facts_end(second);
}

static void on_k_typed(BsDetails *self)
{
    if (!self->updating)
        self->k_bend = bs_document_get_selection(self->document).id;
}

static void apply_k(BsDetails *self)
{
    int bend = self->k_bend;
    if (bend == BS_NONE)
        return;
    self->k_bend = BS_NONE;
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->k_entry));
    double k = BS_K_AUTOMATIC;
    if (*text && (!bs_parse_number(text, NULL, &k) || k < 0 || k > 1))
        bs_document_tell(self->document, _("A K-factor is a number from 0 to 1, such as 0.42."));
    else
        bs_document_set_bend_k(self->document, bend, k);
    update(self);
}

static void on_k_reset(BsDetails *self)
{
    bs_document_set_bend_k(self->document, bs_document_get_selection(self->document).id, BS_K_AUTOMATIC);
}

static void on_material_chosen(BsDetails *self)
{
    guint position = gtk_drop_down_get_selected(self->material);
    if (self->document && !self->updating && position != GTK_INVALID_LIST_POSITION)
        bs_document_set_material(self->document, position ? bs_material_preset((int)position - 1).key : NULL);
}

static void on_selection_changed(BsDetails *self)
{
    apply_k(self);
    update(self);
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->scroller)), 0);
}

static void on_part_changed(BsDetails *self)
{
    self->k_bend = BS_NONE;
    BsMaterial stated = bs_material_for(bs_document_get_sheet(self->document)->body, NULL);
    const char *first[] = {stated.density > 0 ? _("As in the file") : _("Not chosen"), NULL};
    self->updating = true;
    gtk_string_list_splice(GTK_STRING_LIST(gtk_drop_down_get_model(self->material)), 0, 1, first);
    self->updating = false;
}

static void on_close(BsDetails *self)
{
    bs_document_select(self->document, bs_item_none());
}

void bs_details_focus_measurement(BsDetails *self)
{
    bs_verify_box_focus_measurement(BS_VERIFY_BOX(adw_bin_get_child(self->verify_slot)));
}

static void bs_details_dispose(GObject *object)
{
    BS_DETAILS(object)->k_bend = BS_NONE;
    G_OBJECT_CLASS(bs_details_parent_class)->dispose(object);
}

static void bs_details_finalize(GObject *object)
{
    g_clear_object(&BS_DETAILS(object)->document);
    G_OBJECT_CLASS(bs_details_parent_class)->finalize(object);
}

static void bs_details_class_init(BsDetailsClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_details_dispose;
    G_OBJECT_CLASS(klass)->finalize = bs_details_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("details/details.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsDetails, badge);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, name);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, steppers);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, close);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, scroller);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, headline);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, summary);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, doubt);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, use_as_base);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, flip);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, k_row);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, k_entry);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, k_reset);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, material_row);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, material);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, verify_slot);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, first_slot);
    gtk_widget_class_bind_template_child(widget_class, BsDetails, second_slot);
    gtk_widget_class_bind_template_callback(widget_class, on_k_typed);
    gtk_widget_class_bind_template_callback(widget_class, apply_k);
    gtk_widget_class_bind_template_callback(widget_class, on_k_reset);
    gtk_widget_class_bind_template_callback(widget_class, on_material_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_close);
}

static void bs_details_init(BsDetails *self)
{
    self->k_bend = BS_NONE;
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) materials = gtk_string_list_new((const char *[]){"", NULL});
    for (int preset = 0; preset < bs_material_count(); preset++)
        gtk_string_list_append(materials, bs_material_preset(preset).name);
    gtk_drop_down_set_model(self->material, G_LIST_MODEL(materials));
}

GtkWidget *bs_details_new(BsDocument *document)
{
    BsDetails *self = g_object_new(BS_TYPE_DETAILS, NULL);
    self->document = g_object_ref(document);
    adw_bin_set_child(self->verify_slot, bs_verify_box_new(document));
    adw_bin_set_child(self->first_slot, bs_facts_new(document));
    adw_bin_set_child(self->second_slot, bs_facts_new(document));
    bs_observe(document, "part-changed", G_CALLBACK(on_part_changed), self);
    bs_observe(document, "selection-changed", G_CALLBACK(on_selection_changed), self);
    /* Each new analysis is followed by order-changed. */
    bs_observe(document, "order-changed display-changed material-changed", G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
