/* The bend sheet: the paper that goes to the press brake with the blank. It needs no display. */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/export/wording.h"
#include "kernel/store/verification.h"
#include "render/drawing/pages.h"

G_BEGIN_DECLS

typedef struct {
    const BsResults *results;
    const BsMesh *mesh;           /* of the body */
    const BsVerification *record; /* may be NULL */
    BsNotation notation;
    Vec2 paper; /* upright, in points */
} BsBendSheet;

#define BS_PAPER_A4 vec2(595.276, 841.89)
#define BS_PAPER_LETTER vec2(612, 792)

BsPages *bs_bend_sheet_lay_out(const BsBendSheet *sheet);
bool bs_bend_sheet_save(const BsBendSheet *sheet, const char *path, GError **error);

G_END_DECLS
