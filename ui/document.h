/* The Document: the open part, its analysis, the selection and the settings. Views observe it and never
 * call each other. Getters lend their result, and give NULL while nothing is open. By the time a signal
 * is emitted, every getter already answers for the new state.
 *
 * Signals, with no arguments unless given:
 *   part-changed       another file or body is shown; every other -changed signal but display follows
 *   analysis-changed   the base, side or K changed, or a base is being previewed; the flat changed with it
 *   selection-changed
 *   hover-changed
 *   display-changed    units, or the way angles are shown
 *   material-changed
 *   history-changed    what can be undone or redone
 *   fold-changed       the fold position or mode, or the fractions that follow from them
 *   order-changed      the order of the bends, or which of them collide
 *   record-changed     a bend was verified, measured or cleared
 *   spot-changed       the marked spot
 *   edges-changed      edge picking began or ended, or an edge was picked
 *   reveal             turn to the selection, or to the spot if one is marked
 *   message (text)     something to tell the user in passing; the window shows it as a toast
 *   problem (title, text)   something went wrong; the window shows it in a dialog */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/flat/flat.h"
#include "kernel/sheet/item.h"
#include "kernel/sheet/part.h"
#include "kernel/store/verification.h"

#include <gio/gio.h>

G_BEGIN_DECLS

#define BS_TYPE_DOCUMENT (bs_document_get_type())
G_DECLARE_FINAL_TYPE(BsDocument, bs_document, BS, DOCUMENT, GObject)

BsDocument *bs_document_new(void);
GSettings *bs_document_get_settings(BsDocument *self);
/* Plain text, never markup. */
void bs_document_tell(BsDocument *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
void bs_document_report(BsDocument *self, const char *title, const GError *error);

/* The part */

/* Shows a part that has been loaded, with the choices and the record remembered for it. */
void bs_document_set_part(BsDocument *self, GFile *file, BsPart *part, BsMeshSet *meshes);
GFile *bs_document_get_file(BsDocument *self);
BsPart *bs_document_get_part(BsDocument *self);
BsMeshSet *bs_document_get_meshes(BsDocument *self);
int bs_document_get_body(BsDocument *self);
void bs_document_set_body(BsDocument *self, int body);
BsSheet *bs_document_get_sheet(BsDocument *self);
BsAnalysis *bs_document_get_analysis(BsDocument *self);
/* Unfolds on first use after each change. */
BsFlat *bs_document_get_flat(BsDocument *self);
/* What the analysis was made with, leaving aside a preview. Its pointers last until the next change. */
BsOptions bs_document_get_options(BsDocument *self);

/* Choices: remembered for the file, and undoable */

/* BS_NONE returns to the automatic choice, or ends the preview. */
void bs_document_choose_base(BsDocument *self, int flange);
void bs_document_preview_base(BsDocument *self, int flange);
bool bs_document_is_previewing(BsDocument *self);
void bs_document_flip(BsDocument *self);
/* Back to the automatic base and side. */
void bs_document_reset_base(BsDocument *self);
/* BS_K_AUTOMATIC takes the bend's own K away. */
void bs_document_set_bend_k(BsDocument *self, int bend, double k);
/* The key of the material preset chosen for this part; else the usual one, if the file names none; or NULL.
 */
const char *bs_document_get_material(BsDocument *self);
void bs_document_set_material(BsDocument *self, const char *key);

bool bs_document_can_undo(BsDocument *self);
bool bs_document_can_redo(BsDocument *self);
void bs_document_undo(BsDocument *self);
void bs_document_redo(BsDocument *self);

/* Selection */

BsItem bs_document_get_selection(BsDocument *self);
/* Also takes the spot away. */
void bs_document_select(BsDocument *self, BsItem item);
BsItem bs_document_get_hover(BsDocument *self);
void bs_document_hover(BsDocument *self, BsItem item);
void bs_document_reveal(BsDocument *self);

/* A place to point at, such as the two ends of a finding's measurement, on the part as modelled. */
typedef struct {
    Vec3 points[2];
    int zones[2];
    const char *caption; /* plain text */
} BsSpot;

const BsSpot *bs_document_get_spot(BsDocument *self);
/* Copies the spot; NULL takes it away. Select first, then mark. */
void bs_document_mark_spot(BsDocument *self, const BsSpot *spot);

/* Edges picked in the viewport, as the path of a new profile */

/* While on, a click in the viewport toggles an edge instead of selecting. Turning it on forgets earlier
 * picks. */
void bs_document_set_picking_edges(BsDocument *self, bool picking);
bool bs_document_is_picking_edges(BsDocument *self);
void bs_document_toggle_edge(BsDocument *self, int edge);
/* Edges of the shown body, in the order picked. */
const BsIndices *bs_document_get_picked_edges(BsDocument *self);

/* Bend order */

/* Every bend id once, the bends of a stroke side by side. By level, until another is set. */
const BsIndices *bs_document_get_order(BsDocument *self);
/* `colliding` may be NULL. An order set `by_hand` is one of the remembered choices, and outranks any other.
 * Either stays through a change of base, so that the operator's next bend does not jump. */
void bs_document_set_order(BsDocument *self, const BsIndices *order, const BsIndices *colliding,
                           bool by_hand);
bool bs_document_is_order_by_hand(BsDocument *self);
/* Forgets an order set by hand. */
void bs_document_reset_order(BsDocument *self);
void bs_document_set_colliding(BsDocument *self, const BsIndices *colliding);
bool bs_document_bend_collides(BsDocument *self, int bend);
/* Which stroke of the order makes the bend, from 0. */
int bs_document_get_bend_step(BsDocument *self, int bend);
int bs_document_count_steps(BsDocument *self);
/* Selects the next (+1) or previous (-1) bend in the order, going round at the ends. */
void bs_document_step_bend(BsDocument *self, int direction);

/* Folding */

typedef enum { BS_FOLD_ALL_AT_ONCE, BS_FOLD_BEND_BY_BEND } BsFoldMode;

/* From 0 (flat) to 1 (as modelled). */
double bs_document_get_fold(BsDocument *self);
void bs_document_set_fold(BsDocument *self, double position);
BsFoldMode bs_document_get_fold_mode(BsDocument *self);
void bs_document_set_fold_mode(BsDocument *self, BsFoldMode mode);
/* Per bend, for bs_pose_new. Bend by bend, each stroke takes an equal share of the position. */
const double *bs_document_get_fold_fractions(BsDocument *self);

/* Verification: each change is saved at once */

const BsVerification *bs_document_get_record(BsDocument *self);
BsVerdict bs_document_get_verdict(BsDocument *self, int bend);
int bs_document_count_verified(BsDocument *self);
/* Taking a tick away also takes the measurement away. */
void bs_document_tick_bend(BsDocument *self, int bend, bool ticked);
/* As a bend angle; NAN takes the measurement away. */
void bs_document_measure_bend(BsDocument *self, int bend, double angle_deg);
void bs_document_note_bend(BsDocument *self, int bend, const char *note);
/* For the next piece. The record can be restored until another part is shown. */
void bs_document_clear_record(BsDocument *self);
void bs_document_restore_record(BsDocument *self);

G_END_DECLS
