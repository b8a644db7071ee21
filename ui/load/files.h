/* Where parts are found: the open file's folder, the recent files and the samples. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* For people; always valid UTF-8. */
char *bs_file_name(GFile *file);
GtkFileFilter *bs_step_filter_new(void);

/* The STEP file after (+1) or before (-1) this one in its folder, by name; NULL at the end. */
GFile *bs_file_neighbour(GFile *file, int direction);

/* These give arrays of GFile that exist. */
GPtrArray *bs_list_recent_files(void);
GPtrArray *bs_list_samples(void);
/* "Z bracket" */
char *bs_sample_title(GFile *sample);

void bs_add_recent_file(GFile *file);

G_END_DECLS
