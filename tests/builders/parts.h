/* Ready-made parts: the samples in data/samples, and large parts for the benchmark. */
#pragma once

#include "tests/builders/build.h"

G_BEGIN_DECLS

typedef struct {
    const char *name;
    BsSolid *(*build)(void);
} BsSample;

/* Ends with a NULL name. */
extern const BsSample bs_samples[];

BsSolid *bs_part_enclosure(void);
/* A flat plate, 2 mm thick, with a grid of round holes. */
BsSolid *bs_part_perforated_plate(int n_holes);
/* A strip with tabs of one or two bends along both sides. */
BsSolid *bs_part_many_bends(int n_bends);

G_END_DECLS
