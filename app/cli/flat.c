#include "app/cli/opened.h"
#include "app/cli/values.h"
#include "kernel/base/files.h"
#include "kernel/export/flat_file.h"

#include <glib/gi18n-lib.h>

static gboolean take_layer(const char *option, const char *value, gpointer request, GError **error)
{
    g_auto(GStrv) pair = bs_value_pair(option, value, "OUTER=CUT", error);
    if (!pair)
        return FALSE;
    BsLayer layer = bs_layer_named(pair[0]);
    if (layer == BS_LAYER_COUNT)
        return bs_cli_bad_value(error, _("“%s” is not a layer. The layers are: %s"), pair[0],
                                "OUTER INNER BEND_UP BEND_DOWN FORMS NOTES");
    return bs_layers_rename(&((BsRequest *)request)->layers, layer, pair[1], error);
}

static BsExit write_flat(const BsRequest *request, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_auto(BsOpened) opened = {0};
    if (!bs_opened_load(&opened, request, path, NULL, &error))
        return bs_cli_fail(path, error);
    const BsSheet *sheet = opened.flat->analysis->sheet;
    if (sheet->kind == BS_KIND_NOT_SHEET) {
        bs_cli_say(path, _("Not sheet metal, so nothing was written: %s"), sheet->reason);
        return BS_EXIT_NOT_SHEET;
    }
    bs_cli_warn(path, &opened.flat->analysis->warnings);
    g_autofree char *text = bs_cli_has_suffix(request->output, ".svg")
                                ? bs_flat_to_svg(opened.flat, &request->layers, &error)
                                : bs_flat_to_dxf(opened.flat, &request->layers, &error);
    if (!text)
        return bs_cli_fail(path, error);
    return bs_write_file(request->output, text, -1, &error) ? BS_EXIT_DONE : bs_cli_fail(NULL, error);
}

BsExit bs_cli_flat(GOptionContext *context, char **arguments)
{
    const GOptionEntry entries[] = {
        BS_CALLBACK_OPTION("layer", 0, take_layer, N_("Rename a layer; no name leaves it out; repeatable"),
                           N_("LAYER=NAME")),
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(BsRequest) request = bs_request_new();
    g_auto(GStrv) paths = NULL;
    BsExit status = bs_request_parse(request, context, entries, arguments, &paths);
    if (status != BS_EXIT_DONE)
        return status;
    const char *output = request->output;
    if (!output || !(bs_cli_has_suffix(output, ".dxf") || bs_cli_has_suffix(output, ".svg")))
        return bs_cli_wrong_usage(_("Name the file to write with -o, ending in .dxf or .svg"));
    if (paths[1])
        return bs_cli_wrong_usage(_("This command takes one STEP file"));
    return write_flat(request, paths[0]);
}
