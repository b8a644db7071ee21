/* Draws all the lines of a frame, smooth and of even width. */
#pragma once

#include "render/gl/program.h"

G_BEGIN_DECLS

typedef struct BsStrokeBatch BsStrokeBatch;

BsStrokeBatch *bs_stroke_batch_new(GError **error);
void bs_stroke_batch_free(BsStrokeBatch *batch);
void bs_stroke_batch_draw(BsStrokeBatch *batch, const BsFrame *frame);

G_END_DECLS
