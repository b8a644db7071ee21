/* An analysis read back from its JSON. */
#pragma once

#include "kernel/analysis/analysis.h"

G_BEGIN_DECLS

/* `sheet` and `analysis` hold the members that json_keys.c lists, their lists and the warnings. They have
 * no solid behind them and are not reference-counted. The top side is the front. */
typedef struct {
    char *file, *part_name, *content_hash;
    BsSheet sheet;
    BsAnalysis analysis;
    BsIndices bend_order;
    double *bend_k;
} BsSavedAnalysis;

/* Fails with INVALID_INPUT if the text is damaged, of a newer format, or the record of a failed file. */
BsSavedAnalysis *bs_saved_analysis_parse(const void *bytes, gsize length, GError **error);
BsSavedAnalysis *bs_saved_analysis_load(const char *path, GError **error);
void bs_saved_analysis_free(BsSavedAnalysis *saved);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsSavedAnalysis, bs_saved_analysis_free)

/* Was it made from this body of this very file? Only then do its ids mean the same. */
bool bs_saved_analysis_matches(const BsSavedAnalysis *saved, const BsSheet *sheet);
/* Sets the base, the side and each bend's K, which the options then borrow. */
void bs_saved_analysis_apply(const BsSavedAnalysis *saved, BsOptions *options);

G_END_DECLS
