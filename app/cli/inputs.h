/* From the files and folders on the command line to a list of files. */
#pragma once

#include "app/cli/cli.h"

G_BEGIN_DECLS

typedef struct {
    char *path;
    GError *error; /* set for a folder that cannot be read or holds no STEP file */
} BsInput;

/* BsInput, in the order given. A folder gives its STEP files at every depth, by name, hidden ones aside. */
GArray *bs_inputs_collect(char **paths);
bool bs_is_step_name(const char *path);

G_END_DECLS
