#include "ui/viewport/fold_bar.h"

#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

#define UNFOLD_SECONDS 1.4
#define REST_SECONDS 0.6 /* flat, before it folds again */
#define FOLD_SECONDS 2.6
#define STROKE_SECONDS 0.9
#define LONGEST_SECONDS 24.0
#define LONGEST_FRAME_SECONDS 0.25 /* a stall must not skip the show */

typedef enum { UNFOLDING, RESTING, FOLDING } Phase;

struct _BsFoldBar {
    GtkBox parent_instance;
    GtkWidget *play, *slider, *by_bend;
    GtkAdjustment *position;
    BsNavigator *navigator;
    BsDocument *document;
    bool updating;

    guint tick;
    Phase phase;
    double progress; /* through the phase, 0 to 1 */
    gint64 last_time;
};

G_DEFINE_FINAL_TYPE(BsFoldBar, bs_fold_bar, GTK_TYPE_BOX)

static double ease(double share)
{
    return (1 - cos(G_PI * share)) / 2;
}

static double unease(double eased)
{
    return acos(1 - 2 * eased) / G_PI;
}

static int count_eased_steps(BsFoldBar *self)
{
    bool by_bend = bs_document_get_fold_mode(self->document) == BS_FOLD_BEND_BY_BEND;
    return by_bend ? MAX(bs_document_count_steps(self->document), 1) : 1;
}

/* Each stroke starts and stops softly. */
static double per_step(BsFoldBar *self, double share, double (*curve)(double))
{
    double steps = count_eased_steps(self), whole = floor(share * steps);
    return MIN((whole + curve(share * steps - whole)) / steps, 1);
}

static void show_playing(BsFoldBar *self)
{
    const char *name = self->tick ? _("Pause") : _("Play the Folding");
    gtk_button_set_icon_name(GTK_BUTTON(self->play),
                             self->tick ? "media-playback-pause-symbolic" : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(self->play, name);
    bs_set_accessible_name(self->play, name);
}

static void stop(BsFoldBar *self)
{
    if (!self->tick)
        return;
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
    self->tick = 0;
    show_playing(self);
}

static double phase_seconds(BsFoldBar *self)
{
    if (self->phase != FOLDING)
        return self->phase == UNFOLDING ? UNFOLD_SECONDS : REST_SECONDS;
    return CLAMP(count_eased_steps(self) * STROKE_SECONDS, FOLD_SECONDS, LONGEST_SECONDS);
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer user_data G_GNUC_UNUSED)
{
    BsFoldBar *self = BS_FOLD_BAR(widget);
    gint64 now = gdk_frame_clock_get_frame_time(clock);
    double seconds = self->last_time ? (double)(now - self->last_time) / G_USEC_PER_SEC : 0;
    self->last_time = now;
    self->progress = fmin(self->progress + fmin(seconds, LONGEST_FRAME_SECONDS) / phase_seconds(self), 1);

    if (self->phase != RESTING)
        bs_document_set_fold(self->document, self->phase == UNFOLDING ? 1 - ease(self->progress)
                                                                      : per_step(self, self->progress, ease));
    if (self->progress < 1)
        return G_SOURCE_CONTINUE;
    if (self->phase == FOLDING)
        stop(self);
    else
        self->phase++;
    self->progress = 0;
    return G_SOURCE_CONTINUE;
}

void bs_fold_bar_toggle_play(BsFoldBar *self)
{
    if (self->tick || !gtk_widget_get_visible(GTK_WIDGET(self))) {
        stop(self);
        return;
    }
    double position = bs_document_get_fold(self->document);
    self->phase = position < 1 ? FOLDING : UNFOLDING;
    self->progress = position < 1 ? per_step(self, position, unease) : 0;
    self->last_time = 0;
    self->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
    bs_navigator_fit(self->navigator);
    show_playing(self);
}

bool bs_fold_bar_is_playing(BsFoldBar *self)
{
    return self->tick != 0;
}

static void show_fold(BsFoldBar *self)
{
    int steps = count_eased_steps(self);
    self->updating = true;
    gtk_adjustment_set_value(self->position, bs_document_get_fold(self->document));
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->by_bend),
                                 bs_document_get_fold_mode(self->document) == BS_FOLD_BEND_BY_BEND);
    gtk_range_set_increments(GTK_RANGE(self->slider), steps > 1 ? 0.25 / steps : 0.05,
                             steps > 1 ? 1.0 / steps : 0.25);
    self->updating = false;
}

static void on_part_changed(BsFoldBar *self)
{
    const BsSheet *sheet = bs_document_get_sheet(self->document);
    stop(self);
    gtk_widget_set_visible(GTK_WIDGET(self), sheet && sheet->n_bends > 0);
}

static void on_slid(BsFoldBar *self)
{
    if (self->updating)
        return;
    stop(self);
    bs_document_set_fold(self->document, gtk_adjustment_get_value(self->position));
}

static void on_flat_clicked(BsFoldBar *self)
{
    stop(self);
    bs_document_set_fold(self->document, 0);
}

static void on_folded_clicked(BsFoldBar *self)
{
    stop(self);
    bs_document_set_fold(self->document, 1);
}

static void on_mode_toggled(BsFoldBar *self)
{
    bool by_bend = gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->by_bend));
    if (!self->updating)
        bs_document_set_fold_mode(self->document, by_bend ? BS_FOLD_BEND_BY_BEND : BS_FOLD_ALL_AT_ONCE);
}

static void bs_fold_bar_dispose(GObject *object)
{
    BsFoldBar *self = BS_FOLD_BAR(object);
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->document);
    g_clear_object(&self->navigator);
    G_OBJECT_CLASS(bs_fold_bar_parent_class)->dispose(object);
}

static void bs_fold_bar_class_init(BsFoldBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_fold_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("viewport/fold_bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsFoldBar, play);
    gtk_widget_class_bind_template_child(widget_class, BsFoldBar, slider);
    gtk_widget_class_bind_template_child(widget_class, BsFoldBar, by_bend);
    gtk_widget_class_bind_template_child(widget_class, BsFoldBar, position);
    gtk_widget_class_bind_template_callback(widget_class, on_slid);
    gtk_widget_class_bind_template_callback(widget_class, on_flat_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_folded_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_mode_toggled);
}

static void bs_fold_bar_init(BsFoldBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    show_playing(self);
}

void bs_fold_bar_attach(BsFoldBar *self, BsNavigator *navigator)
{
    self->navigator = g_object_ref(navigator);
    self->document = g_object_ref(bs_view_get_document(bs_navigator_get_view(navigator)));
    g_signal_connect_swapped(self->document, "part-changed", G_CALLBACK(on_part_changed), self);
    g_signal_connect_swapped(self->document, "fold-changed", G_CALLBACK(show_fold), self);
    on_part_changed(self);
    show_fold(self);
}
