/* Tests strokes for collisions. Two zones depend only on the bends between them, so answers are remembered
 * and most orders cost little more than the first. */
#pragma once

#include "kernel/order/sweep.h"

typedef struct BsTester BsTester;

typedef struct {
    bool collides;
    double clearance; /* INFINITY when nothing is near, or it was not asked for */
    int zones[2];     /* the standing and the moving one, or BS_NONE */
    double fraction;
} BsContact;

BsTester *bs_tester_new(const BsAnalysis *analysis, BsWork *work);
void bs_tester_free(BsTester *tester);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsTester, bs_tester_free)

/* Each makes `stroke` while the others are as `folded` says, per stroke. */
BsContact bs_tester_collide(BsTester *tester, const guint8 *folded, int stroke);
BsContact bs_tester_measure(BsTester *tester, const guint8 *folded, int stroke);
/* Looks only at metal whose position also depends on the stroke `other`. */
bool bs_tester_collides_over(BsTester *tester, const guint8 *folded, int stroke, int other);
/* Does the position of one zone against another depend on a stroke? */
bool bs_tester_depends(const BsTester *tester, const int zones[2], int stroke);
