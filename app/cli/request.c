#include "app/cli/request.h"

#include "app/cli/values.h"
#include "kernel/analysis/material.h"
#include "kernel/base/text.h"

#include <glib/gi18n-lib.h>
#include <sys/stat.h>

BsRequest *bs_request_new(void)
{
    BsRequest *request = g_new0(BsRequest, 1);
    request->body = BS_NONE;
    request->options = bs_options_default();
    request->bend_ks = g_array_new(FALSE, FALSE, sizeof(BsBendK));
    request->rules = bs_rules_default();
    request->machine = bs_machine_example();
    request->layers = bs_layers_default();
    request->import = bs_import_options_default();
    request->jobs = (int)g_get_num_processors();
    return request;
}

void bs_request_free(BsRequest *request)
{
    g_array_unref(request->bend_ks);
    bs_k_table_free(request->k_table);
    bs_saved_analysis_free(request->saved);
    g_free(request->output);
    g_free(request->k_table_path);
    g_free(request->saved_path);
    g_free(request->material);
    g_free(request);
}

static gboolean take_flag(const char *option, const char *value, gpointer data, GError **error)
{
    BsRequest *request = data;
    (void)value, (void)error;
    if (strcmp(option, "--flip") == 0)
        request->options.flip = true;
    else
        request->import.use_cache = false;
    return TRUE;
}

static gboolean take_body(const char *option, const char *value, gpointer data, GError **error)
{
    return bs_value_whole(option, value, 0, G_MAXINT, &((BsRequest *)data)->body, error);
}

static gboolean take_base(const char *option, const char *value, gpointer data, GError **error)
{
    return bs_value_id(option, value, 'F', &((BsRequest *)data)->options.base_flange, error);
}

static gboolean take_k_factor(const char *option, const char *value, gpointer data, GError **error)
{
    return bs_value_number(option, value, 0, 1, &((BsRequest *)data)->options.k_factor, error);
}

static gboolean take_bend_k(const char *option, const char *value, gpointer data, GError **error)
{
    BsBendK entry;
    g_auto(GStrv) pair = bs_value_pair(option, value, "B3=0.42", error);
    if (!pair || !bs_value_id(option, pair[0], 'B', &entry.bend, error) ||
        !bs_value_number(option, pair[1], 0, 1, &entry.k_factor, error))
        return FALSE;
    g_array_append_val(((BsRequest *)data)->bend_ks, entry);
    return TRUE;
}

static gboolean take_material(const char *option, const char *value, gpointer data, GError **error)
{
    BsRequest *request = data;
    BsMaterial material;
    g_free(request->material);
    request->material = g_strdup(value);
    if (bs_material_parse(value, &material))
        return TRUE;
    g_autoptr(GString) keys = g_string_new(NULL);
    for (int i = 0; i < bs_material_count(); i++)
        g_string_append_printf(keys, "%s, ", bs_material_preset(i).key);
    return bs_cli_bad_value(error, _("%s takes %sor a density in g/cm³, not “%s”"), option, keys->str, value);
}

static gboolean take_weights(const char *option, const char *value, gpointer data, GError **error)
{
    double w[4];
    if (!bs_value_list(value, 4, w) || MIN(MIN(w[0], w[1]), MIN(w[2], w[3])) < 0 ||
        MAX(MAX(w[0], w[1]), MAX(w[2], w[3])) > 1 || w[0] + w[1] + w[2] + w[3] == 0)
        return bs_cli_bad_value(error,
                                _("%s takes four weights from 0 to 1, not all 0, such as %s; not “%s”"),
                                option, "0.3,0.3,0.2,0.2", value);
    ((BsRequest *)data)->options.weights = (BsScoreParts){w[0], w[1], w[2], w[3]};
    return TRUE;
}

static gboolean take_normal(const char *option, const char *value, gpointer data, GError **error)
{
    double v[3] = {0, 0, 0};
    int axis = strlen(value) == 1 ? g_ascii_tolower(*value) - 'x' : BS_NONE;
    if (axis >= 0 && axis < 3)
        v[axis] = 1;
    else if (!bs_value_list(value, 3, v) || !isnormal(vec3_length(vec3(v[0], v[1], v[2]))))
        return bs_cli_bad_value(error, _("%s takes x, y, z or a direction such as 0,1,1; not “%s”"), option,
                                value);
    ((BsRequest *)data)->options.preferred_normal = vec3_unit(vec3(v[0], v[1], v[2]));
    return TRUE;
}

static gboolean take_hem_opening(const char *option, const char *value, gpointer data, GError **error)
{
    return bs_value_number(option, value, 0, 88, &((BsRequest *)data)->options.hem_opening_deg, error);
}

static gboolean take_limit(const char *option, const char *value, gpointer data, GError **error)
{
    BsImportLimits *limits = &((BsRequest *)data)->import.limits;
    int *limit = strcmp(option, "--max-file-mb") == 0   ? &limits->max_file_mb
                 : strcmp(option, "--max-faces") == 0   ? &limits->max_faces
                 : strcmp(option, "--max-seconds") == 0 ? &limits->max_seconds
                                                        : &limits->max_memory_mb;
    return bs_value_whole(option, value, 1, 10000000, limit, error);
}

static void add_shared_entries(BsRequest *request, GOptionGroup *group)
{
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &request->output, N_("Write to this file"), N_("OUT")},
        BS_CALLBACK_OPTION("body", 0, take_body, N_("Use the body with this index, from 0"), "N"),
        BS_CALLBACK_OPTION("base", 0, take_base, N_("Base flange: a label such as F3, or its id, 2"),
                           N_("FLANGE")),
        {"flip", 0, G_OPTION_FLAG_NO_ARG, G_OPTION_ARG_CALLBACK, take_flag, N_("Put the other side on top"),
         NULL},
        BS_CALLBACK_OPTION("k-factor", 0, take_k_factor, N_("One K-factor for every bend, 0 to 1"), "K"),
        {"k-table", 0, 0, G_OPTION_ARG_FILENAME, &request->k_table_path,
         N_("Take K-factors from a CSV table"), N_("FILE")},
        BS_CALLBACK_OPTION("bend-k", 0, take_bend_k, N_("K-factor of one bend, such as B3=0.42; repeatable"),
                           N_("BEND=K")),
        {"like", 0, 0, G_OPTION_ARG_FILENAME, &request->saved_path,
         N_("Take body, base, side, K and order from an analysis"), N_("FILE.json")},
        BS_CALLBACK_OPTION("material", 0, take_material, N_("steel, stainless, aluminium... or a density"),
                           N_("NAME")),
        BS_CALLBACK_OPTION("weights", 0, take_weights, N_("Base score: area, bends, centrality, alignment"),
                           "A,B,C,D"),
        BS_CALLBACK_OPTION("preferred-normal", 0, take_normal,
                           N_("Where a base should face: x, y, z or X,Y,Z"), N_("AXIS")),
        BS_CALLBACK_OPTION("hem-opening", 0, take_hem_opening, N_("Opening below which a bend is a hem (45)"),
                           N_("DEGREES")),
        {"no-cache", 0, G_OPTION_FLAG_NO_ARG, G_OPTION_ARG_CALLBACK, take_flag,
         N_("Neither read nor write the cache"), NULL},
        BS_CALLBACK_OPTION("max-file-mb", 0, take_limit, N_("Largest file, after decompression (256)"), "N"),
        BS_CALLBACK_OPTION("max-faces", 0, take_limit, N_("Most faces in a file (200000)"), "N"),
        BS_CALLBACK_OPTION("max-seconds", 0, take_limit, N_("Longest time for reading a file (120)"), "N"),
        BS_CALLBACK_OPTION("max-memory-mb", 0, take_limit, N_("Most memory for reading a file (4096)"), "N"),
        G_OPTION_ENTRY_NULL,
    };
    g_option_group_add_entries(group, entries);
}

static bool is_same_file(const char *a, const char *b)
{
    struct stat first, second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

/* The analysis given to --like is left out: writing it again is how it is brought up to date. */
static bool would_replace_input(const BsRequest *request, char **paths)
{
    for (char **path = paths; *path; path++)
        if (is_same_file(request->output, *path))
            return true;
    return is_same_file(request->output, request->k_table_path);
}

static BsExit read_named_files(BsRequest *request)
{
    g_autoptr(GError) error = NULL;
    const BsOptions *options = &request->options;
    bool has_k = options->k_factor != BS_K_AUTOMATIC;
    if (request->k_table_path && has_k)
        return bs_cli_wrong_usage(_("Give --k-factor or --k-table, not both"));
    if (request->saved_path && (has_k || request->k_table_path || options->flip ||
                                options->base_flange != BS_NONE || request->body != BS_NONE))
        return bs_cli_wrong_usage(_("--like already sets --body, --base, --flip and the K-factors"));
    if (request->k_table_path)
        request->options.k_table = request->k_table = bs_k_table_load(request->k_table_path, &error);
    if (request->saved_path)
        request->saved = bs_saved_analysis_load(request->saved_path, &error);
    return error ? bs_cli_fail(NULL, error) : BS_EXIT_DONE;
}

BsExit bs_request_parse(BsRequest *request, GOptionContext *context, const GOptionEntry *own_entries,
                        char **arguments, char ***paths)
{
    GOptionGroup *group = g_option_group_new("", "", "", request, NULL);
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    g_option_group_add_entries(group, own_entries);
    add_shared_entries(request, group);
    g_option_context_set_main_group(context, group);
    *paths = bs_cli_parse(context, arguments);
    if (!*paths)
        return BS_EXIT_USAGE;
    if (!**paths)
        return bs_cli_wrong_usage(_("No STEP file was given"));
    if (would_replace_input(request, *paths))
        return bs_cli_wrong_usage(_("-o names a file that is to be read, which would be lost"));
    return read_named_files(request);
}
