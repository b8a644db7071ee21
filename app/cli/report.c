#include "app/cli/opened.h"
#include "app/cli/values.h"
#include "render/drawing/bend_sheet.h"

#include <glib/gi18n-lib.h>

static BsVerification *load_record(const BsSheet *sheet, const char *path)
{
    g_autoptr(GError) error = NULL;
    BsVerification *record =
        bs_verification_load(sheet->snapshot->content_hash, sheet->body_index, sheet->n_bends, &error);
    if (!record)
        bs_cli_say(path, _("warning: the verification record is left blank. %s"), error->message);
    return record;
}

static BsExit write_report(const BsRequest *request, const char *path, BsBendSheet page, bool blank)
{
    g_autoptr(GError) error = NULL;
    g_auto(BsOpened) opened = {0};
    if (!bs_opened_load(&opened, request, path, NULL, &error))
        return bs_cli_fail(path, error);
    g_autoptr(BsResults) results = bs_opened_results(&opened, request, path);
    g_autoptr(BsVerification) record = blank ? NULL : load_record(results->sheet, path);
    page.results = results;
    page.mesh = &opened.meshes->meshes[results->sheet->body_index];
    page.record = record;
    bs_cli_warn(path, &results->analysis->warnings);
    if (!bs_bend_sheet_save(&page, request->output, &error))
        return bs_cli_fail(NULL, error);
    if (results->sheet->kind != BS_KIND_NOT_SHEET)
        return BS_EXIT_DONE;
    bs_cli_say(path, _("Not sheet metal: %s"), results->sheet->reason);
    return BS_EXIT_NOT_SHEET;
}

BsExit bs_cli_report(GOptionContext *context, char **arguments)
{
    gboolean inches = FALSE, opening = FALSE, letter = FALSE, blank = FALSE;
    const GOptionEntry entries[] = {
        {"inches", 0, 0, G_OPTION_ARG_NONE, &inches, N_("Give lengths in inches"), NULL},
        {"opening", 0, 0, G_OPTION_ARG_NONE, &opening, N_("Lead with the opening, not the bend angle"), NULL},
        {"letter", 0, 0, G_OPTION_ARG_NONE, &letter, N_("Use US Letter paper, not A4"), NULL},
        {"no-record", 0, 0, G_OPTION_ARG_NONE, &blank, N_("Leave the verification record blank"), NULL},
        BS_RULE_OPTION,
        BS_MACHINE_OPTION,
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(BsRequest) request = bs_request_new();
    g_auto(GStrv) paths = NULL;
    BsExit status = bs_request_parse(request, context, entries, arguments, &paths);
    if (status != BS_EXIT_DONE)
        return status;
    if (!request->output || !bs_cli_has_suffix(request->output, ".pdf"))
        return bs_cli_wrong_usage(_("Name the file to write with -o, ending in .pdf"));
    if (paths[1])
        return bs_cli_wrong_usage(_("This command takes one STEP file"));
    request->import.want_meshes = true;
    BsBendSheet page = {.notation = {inches, opening}, .paper = letter ? BS_PAPER_LETTER : BS_PAPER_A4};
    return write_report(request, paths[0], page, blank);
}
