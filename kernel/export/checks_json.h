/* The checks' share of the JSON. Each adds members to the object that is open. */
#pragma once

#include "kernel/export/results.h"

G_BEGIN_DECLS

void bs_json_findings(GString *json, const BsResults *results);
void bs_json_order(GString *json, const BsResults *results);
void bs_json_bend_step(GString *json, const BsResults *results, int bend);
void bs_json_panel_verdict(GString *json, const BsResults *results, int flange);

G_END_DECLS
