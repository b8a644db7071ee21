/* What the parts of the viewport share: the Document's part as a scene, its look, and the measuring tool.
 *
 * Signals, none with arguments:
 *   scene-changed   another body is shown
 *   posed           the body has folded or unfolded
 *   changed         anything that is drawn; also follows the two above */
#pragma once

#include "render/view/look.h"
#include "render/view/measure.h"
#include "ui/document.h"

G_BEGIN_DECLS

#define BS_TYPE_VIEW (bs_view_get_type())
G_DECLARE_FINAL_TYPE(BsView, bs_view, BS, VIEW, GObject)

/* Up to two picks, and what the next click would pick. */
typedef struct {
    BsProbe picks[2], preview;
    int count;
} BsRuler;

/* The boolean properties "measuring" and "sectioning" switch the tools. */
BsView *bs_view_new(BsDocument *document);
BsDocument *bs_view_get_document(BsView *self);
/* NULL while nothing is open. */
BsScene *bs_view_get_scene(BsView *self);
const BsLook *bs_view_get_look(BsView *self);
/* Reads one of the boolean settings that begin with "view-". */
bool bs_view_shows(BsView *self, const char *key);

void bs_view_hover_edge(BsView *self, int edge);
bool bs_view_is_sectioning(BsView *self);
void bs_view_set_section(BsView *self, BsSection section);

/* NULL unless measuring. */
const BsRuler *bs_view_get_ruler(BsView *self);
void bs_view_preview_probe(BsView *self, BsProbe probe);
/* A third pick starts again; so does a pick of nothing. */
void bs_view_add_probe(BsView *self, BsProbe probe);

G_END_DECLS
