#include "kernel/store/choices.h"

#include "kernel/analysis/analysis.h"
#include "kernel/store/stored_file.h"

BsChoices *bs_choices_new(int n_bends)
{
    BsChoices *choices = g_new0(BsChoices, 1);
    choices->base_flange = BS_NONE;
    choices->n_bends = n_bends;
    choices->bend_k = g_new(double, n_bends);
    for (int bend = 0; bend < n_bends; bend++)
        choices->bend_k[bend] = BS_K_AUTOMATIC;
    return choices;
}

BsChoices *bs_choices_copy(const BsChoices *choices)
{
    BsChoices *copy = g_memdup2(choices, sizeof *choices);
    copy->material = g_strdup(choices->material);
    copy->bend_k = g_memdup2(choices->bend_k, choices->n_bends * sizeof(double));
    copy->order = (BsIndices){0};
    bs_indices_append(&copy->order, &choices->order);
    return copy;
}

void bs_choices_free(BsChoices *choices)
{
    if (!choices)
        return;
    bs_indices_clear(&choices->order);
    g_free(choices->bend_k);
    g_free(choices->material);
    g_free(choices);
}

static char *choices_path(const BsSheet *sheet)
{
    return bs_stored_path("choices", sheet->snapshot->content_hash, sheet->body_index);
}

static bool get_index(JsonObject *object, const char *name, int count, int *index)
{
    JsonNode *node = json_object_get_member(object, name);
    return !node || (bs_json_read_id(node, index) && *index < count);
}

static bool read_bends(JsonArray *bends, BsChoices *choices)
{
    g_autofree int *bend_at = bs_ints_new(choices->n_bends, BS_NONE);
    for (int bend = 0; bend < choices->n_bends; bend++) {
        JsonObject *object = json_array_get_object_element(bends, bend);
        double *k = &choices->bend_k[bend];
        int position = BS_NONE;
        if (!bs_json_get_number(object, "k_factor", k) || (*k != BS_K_AUTOMATIC && (*k < 0 || *k > 1)) ||
            !get_index(object, "position", choices->n_bends, &position))
            return false;
        if (position != BS_NONE)
            bend_at[position] = bend;
    }
    for (int position = 0; position < choices->n_bends; position++)
        if (bend_at[position] != BS_NONE)
            bs_indices_add(&choices->order, bend_at[position]);
    return choices->order.count == 0 || choices->order.count == choices->n_bends;
}

BsChoices *bs_choices_load(const BsSheet *sheet, GError **error)
{
    g_autofree char *path = choices_path(sheet);
    g_autoptr(GError) cause = NULL;
    g_autoptr(JsonObject) object = bs_stored_read(path, sheet->n_bends, &cause);
    if (cause) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return NULL;
    }
    g_autoptr(BsChoices) choices = bs_choices_new(sheet->n_bends);
    bool sound = !object || (get_index(object, "base_flange", sheet->n_flanges, &choices->base_flange) &&
                             bs_json_get_flag(object, "flip", &choices->flip) &&
                             bs_json_dup_text(object, "material", &choices->material) &&
                             read_bends(bs_stored_get_bends(object, sheet->n_bends), choices));
    return sound || bs_stored_damaged(path, error) ? g_steal_pointer(&choices) : NULL;
}

bool bs_choices_save(const BsChoices *choices, const BsSheet *sheet, GError **error)
{
    g_autoptr(JsonObject) object = bs_stored_object_new(choices->n_bends);
    if (choices->base_flange != BS_NONE)
        json_object_set_int_member(object, "base_flange", choices->base_flange);
    json_object_set_boolean_member(object, "flip", choices->flip);
    if (choices->material)
        json_object_set_string_member(object, "material", choices->material);

    JsonArray *bends = json_object_get_array_member(object, "bends");
    for (int bend = 0; bend < choices->n_bends; bend++) {
        JsonObject *entry = json_object_new();
        if (choices->bend_k[bend] != BS_K_AUTOMATIC)
            json_object_set_double_member(entry, "k_factor", choices->bend_k[bend]);
        json_array_add_object_element(bends, entry);
    }
    BS_EACH (bend, choices->order)
        json_object_set_int_member(json_array_get_object_element(bends, bend), "position", bend_at);

    g_autofree char *path = choices_path(sheet);
    g_autoptr(BsChoices) old = bs_choices_load(sheet, NULL);
    return bs_stored_write(path, object, !old, error);
}
