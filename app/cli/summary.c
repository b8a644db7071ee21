#include "app/cli/summary.h"

#include "app/cli/grid.h"
#include "kernel/base/text.h"
#include "kernel/export/wording.h"

#include <glib/gi18n-lib.h>

#define MAX_GROUPS 12 /* of holes or findings; the JSON has them all */
#define MAX_CANDIDATES 3

static const BsNotation metric = {0};

static void append_section(GString *text, const char *title, const char *rows, const char *alignment)
{
    if (!*rows)
        return;
    g_string_append_printf(text, "\n%s\n", title);
    bs_grid_append(text, rows, alignment);
}

static void append_facts(GString *text, const BsResults *results)
{
    g_autoptr(GString) rows = g_string_new(NULL);
    g_autoptr(GArray) facts = bs_results_facts(results, metric);
    g_autofree char *title = bs_sheet_title(results->sheet);
    g_string_append_printf(rows, "%s\t%s\n", _("Part"), title);
    for (guint i = 0; i < facts->len; i++) {
        const BsFact *fact = &g_array_index(facts, BsFact, i);
        g_string_append_printf(rows, "%s\t%s\n", fact->name, fact->value);
    }
    bs_grid_append(text, rows->str, "ll");
}

static void append_bodies(GString *text, const BsResults *results)
{
    g_autoptr(GString) rows = g_string_new(NULL);
    for (int i = 0; i < results->part->n_bodies && results->part->n_bodies > 1; i++) {
        const BsSheet *sheet = results->part->sheets[i];
        g_autofree char *name = bs_text_one_line(sheet->body->name);
        g_string_append_printf(rows, "%s%d\t%d ×\t%s\t%s\n", sheet == results->sheet ? "* " : "", i,
                               sheet->body->n_instances, bs_kind_term(sheet->kind).label, name);
    }
    append_section(text, _("Bodies (choose with --body)"), rows->str, "rrll");
}

static void append_bend(GString *rows, const BsResults *results, int id)
{
    const BsBend *bend = &results->sheet->bends[id];
    const BsBendState *state = &results->analysis->bends[id];
    g_autofree char *remarks = bs_bend_remarks(results, id);
    g_string_append_printf(
        rows, "%d\tB%d\t%s\t%s°\t%s°\t%s\t%s\t%s\t%s\t%s\t%s\n", results->order->position[id] + 1, id + 1,
        bs_direction_term(state->direction).label, bs_number_padded(bend->angle_deg, 1).text,
        bs_number_padded(state->opening_deg, 1).text, bs_number_padded(bend->inner_radius, 2).text,
        bs_number_padded(bend->length, 2).text,
        state->moving_flange == BS_NONE ? "-" : bs_number_padded(state->flange_length, 2).text,
        bs_number_padded(state->k_factor, 3).text, bs_number_padded(state->deduction, 2).text, remarks);
}

static void append_bends(GString *text, const BsResults *results)
{
    if (results->sheet->n_bends == 0)
        return;
    g_autoptr(GString) rows = g_string_new(
        _("Step\tBend\tDirection\tBend angle\tOpening\tRadius\tLength\tFlange\tK\tDeduction\t\n"));
    for (int i = 0; i < results->order->n_bends; i++)
        append_bend(rows, results, results->order->bends[i]);
    append_section(text, _("Bends (mm; inside radius, outside flange length)"), rows->str, "rllrrrrrrrl");
    g_string_append_printf(text, "  %s\n  %s\n", bs_order_status_term(results->order->status).label,
                           bs_order_caveat());
}

static void append_omitted(GString *text, int count)
{
    if (count > MAX_GROUPS)
        g_string_append_printf(text, _("  … and %d more, which --json lists\n"), count - MAX_GROUPS);
}

static void append_candidates(GString *text, const BsResults *results)
{
    if (results->sheet->n_bends == 0)
        return;
    g_autoptr(GString) rows = g_string_new(NULL);
    for (int rank = 0; rank < results->sheet->n_flanges; rank++) {
        const BsBaseCandidate *candidate = &results->analysis->candidates[rank];
        const BsPanelVerdict *verdict = &results->verdicts->items[candidate->flange];
        bool is_base = candidate->flange == results->analysis->base_flange;
        if (rank >= MAX_CANDIDATES && !is_base && !verdict->fits)
            continue;
        g_autofree char *summary = bs_panel_verdict_summary(verdict);
        g_string_append_printf(rows, "%sF%d\t%s\t%s\n", is_base ? "* " : "", candidate->flange + 1,
                               bs_number_padded(candidate->score, 2).text, summary);
    }
    append_section(text, _("Best bases, with score and panel bender’s verdict (choose with --base)"),
                   rows->str, "rrl");
}

static void append_tallies(GString *text, const BsResults *results)
{
    g_autoptr(GArray) tallies = bs_results_tallies(results, metric);
    g_autoptr(GString) rows = g_string_new(NULL);
    for (guint i = 0; i < MIN(tallies->len, MAX_GROUPS); i++) {
        const BsTally *tally = &g_array_index(tallies, BsTally, i);
        g_string_append_printf(rows, "%d ×\t%s\n", tally->count, tally->text);
    }
    append_section(text, _("Holes, forms and features"), rows->str, "rl");
    append_omitted(text, (int)tallies->len);
}

static void append_findings(GString *text, const BsFindings *findings)
{
    g_autoptr(GString) rows = g_string_new(NULL);
    for (int i = 0; i < MIN(findings->n_groups, MAX_GROUPS); i++) {
        const BsFinding *finding = &findings->items[findings->groups[i].first];
        g_autofree char *features = bs_finding_features(finding);
        g_autofree char *values = bs_finding_values(finding, NULL, NULL);
        g_string_append_printf(rows, "%d ×\t%s\t%s%s\t%s\n", findings->groups[i].count,
                               bs_rule_term(finding->rule).label, features,
                               findings->groups[i].count > 1 ? ", …" : "", values);
    }
    append_section(text, _("Findings"), rows->str, "rlll");
    append_omitted(text, findings->n_groups);
}

static void append_warnings(GString *text, const BsWarnings *warnings)
{
    g_autoptr(GString) rows = g_string_new(NULL);
    for (int i = 0; i < warnings->count; i++) {
        g_autofree char *message = bs_text_one_line(warnings->items[i].message);
        g_string_append_printf(rows, "%s\t%s\n", bs_warning_name(warnings->items[i].code), message);
    }
    append_section(text, _("Warnings"), rows->str, "ll");
}

void bs_results_to_summary(const BsResults *results, GString *text)
{
    g_autofree char *file = bs_text_one_line(results->file);
    g_string_append_printf(text, "%s\n", file);
    append_facts(text, results);
    append_bodies(text, results);
    append_bends(text, results);
    append_candidates(text, results);
    append_tallies(text, results);
    append_findings(text, results->findings);
    append_warnings(text, &results->analysis->warnings);
}
