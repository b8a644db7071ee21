/* Solid modelling for tests, on OpenCASCADE. A call that returns a solid consumes the solids passed to it.
 * Any failure aborts the test. An outline lies in the xy plane of its frame; a NULL frame is the world. */
#pragma once

#include "kernel/base/transform.h"
#include "tests/builders/outline.h"

G_BEGIN_DECLS

typedef struct BsSolid BsSolid;

/* All zero is "part", millimetres and AP214. */
typedef struct {
    const char *name;
    const char *unit;   /* "MM", "INCH", "M", "CM", "FT" */
    const char *schema; /* "AP203", "AP214", "AP242" */
} BsStepOptions;

/* One member of an assembly. */
typedef struct {
    const char *name;
    const BsSolid *solid;
    const BsTransform *placements;
    int n_placements;
} BsComponent;

void bs_solid_free(BsSolid *solid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsSolid, bs_solid_free)

BsSolid *bs_solid_extrude(const BsTransform *frame, BsOutline outline, double z0, double z1);
/* Linear in the number of openings, which lie inside the outline and apart. All run anticlockwise. */
BsSolid *bs_solid_extrude_pierced(const BsTransform *frame, BsOutline outline, const BsOutline *openings,
                                  int n_openings, double z0, double z1);
/* Right-handed about the line through `point` along `direction`, in the outline's own plane. */
BsSolid *bs_solid_revolve(const BsTransform *frame, BsOutline outline, Vec2 point, Vec2 direction,
                          double degrees);
/* Straight lines between two outlines of as many points, at z = 0 and at `z`. */
BsSolid *bs_solid_loft(const BsTransform *frame, BsOutline from, BsOutline to, double z);

BsSolid *bs_solid_add(BsSolid *solid, BsSolid *more);
/* `tools` holds BsSolid, and is emptied. */
BsSolid *bs_solid_cut_all(BsSolid *solid, GPtrArray *tools);
BsSolid *bs_solid_cut(BsSolid *solid, BsSolid *tool);
/* Fuses pieces that touch but do not overlap, and empties the array. */
BsSolid *bs_solid_glue(GPtrArray *pieces);
/* Makes one face of neighbours that lie on one surface. */
BsSolid *bs_solid_merge_faces(BsSolid *solid);

/* Scales about the origin, then moves. The motion may be a mirror, or NULL. */
BsSolid *bs_solid_place(BsSolid *solid, const BsTransform *motion, double scale);
/* Splits every face that the plane crosses, and leaves the metal as it is. */
BsSolid *bs_solid_split_faces(BsSolid *solid, Vec3 point, Vec3 normal);
/* Every surface and curve as a B-spline. */
BsSolid *bs_solid_as_splines(BsSolid *solid);
/* The faces alone, with no solid around them. */
BsSolid *bs_solid_as_loose_faces(BsSolid *solid);
BsSolid *bs_solid_inside_out(BsSolid *solid);

double bs_solid_volume(const BsSolid *solid);
bool bs_solid_is_valid(const BsSolid *solid);

/* The same solid gives the same bytes: the header names no path, person or time. `options` may be NULL. */
void bs_solid_write(const BsSolid *solid, const char *path, const BsStepOptions *options);
/* Writes each of a solid's loose faces as a product of its own. */
void bs_solid_write_as_products(const BsSolid *solid, const char *path);
void bs_assembly_write(const BsComponent *components, int count, const char *path,
                       const BsStepOptions *options);

G_END_DECLS
