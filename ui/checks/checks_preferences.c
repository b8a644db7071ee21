#include "ui/checks/checks_preferences.h"

#include "ui/checks/check_settings.h"
#include "ui/common/widgets.h"
#include "ui/preferences/preferences.h"
#include "ui/settings.h"

#include <glib/gi18n-lib.h>

struct _BsChecksPreferences {
    AdwPreferencesPage parent_instance;
    AdwPreferencesGroup *rules, *machine;
    GSettings *settings;
    GtkSwitch *switches[BS_RULE_COUNT];
    GtkSpinButton *factors[BS_RULE_COUNT], *limits[BS_MACHINE_LIMIT_COUNT];
    GtkWidget *units[BS_MACHINE_LIMIT_COUNT];
    bool updating;
};

G_DEFINE_FINAL_TYPE(BsChecksPreferences, bs_checks_preferences, ADW_TYPE_PREFERENCES_PAGE)

static bool in_inches(BsChecksPreferences *self, int limit)
{
    return !bs_machine_limit_is_angle(limit) &&
           g_settings_get_enum(self->settings, "units") == BS_UNITS_INCHES;
}

/* A thickness needs decimals. */
static bool is_fine(int limit)
{
    return g_str_has_suffix(bs_machine_limit_term(limit).key, "thickness");
}

static double unit_of(BsChecksPreferences *self, int limit)
{
    return in_inches(self, limit) ? BS_MM_PER_INCH : 1;
}

static void show_settings(BsChecksPreferences *self)
{
    if (self->updating)
        return;
    BsRules rules = bs_settings_get_rules(self->settings);
    BsMachine machine = bs_settings_get_machine(self->settings);
    self->updating = true;
    for (BsRule rule = 0; rule < BS_RULE_COUNT; rule++) {
        gtk_switch_set_active(self->switches[rule], rules.enabled[rule]);
        if (self->factors[rule])
            gtk_spin_button_set_value(self->factors[rule], rules.factor[rule]);
    }
    for (int limit = 0; limit < BS_MACHINE_LIMIT_COUNT; limit++) {
        gtk_spin_button_set_digits(self->limits[limit], in_inches(self, limit) ? 3 : is_fine(limit) ? 2 : 0);
        gtk_spin_button_set_value(self->limits[limit],
                                  *bs_machine_limit(&machine, limit) / unit_of(self, limit));
        bs_set_text(self->units[limit], bs_machine_limit_is_angle(limit) ? "°"
                                        : in_inches(self, limit)         ? _("in")
                                                                         : _("mm"));
    }
    self->updating = false;
}

static void store(BsChecksPreferences *self, gpointer control)
{
    if (self->updating)
        return;
    self->updating = true;
    for (BsRule rule = 0; rule < BS_RULE_COUNT; rule++) {
        if (control == self->switches[rule])
            bs_settings_set_rule_enabled(self->settings, rule, gtk_switch_get_active(control));
        if (control == self->factors[rule])
            bs_settings_set_rule_factor(self->settings, rule, gtk_spin_button_get_value(control));
    }
    for (int limit = 0; limit < BS_MACHINE_LIMIT_COUNT; limit++)
        if (control == self->limits[limit])
            bs_settings_set_machine_limit(self->settings, limit,
                                          gtk_spin_button_get_value(control) * unit_of(self, limit));
    self->updating = false;
}

static void on_switched(gpointer control, G_GNUC_UNUSED GParamSpec *property, BsChecksPreferences *self)
{
    store(self, control);
}

static GtkSpinButton *add_spin(BsChecksPreferences *self, AdwActionRow *row, double most, double step)
{
    GtkWidget *spin = gtk_spin_button_new_with_range(0, most, step);
    g_object_set(spin, "valign", GTK_ALIGN_CENTER, "width-chars", most > 100 ? 7 : 5, "max-width-chars", 5,
                 NULL);
    bs_spin_button_take_any_decimal(spin);
    bs_set_accessible_name(spin, adw_preferences_row_get_title(ADW_PREFERENCES_ROW(row)));
    g_signal_connect_swapped(spin, "value-changed", G_CALLBACK(store), self);
    adw_action_row_add_suffix(row, spin);
    return GTK_SPIN_BUTTON(spin);
}

static GtkWidget *add_unit(AdwActionRow *row, const char *text, int width)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "width-chars", width, NULL);
    gtk_widget_add_css_class(label, "dim-label");
    adw_action_row_add_suffix(row, label);
    return label;
}

static void add_rule(BsChecksPreferences *self, BsRule rule)
{
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title",
                                     bs_rule_term(rule).label, "subtitle", bs_rule_measured_from(rule), NULL);
    GtkWidget *toggle = g_object_new(GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL);
    self->switches[rule] = GTK_SWITCH(toggle);
    bs_set_accessible_name(toggle, bs_rule_term(rule).label);
    g_signal_connect(toggle, "notify::active", G_CALLBACK(on_switched), self);
    if (bs_rule_has_factor(rule)) {
        self->factors[rule] = add_spin(self, row, 100, 0.1);
        gtk_spin_button_set_digits(self->factors[rule], 2);
        add_unit(row, bs_rule_adds_radius(rule) ? "T + R" : "T", 5);
        g_object_bind_property(toggle, "active", self->factors[rule], "sensitive", G_BINDING_SYNC_CREATE);
    }
    adw_action_row_add_suffix(row, toggle);
    adw_preferences_group_add(self->rules, GTK_WIDGET(row));
}

static void add_limit(BsChecksPreferences *self, int limit)
{
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title",
                                     bs_machine_limit_term(limit).label, NULL);
    bool is_angle = bs_machine_limit_is_angle(limit);
    self->limits[limit] = add_spin(self, row, is_angle ? 360 : 100000, is_fine(limit) ? 0.1 : 1);
    self->units[limit] = add_unit(row, "", 4);
    adw_preferences_group_add(self->machine, GTK_WIDGET(row));
}

static void on_reset_rules(BsChecksPreferences *self)
{
    bs_settings_reset_rules(self->settings);
}

static void on_reset_machine(BsChecksPreferences *self)
{
    bs_settings_reset_machine(self->settings);
}

static void bs_checks_preferences_finalize(GObject *object)
{
    g_clear_object(&BS_CHECKS_PREFERENCES(object)->settings);
    G_OBJECT_CLASS(bs_checks_preferences_parent_class)->finalize(object);
}

static void bs_checks_preferences_class_init(BsChecksPreferencesClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_checks_preferences_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("checks/checks_preferences.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsChecksPreferences, rules);
    gtk_widget_class_bind_template_child(widget_class, BsChecksPreferences, machine);
    gtk_widget_class_bind_template_callback(widget_class, on_reset_rules);
    gtk_widget_class_bind_template_callback(widget_class, on_reset_machine);
}

static void bs_checks_preferences_init(BsChecksPreferences *self)
{
    self->updating = true; /* until the settings have been shown */
    gtk_widget_init_template(GTK_WIDGET(self));
    for (BsRule rule = 0; rule < BS_RULE_COUNT; rule++)
        add_rule(self, rule);
    for (int limit = 0; limit < BS_MACHINE_LIMIT_COUNT; limit++)
        add_limit(self, limit);
    self->updating = false;
}

GtkWidget *bs_checks_preferences_new(GSettings *settings)
{
    BsChecksPreferences *self = g_object_new(BS_TYPE_CHECKS_PREFERENCES, NULL);
    self->settings = g_object_ref(settings);
    g_signal_connect_object(settings, "changed", G_CALLBACK(show_settings), self, G_CONNECT_SWAPPED);
    show_settings(self);
    return GTK_WIDGET(self);
}
