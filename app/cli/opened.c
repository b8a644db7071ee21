#include "app/cli/opened.h"

#include <glib/gi18n-lib.h>

static BsSheet *choose_sheet(const BsPart *part, const BsRequest *request, GError **error)
{
    int body = request->saved ? request->saved->sheet.body_index : request->body;
    BsSheet *sheet = body < part->n_bodies ? part->sheets[body == BS_NONE ? part->default_body : body] : NULL;
    if (request->saved && !(sheet && bs_saved_analysis_matches(request->saved, sheet)))
        bs_cli_bad_value(error, _("The analysis given to --like is of another file, or of another revision"));
    else if (!sheet)
        bs_cli_bad_value(error, _("There is no body %d: the last is %d"), body, part->n_bodies - 1);
    else
        return sheet;
    return NULL;
}

static bool check_id(int id, int count, char letter, GError **error)
{
    if (id < count)
        return true;
    if (count == 0)
        return bs_cli_bad_value(error, _("There is no %c%d (id %d): this body has none"), letter, id + 1, id);
    return bs_cli_bad_value(error, _("There is no %c%d (id %d): the last is %c%d (id %d)"), letter, id + 1,
                            id, letter, count, count - 1);
}

static BsAnalysis *analyse(BsSheet *sheet, const BsRequest *request, GError **error)
{
    BsOptions options = request->options;
    if (request->saved)
        bs_saved_analysis_apply(request->saved, &options);
    /* That a body is not sheet metal matters more than that it lacks the flange. */
    if (sheet->kind == BS_KIND_NOT_SHEET)
        return bs_analysis_new(sheet, &options);
    if (!check_id(options.base_flange, sheet->n_flanges, 'F', error))
        return NULL;

    g_autofree double *bend_k = g_new(double, sheet->n_bends);
    for (int bend = 0; bend < sheet->n_bends; bend++)
        bend_k[bend] = options.bend_k ? options.bend_k[bend] : BS_K_AUTOMATIC;
    for (guint i = 0; i < request->bend_ks->len; i++) {
        BsBendK entry = g_array_index(request->bend_ks, BsBendK, i);
        if (!check_id(entry.bend, sheet->n_bends, 'B', error))
            return NULL;
        bend_k[entry.bend] = entry.k_factor;
    }
    options.bend_k = bend_k;
    return bs_analysis_new(sheet, &options);
}

bool bs_opened_load(BsOpened *opened, const BsRequest *request, const char *path, GCancellable *cancellable,
                    GError **error)
{
    g_autoptr(BsImport) import = bs_import_new(path, &request->import, cancellable);
    g_autoptr(BsSnapshot) snapshot = bs_import_read_snapshot(import, error);
    if (!snapshot)
        return false;
    opened->part = bs_part_new(snapshot);
    BsSheet *sheet = choose_sheet(opened->part, request, error);
    g_autoptr(BsAnalysis) analysis = sheet ? analyse(sheet, request, error) : NULL;
    if (!analysis)
        return false;
    opened->flat = bs_flat_new(analysis);
    if (request->import.want_meshes)
        opened->meshes = bs_import_read_meshes(import, error);
    return opened->meshes || !request->import.want_meshes;
}

void bs_opened_clear(BsOpened *opened)
{
    g_clear_pointer(&opened->meshes, bs_mesh_set_unref);
    g_clear_pointer(&opened->flat, bs_flat_unref);
    g_clear_pointer(&opened->part, bs_part_unref);
}

BsResults *bs_opened_results(const BsOpened *opened, const BsRequest *request, const char *path)
{
    BsResultsOptions options = {request->material, &request->rules, &request->machine, NULL, NULL};
    if (request->saved)
        options.bend_order = request->saved->bend_order.items;
    return bs_results_new(path, opened->part, opened->flat, &options);
}
