#include "app/cli/batch.h"
#include "app/cli/inputs.h"
#include "app/cli/opened.h"
#include "app/cli/summary.h"
#include "app/cli/values.h"
#include "kernel/base/files.h"
#include "kernel/export/analysis_json.h"
#include "kernel/export/bend_csv.h"
#include "kernel/export/fag_dot.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>

typedef void (*Format)(const BsResults *results, GString *text);

typedef struct {
    GString *text;
    char *not_sheet; /* the reason */
    BsWarnings warnings;
} Outcome;

typedef struct {
    const BsRequest *request;
    Format format;
    GArray *inputs;
    Outcome *outcomes;
    GString *pending; /* not yet written */
    int n_read;
    BsExit status;
} Run;

static void analyse_input(int index, GCancellable *cancellable, gpointer data)
{
    Run *run = data;
    BsInput *input = &g_array_index(run->inputs, BsInput, index);
    Outcome *outcome = &run->outcomes[index];
    g_auto(BsOpened) opened = {0};
    if (input->error || !bs_opened_load(&opened, run->request, input->path, cancellable, &input->error))
        return;
    g_autoptr(BsResults) results = bs_opened_results(&opened, run->request, input->path);
    outcome->text = g_string_new(NULL);
    outcome->not_sheet = g_strdup(results->sheet->reason);
    bs_warnings_append(&outcome->warnings, &results->analysis->warnings);
    run->format(results, outcome->text);
}

static void clear_outcome(Outcome *outcome)
{
    if (outcome->text)
        g_string_free(outcome->text, TRUE);
    g_free(outcome->not_sheet);
    bs_warnings_clear(&outcome->warnings);
    *outcome = (Outcome){0};
}

/* Of several statuses the lowest wins: a file error, then wrong usage, then not sheet metal. */
static void note_status(Run *run, BsExit status)
{
    if (run->status == BS_EXIT_DONE || status < run->status)
        run->status = status;
}

static void deliver_failure(Run *run, const BsInput *input)
{
    note_status(run, bs_cli_fail(input->path, input->error));
    if (run->format == bs_results_to_json)
        bs_failure_to_json(input->path, input->error, run->pending);
}

static void deliver_outcome(Run *run, const char *path, const Outcome *outcome)
{
    if (run->format == bs_results_to_summary && run->n_read > 0)
        g_string_append_c(run->pending, '\n');
    run->n_read++;
    g_string_append_len(run->pending, outcome->text->str, (gssize)outcome->text->len);
    if (outcome->not_sheet)
        note_status(run, BS_EXIT_NOT_SHEET);
    if (run->format == bs_results_to_json || run->format == bs_results_to_summary)
        return;
    bs_cli_warn(path, &outcome->warnings);
    if (outcome->not_sheet)
        bs_cli_say(path, _("Not sheet metal: %s"), outcome->not_sheet);
}

static bool flush_pending(Run *run)
{
    bool written = fputs(run->pending->str, stdout) >= 0 && fflush(stdout) == 0;
    if (!written && errno != EPIPE)
        bs_cli_say(NULL, _("Could not write the output: %s"), g_strerror(errno));
    if (!written)
        note_status(run, BS_EXIT_FILE_ERROR);
    g_string_truncate(run->pending, 0);
    return written;
}

static bool deliver_input(int index, gpointer data)
{
    Run *run = data;
    const BsInput *input = &g_array_index(run->inputs, BsInput, index);
    if (input->error)
        deliver_failure(run, input);
    else
        deliver_outcome(run, input->path, &run->outcomes[index]);
    clear_outcome(&run->outcomes[index]);
    return run->request->output || flush_pending(run);
}

static BsExit analyse_all(const BsRequest *request, Format format, char **paths)
{
    g_autoptr(GArray) inputs = bs_inputs_collect(paths);
    g_autoptr(GString) pending = g_string_new(NULL);
    g_autofree Outcome *outcomes = g_new0(Outcome, inputs->len);
    Run run = {request, format, inputs, outcomes, pending, 0, BS_EXIT_DONE};
    if (format == bs_results_to_csv)
        bs_bend_csv_header(pending);
    bs_batch_run((int)inputs->len, request->jobs, analyse_input, deliver_input, &run);
    for (guint i = 0; i < inputs->len; i++)
        clear_outcome(&outcomes[i]);

    /* A run that read nothing must not replace the results of an earlier one. */
    g_autoptr(GError) error = NULL;
    if (request->output && run.n_read > 0 && !bs_write_file(request->output, pending->str, -1, &error))
        return bs_cli_fail(NULL, error);
    return run.status;
}

static gboolean take_jobs(const char *option, const char *value, gpointer request, GError **error)
{
    return bs_value_whole(option, value, 1, 256, &((BsRequest *)request)->jobs, error);
}

BsExit bs_cli_analyze(GOptionContext *context, char **arguments)
{
    gboolean json = FALSE, csv = FALSE, dot = FALSE;
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print one JSON object a line"), NULL},
        {"csv", 0, 0, G_OPTION_ARG_NONE, &csv, N_("Print the bend table as CSV"), NULL},
        {"dot", 0, 0, G_OPTION_ARG_NONE, &dot, N_("Print the graph of flanges and bends for Graphviz"), NULL},
        BS_CALLBACK_OPTION("jobs", 'j', take_jobs, N_("Files to read at once (one for each core)"), "N"),
        BS_RULE_OPTION,
        BS_MACHINE_OPTION,
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(BsRequest) request = bs_request_new();
    g_auto(GStrv) paths = NULL;
    BsExit status = bs_request_parse(request, context, entries, arguments, &paths);
    if (status != BS_EXIT_DONE)
        return status;
    if (json + csv + dot > 1)
        return bs_cli_wrong_usage(_("Give only one of --json, --csv and --dot"));
    if (request->output && bs_is_step_name(request->output))
        return bs_cli_wrong_usage(_("-o names the file to write, which cannot be a STEP file"));
    if (g_strcmp0(request->output, "-") == 0)
        g_clear_pointer(&request->output, g_free);
    Format format = json  ? bs_results_to_json
                    : csv ? bs_results_to_csv
                    : dot ? bs_results_to_dot
                          : bs_results_to_summary;
    return analyse_all(request, format, paths);
}
