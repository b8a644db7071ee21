#include "ui/preferences/preferences.h"

#include "kernel/base/text.h"
#include "ui/checks/checks_preferences.h"
#include "ui/common/widgets.h"
#include "ui/export/shop_page.h"
#include "ui/settings.h"

#include <glib/gi18n-lib.h>

struct _BsPreferences {
    AdwPreferencesWindow parent_instance;
    AdwComboRow *units, *angles, *style, *normal;
    AdwPreferencesGroup *verification, *weights, *bends, *limits;
    GtkSwitch *use_k;
};

G_DEFINE_FINAL_TYPE(BsPreferences, bs_preferences, ADW_TYPE_PREFERENCES_WINDOW)

static const char *const weight_keys[] = {"weight-area", "weight-bends", "weight-centrality",
                                          "weight-alignment"};

static GVariant *allowed_values(const char *key)
{
    g_autoptr(GSettingsSchema) schema = NULL;
    g_object_get(bs_settings_get(), "settings-schema", &schema, NULL);
    g_autoptr(GSettingsSchemaKey) schema_key = g_settings_schema_get_key(schema, key);
    g_autoptr(GVariant) range = g_settings_schema_key_get_range(schema_key);
    GVariant *values = NULL;
    g_variant_get(range, "(&sv)", NULL, &values);
    return values;
}

static double number_at(GVariant *pair, int index)
{
    g_autoptr(GVariant) value = g_variant_get_child_value(pair, index);
    return g_variant_is_of_type(value, G_VARIANT_TYPE_DOUBLE) ? g_variant_get_double(value)
                                                              : g_variant_get_int32(value);
}

/* Takes a decimal point or comma, whatever the locale. */
static int on_number_typed(GtkSpinButton *spin, double *value)
{
    if (!bs_parse_number(gtk_editable_get_text(GTK_EDITABLE(spin)), "°", value))
        *value = gtk_spin_button_get_value(spin);
    return TRUE;
}

void bs_spin_button_take_any_decimal(GtkWidget *spin)
{
    gtk_spin_button_set_numeric(GTK_SPIN_BUTTON(spin), FALSE);
    g_signal_connect(spin, "input", G_CALLBACK(on_number_typed), NULL);
}

GtkWidget *bs_add_number_row(AdwPreferencesGroup *group, const char *key, const char *title,
                             const char *subtitle, double step, int digits)
{
    g_autoptr(GVariant) range = allowed_values(key);
    GtkWidget *spin = gtk_spin_button_new_with_range(number_at(range, 0), number_at(range, 1), step);
    g_object_set(spin, "digits", digits, "width-chars", 7, "valign", GTK_ALIGN_CENTER, NULL);
    bs_spin_button_take_any_decimal(spin);
    g_settings_bind(bs_settings_get(), key, spin, "value", G_SETTINGS_BIND_DEFAULT);
    bs_set_accessible_name(spin, title);

    GtkWidget *row =
        g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle ? subtitle : "", NULL);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), spin);
    adw_preferences_group_add(group, row);
    return row;
}

static void on_choice_made(AdwComboRow *row, G_GNUC_UNUSED GParamSpec *property, const char *key)
{
    g_settings_set_enum(bs_settings_get(), key, (int)adw_combo_row_get_selected(row));
}

/* The row lists the values of the key's enumeration in their order. */
static void bind_choice(AdwComboRow *row, const char *key)
{
    adw_combo_row_set_selected(row, g_settings_get_enum(bs_settings_get(), key));
    g_signal_connect(row, "notify::selected", G_CALLBACK(on_choice_made), (gpointer)key);
}

static void on_reset_weights(BsPreferences *self)
{
    for (size_t i = 0; i < G_N_ELEMENTS(weight_keys); i++)
        g_settings_reset(bs_settings_get(), weight_keys[i]);
    g_settings_reset(bs_settings_get(), "preferred-normal");
    adw_combo_row_set_selected(self->normal, g_settings_get_enum(bs_settings_get(), "preferred-normal"));
}

static void add_analysis_rows(BsPreferences *self)
{
    const char *titles[] = {_("Weight of Area"), _("Weight of Number of Bends"),
                            _("Weight of Nearness to the Centre"),
                            _("Weight of Facing the Preferred Normal")};
    for (size_t i = 0; i < G_N_ELEMENTS(weight_keys); i++)
        bs_add_number_row(self->weights, weight_keys[i], titles[i], NULL, 0.05, 2);
    GtkWidget *k = bs_add_number_row(self->bends, "k-factor", _("K-Factor"),
                                     _("ANSI; the k of DIN is twice this"), 0.01, 3);
    g_settings_bind(bs_settings_get(), "use-k-factor", self->use_k, "active", G_SETTINGS_BIND_DEFAULT);
    g_object_bind_property(self->use_k, "active", k, "sensitive", G_BINDING_SYNC_CREATE);
    bs_add_number_row(self->bends, "hem-opening", _("Hem Threshold"),
                      _("A bend with a smaller opening is a hem, in degrees"), 1, 0);
}

static void bs_preferences_class_init(BsPreferencesClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("preferences/preferences.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsPreferences, units);
    gtk_widget_class_bind_template_child(widget_class, BsPreferences, angles);
    gtk_widget_class_bind_template_child(widget_class, BsPreferences, style);
    gtk_widget_class_bind_template_child(widget_class, BsPreferences, normal);
    gtk_widget_class_bind_template_child(widget_class, BsPreferences, verification);
    gtk_widget_class_bind_template_child(widget_class, BsPreferences, weights);
    gtk_widget_class_bind_template_child(widget_class, BsPreferences, bends);
    gtk_widget_class_bind_template_child(widget_class, BsPreferences, limits);
    gtk_widget_class_bind_template_child(widget_class, BsPreferences, use_k);
    gtk_widget_class_bind_template_callback(widget_class, on_reset_weights);
}

static void bs_preferences_init(BsPreferences *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    bind_choice(self->units, "units");
    bind_choice(self->angles, "angle-convention");
    bind_choice(self->style, "style");
    bind_choice(self->normal, "preferred-normal");
    bs_add_number_row(self->verification, "angle-tolerance", _("Angle Tolerance"),
                      _("Plus or minus, in degrees"), 0.1, 2);
    add_analysis_rows(self);
    bs_add_number_row(self->limits, "max-file-mb", _("File Size"), _("In MB, after decompression"), 64, 0);
    bs_add_number_row(self->limits, "max-faces", _("Faces"), NULL, 10000, 0);
    bs_add_number_row(self->limits, "max-seconds", _("Time"), _("In seconds"), 10, 0);
    bs_add_number_row(self->limits, "max-memory-mb", _("Memory"), _("In MB"), 256, 0);
}

GtkWidget *bs_preferences_new(G_GNUC_UNUSED BsDocument *document)
{
    AdwPreferencesWindow *self = g_object_new(BS_TYPE_PREFERENCES, NULL);
    adw_preferences_window_add(self, bs_shop_page_new());
    adw_preferences_window_add(self, ADW_PREFERENCES_PAGE(bs_checks_preferences_new(bs_settings_get())));
    return GTK_WIDGET(self);
}
