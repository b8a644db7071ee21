/* The coloured chip that names a bend or a flange: a GtkLabel with the class "badge". */
#pragma once

#include "render/palette.h"
#include "ui/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

GtkWidget *bs_badge_new(void);
void bs_badge_set(GtkWidget *badge, const char *text, BsPaint paint);
/* "B3" or "F1", in the item's colour. Any other item gives a plain swatch. */
void bs_badge_show_item(GtkWidget *badge, BsDocument *document, BsItem item);

G_END_DECLS
