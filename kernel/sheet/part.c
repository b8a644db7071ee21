#include "kernel/sheet/part.h"

static bool shows_before(const BsSheet *a, const BsSheet *b)
{
    if ((a->kind == BS_KIND_NOT_SHEET) != (b->kind == BS_KIND_NOT_SHEET))
        return a->kind != BS_KIND_NOT_SHEET;
    /* Mirrored twins differ only by rounding, and the first of them wins. */
    return a->body->area > b->body->area * (1 + 1e-9);
}

BsPart *bs_part_new(BsSnapshot *snapshot)
{
    BsPart *part = g_atomic_rc_box_new0(BsPart);
    part->snapshot = bs_snapshot_ref(snapshot);
    part->n_bodies = snapshot->n_bodies;
    part->sheets = g_new(BsSheet *, part->n_bodies);
    for (int body = 0; body < part->n_bodies; body++) {
        part->sheets[body] = bs_sheet_recognise(snapshot, body);
        if (shows_before(part->sheets[body], part->sheets[part->default_body]))
            part->default_body = body;
    }
    return part;
}

BsPart *bs_part_ref(BsPart *part)
{
    return g_atomic_rc_box_acquire(part);
}

static void part_clear(gpointer data)
{
    BsPart *part = data;
    for (int body = 0; body < part->n_bodies; body++)
        bs_sheet_unref(part->sheets[body]);
    g_free(part->sheets);
    bs_snapshot_unref(part->snapshot);
}

void bs_part_unref(BsPart *part)
{
    g_atomic_rc_box_release_full(part, part_clear);
}
