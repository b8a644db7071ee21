#include "ui/tree/bend_row.h"

#include "kernel/analysis/terms.h"
#include "ui/common/badge.h"
#include "ui/common/widgets.h"
#include "ui/details/describe.h"
#include "ui/details/verify_box.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

struct _BsBendRow {
    GtkListBoxRow parent_instance;
    GtkWidget *expander, *badge, *title, *subtitle, *alert, *flange_button, *flange_label, *check;
    BsDocument *document;
    BsTreeLine line;
    BsItem flange; /* the moving one */
    bool updating;
};

G_DEFINE_FINAL_TYPE(BsBendRow, bs_bend_row, GTK_TYPE_LIST_BOX_ROW)

static void show_flange(BsBendRow *self, const BsAnalysis *analysis, int flange)
{
    bs_set_text(self->title, flange == analysis->base_flange ? _("Base flange") : _("Detached flange"));
    g_autofree char *area = bs_format_area(self->document, analysis->sheet->flanges[flange].area);
    const char *how = bs_document_is_previewing(self->document) ? _("preview")
                      : analysis->base_is_automatic             ? _("automatic")
                                                                : _("chosen");
    if (flange != analysis->base_flange)
        bs_set_text(self->subtitle, area);
    else
        bs_take_text(self->subtitle,
                     g_strjoin(" · ", area, how, analysis->flipped ? _("flipped") : NULL, NULL));
}

static void show_bend(BsBendRow *self, const BsAnalysis *analysis, int id)
{
    const BsBend *bend = &analysis->sheet->bends[id];
    const BsBendState *state = &analysis->bends[id];
    g_autofree char *turn = bs_format_bend_turn(self->document, id);
    g_autofree char *radius = bs_format_bare_length(self->document, bend->inner_radius);
    g_autofree char *length = bs_format_length(self->document, bend->length);
    const char *word = state->hem != BS_HEM_NONE ? _("hem") : bs_direction_word(state->direction);
    bs_take_text(self->title, g_strdup_printf("%s %s", turn, word));
    bs_take_text(
        self->subtitle,
        g_strdup_printf(state->closes_cycle ? _("R%s · %s · closes a loop") : "R%s · %s", radius, length));
    if (state->moving_flange == BS_NONE || state->closes_cycle)
        return;
    self->flange = bs_item(BS_ITEM_FLANGE, state->moving_flange);
    g_autofree char *name = bs_format_item_name(self->document, self->flange);
    bs_take_text(self->flange_label, g_strdup_printf("F%d", self->flange.id + 1));
    bs_set_accessible_name(self->flange_button, name);
}

static const char *alert_for(BsBendRow *self, int bend)
{
    if (bs_document_get_verdict(self->document, bend) == BS_VERDICT_OUT_OF_TOLERANCE)
        return bs_verdict_label(BS_VERDICT_OUT_OF_TOLERANCE);
    if (bs_document_bend_collides(self->document, bend))
        return _("Collides in this order");
    return bs_bend_is_doubtful(&bs_document_get_sheet(self->document)->bends[bend])
               ? _("Recognised with doubt")
               : NULL;
}

static void show_verdict(BsBendRow *self, int bend)
{
    BsVerdict verdict = bend == BS_NONE ? BS_VERDICT_OPEN : bs_document_get_verdict(self->document, bend);
    const char *alert = bend == BS_NONE ? NULL : alert_for(self, bend);
    gtk_widget_set_visible(self->alert, alert != NULL);
    gtk_widget_set_tooltip_text(self->alert, alert);
    bs_set_css_class(GTK_WIDGET(self), "failed", verdict == BS_VERDICT_OUT_OF_TOLERANCE);
    gtk_widget_set_visible(self->check, bend != BS_NONE);
    self->updating = true;
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->check), bs_verdict_passes(verdict));
    self->updating = false;

    g_autofree char *name = bs_format_item_name(self->document, self->line.item);
    g_autofree char *spoken = g_strjoin(", ", name, gtk_label_get_text(GTK_LABEL(self->title)),
                                        gtk_label_get_text(GTK_LABEL(self->subtitle)),
                                        bend == BS_NONE ? NULL : bs_verdict_label(verdict), NULL);
    bs_set_accessible_name(GTK_WIDGET(self), spoken);
}

void bs_bend_row_show(BsBendRow *self, BsTreeLine line, int indent)
{
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    bool is_bend = line.item.kind == BS_ITEM_BEND;
    self->line = line;
    self->flange = bs_item_none();
    gtk_widget_set_margin_start(self->expander, indent);
    gtk_widget_set_opacity(self->expander, line.has_children);
    gtk_widget_set_can_target(self->expander, line.has_children);
    const char *icon = line.collapsed ? "pan-end-symbolic" : "pan-down-symbolic";
    if (!g_str_equal(icon, gtk_button_get_icon_name(GTK_BUTTON(self->expander))))
        gtk_button_set_icon_name(GTK_BUTTON(self->expander), icon);
    bs_badge_show_item(self->badge, self->document, line.item);
    (is_bend ? show_bend : show_flange)(self, analysis, line.item.id);
    gtk_widget_set_visible(self->flange_button, self->flange.kind != BS_ITEM_NONE);
    show_verdict(self, is_bend ? line.item.id : BS_NONE);
}

bool bs_bend_row_stands_for(BsBendRow *self, BsItem item)
{
    return item.kind != BS_ITEM_NONE &&
           (bs_item_equal(item, self->line.item) || bs_item_equal(item, self->flange));
}

void bs_bend_row_update_marks(BsBendRow *self)
{
    BsItem selection = bs_document_get_selection(self->document);
    bs_set_css_class(GTK_WIDGET(self), "hovered",
                     bs_bend_row_stands_for(self, bs_document_get_hover(self->document)));
    bs_set_css_class(self->flange_button, "chosen", bs_item_equal(selection, self->flange));
}

BsItem bs_bend_row_get_item(BsBendRow *self)
{
    return self->line.item;
}

static void on_check_toggled(BsBendRow *self)
{
    if (self->updating)
        return;
    int bend = self->line.item.id;
    bs_document_select(self->document, self->line.item);
    bs_mark_verified(self->document, bend, !bs_verdict_passes(bs_document_get_verdict(self->document, bend)));
    show_verdict(self, bend);
}

static void on_expander_clicked(BsBendRow *self)
{
    g_signal_emit_by_name(self, "expand", (gboolean)self->line.collapsed);
}

static void on_flange_clicked(BsBendRow *self)
{
    bs_document_select(self->document, self->flange);
}

/* The list stays silent when the row is already selected for its flange. */
static void on_pressed(BsBendRow *self, G_GNUC_UNUSED int n_presses, double x, double y)
{
    GtkWidget *target = gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT);
    if (target && !gtk_widget_get_ancestor(target, GTK_TYPE_BUTTON))
        bs_document_select(self->document, self->line.item);
}

static void on_motion(BsBendRow *self, double x, double y)
{
    GtkWidget *target = gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT);
    bool on_flange = target && gtk_widget_get_ancestor(target, GTK_TYPE_BUTTON) == self->flange_button;
    bs_document_hover(self->document, on_flange ? self->flange : self->line.item);
}

static void on_leave(BsBendRow *self)
{
    if (bs_bend_row_stands_for(self, bs_document_get_hover(self->document)))
        bs_document_hover(self->document, bs_item_none());
}

static gboolean on_key_pressed(BsBendRow *self, guint key)
{
    bool flange_selected = bs_item_equal(bs_document_get_selection(self->document), self->flange);
    if (key == GDK_KEY_space && self->line.item.kind == BS_ITEM_BEND)
        on_check_toggled(self);
    else if (key == GDK_KEY_Right && self->line.collapsed)
        g_signal_emit_by_name(self, "expand", TRUE);
    else if (key == GDK_KEY_Right && self->flange.kind != BS_ITEM_NONE)
        on_flange_clicked(self);
    else if (key == GDK_KEY_Left && flange_selected)
        bs_document_select(self->document, self->line.item);
    else if (key == GDK_KEY_Left && self->line.has_children)
        g_signal_emit_by_name(self, "expand", FALSE);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

/* Tab stops in the tree once, and arriving there selects nothing. The arrow keys move the selection. */
static gboolean bs_bend_row_focus(GtkWidget *widget, G_GNUC_UNUSED GtkDirectionType direction)
{
    return !bs_holds_focus(gtk_widget_get_parent(widget)) && gtk_widget_grab_focus(widget);
}

static void bs_bend_row_finalize(GObject *object)
{
    g_clear_object(&BS_BEND_ROW(object)->document);
    G_OBJECT_CLASS(bs_bend_row_parent_class)->finalize(object);
}

static void bs_bend_row_class_init(BsBendRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_bend_row_finalize;
    widget_class->focus = bs_bend_row_focus;
    g_signal_new("expand", BS_TYPE_BEND_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_BOOLEAN);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("tree/bend_row.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsBendRow, expander);
    gtk_widget_class_bind_template_child(widget_class, BsBendRow, badge);
    gtk_widget_class_bind_template_child(widget_class, BsBendRow, title);
    gtk_widget_class_bind_template_child(widget_class, BsBendRow, subtitle);
    gtk_widget_class_bind_template_child(widget_class, BsBendRow, alert);
    gtk_widget_class_bind_template_child(widget_class, BsBendRow, flange_button);
    gtk_widget_class_bind_template_child(widget_class, BsBendRow, flange_label);
    gtk_widget_class_bind_template_child(widget_class, BsBendRow, check);
    gtk_widget_class_bind_template_callback(widget_class, on_check_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_expander_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_flange_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_pressed);
    gtk_widget_class_bind_template_callback(widget_class, on_motion);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
    gtk_widget_class_bind_template_callback(widget_class, on_key_pressed);
}

static void bs_bend_row_init(BsBendRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_bend_row_new(BsDocument *document)
{
    BsBendRow *self = g_object_new(BS_TYPE_BEND_ROW, NULL);
    self->document = g_object_ref(document);
    return GTK_WIDGET(self);
}
