#include "kernel/export/saved_analysis.h"

#include "kernel/base/json.h"
#include "kernel/base/text.h"
#include "kernel/export/analysis_json.h"
#include "kernel/export/json_fields.h"

#include <glib/gi18n-lib.h>

#define MAX_JSON_BYTES (256 << 20)

/* One array of structs, and the JSON list that it comes from. */
typedef struct {
    const char *key;
    const BsField *fields;
    gsize size;
    void *items; /* the address of the pointer to them */
    int *count;
} List;

#define N_LISTS 8

static List list_at(BsSavedAnalysis *saved, int index)
{
    BsSheet *s = &saved->sheet;
    BsAnalysis *a = &saved->analysis;
    List lists[N_LISTS] = {
        {"flanges", bs_flange_fields, sizeof(BsFlange), &s->flanges, &s->n_flanges},
        {"flanges", bs_flange_state_fields, sizeof(BsFlangeState), &a->flanges, &s->n_flanges},
        {"base_candidates", bs_candidate_fields, sizeof(BsBaseCandidate), &a->candidates, &s->n_flanges},
        {"bends", bs_bend_fields, sizeof(BsBend), &s->bends, &s->n_bends},
        {"bends", bs_bend_state_fields, sizeof(BsBendState), &a->bends, &s->n_bends},
        {"holes", bs_hole_fields, sizeof(BsHole), &s->holes, &s->n_holes},
        {"forms", bs_form_fields, sizeof(BsForm), &s->forms, &s->n_forms},
        {"features", bs_feature_fields, sizeof(BsFeature), &s->features, &s->n_features},
    };
    return lists[index];
}

/* A count of BS_NONE is not known yet; lists that share a count must agree. */
static bool read_list(JsonObject *root, List list, GError **error)
{
    JsonArray *array = bs_json_get_objects(root, list.key);
    int count = array ? (int)json_array_get_length(array) : 0;
    if (!array || (*list.count != BS_NONE && *list.count != count))
        return bs_json_bad_key(list.key, error);
    char *items = g_malloc0_n(count, list.size);
    memcpy(list.items, &items, sizeof items);
    *list.count = count;
    for (int i = 0; i < count; i++)
        if (!bs_fields_read(json_array_get_object_element(array, i), list.fields, items + i * list.size,
                            error))
            return false;
    return true;
}

static void clear_list(List list)
{
    char *items;
    memcpy(&items, list.items, sizeof items);
    for (int i = 0; items && i < *list.count; i++)
        bs_fields_clear(list.fields, items + i * list.size);
    g_free(items);
}

static bool read_text(JsonObject *object, const char *key, char **text, GError **error)
{
    return (bs_json_read_text(json_object_get_member(object, key), text) && *text) ||
           bs_json_bad_key(key, error);
}

/* A code from a later version is left out. */
static bool read_warnings(JsonObject *root, BsWarnings *warnings, GError **error)
{
    JsonArray *array = bs_json_get_objects(root, "warnings");
    for (guint i = 0; array && i < json_array_get_length(array); i++) {
        JsonObject *object = json_array_get_object_element(array, i);
        g_autofree char *name = NULL;
        g_autofree char *message = NULL;
        if (!read_text(object, "code", &name, error) || !read_text(object, "message", &message, error))
            return false;
        for (BsWarningCode code = 0; code < BS_WARNING_CODE_COUNT; code++)
            if (strcmp(name, bs_warning_name(code)) == 0)
                bs_warnings_add(warnings, code, "%s", message);
    }
    return array || bs_json_bad_key("warnings", error);
}

static bool lists_each_once(const BsIndices *list, int count)
{
    g_autofree bool *seen = g_new0(bool, count + 1);
    BS_EACH (id, *list) {
        if (id >= count || seen[id])
            return false;
        seen[id] = true;
    }
    return list->count == count;
}

static bool read_choices(JsonObject *root, BsSavedAnalysis *saved, GError **error)
{
    const BsSheet *sheet = &saved->sheet;
    if (sheet->body_index == BS_NONE)
        return bs_json_bad_key("body", error);
    if (saved->analysis.base_flange >= sheet->n_flanges)
        return bs_json_bad_key("base_flange", error);
    if (!bs_json_read_indices(json_object_get_member(root, "bend_order"), &saved->bend_order) ||
        !lists_each_once(&saved->bend_order, sheet->n_bends))
        return bs_json_bad_key("bend_order", error);
    saved->bend_k = g_new(double, sheet->n_bends);
    for (int bend = 0; bend < sheet->n_bends; bend++) {
        const BsBendState *state = &saved->analysis.bends[bend];
        saved->bend_k[bend] = state->k_factor;
        if (!(state->k_factor >= 0 && state->k_factor <= 1))
            return bs_json_bad_key("k_factor", error);
        if (state->fixed_flange >= sheet->n_flanges || state->moving_flange >= sheet->n_flanges ||
            state->parent_bend >= sheet->n_bends || state->joggle_partner >= sheet->n_bends)
            return bs_json_bad_key("bends", error);
    }
    return true;
}

static bool check_format(JsonObject *root, GError **error)
{
    int format;
    if (!bs_json_read_id(json_object_get_member(root, "format"), &format) || format < 1)
        return bs_refuse(error, _("This is not an analysis that Bendscope wrote"));
    if (format > BS_JSON_FORMAT)
        return bs_refuse(error, _("This analysis was written by a newer version of Bendscope"));
    return !json_object_has_member(root, "error") ||
           bs_refuse(error, _("This records a file that could not be read, and holds no analysis"));
}

static bool read_analysis(JsonObject *root, BsSavedAnalysis *saved, GError **error)
{
    if (!check_format(root, error) || !read_text(root, "file", &saved->file, error) ||
        !read_text(root, "part_name", &saved->part_name, error) ||
        !read_text(root, "content_hash", &saved->content_hash, error) ||
        !bs_fields_read(root, bs_sheet_fields, &saved->sheet, error) ||
        !bs_fields_read(root, bs_analysis_fields, &saved->analysis, error))
        return false;
    for (int i = 0; i < N_LISTS; i++)
        *list_at(saved, i).count = BS_NONE;
    for (int i = 0; i < N_LISTS; i++)
        if (!read_list(root, list_at(saved, i), error))
            return false;
    return read_warnings(root, &saved->analysis.warnings, error) && read_choices(root, saved, error);
}

static BsSavedAnalysis *parse_text(const char *text, GError **error)
{
    g_autoptr(JsonObject) object = bs_json_parse_object(text);
    if (!object) {
        bs_refuse(error, _("This is not the JSON of one part: it is damaged, cut short, or holds several"));
        return NULL;
    }
    g_autoptr(BsSavedAnalysis) saved = g_new0(BsSavedAnalysis, 1);
    saved->analysis.sheet = &saved->sheet;
    return read_analysis(object, saved, error) ? g_steal_pointer(&saved) : NULL;
}

BsSavedAnalysis *bs_saved_analysis_parse(const void *bytes, gsize length, GError **error)
{
    g_autofree char *text = bs_decode_text(bytes, length);
    return parse_text(text, error);
}

BsSavedAnalysis *bs_saved_analysis_load(const char *path, GError **error)
{
    g_autofree char *text = bs_read_text_file(path, MAX_JSON_BYTES, error);
    BsSavedAnalysis *saved = text ? parse_text(text, error) : NULL;
    g_autofree char *name = g_filename_display_basename(path);
    if (text && !saved)
        g_prefix_error(error, "%s: ", name);
    return saved;
}

void bs_saved_analysis_free(BsSavedAnalysis *saved)
{
    if (!saved)
        return;
    for (int i = 0; i < N_LISTS; i++)
        clear_list(list_at(saved, i));
    bs_fields_clear(bs_sheet_fields, &saved->sheet);
    bs_warnings_clear(&saved->analysis.warnings);
    bs_indices_clear(&saved->bend_order);
    g_free(saved->bend_k);
    g_free(saved->file);
    g_free(saved->part_name);
    g_free(saved->content_hash);
    g_free(saved);
}

bool bs_saved_analysis_matches(const BsSavedAnalysis *saved, const BsSheet *sheet)
{
    return g_strcmp0(saved->content_hash, sheet->snapshot->content_hash) == 0 &&
           saved->sheet.body_index == sheet->body_index && saved->sheet.n_flanges == sheet->n_flanges &&
           saved->sheet.n_bends == sheet->n_bends;
}

void bs_saved_analysis_apply(const BsSavedAnalysis *saved, BsOptions *options)
{
    options->base_flange = saved->analysis.base_flange;
    options->flip = saved->analysis.flipped;
    options->bend_k = saved->bend_k;
}
