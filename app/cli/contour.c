#include "occt_adapter/contour.h"
#include "app/cli/cli.h"
#include "kernel/base/text.h"
#include "kernel/profile/dxf_path.h"
#include "kernel/profile/sketch_file.h"

#include <glib/gi18n-lib.h>

/* As typed; NULL where an option was not given. */
typedef struct {
    char *path, *dxf, *sketch, *output;
    char *distance, *thickness, *radius, *plane;
    gboolean reverse, keep_sketch;
    gboolean no_cache; /* there is none to use, but a script may pass it to every command */
} Given;

static void given_clear(Given *given)
{
    char *texts[] = {given->path,     given->dxf,       given->sketch, given->output,
                     given->distance, given->thickness, given->radius, given->plane};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Given, given_clear)

static bool take_length(const char *option, const char *text, double *length, GError **error)
{
    return !text || bs_parse_length(text, 1, length) ||
           bs_cli_bad_value(error, _("%s takes a length in millimetres, not “%s”"), option, text);
}

static bool take_plane(const char *text, BsSketch *sketch, GError **error)
{
    static const char *const names[] = {[BS_PLANE_XY] = "xy", [BS_PLANE_XZ] = "xz", [BS_PLANE_YZ] = "yz"};
    for (BsNamedPlane name = BS_PLANE_XY; text && name < BS_PLANE_OTHER; name++) {
        if (g_ascii_strcasecmp(text, names[name]) == 0) {
            sketch->plane = bs_named_plane(name);
            return true;
        }
    }
    return !text || bs_cli_bad_value(error, _("--plane takes xy, xz or yz, not “%s”"), text);
}

static bool apply_options(const Given *given, BsSketch *sketch, GError **error)
{
    sketch->reverse ^= given->reverse;
    return (!given->path || bs_sketch_parse_path(sketch, given->path, error)) &&
           take_plane(given->plane, sketch, error) &&
           take_length("--distance", given->distance, &sketch->distance, error) &&
           take_length("--thickness", given->thickness, &sketch->thickness, error) &&
           take_length("--radius", given->radius, &sketch->radius, error);
}

/* Only a failure to read the file names it already. */
static BsExit fail_to_load(const char *path, const GError *error)
{
    return bs_cli_fail(error->code == BS_ERROR_INVALID_INPUT ? path : NULL, error);
}

static BsExit write_part(const Given *given)
{
    g_autoptr(GError) error = NULL;
    BsSketch sketch = bs_sketch_default();
    if (given->dxf && !bs_sketch_load_dxf(&sketch, given->dxf, &error))
        return fail_to_load(given->dxf, error);
    if (given->sketch && !bs_sketch_load(&sketch, given->sketch, &error))
        return fail_to_load(given->sketch, error);
    g_autoptr(BsProfile) profile =
        apply_options(given, &sketch, &error) ? bs_profile_new(&sketch, NULL, &error) : NULL;
    if (!profile) {
        bs_cli_say(NULL, "%s", error->message);
        return BS_EXIT_USAGE;
    }
    bs_cli_warn(NULL, &profile->warnings);

    /* A sketch that is already there stays in step with its part. */
    g_autofree char *sketch_path = bs_sketch_path_for(given->output);
    bool keep = given->keep_sketch || g_file_test(sketch_path, G_FILE_TEST_EXISTS);
    return bs_contour_write(profile, given->output, keep, NULL, &error) ? BS_EXIT_DONE
                                                                        : bs_cli_fail(NULL, error);
}

BsExit bs_cli_contour(GOptionContext *context, char **arguments)
{
    g_auto(Given) given = {0};
    const GOptionArg text = G_OPTION_ARG_FILENAME, flag = G_OPTION_ARG_NONE;
    const GOptionEntry entries[] = {
        {"path", 0, 0, text, &given.path, N_("The path, as \"0,0 50,0 50,30\" or as x,y,z points"),
         N_("POINTS")},
        {"dxf", 0, 0, text, &given.dxf, N_("Take the path from the lines of a DXF drawing"), N_("FILE")},
        {"sketch", 0, 0, text, &given.sketch, N_("Start from a sketch that was kept"), N_("FILE")},
        {"distance", 0, 0, text, &given.distance, N_("How far to extrude (20)"), N_("MM")},
        {"thickness", 0, 0, text, &given.thickness, N_("Thickness of the sheet (2)"), N_("MM")},
        {"radius", 0, 0, text, &given.radius, N_("Inside radius of every bend (1)"), N_("MM")},
        {"reverse", 0, 0, flag, &given.reverse, N_("Lay the sheet on the other side: right of the path"),
         NULL},
        {"plane", 0, 0, text, &given.plane, N_("The plane of the path (xy)"), "xy|xz|yz"},
        {"keep-sketch", 0, 0, flag, &given.keep_sketch, N_("Save the sketch beside the part"), NULL},
        {"no-cache", 0, G_OPTION_FLAG_HIDDEN, flag, &given.no_cache, NULL, NULL},
        {"output", 'o', 0, text, &given.output, N_("The STEP file to write"), N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    g_auto(GStrv) others = bs_cli_parse(context, arguments);
    if (!others)
        return BS_EXIT_USAGE;
    if (others[0])
        return bs_cli_wrong_usage(_("“%s” was not expected. Put the whole path in quotes"), others[0]);
    if (!!given.path + !!given.dxf + !!given.sketch != 1)
        return bs_cli_wrong_usage(_("Give the path with one of --path, --dxf and --sketch"));
    if (!given.output ||
        !(bs_cli_has_suffix(given.output, ".step") || bs_cli_has_suffix(given.output, ".stp")))
        return bs_cli_wrong_usage(_("Name the file to write with -o, ending in .step or .stp"));
    return write_part(&given);
}
