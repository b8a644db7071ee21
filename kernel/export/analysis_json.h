/* The analysis as JSON: one object on one line, in millimetres and degrees. */
#pragma once

#include "kernel/export/results.h"

G_BEGIN_DECLS

/* Rises only when a key changes its meaning. New keys may appear at any time. */
#define BS_JSON_FORMAT 1

/* Each appends one line. */
void bs_results_to_json(const BsResults *results, GString *json);
void bs_failure_to_json(const char *path, const GError *error, GString *json);

G_END_DECLS
