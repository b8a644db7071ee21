/* The sketch being edited, with the profile it gives, the selected point and the history. The editor's
 * widgets observe it. It emits "changed", and first "reshaped" when the view should be fitted again. */
#pragma once

#include "kernel/profile/profile.h"
#include "ui/document.h"

G_BEGIN_DECLS

#define BS_TYPE_DRAFT (bs_draft_get_type())
G_DECLARE_FINAL_TYPE(BsDraft, bs_draft, BS, DRAFT, GObject)

typedef enum {
    BS_EDIT_IN_PLACE,
    BS_EDIT_CONTINUED, /* more of the same drag, and undone with it */
    BS_EDIT_RESHAPE,   /* the path may have left the view */
} BsEdit;

BsDraft *bs_draft_new(BsDocument *document, const BsSketch *sketch);
/* For the user's units. */
BsDocument *bs_draft_get_document(BsDraft *self);
/* Calls `callback(observer)` now, and after each change. */
void bs_draft_observe(BsDraft *self, GCallback callback, gpointer observer);

const BsSketch *bs_draft_get_sketch(BsDraft *self);
void bs_draft_set_sketch(BsDraft *self, const BsSketch *sketch, BsEdit edit);
/* NULL when there is a problem. */
const BsProfile *bs_draft_get_profile(BsDraft *self);
const char *bs_draft_get_problem(BsDraft *self);
int bs_draft_get_culprit(BsDraft *self);

int bs_draft_get_selected(BsDraft *self);
void bs_draft_select(BsDraft *self, int point);
void bs_draft_remove_point(BsDraft *self, int point);

bool bs_draft_can_undo(BsDraft *self);
bool bs_draft_can_redo(BsDraft *self);
void bs_draft_undo(BsDraft *self);
void bs_draft_redo(BsDraft *self);

/* What the sizes that the editor suggests are multiplied by, so that they are round in inches too. */
double bs_suggestion_scale(BsDocument *document);

G_END_DECLS
