/* What the operator has checked on one piece. A record belongs to a file's content and to one of its
 * bodies, so a changed file never inherits ticks. */
#pragma once

#include <glib.h>
#include <stdbool.h>

G_BEGIN_DECLS

#define BS_DEFAULT_ANGLE_TOLERANCE_DEG 0.5

typedef struct {
    bool ticked, measured;
    double measured_deg; /* as a bend angle, whichever way it was typed */
    char *note;          /* NULL without one */
    gint64 time;         /* of the last change, in seconds since 1970; 0 when untouched */
} BsBendCheck;

typedef struct {
    char *content_hash;
    int body;
    double tolerance_deg;
    BsBendCheck *bends;
    int n_bends;
} BsVerification;

/* A measurement outranks a tick. */
typedef enum {
    BS_VERDICT_OPEN,
    BS_VERDICT_TICKED,
    BS_VERDICT_IN_TOLERANCE,
    BS_VERDICT_OUT_OF_TOLERANCE,
} BsVerdict;

BsVerification *bs_verification_new(const char *content_hash, int body, int n_bends);
void bs_verification_free(BsVerification *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsVerification, bs_verification_free)

/* The stored record, or an empty one if there is none. Fails if it is damaged or of a newer version. */
BsVerification *bs_verification_load(const char *content_hash, int body, int n_bends, GError **error);
/* A stored record that cannot be read is first set aside under another name. */
bool bs_verification_save(const BsVerification *record, GError **error);

/* `angle_deg` is the bend angle as modelled. */
BsVerdict bs_verification_verdict(const BsVerification *record, int bend, double angle_deg);
/* Translated: "Not verified", "Verified", "In tolerance" or "Out of tolerance". */
const char *bs_verdict_label(BsVerdict verdict);
bool bs_verification_is_empty(const BsVerification *record);

static inline bool bs_verdict_passes(BsVerdict verdict)
{
    return verdict == BS_VERDICT_TICKED || verdict == BS_VERDICT_IN_TOLERANCE;
}

G_END_DECLS
