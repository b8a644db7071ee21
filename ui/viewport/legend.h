/* Names the colours that are on the part just now. */
#pragma once

#include "ui/viewport/view.h"

G_BEGIN_DECLS

/* Pango markup; empty when the part is all one colour. */
char *bs_legend_markup(BsView *view);

G_END_DECLS
