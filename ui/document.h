/* The Document: the open part, its analysis, the selection and the settings. Views observe it and never
 * call each other. Getters lend their result, and give NULL while nothing is open.
 *
 * Signals, none with arguments:
 *   part-changed       another file or body is shown; analysis-changed and selection-changed follow
 *   analysis-changed   the base, side or K changed, or a base is being previewed; the flat changed with it
 *   selection-changed
 *   hover-changed
 *   display-changed    units, or the way angles are shown
 *   fold-changed       the fold position or mode
 *   order-changed      the order of the bends
 *   record-changed     a bend was verified, measured or cleared
 *   spot-changed       the marked spot
 *   reveal             turn to the selection */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/flat/flat.h"
#include "kernel/sheet/item.h"
#include "kernel/sheet/part.h"

#include <gio/gio.h>

G_BEGIN_DECLS

#define BS_TYPE_DOCUMENT (bs_document_get_type())
G_DECLARE_FINAL_TYPE(BsDocument, bs_document, BS, DOCUMENT, GObject)

BsDocument *bs_document_new(void);
GSettings *bs_document_get_settings(BsDocument *self);

/* Shows a part that has been loaded. */
void bs_document_set_part(BsDocument *self, GFile *file, BsPart *part, BsMeshSet *meshes);
GFile *bs_document_get_file(BsDocument *self);
BsPart *bs_document_get_part(BsDocument *self);
BsMeshSet *bs_document_get_meshes(BsDocument *self);
int bs_document_get_body(BsDocument *self);
void bs_document_set_body(BsDocument *self, int body);
BsSheet *bs_document_get_sheet(BsDocument *self);
BsAnalysis *bs_document_get_analysis(BsDocument *self);
BsFlat *bs_document_get_flat(BsDocument *self);
/* What the analysis was made with, leaving aside a preview. */
BsOptions bs_document_get_options(BsDocument *self);

/* BS_NONE returns to the automatic choice, or ends the preview. */
void bs_document_choose_base(BsDocument *self, int flange);
void bs_document_preview_base(BsDocument *self, int flange);
bool bs_document_is_previewing(BsDocument *self);

BsItem bs_document_get_selection(BsDocument *self);
void bs_document_select(BsDocument *self, BsItem item);
BsItem bs_document_get_hover(BsDocument *self);
void bs_document_hover(BsDocument *self, BsItem item);
void bs_document_reveal(BsDocument *self);

G_END_DECLS
