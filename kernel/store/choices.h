/* What the user has chosen for one body of one file. */
#pragma once

#include "kernel/sheet/sheet.h"

G_BEGIN_DECLS

typedef struct {
    int base_flange; /* BS_NONE for the automatic one */
    bool flip;
    char *material;  /* the key of a preset, or NULL */
    double *bend_k;  /* per bend: a K or BS_K_AUTOMATIC */
    BsIndices order; /* every bend once, if they were ordered by hand; else empty */
    int n_bends;
} BsChoices;

/* Everything automatic. */
BsChoices *bs_choices_new(int n_bends);
BsChoices *bs_choices_copy(const BsChoices *choices);
void bs_choices_free(BsChoices *choices);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsChoices, bs_choices_free)

/* The stored choices, or automatic ones if there are none. Fails if they are damaged or of a newer version.
 */
BsChoices *bs_choices_load(const BsSheet *sheet, GError **error);
/* Stored choices that cannot be read are first set aside under another name. */
bool bs_choices_save(const BsChoices *choices, const BsSheet *sheet, GError **error);

G_END_DECLS
