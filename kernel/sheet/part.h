/* A file's bodies, each recognised, and the one to show first. */
#pragma once

#include "kernel/sheet/sheet.h"

G_BEGIN_DECLS

typedef struct {
    BsSnapshot *snapshot;
    BsSheet **sheets; /* per body */
    int n_bodies;
    int default_body; /* the sheet body with the largest surface; failing that, the largest body */
} BsPart;

BsPart *bs_part_new(BsSnapshot *snapshot);
BsPart *bs_part_ref(BsPart *part);
void bs_part_unref(BsPart *part);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsPart, bs_part_unref)

G_END_DECLS
