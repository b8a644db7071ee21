/* The parsers under fuzzing. A target must survive any bytes, and says whether it accepted them. Its seeds,
 * and every input that once broke it, are in seeds/NAME. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    const char *name;
    bool (*parse)(const guint8 *data, gsize size);
} FuzzTarget;

/* Ends with a NULL name. */
extern const FuzzTarget fuzz_targets[];
