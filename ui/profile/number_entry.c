#include "ui/profile/number_entry.h"

#include "kernel/base/text.h"
#include "kernel/profile/sketch.h"
#include "ui/common/widgets.h"
#include "ui/format.h"

struct _BsNumberEntry {
    GtkEntry parent_instance;
    double value, least, most;
    double unit_mm; /* 0 for an angle */
    bool edited;
};

G_DEFINE_FINAL_TYPE(BsNumberEntry, bs_number_entry, GTK_TYPE_ENTRY)

static void show_value(BsNumberEntry *self)
{
    bool inches = self->unit_mm > 1;
    g_autofree char *number =
        bs_format_number(inches ? self->value / self->unit_mm : self->value, inches ? 4 : 2);
    g_autofree char *text =
        self->unit_mm == 0 ? g_strconcat(number, "°", NULL)
                           : g_strjoin(" ", number, bs_notation_unit((BsNotation){.inches = inches}), NULL);
    if (!g_str_equal(text, gtk_editable_get_text(GTK_EDITABLE(self))))
        gtk_editable_set_text(GTK_EDITABLE(self), text);
    self->edited = false;
    gtk_widget_remove_css_class(GTK_WIDGET(self), "error");
}

static void show(BsNumberEntry *self, double value, double least, double most, double unit_mm)
{
    bool typing = self->edited && value == self->value;
    self->value = value;
    self->least = least;
    self->most = most;
    self->unit_mm = unit_mm;
    if (!typing)
        show_value(self);
}

void bs_number_entry_show_length(BsNumberEntry *self, double length, double least, bool inches)
{
    show(self, length, least, BS_SKETCH_MAX_SIZE, inches ? BS_MM_PER_INCH : 1);
}

void bs_number_entry_show_angle(BsNumberEntry *self, double degrees)
{
    show(self, degrees, -180, 180, 0);
}

double bs_number_entry_get_value(BsNumberEntry *self)
{
    return self->value;
}

/* Inches as a rule shows them: "3/16" or "1 1/2", with or without the unit. */
static bool parse_fraction(const char *text, double *millimetres)
{
    g_auto(GStrv) parts = g_regex_split_simple(
        "^\\s*(?:([0-9]+)[ -]+)?([0-9]+)/([1-9][0-9]*)\\s*(?:in|\"|″)?\\s*$", text, G_REGEX_CASELESS, 0);
    if (g_strv_length(parts) < 4)
        return false;
    *millimetres = BS_MM_PER_INCH * (g_ascii_strtod(parts[1], NULL) +
                                     g_ascii_strtod(parts[2], NULL) / g_ascii_strtod(parts[3], NULL));
    return true;
}

static bool parse(BsNumberEntry *self, double *value)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self));
    bool is_number = self->unit_mm == 0 ? bs_parse_number(text, "°", value)
                                        : bs_parse_length(text, self->unit_mm, value) ||
                                              (self->unit_mm > 1 && parse_fraction(text, value));
    return is_number && *value >= self->least && *value <= self->most;
}

static void on_changed(BsNumberEntry *self)
{
    double value = 0;
    self->edited = true;
    bs_set_css_class(GTK_WIDGET(self), "error", !parse(self, &value));
}

static void commit(BsNumberEntry *self)
{
    double value = 0, old = self->value;
    if (!self->edited || !parse(self, &value))
        return;
    self->value = value;
    show_value(self);
    if (value != old)
        g_signal_emit_by_name(self, "committed");
}

static void on_activate(BsNumberEntry *self)
{
    commit(self);
    gtk_editable_select_region(GTK_EDITABLE(self), 0, -1);
}

static void on_focus_left(BsNumberEntry *self)
{
    commit(self);
    show_value(self);
}

static void bs_number_entry_class_init(BsNumberEntryClass *klass)
{
    g_signal_new("committed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void bs_number_entry_init(BsNumberEntry *self)
{
    g_object_set(self, "xalign", 1.0F, "width-chars", 6, "max-width-chars", 9, "valign", GTK_ALIGN_CENTER,
                 "enable-undo", FALSE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "numeric");
    g_signal_connect(self, "changed", G_CALLBACK(on_changed), NULL);
    g_signal_connect(self, "activate", G_CALLBACK(on_activate), NULL);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_left), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
}
