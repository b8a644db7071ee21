/* Dimension lines over the part: the Document's spot, and what the measuring tool has picked. */
#pragma once

#include "ui/viewport/layer.h"

G_BEGIN_DECLS

#define BS_TYPE_DIMENSIONS (bs_dimensions_get_type())
G_DECLARE_FINAL_TYPE(BsDimensions, bs_dimensions, BS, DIMENSIONS, BsLayer)

/* The result, or what to pick next. */
char *bs_describe_ruler(BsDocument *document, const BsRuler *ruler);

G_END_DECLS
