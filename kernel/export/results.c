#include "kernel/export/results.h"

#include "kernel/base/text.h"

BsResults *bs_results_new(const char *path, BsPart *part, BsFlat *flat, const BsResultsOptions *options)
{
    BsResults *results = g_new0(BsResults, 1);
    results->file = g_filename_display_name(path);
    results->part = bs_part_ref(part);
    results->flat = bs_flat_ref(flat);
    results->analysis = flat->analysis;
    results->sheet = flat->analysis->sheet;
    results->material = bs_material_for(results->sheet->body, options->material);

    gint64 start = g_get_monotonic_time();
    results->findings = bs_findings_new(flat, options->rules);
    results->verdicts = bs_panel_verdicts_new(flat, options->machine);
    gint64 checked = g_get_monotonic_time();
    if (options->order)
        results->order = bs_order_ref((BsOrder *)options->order);
    else if (options->bend_order)
        results->order = bs_order_evaluate(flat, options->bend_order, NULL);
    else
        results->order = bs_order_search(flat, NULL);
    results->checks_ms = (double)(checked - start) / 1000;
    results->order_ms = (double)(g_get_monotonic_time() - checked) / 1000;
    return results;
}

void bs_results_free(BsResults *results)
{
    if (!results)
        return;
    bs_order_unref(results->order);
    bs_panel_verdicts_free(results->verdicts);
    bs_findings_free(results->findings);
    bs_flat_unref(results->flat);
    bs_part_unref(results->part);
    g_free(results->file);
    g_free(results);
}

char *bs_sheet_title(const BsSheet *sheet)
{
    g_autofree char *part = bs_text_one_line(sheet->snapshot->part_name);
    g_autofree char *body = bs_text_one_line(sheet->body->name);
    if (sheet->snapshot->n_bodies == 1 || !*body || strcmp(part, body) == 0)
        return g_steal_pointer(&part);
    return *part ? g_strdup_printf("%s: %s", part, body) : g_steal_pointer(&body);
}
