#include "ui/export/export_job.h"

#include "kernel/base/files.h"
#include "kernel/export/analysis_json.h"
#include "kernel/export/bend_csv.h"
#include "kernel/export/fag_dot.h"
#include "kernel/export/flat_file.h"
#include "render/drawing/bend_sheet.h"
#include "ui/checks/check_settings.h"
#include "ui/checks/review.h"
#include "ui/format.h"

#include <gtk/gtk.h>

struct BsExportJob {
    char *source, *material;
    BsPart *part;
    BsFlat *flat;
    BsMeshSet *meshes;
    BsVerification *record;
    BsOrder *order;       /* NULL while the window is still working it out */
    BsIndices hand_order; /* empty unless there is one */
    BsRules rules;
    BsMachine machine;
    BsLayers layers;
    BsNotation notation;
    Vec2 paper;
};

BsLayers bs_settings_get_layers(GSettings *settings)
{
    BsLayers layers = bs_layers_default();
    g_autoptr(GVariant) names = g_settings_get_value(settings, "layer-names");
    for (BsLayer layer = 0; layer < BS_LAYER_COUNT; layer++) {
        const char *name;
        if (g_variant_lookup(names, bs_layer_term(layer).key, "&s", &name))
            bs_layers_rename(&layers, layer, name, NULL);
    }
    return layers;
}

void bs_settings_set_layers(GSettings *settings, const BsLayers *layers)
{
    GVariantBuilder names;
    g_variant_builder_init(&names, G_VARIANT_TYPE("a{ss}"));
    for (BsLayer layer = 0; layer < BS_LAYER_COUNT; layer++)
        g_variant_builder_add(&names, "{ss}", bs_layer_term(layer).key, layers->names[layer]);
    g_settings_set_value(settings, "layer-names", g_variant_builder_end(&names));
}

static BsVerification *copy_record(const BsVerification *record)
{
    BsVerification *copy = bs_verification_new(record->content_hash, record->body, record->n_bends);
    copy->tolerance_deg = record->tolerance_deg;
    for (int bend = 0; bend < record->n_bends; bend++) {
        copy->bends[bend] = record->bends[bend];
        copy->bends[bend].note = g_strdup(record->bends[bend].note);
    }
    return copy;
}

BsExportJob *bs_export_job_new(BsDocument *document)
{
    GSettings *settings = bs_document_get_settings(document);
    /* A base that is only under the pointer must not reach the shop. */
    bs_document_preview_base(document, BS_NONE);
    BsExportJob *job = g_new0(BsExportJob, 1);
    job->source = g_file_get_parse_name(bs_document_get_file(document));
    job->material = g_strdup(bs_document_get_material(document));
    job->part = bs_part_ref(bs_document_get_part(document));
    job->flat = bs_flat_ref(bs_document_get_flat(document));
    job->meshes = bs_mesh_set_ref(bs_document_get_meshes(document));
    job->record = copy_record(bs_document_get_record(document));
    if (bs_document_is_order_by_hand(document))
        bs_indices_append(&job->hand_order, bs_document_get_order(document));
    const BsOrder *order = bs_review_get_order(bs_review_for(document));
    job->order = order ? bs_order_ref((BsOrder *)order) : NULL;
    job->rules = bs_settings_get_rules(settings);
    job->machine = bs_settings_get_machine(settings);
    job->layers = bs_settings_get_layers(settings);
    job->notation = bs_document_notation(document);
    job->paper =
        g_str_equal(gtk_paper_size_get_default(), GTK_PAPER_NAME_LETTER) ? BS_PAPER_LETTER : BS_PAPER_A4;
    return job;
}

void bs_export_job_free(BsExportJob *job)
{
    g_free(job->source);
    g_free(job->material);
    bs_part_unref(job->part);
    bs_flat_unref(job->flat);
    bs_mesh_set_unref(job->meshes);
    bs_verification_free(job->record);
    g_clear_pointer(&job->order, bs_order_unref);
    bs_indices_clear(&job->hand_order);
    g_free(job);
}

static BsResults *gather_results(const BsExportJob *job)
{
    BsResultsOptions options = {job->material, &job->rules, &job->machine, job->order, job->hand_order.items};
    return bs_results_new(job->source, job->part, job->flat, &options);
}

static BsBendSheet bend_sheet(const BsExportJob *job, const BsResults *results, Vec2 paper)
{
    const BsMesh *mesh = &job->meshes->meshes[results->sheet->body_index];
    return (BsBendSheet){results, mesh, job->record, job->notation, paper};
}

BsPages *bs_export_job_lay_out(const BsExportJob *job, Vec2 paper)
{
    g_autoptr(BsResults) results = gather_results(job);
    BsBendSheet sheet = bend_sheet(job, results, paper);
    return bs_bend_sheet_lay_out(&sheet);
}

static bool write_results(const BsExportJob *job, BsExportFormat format, const char *path, GError **error)
{
    g_autoptr(BsResults) results = gather_results(job);
    if (format == BS_EXPORT_PDF) {
        BsBendSheet sheet = bend_sheet(job, results, job->paper);
        return bs_bend_sheet_save(&sheet, path, error);
    }
    g_autoptr(GString) text = g_string_new(NULL);
    if (format == BS_EXPORT_CSV) {
        bs_bend_csv_header(text);
        bs_results_to_csv(results, text);
    } else if (format == BS_EXPORT_JSON) {
        bs_results_to_json(results, text);
    } else {
        bs_results_to_dot(results, text);
    }
    return bs_write_file(path, text->str, -1, error);
}

bool bs_export_job_write(const BsExportJob *job, BsExportFormat format, const char *path, GError **error)
{
    if (format != BS_EXPORT_DXF && format != BS_EXPORT_SVG)
        return write_results(job, format, path, error);
    g_autofree char *text = format == BS_EXPORT_DXF ? bs_flat_to_dxf(job->flat, &job->layers, error)
                                                    : bs_flat_to_svg(job->flat, &job->layers, error);
    return text && bs_write_file(path, text, -1, error);
}
