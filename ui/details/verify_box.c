#include "ui/details/verify_box.h"

#include "kernel/base/text.h"
#include "ui/common/widgets.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

/* A curl can pass a whole turn; anything beyond two is a slip of the finger. */
#define MAX_ANGLE_DEG 720

struct _BsVerifyBox {
    AdwBin parent_instance;
    GtkWidget *angle, *tick, *verdict, *note;
    BsDocument *document;
    bool updating; /* the widgets are being set from the record */
    bool typing;   /* the record is being set from the entries */
};

G_DEFINE_FINAL_TYPE(BsVerifyBox, bs_verify_box, ADW_TYPE_BIN)

bool bs_mark_verified(BsDocument *document, int bend, bool verified)
{
    if (verified && bs_document_get_verdict(document, bend) == BS_VERDICT_OUT_OF_TOLERANCE) {
        bs_document_tell(document,
                         _("Bend %d is out of tolerance. Measure it again, or delete the measurement."),
                         bend + 1);
        return false;
    }
    bs_document_tick_bend(document, bend, verified);
    return true;
}

void bs_go_on_verifying(BsDocument *document)
{
    if (bs_document_count_verified(document) < bs_document_get_sheet(document)->n_bends)
        bs_document_step_bend(document, +1);
    else
        bs_document_tell(document, _("Every bend is verified."));
}

static int selected_bend(BsVerifyBox *self)
{
    BsItem selection = bs_document_get_selection(self->document);
    return selection.kind == BS_ITEM_BEND ? selection.id : BS_NONE;
}

/* As a bend angle; NAN if the entry holds none. */
static double typed_angle(BsVerifyBox *self)
{
    double shown = 0;
    if (!bs_parse_number(gtk_editable_get_text(GTK_EDITABLE(self->angle)), "°", &shown))
        return NAN;
    double angle = bs_shown_angle(self->document, shown);
    return angle >= 0 && angle <= MAX_ANGLE_DEG ? angle : NAN;
}

static bool is_mistyped(BsVerifyBox *self)
{
    return *gtk_editable_get_text(GTK_EDITABLE(self->angle)) && isnan(typed_angle(self));
}

static char *verdict_text(BsDocument *document, int bend, BsVerdict verdict)
{
    const BsVerification *record = bs_document_get_record(document);
    double angle = bs_document_get_sheet(document)->bends[bend].angle_deg;
    double measured = record->bends[bend].measured_deg;
    g_autofree char *tolerance = bs_format_degrees(record->tolerance_deg);
    if (!record->bends[bend].measured) {
        g_autofree char *target = bs_format_degrees(bs_shown_angle(document, angle));
        return g_strdup_printf(_("Aim for %s ±%s"), target, tolerance);
    }
    g_autofree char *error = bs_format_degrees(fabs(measured - angle));
    GString *text = g_string_new(bs_verdict_label(verdict));
    if (fabs(measured - angle) >= 0.005)
        g_string_append_printf(text, measured > angle ? _(": %s overbent") : _(": %s underbent"), error);
    if (verdict == BS_VERDICT_OUT_OF_TOLERANCE && fabs(180 - measured - angle) <= record->tolerance_deg)
        g_string_append(text, bs_shows_opening(document)
                                  ? _(". Did you measure the bend angle, not the opening?")
                                  : _(". Did you measure the opening, not the bend angle?"));
    return g_string_free(text, FALSE);
}

static void fill_entries(BsVerifyBox *self, const BsBendCheck *check)
{
    g_autofree char *angle = bs_format_number(bs_shown_angle(self->document, check->measured_deg), 3);
    const char *prompt = bs_shows_opening(self->document) ? _("Measured opening") : _("Measured angle");
    gtk_editable_set_text(GTK_EDITABLE(self->angle), check->measured ? angle : "");
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->angle), prompt);
    bs_set_accessible_name(self->angle, prompt);
    gtk_editable_set_text(GTK_EDITABLE(self->note), check->note ? check->note : "");
}

static void update(BsVerifyBox *self)
{
    int bend = selected_bend(self);
    gtk_widget_set_visible(GTK_WIDGET(self), bend != BS_NONE);
    if (bend == BS_NONE)
        return;
    BsVerdict verdict = bs_document_get_verdict(self->document, bend);
    self->updating = true;
    if (!self->typing)
        fill_entries(self, &bs_document_get_record(self->document)->bends[bend]);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->tick), bs_verdict_passes(verdict));
    self->updating = false;

    bool mistyped = is_mistyped(self);
    bs_take_text(self->verdict, mistyped ? g_strdup(_("Type an angle, such as 89.5"))
                                         : verdict_text(self->document, bend, verdict));
    bs_set_css_class(self->angle, "error", mistyped);
    bs_set_css_class(GTK_WIDGET(self), "passed", bs_verdict_passes(verdict));
    bs_set_css_class(GTK_WIDGET(self), "failed", verdict == BS_VERDICT_OUT_OF_TOLERANCE);
}

static void on_typed(BsVerifyBox *self, GtkWidget *entry)
{
    int bend = selected_bend(self);
    if (self->updating || bend == BS_NONE)
        return;
    self->typing = true;
    if (entry == self->angle)
        bs_document_measure_bend(self->document, bend, typed_angle(self));
    else
        bs_document_note_bend(self->document, bend, gtk_editable_get_text(GTK_EDITABLE(entry)));
    self->typing = false;
}

/* Enter goes on to the next bend, unless this one needs another look. */
static void on_entered(BsVerifyBox *self)
{
    int bend = selected_bend(self);
    if (bend == BS_NONE)
        return;
    if (is_mistyped(self) || bs_document_get_verdict(self->document, bend) == BS_VERDICT_OUT_OF_TOLERANCE)
        gtk_widget_error_bell(self->angle);
    else
        bs_go_on_verifying(self->document);
    bs_verify_box_focus_measurement(self);
}

static void on_note_entered(BsVerifyBox *self)
{
    bs_go_on_verifying(self->document);
    bs_verify_box_focus_measurement(self);
}

static void on_ticked(BsVerifyBox *self)
{
    int bend = selected_bend(self);
    if (self->updating || bend == BS_NONE)
        return;
    bs_mark_verified(self->document, bend, gtk_check_button_get_active(GTK_CHECK_BUTTON(self->tick)));
    update(self);
}

void bs_verify_box_focus_measurement(BsVerifyBox *self)
{
    gtk_widget_grab_focus(self->angle);
    gtk_editable_select_region(GTK_EDITABLE(self->angle), 0, -1);
}

static void bs_verify_box_finalize(GObject *object)
{
    g_clear_object(&BS_VERIFY_BOX(object)->document);
    G_OBJECT_CLASS(bs_verify_box_parent_class)->finalize(object);
}

static void bs_verify_box_class_init(BsVerifyBoxClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_verify_box_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("details/verify_box.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsVerifyBox, angle);
    gtk_widget_class_bind_template_child(widget_class, BsVerifyBox, tick);
    gtk_widget_class_bind_template_child(widget_class, BsVerifyBox, verdict);
    gtk_widget_class_bind_template_child(widget_class, BsVerifyBox, note);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_entered);
    gtk_widget_class_bind_template_callback(widget_class, on_note_entered);
    gtk_widget_class_bind_template_callback(widget_class, on_ticked);
}

static void bs_verify_box_init(BsVerifyBox *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_verify_box_new(BsDocument *document)
{
    BsVerifyBox *self = g_object_new(BS_TYPE_VERIFY_BOX, NULL);
    self->document = g_object_ref(document);
    bs_observe(document, "selection-changed record-changed display-changed", G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
