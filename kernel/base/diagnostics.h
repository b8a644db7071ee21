/* Coded errors, coded warnings and stage timings. The code names are part of the JSON interface. */
#pragma once

#include <glib.h>
#include <stdbool.h>

G_BEGIN_DECLS

#define BS_ERROR (bs_error_quark())

typedef enum {
    BS_ERROR_FILE_NOT_FOUND,
    BS_ERROR_FILE_READ_ERROR,
    BS_ERROR_FILE_WRITE_ERROR,
    BS_ERROR_INVALID_STEP_FORMAT,
    BS_ERROR_UNSUPPORTED_AP_VERSION,
    BS_ERROR_EMPTY_SHAPE,
    BS_ERROR_NO_SOLID_FOUND,
    BS_ERROR_LIMIT_EXCEEDED,
    BS_ERROR_IMPORT_CRASHED,
    BS_ERROR_INVALID_INPUT, /* a table, path, stored record or option that makes no sense */
    BS_ERROR_FLAT_NOT_SOUND,
    BS_ERROR_CODE_COUNT,
} BsErrorCode;

typedef enum {
    BS_WARNING_MULTIPLE_SOLIDS,
    BS_WARNING_HEALED,
    BS_WARNING_HEALING_FAILED,
    BS_WARNING_INCOMPLETE_FILE, /* the file refers to entities that it does not hold */
    BS_WARNING_NO_BENDS_FOUND,
    BS_WARNING_BASE_FACE_AMBIGUOUS,
    BS_WARNING_INCONSISTENT_NORMALS,
    BS_WARNING_NON_MANIFOLD,
    BS_WARNING_DISCONNECTED,
    BS_WARNING_CLOSED_PROFILE,
    BS_WARNING_UNEXPLAINED_FACES,
    BS_WARNING_VOLUME_MISMATCH,
    BS_WARNING_LARGE_RADIUS,
    BS_WARNING_K_TABLE_RANGE, /* a bend lies outside the shop's table */
    BS_WARNING_RADIUS_REDUCED,
    BS_WARNING_FUSED_CORNER,
    BS_WARNING_CORNER_STRAIGHTENED,
    BS_WARNING_PROFILE_TOO_SMALL, /* it will not be read back as the sheet that was drawn */
    BS_WARNING_CODE_COUNT,
} BsWarningCode;

typedef struct {
    BsWarningCode code;
    char *message;
} BsWarning;

typedef struct {
    BsWarning *items;
    int count;
} BsWarnings;

typedef enum {
    BS_STAGE_READ,     /* decode and parse the file */
    BS_STAGE_TRANSFER, /* entities to shapes */
    BS_STAGE_HEAL,
    BS_STAGE_SNAPSHOT,
    BS_STAGE_MESH,
    BS_STAGE_GRAPH,
    BS_STAGE_RECOGNISE,
    BS_STAGE_BASE,
    BS_STAGE_BENDS,
    BS_STAGE_COUNT,
} BsStage;

typedef struct {
    double ms[BS_STAGE_COUNT];
} BsTimings;

GQuark bs_error_quark(void);
/* Sets an INVALID_INPUT error, and returns false. */
bool bs_refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* "FILE_NOT_FOUND" and so on; an error of another domain is a FILE_READ_ERROR. */
const char *bs_error_name(const GError *error);
const char *bs_warning_name(BsWarningCode code);
const char *bs_stage_name(BsStage stage);

void bs_warnings_add(BsWarnings *warnings, BsWarningCode code, const char *format, ...) G_GNUC_PRINTF(3, 4);
void bs_warnings_append(BsWarnings *warnings, const BsWarnings *more);
bool bs_warnings_have(const BsWarnings *warnings, BsWarningCode code);
void bs_warnings_clear(BsWarnings *warnings);

/* Adds the time since `*since` (g_get_monotonic_time) to the stage, and restarts the clock. */
void bs_timings_lap(BsTimings *timings, BsStage stage, gint64 *since);
void bs_timings_add(BsTimings *timings, const BsTimings *more);

G_END_DECLS
