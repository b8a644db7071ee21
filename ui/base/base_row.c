#include "ui/base/base_row.h"

#include "ui/base/candidate.h"
#include "ui/common/badge.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

struct _BsBaseRow {
    GtkListBoxRow parent_instance;
    AdwBin *badge_slot;
    GtkGrid *parts;
    GtkWidget *badge, *score, *outcome, *verdict, *reasons;
    GtkWidget *names[BS_SCORE_PART_COUNT], *bars[BS_SCORE_PART_COUNT];
    int flange;
};

G_DEFINE_FINAL_TYPE(BsBaseRow, bs_base_row, GTK_TYPE_LIST_BOX_ROW)

int bs_base_row_get_flange(BsBaseRow *self)
{
    return self->flange;
}

/* Setting a bar lays it out again, even to the value it has, and a change of base must be quick. */
static void show_parts(BsBaseRow *self, const BsBaseCandidate *candidate)
{
    for (int part = 0; part < BS_SCORE_PART_COUNT; part++) {
        double value = bs_score_part_value(candidate, part);
        bs_take_text(self->names[part], g_strdup_printf("%s %.2f", bs_score_part_name(part), value));
        if (gtk_progress_bar_get_fraction(GTK_PROGRESS_BAR(self->bars[part])) != value)
            gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->bars[part]), value);
    }
}

void bs_base_row_show(BsBaseRow *self, BsDocument *document, int rank)
{
    BsBaseCandidate candidate = bs_candidate_at(document, rank);
    bool is_base = candidate.flange == bs_document_get_analysis(document)->base_flange;
    const BsPanelVerdict *verdict = bs_candidate_verdict(document, candidate.flange);
    g_autofree char *reasons = bs_candidate_reasons(document, verdict);
    self->flange = candidate.flange;
    bs_badge_show_item(self->badge, document, bs_item(BS_ITEM_FLANGE, candidate.flange));
    bs_take_text(self->score, g_strdup_printf("%.2f", candidate.score));
    bs_take_text(self->outcome, bs_candidate_outcome(&candidate));
    show_parts(self, &candidate);
    bs_label_show_verdict(self->verdict, verdict);
    const char *tooltip = *reasons && !is_base ? reasons : NULL;
    if (g_strcmp0(tooltip, gtk_widget_get_tooltip_text(self->verdict)) != 0)
        gtk_widget_set_tooltip_text(self->verdict, tooltip);
    bs_set_text(self->reasons, is_base ? reasons : "");
    gtk_widget_set_visible(self->reasons, is_base && *reasons);
    bs_set_css_class(GTK_WIDGET(self), "chosen", is_base);
    gtk_accessible_update_state(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_STATE_SELECTED, is_base, -1);
}

static void bs_base_row_class_init(BsBaseRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("base/base_row.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsBaseRow, badge_slot);
    gtk_widget_class_bind_template_child(widget_class, BsBaseRow, parts);
    gtk_widget_class_bind_template_child(widget_class, BsBaseRow, score);
    gtk_widget_class_bind_template_child(widget_class, BsBaseRow, outcome);
    gtk_widget_class_bind_template_child(widget_class, BsBaseRow, verdict);
    gtk_widget_class_bind_template_child(widget_class, BsBaseRow, reasons);
}

static void bs_base_row_init(BsBaseRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->badge = bs_badge_new();
    adw_bin_set_child(self->badge_slot, self->badge);
    for (int part = 0; part < BS_SCORE_PART_COUNT; part++) {
        self->names[part] =
            g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                         "tooltip-text", bs_score_part_meaning(part), NULL);
        self->bars[part] = gtk_progress_bar_new();
        bs_set_accessible_name(self->bars[part], bs_score_part_meaning(part));
        gtk_grid_attach(self->parts, self->names[part], part, 0, 1, 1);
        gtk_grid_attach(self->parts, self->bars[part], part, 1, 1, 1);
    }
}

GtkWidget *bs_base_row_new(void)
{
    return g_object_new(BS_TYPE_BASE_ROW, NULL);
}
