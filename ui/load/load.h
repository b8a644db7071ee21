/* One file being read and recognised on a worker thread. It needs no display, so it can start before GTK.
 * "finished" is emitted once, on the main thread, unless the load was cancelled. */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/sheet/part.h"

#include <gio/gio.h>

G_BEGIN_DECLS

#define BS_TYPE_LOAD (bs_load_get_type())
G_DECLARE_FINAL_TYPE(BsLoad, bs_load, BS, LOAD, GObject)

BsLoad *bs_load_start(GFile *file);
/* Returns at once; the helper process is ended in the background. */
void bs_load_cancel(BsLoad *self);

GFile *bs_load_get_file(BsLoad *self);
BsStage bs_load_get_stage(BsLoad *self);
double bs_load_get_fraction(BsLoad *self);

bool bs_load_is_finished(BsLoad *self);
/* Once finished, either the error or the other two are NULL. */
const GError *bs_load_get_error(BsLoad *self);
BsPart *bs_load_get_part(BsLoad *self);
BsMeshSet *bs_load_get_meshes(BsLoad *self);

/* Before the program ends: gives cancelled loads a moment to end their helper processes. */
void bs_load_wait_for_workers(void);

G_END_DECLS
