/* Whether a panel bender can make the part. It holds the base flat and folds the edges up or down,
 * working inwards on each side. */
#pragma once

#include "kernel/checks/findings.h"
#include "kernel/panel/machine.h"

G_BEGIN_DECLS

typedef enum {
    BS_MISFIT_THICKNESS,
    BS_MISFIT_BLANK_TOO_LARGE,
    BS_MISFIT_HELD_AREA_TOO_SMALL,
    BS_MISFIT_NO_FLAT,
    BS_MISFIT_TOO_TALL,
    BS_MISFIT_TOO_LONG,
    BS_MISFIT_ANGLE,
    BS_MISFIT_OUT_OF_REACH,
    BS_MISFIT_LAST_BEND_DOWN,
    BS_MISFIT_COUNT,
} BsMisfitReason;

typedef struct {
    BsMisfitReason reason;
    int bend;             /* BS_NONE when it is about the whole part */
    double actual, limit; /* degrees for an angle, else millimetres; both 0 where nothing is measured */
} BsMisfit;

typedef struct {
    int flange;
    bool fits;
    bool fits_flipped; /* with the other side on top */
    BsMisfit *misfits; /* by reason */
    int n_misfits;
    int n_bends_unfit;
} BsPanelVerdict;

typedef struct {
    BsPanelVerdict *items; /* by flange id, each with the top side that choosing it would give */
    int count;
} BsPanelVerdicts;

/* `machine` may be NULL for the example. The verdict for the flat's own base follows its flip. */
BsPanelVerdicts *bs_panel_verdicts_new(const BsFlat *flat, const BsMachine *machine);
void bs_panel_verdicts_free(BsPanelVerdicts *verdicts);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsPanelVerdicts, bs_panel_verdicts_free)

/* "too_tall" and "Too tall". */
BsTerm bs_misfit_term(BsMisfitReason reason);
/* Translated plain text, freed by the caller: "B2: Too tall (240 mm, at most 200 mm)"; "3 bends do not fit".
 */
char *bs_misfit_describe(const BsMisfit *misfit, BsLengthFormat format, gpointer data);
char *bs_panel_verdict_summary(const BsPanelVerdict *verdict);
/* A line for each reason, with the bends that it holds for. */
char *bs_panel_verdict_reasons(const BsPanelVerdict *verdict, BsLengthFormat format, gpointer data);

G_END_DECLS
