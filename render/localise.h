/* The kernel writes numbers with a point, as files need them. The screen shows the user's own decimal sign.
 */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* A copy with that sign for each point between two digits. Not for names, whose points must stay. */
char *bs_localise(const char *figures);

G_END_DECLS
