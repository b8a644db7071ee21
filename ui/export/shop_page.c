#include "ui/export/shop_page.h"

#include "kernel/analysis/material.h"
#include "kernel/base/text.h"
#include "ui/common/widgets.h"
#include "ui/export/export_job.h"
#include "ui/format.h"
#include "ui/settings.h"

#include <glib/gi18n-lib.h>

struct _BsShopPage {
    AdwPreferencesPage parent_instance;
    AdwActionRow *table;
    GtkWidget *forget_table, *table_problem, *layer_problem;
    AdwComboRow *material;
    AdwPreferencesGroup *layers;
    GtkEditable *layer_names[BS_LAYER_COUNT];
    GtkFileChooserNative *chooser;
};

G_DEFINE_FINAL_TYPE(BsShopPage, bs_shop_page, ADW_TYPE_PREFERENCES_PAGE)

static void show_problem(GtkWidget *label, const GError *error)
{
    gtk_label_set_text(GTK_LABEL(label), error ? error->message : "");
    gtk_widget_set_visible(label, error != NULL);
}

static char *describe_table(const BsKTable *table)
{
    if (g_settings_get_boolean(bs_settings_get(), "use-k-factor"))
        return g_strdup(_("Not in use while one K-factor is set for every bend"));
    g_autofree char *thinnest = bs_format_number(table->rows[0].thickness, 2);
    g_autofree char *thickest = bs_format_number(table->rows[table->n_rows - 1].thickness, 2);
    return g_strdup_printf(ngettext("%d row, for thicknesses of %s to %s mm",
                                    "%d rows, for thicknesses of %s to %s mm", table->n_rows),
                           table->n_rows, thinnest, thickest);
}

static void show_table(BsShopPage *self)
{
    g_autofree char *path = g_settings_get_string(bs_settings_get(), "k-table");
    g_autoptr(GError) error = NULL;
    g_autoptr(BsKTable) table = *path ? bs_k_table_load(path, &error) : NULL;
    g_autofree char *name = *path ? g_filename_display_basename(path) : g_strdup(_("No Table"));
    g_autofree char *title = g_markup_escape_text(name, -1);
    g_autofree char *subtitle = table ? describe_table(table) : g_strdup(_("K-factors are estimated"));
    g_object_set(self->table, "title", title, "subtitle", subtitle, NULL);
    gtk_widget_set_visible(self->forget_table, *path);
    show_problem(self->table_problem, error);
}

/* A table that cannot be read leaves the one in use alone. */
static void on_table_chosen(BsShopPage *self, int response)
{
    g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(&self->chooser);
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser)) : NULL;
    if (!file)
        return;
    const char *path = g_file_peek_path(file);
    g_autoptr(GError) error = NULL;
    if (path && g_utf8_validate(path, -1, NULL))
        bs_k_table_free(bs_k_table_load(path, &error));
    else
        g_set_error_literal(&error, BS_ERROR, BS_ERROR_FILE_READ_ERROR,
                            _("The table must be a local file with a readable name."));
    show_problem(self->table_problem, error);
    if (!error)
        g_settings_set_string(bs_settings_get(), "k-table", path);
}

static void on_choose_table(BsShopPage *self)
{
    if (self->chooser)
        return;
    self->chooser = gtk_file_chooser_native_new(_("Choose a K-Factor Table"),
                                                GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))),
                                                GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, _("Tables"));
    gtk_file_filter_add_suffix(filter, "csv");
    gtk_file_filter_add_suffix(filter, "tsv");
    gtk_file_filter_add_suffix(filter, "txt");
    gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(self->chooser), filter);
    g_signal_connect_object(self->chooser, "response", G_CALLBACK(on_table_chosen), self, G_CONNECT_SWAPPED);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(self->chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(self->chooser));
}

static void on_forget_table(G_GNUC_UNUSED BsShopPage *self)
{
    g_settings_set_string(bs_settings_get(), "k-table", "");
}

static void on_material_chosen(AdwComboRow *row)
{
    int preset = (int)adw_combo_row_get_selected(row) - 1;
    g_settings_set_string(bs_settings_get(), "usual-material",
                          preset >= 0 ? bs_material_preset(preset).key : "");
}

static void fill_materials(BsShopPage *self)
{
    g_autofree char *usual = g_settings_get_string(bs_settings_get(), "usual-material");
    g_autoptr(GtkStringList) names = gtk_string_list_new((const char *[]){C_("material", "None"), NULL});
    guint position = 0;
    for (int preset = 0; preset < bs_material_count(); preset++) {
        gtk_string_list_append(names, bs_material_preset(preset).name);
        if (g_str_equal(usual, bs_material_preset(preset).key))
            position = preset + 1;
    }
    adw_combo_row_set_model(self->material, G_LIST_MODEL(names));
    adw_combo_row_set_selected(self->material, position);
    g_signal_connect(self->material, "notify::selected", G_CALLBACK(on_material_chosen), NULL);
}

/* A name that cannot be used is marked, and that layer goes by its default until it is mended. */
static void on_layer_typed(BsShopPage *self)
{
    BsLayers layers = bs_layers_default();
    g_autoptr(GError) error = NULL;
    for (BsLayer layer = 0; layer < BS_LAYER_COUNT; layer++) {
        const char *name = gtk_editable_get_text(self->layer_names[layer]);
        bool usable = bs_layers_rename(&layers, layer, name, error ? NULL : &error);
        bs_set_css_class(GTK_WIDGET(self->layer_names[layer]), "error", !usable);
    }
    show_problem(self->layer_problem, error);
    bs_settings_set_layers(bs_settings_get(), &layers);
}

static void on_reset_layers(BsShopPage *self)
{
    for (BsLayer layer = 0; layer < BS_LAYER_COUNT; layer++)
        gtk_editable_set_text(self->layer_names[layer], bs_layer_term(layer).key);
}

static void add_layer_rows(BsShopPage *self)
{
    BsLayers layers = bs_settings_get_layers(bs_settings_get());
    for (BsLayer layer = 0; layer < BS_LAYER_COUNT; layer++) {
        GtkWidget *entry =
            g_object_new(GTK_TYPE_ENTRY, "text", layers.names[layer], "valign", GTK_ALIGN_CENTER, NULL);
        if (layer != BS_LAYER_OUTER && layer != BS_LAYER_INNER)
            gtk_entry_set_placeholder_text(GTK_ENTRY(entry), _("Left out"));
        bs_set_accessible_name(entry, bs_layer_term(layer).label);
        g_signal_connect_swapped(entry, "changed", G_CALLBACK(on_layer_typed), self);
        self->layer_names[layer] = GTK_EDITABLE(entry);
        GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", bs_layer_term(layer).label, NULL);
        adw_action_row_add_suffix(ADW_ACTION_ROW(row), entry);
        adw_preferences_group_add(self->layers, row);
    }
}

static void bs_shop_page_dispose(GObject *object)
{
    g_clear_object(&BS_SHOP_PAGE(object)->chooser);
    g_signal_handlers_disconnect_by_data(bs_settings_get(), object);
    G_OBJECT_CLASS(bs_shop_page_parent_class)->dispose(object);
}

static void bs_shop_page_class_init(BsShopPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_shop_page_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("export/shop_page.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsShopPage, table);
    gtk_widget_class_bind_template_child(widget_class, BsShopPage, forget_table);
    gtk_widget_class_bind_template_child(widget_class, BsShopPage, table_problem);
    gtk_widget_class_bind_template_child(widget_class, BsShopPage, material);
    gtk_widget_class_bind_template_child(widget_class, BsShopPage, layers);
    gtk_widget_class_bind_template_child(widget_class, BsShopPage, layer_problem);
    gtk_widget_class_bind_template_callback(widget_class, on_choose_table);
    gtk_widget_class_bind_template_callback(widget_class, on_forget_table);
    gtk_widget_class_bind_template_callback(widget_class, on_reset_layers);
}

static void bs_shop_page_init(BsShopPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(bs_settings_get(), "changed::k-table", G_CALLBACK(show_table), self);
    g_signal_connect_swapped(bs_settings_get(), "changed::use-k-factor", G_CALLBACK(show_table), self);
    show_table(self);
    fill_materials(self);
    add_layer_rows(self);
}

AdwPreferencesPage *bs_shop_page_new(void)
{
    return g_object_new(BS_TYPE_SHOP_PAGE, NULL);
}
