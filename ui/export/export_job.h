/* What an export needs from the Document, copied so that it can run on another thread. */
#pragma once

#include "kernel/export/layers.h"
#include "render/drawing/pages.h"
#include "ui/document.h"

G_BEGIN_DECLS

typedef enum {
    BS_EXPORT_DXF,
    BS_EXPORT_SVG,
    BS_EXPORT_PDF,
    BS_EXPORT_CSV,
    BS_EXPORT_JSON,
    BS_EXPORT_DOT,
    BS_EXPORT_COUNT,
} BsExportFormat;

typedef struct BsExportJob BsExportJob;

BsExportJob *bs_export_job_new(BsDocument *document);
void bs_export_job_free(BsExportJob *job);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsExportJob, bs_export_job_free)

bool bs_export_job_write(const BsExportJob *job, BsExportFormat format, const char *path, GError **error);
/* The bend sheet on paper of any size, in points. */
BsPages *bs_export_job_lay_out(const BsExportJob *job, Vec2 paper);

/* The names in the preferences. */
BsLayers bs_settings_get_layers(GSettings *settings);
void bs_settings_set_layers(GSettings *settings, const BsLayers *layers);

G_END_DECLS
