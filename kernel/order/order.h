/* The order of the bends: strokes in which the part never passes through itself as each one sweeps.
 * Only the part is tested. Punches, dies and the machine are not modelled. */
#pragma once

#include "kernel/analysis/terms.h"
#include "kernel/flat/flat.h"

#include <gio/gio.h>

G_BEGIN_DECLS

typedef enum {
    BS_ORDER_CLEAR,         /* no stroke collides */
    BS_ORDER_COLLIDES,      /* an order made by hand, in which some stroke does */
    BS_ORDER_NONE_FOUND,    /* every order collides; this one is the best that was seen */
    BS_ORDER_LIMIT_REACHED, /* the search used up its allowance first; likewise */
    BS_ORDER_NOT_CHECKED,   /* a closed profile cannot be folded from a flat; outer bends come first */
} BsOrderStatus;

/* One hit of the machine. */
typedef struct {
    int stroke;
    BsIndices bends;
    bool flip;  /* the sheet is turned over before it */
    bool turn;  /* the sheet is turned round before it */
    bool split; /* earlier bends have taken its bends out of line, so it needs several hits */
    bool closes_box;
    double clearance; /* the least gap between the moving and the standing metal; INFINITY if none is near */
    bool collides;
    /* Where it collides or comes closest: the standing and the moving zone, or BS_NONE; and when, 0 to 1. */
    int hit_zones[2];
    double hit_fraction;
    /* The bends that must come before it, and after it: putting the earlier of two strokes off until just
     * after the later would collide. */
    BsIndices before, after;
} BsOrderStep;

/* Immutable. It holds for every base flange and side of the same sheet, apart from the `stroke` numbers. */
typedef struct {
    BsOrderStatus status;
    bool by_hand;
    bool precedence_complete; /* else the work ran out, and `before` and `after` may lack bends */
    BsOrderStep *steps;
    int n_steps, n_bends;
    int *bends;    /* every bend id once, in order */
    int *position; /* per bend: its step */
    int flips, turns, collisions;
} BsOrder;

/* Bounded by work, not by the clock, so the result repeats. NULL only when cancelled. */
BsOrder *bs_order_search(const BsFlat *flat, GCancellable *cancellable);
/* Tests a given order: `bends` lists every bend once, and a stroke goes where its first bend is. */
BsOrder *bs_order_evaluate(const BsFlat *flat, const int *bends, GCancellable *cancellable);
BsOrder *bs_order_ref(BsOrder *order);
void bs_order_unref(BsOrder *order);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsOrder, bs_order_unref)

/* "clear", "none_found" and so on, with a sentence as the label. */
BsTerm bs_order_status_term(BsOrderStatus status);
/* The translated sentence that says that tools are not modelled. */
const char *bs_order_caveat(void);

G_END_DECLS
