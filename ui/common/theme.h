/* The palette as CSS colours (@bs_up and so on) and classes, kept in step with the light or dark style. */
#pragma once

#include "render/palette.h"

G_BEGIN_DECLS

/* Once, when the display is open. */
void bs_theme_install(void);
/* The class that fills a widget with the paint. */
const char *bs_paint_class(BsPaint paint);

G_END_DECLS
