/* The colours that every view shares. Those with a meaning differ in lightness as well as hue, so that
 * colour-blind people can tell them apart; views still back each one with an arrow or a word. */
#pragma once

#include "kernel/analysis/analysis.h"
#include "kernel/sheet/item.h"

G_BEGIN_DECLS

typedef struct {
    float red, green, blue, alpha; /* sRGB, 0 to 1; laid out like GdkRGBA */
} BsColour;

typedef enum {
    BS_PAINT_BASE,
    BS_PAINT_FLANGE,
    BS_PAINT_UP,
    BS_PAINT_DOWN,
    BS_PAINT_HEM,
    BS_PAINT_EDGE_WALL,
    BS_PAINT_HOLE,
    BS_PAINT_FORM,
    BS_PAINT_MACHINED,
    BS_PAINT_HARDWARE,
    BS_PAINT_UNEXPLAINED,
    BS_PAINT_SELECTION,
    BS_PAINT_HOVER,
    BS_PAINT_COLLISION,
    BS_PAINT_VERIFIED,
    BS_PAINT_FINDING, /* a check's spot, or a measurement */
    BS_PAINT_METAL,   /* bare sheet, and bodies that are not sheet metal */
    BS_PAINT_SECTION, /* the cut face */
    BS_PAINT_OUTLINE, /* edges drawn on the metal: dark in both styles */
    BS_PAINT_INK,     /* text and lines drawn on the background */
    BS_PAINT_DIM_INK,
    BS_PAINT_BACKGROUND,
    BS_PAINT_COUNT,
} BsPaint;

BsColour bs_paint_colour(BsPaint paint, bool dark);
/* Translated, for a legend. */
const char *bs_paint_label(BsPaint paint);

BsPaint bs_bend_paint(const BsAnalysis *analysis, int bend);
BsPaint bs_zone_paint(const BsAnalysis *analysis, int zone);
BsPaint bs_face_paint(const BsAnalysis *analysis, int face);
BsPaint bs_item_paint(const BsAnalysis *analysis, BsItem item);

/* `amount` 0 gives `from`, 1 gives `to`. */
BsColour bs_colour_mix(BsColour from, BsColour to, float amount);
void bs_colour_to_bytes(BsColour colour, guint8 rgba[4]);
/* Near black or white, whichever reads better on `fill`. */
BsColour bs_colour_text_on(BsColour fill);

G_END_DECLS
