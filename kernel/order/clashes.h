/* The collisions met so far, each as a condition on the strokes, and whether an order can avoid them all.
 * Orders are thought of backwards here: the finished part is unfolded a stroke at a time. */
#pragma once

#include "kernel/order/rig.h"

/* `stroke` collides whenever these others are folded and those are flat. */
typedef struct {
    int stroke;
    BsIndices folded, flat;
} BsClash;

typedef struct BsClashes BsClashes;

BsClashes *bs_clashes_new(int n_strokes, BsWork *work);
void bs_clashes_free(BsClashes *clashes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsClashes, bs_clashes_free)

/* Takes over the clash's lists. If no order avoids it along with the others, it is dropped and this fails. */
bool bs_clashes_add(BsClashes *clashes, BsClash clash);
/* Can the stroke be unfolded now, and all the others after it? `folded` is per stroke, and comes back
 * unchanged. */
bool bs_clashes_allow(BsClashes *clashes, guint8 *folded, int stroke);

/* A random-looking number for a stroke; those of several are combined by exclusive or. */
guint64 bs_stroke_key(int stroke);
