/* A small picture of the part in a file, which appears once the file has been read. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_TYPE_THUMBNAIL (bs_thumbnail_get_type())
G_DECLARE_FINAL_TYPE(BsThumbnail, bs_thumbnail, BS, THUMBNAIL, GtkDrawingArea)

GtkWidget *bs_thumbnail_new(GFile *file);

G_END_DECLS
