#include "ui/settings.h"

#include "config.h"
#include "kernel/base/files.h"

#define SETTINGS_VERSION 1

static GSettingsSchema *find_schema(void)
{
    GSettingsSchemaSource *system = g_settings_schema_source_get_default();
    g_autofree char *compiled =
        bs_find_own_file("data/gschemas.compiled", BS_DATADIR "/glib-2.0/schemas/gschemas.compiled");
    g_autofree char *folder = compiled ? g_path_get_dirname(compiled) : NULL;
    g_autoptr(GSettingsSchemaSource) own =
        folder ? g_settings_schema_source_new_from_directory(folder, system, FALSE, NULL) : NULL;
    GSettingsSchemaSource *source = own ? own : system;
    GSettingsSchema *schema = source ? g_settings_schema_source_lookup(source, BS_APP_ID, TRUE) : NULL;
    if (!schema)
        g_error("The settings schema %s is not installed", BS_APP_ID);
    return schema;
}

GSettings *bs_settings_get(void)
{
    static GSettings *settings;
    if (settings)
        return settings;
    g_autoptr(GSettingsSchema) schema = find_schema();
    settings = g_settings_new_full(schema, NULL, NULL);
    int version = g_settings_get_int(settings, "version");
    if (version > SETTINGS_VERSION)
        g_settings_delay(settings);
    else if (version < SETTINGS_VERSION)
        g_settings_set_int(settings, "version", SETTINGS_VERSION);
    return settings;
}

bool bs_settings_are_newer(void)
{
    return g_settings_get_int(bs_settings_get(), "version") > SETTINGS_VERSION;
}

BsOptions bs_settings_get_options(GSettings *settings)
{
    static const Vec3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    BsOptions options = bs_options_default();
    options.weights.area = g_settings_get_double(settings, "weight-area");
    options.weights.bends = g_settings_get_double(settings, "weight-bends");
    options.weights.centrality = g_settings_get_double(settings, "weight-centrality");
    options.weights.alignment = g_settings_get_double(settings, "weight-alignment");
    options.preferred_normal = axes[g_settings_get_enum(settings, "preferred-normal")];
    options.hem_opening_deg = g_settings_get_double(settings, "hem-opening");
    if (g_settings_get_boolean(settings, "use-k-factor"))
        options.k_factor = g_settings_get_double(settings, "k-factor");
    return options;
}

BsImportLimits bs_settings_get_limits(GSettings *settings)
{
    return (BsImportLimits){
        .max_file_mb = g_settings_get_int(settings, "max-file-mb"),
        .max_faces = g_settings_get_int(settings, "max-faces"),
        .max_seconds = g_settings_get_int(settings, "max-seconds"),
        .max_memory_mb = g_settings_get_int(settings, "max-memory-mb"),
    };
}
