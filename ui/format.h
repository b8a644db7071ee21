/* Lengths, angles and captions as plain text, in the user's units and angle convention. The caller frees
 * each string. Redraw on the Document's display-changed. */
#pragma once

#include "kernel/export/wording.h"
#include "ui/document.h"

G_BEGIN_DECLS

bool bs_shows_inches(BsDocument *document);
bool bs_shows_opening(BsDocument *document);
/* Both, for drawings. */
BsNotation bs_document_notation(BsDocument *document);
/* "Bend angle" or "Opening". */
const char *bs_angle_name(BsDocument *document);
/* Says which of the two the labels in a view show. */
const char *bs_labels_key(BsDocument *document);
/* NULL for the finished part. One that is almost folded would otherwise pass for it. */
const char *bs_fold_note(BsDocument *document);
/* Between a bend angle and the angle shown; the same sum works both ways. */
double bs_shown_angle(BsDocument *document, double angle_deg);

/* At most `decimals` places, without trailing zeros. */
char *bs_format_number(double value, int decimals);
/* "12.5" */
char *bs_format_bare_length(BsDocument *document, double mm);
/* "12.5 mm" */
char *bs_format_length(BsDocument *document, double mm);
/* "1250 mm²" */
char *bs_format_area(BsDocument *document, double mm2);
/* "89.5°", with no convention applied. */
char *bs_format_degrees(double degrees);

/* "↑" or "↓". */
const char *bs_direction_arrow(BsDirection direction);
/* "↑ 30°", or as an opening "↑ ∠150°". */
char *bs_format_bend_turn(BsDocument *document, int bend);
/* "B3 ↑ 90°" */
char *bs_format_bend_caption(BsDocument *document, int bend);
/* "⌀4.2", "Slot 20 × 6" */
char *bs_format_hole(BsDocument *document, const BsHole *hole);
/* "Bend 3", "Flange 1", "Louvre 2" */
char *bs_format_item_name(BsDocument *document, BsItem item);
/* To name what is saved: "tray", or in an assembly "tray-body-2", counted as the list of bodies counts. */
char *bs_format_file_stem(BsDocument *document);

G_END_DECLS
