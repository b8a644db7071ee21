/* Checks that a text is a whole STEP file, and rewrites it in the one form that OpenCASCADE reads well:
 * keywords in upper case, no comments, and strings in UTF-8. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

G_BEGIN_DECLS

typedef struct {
    GBytes *bytes;
    const char *schema; /* "AP203", "AP214", "AP242", or "unknown" when the header names none */
} BsStepText;

/* Fails with INVALID_STEP_FORMAT, UNSUPPORTED_AP_VERSION, LIMIT_EXCEEDED or G_IO_ERROR_CANCELLED. */
bool bs_step_text_prepare(GBytes *source, int max_faces, BsStepText *text, GCancellable *cancellable,
                          GError **error);
void bs_step_text_clear(BsStepText *text);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BsStepText, bs_step_text_clear)

G_END_DECLS
