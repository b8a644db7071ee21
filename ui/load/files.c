#include "ui/load/files.h"

#include "config.h"
#include "kernel/base/files.h"
#include "ui/settings.h"

#include <glib/gi18n-lib.h>

#define MAX_RECENT_FILES 8

static const char *const step_suffixes[] = {"step", "stp", "stpz", "p21", "step.gz", "stp.gz"};

char *bs_file_name(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);
    return g_filename_display_name(name ? name : "");
}

GtkFileFilter *bs_step_filter_new(void)
{
    GtkFileFilter *filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, _("STEP Files"));
    for (size_t i = 0; i < G_N_ELEMENTS(step_suffixes); i++)
        gtk_file_filter_add_suffix(filter, step_suffixes[i]);
    return filter;
}

static bool is_step_name(const char *name)
{
    g_autofree char *lower = g_ascii_strdown(name, -1);
    for (size_t i = 0; i < G_N_ELEMENTS(step_suffixes); i++) {
        g_autofree char *ending = g_strconcat(".", step_suffixes[i], NULL);
        if (name[0] != '.' && g_str_has_suffix(lower, ending))
            return true;
    }
    return false;
}

/* As a file manager sorts: part2 comes before part10. */
static int compare_files(GFile *a, GFile *b)
{
    g_autofree char *name_a = bs_file_name(a);
    g_autofree char *name_b = bs_file_name(b);
    g_autofree char *key_a = g_utf8_collate_key_for_filename(name_a, -1);
    g_autofree char *key_b = g_utf8_collate_key_for_filename(name_b, -1);
    int order = strcmp(key_a, key_b);
    return order ? order : g_strcmp0(g_file_peek_path(a), g_file_peek_path(b));
}

static GPtrArray *list_step_files(const char *folder)
{
    GPtrArray *files = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GDir) dir = folder ? g_dir_open(folder, 0, NULL) : NULL;
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (is_step_name(name) && g_file_test(path, G_FILE_TEST_IS_REGULAR))
            g_ptr_array_add(files, g_file_new_for_path(path));
    }
    return files;
}

GFile *bs_file_neighbour(GFile *file, int direction)
{
    g_autoptr(GFile) folder = g_file_get_parent(file);
    g_autoptr(GPtrArray) files = list_step_files(folder ? g_file_peek_path(folder) : NULL);
    GFile *nearest = NULL;
    for (guint i = 0; i < files->len; i++) {
        GFile *other = files->pdata[i];
        if (compare_files(other, file) * direction > 0 &&
            (!nearest || compare_files(other, nearest) * direction < 0))
            nearest = other;
    }
    return nearest ? g_object_ref(nearest) : NULL;
}

/* The best to show come first. */
static const struct {
    const char *name, *title;
} samples[] = {
    {"enclosure.step", N_("Enclosure")},
    {"complex_panel.step", N_("Panel")},
    {"holes_cutouts.step", N_("Holes and cut-outs")},
    {"simple_box.step", N_("Box")},
    {"hem_example.step", N_("Hem")},
    {"dirty_geometry.step", N_("Split faces")},
    {"l_bracket.step", N_("L bracket")},
    {"u_channel.step", N_("U channel")},
    {"z_bracket.step", N_("Z bracket")},
};

GPtrArray *bs_list_samples(void)
{
    g_autofree char *folder = bs_find_own_file("data/samples", BS_DATADIR "/bendscope/samples");
    GPtrArray *files = g_ptr_array_new_with_free_func(g_object_unref);
    for (size_t i = 0; folder && i < G_N_ELEMENTS(samples); i++) {
        g_autofree char *path = g_build_filename(folder, samples[i].name, NULL);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            g_ptr_array_add(files, g_file_new_for_path(path));
    }
    return files;
}

char *bs_sample_title(GFile *sample)
{
    g_autofree char *name = bs_file_name(sample);
    for (size_t i = 0; i < G_N_ELEMENTS(samples); i++)
        if (g_str_equal(name, samples[i].name))
            return g_strdup(_(samples[i].title));
    return g_steal_pointer(&name);
}

GPtrArray *bs_list_recent_files(void)
{
    GPtrArray *files = g_ptr_array_new_with_free_func(g_object_unref);
    g_auto(GStrv) uris = g_settings_get_strv(bs_settings_get(), "recent-files");
    for (char **uri = uris; *uri; uri++) {
        g_autofree char *path = g_filename_from_uri(*uri, NULL, NULL);
        if (path && g_file_test(path, G_FILE_TEST_EXISTS))
            g_ptr_array_add(files, g_file_new_for_path(path));
    }
    return files;
}

/* Kept as URIs, because settings hold only UTF-8 and a path need not be. */
void bs_add_recent_file(GFile *file)
{
    g_autofree char *newest = g_file_get_uri(file);
    g_auto(GStrv) old = g_settings_get_strv(bs_settings_get(), "recent-files");
    const char *uris[MAX_RECENT_FILES + 1] = {newest};
    int count = 1;
    for (char **uri = old; *uri && count < MAX_RECENT_FILES; uri++)
        if (!g_str_equal(*uri, newest))
            uris[count++] = *uri;
    g_settings_set_strv(bs_settings_get(), "recent-files", uris);
}
