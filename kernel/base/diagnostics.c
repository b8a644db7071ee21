#include "kernel/base/diagnostics.h"

static const char *const error_names[] = {
    "FILE_NOT_FOUND",         "FILE_READ_ERROR", "FILE_WRITE_ERROR", "INVALID_STEP_FORMAT",
    "UNSUPPORTED_AP_VERSION", "EMPTY_SHAPE",     "NO_SOLID_FOUND",   "LIMIT_EXCEEDED",
    "IMPORT_CRASHED",         "INVALID_INPUT",   "FLAT_NOT_SOUND",
};
static const char *const warning_names[] = {
    "MULTIPLE_SOLIDS",      "HEALED",
    "HEALING_FAILED",       "INCOMPLETE_FILE",
    "NO_BENDS_FOUND",       "BASE_FACE_AMBIGUOUS",
    "INCONSISTENT_NORMALS", "NON_MANIFOLD",
    "DISCONNECTED",         "CLOSED_PROFILE",
    "UNEXPLAINED_FACES",    "VOLUME_MISMATCH",
    "LARGE_RADIUS",         "K_TABLE_RANGE",
    "RADIUS_REDUCED",       "FUSED_CORNER",
    "CORNER_STRAIGHTENED",  "PROFILE_TOO_SMALL",
};
static const char *const stage_names[] = {
    "read", "transfer", "heal", "snapshot", "mesh", "graph", "recognise", "base", "bends",
};

G_STATIC_ASSERT(G_N_ELEMENTS(error_names) == BS_ERROR_CODE_COUNT);
G_STATIC_ASSERT(G_N_ELEMENTS(warning_names) == BS_WARNING_CODE_COUNT);
G_STATIC_ASSERT(G_N_ELEMENTS(stage_names) == BS_STAGE_COUNT);

GQuark bs_error_quark(void)
{
    return g_quark_from_static_string("bendscope-error");
}

bool bs_refuse(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(BS_ERROR, BS_ERROR_INVALID_INPUT, format, arguments));
    va_end(arguments);
    return false;
}

const char *bs_error_name(const GError *error)
{
    return error_names[error->domain == BS_ERROR ? error->code : BS_ERROR_FILE_READ_ERROR];
}

const char *bs_warning_name(BsWarningCode code)
{
    return warning_names[code];
}

const char *bs_stage_name(BsStage stage)
{
    return stage_names[stage];
}

void bs_warnings_add(BsWarnings *warnings, BsWarningCode code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    warnings->items = g_renew(BsWarning, warnings->items, warnings->count + 1);
    warnings->items[warnings->count++] = (BsWarning){code, g_strdup_vprintf(format, arguments)};
    va_end(arguments);
}

void bs_warnings_append(BsWarnings *warnings, const BsWarnings *more)
{
    for (int i = 0; i < more->count; i++)
        bs_warnings_add(warnings, more->items[i].code, "%s", more->items[i].message);
}

bool bs_warnings_have(const BsWarnings *warnings, BsWarningCode code)
{
    for (int i = 0; i < warnings->count; i++)
        if (warnings->items[i].code == code)
            return true;
    return false;
}

void bs_warnings_clear(BsWarnings *warnings)
{
    for (int i = 0; i < warnings->count; i++)
        g_free(warnings->items[i].message);
    g_free(warnings->items);
    *warnings = (BsWarnings){0};
}

void bs_timings_lap(BsTimings *timings, BsStage stage, gint64 *since)
{
    gint64 now = g_get_monotonic_time();
    timings->ms[stage] += (double)(now - *since) / 1000;
    *since = now;
}

void bs_timings_add(BsTimings *timings, const BsTimings *more)
{
    for (int stage = 0; stage < BS_STAGE_COUNT; stage++)
        timings->ms[stage] += more->ms[stage];
}
