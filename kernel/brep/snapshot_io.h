/* Snapshots and meshes as bytes. The readers check every index and number, so what they return is safe
 * to walk whatever the bytes were. They fail with INVALID_INPUT. */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/brep/snapshot.h"

G_BEGIN_DECLS

GBytes *bs_snapshot_to_bytes(const BsSnapshot *snapshot);
BsSnapshot *bs_snapshot_from_bytes(GBytes *bytes, GError **error);

GBytes *bs_mesh_set_to_bytes(const BsMeshSet *set);
/* The meshes must match the bodies, faces and edges of `snapshot`. */
BsMeshSet *bs_mesh_set_from_bytes(GBytes *bytes, const BsSnapshot *snapshot, GError **error);

/* Whether the body keeps the promises of snapshot.h about indices, closed loops and finite numbers. */
bool bs_body_is_well_formed(const BsBody *body);

G_END_DECLS
