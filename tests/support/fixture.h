/* A part taken through the normal path: STEP file, helper process, recognition, analysis, flat pattern.
 *
 *     g_autoptr(BsFixture) box = bs_fixture_sample("simple_box");
 *     g_assert_cmpint(bs_fixture_count_direction(box, BS_DIRECTION_UP), ==, 4);
 *
 * Any failure aborts the test. With BENDSCOPE_KEEP_PARTS set to a folder, built parts are also saved there.
 */
#pragma once

#include "kernel/brep/mesh.h"
#include "kernel/flat/flat.h"
#include "kernel/sheet/part.h"
#include "tests/builders/build.h"

G_BEGIN_DECLS

typedef struct {
    char *path;
    bool owns_file;
    BsPart *part;
    BsSheet *sheet; /* the default body's; borrowed from the part */
    BsAnalysis *analysis;
    BsFlat *flat;
    BsMeshSet *meshes; /* see bs_fixture_mesh */
} BsFixture;

/* The file of a sample such as "l_bracket". */
char *bs_sample_path(const char *name);
/* A new, empty STEP file in the temporary folder; the caller removes it. */
char *bs_temporary_step_path(void);

BsFixture *bs_fixture_load(const char *path);
BsFixture *bs_fixture_sample(const char *name);
/* These two consume their argument. */
BsFixture *bs_fixture_build(BsBuild *build);
BsFixture *bs_fixture_solid(BsSolid *solid, const BsStepOptions *options);
void bs_fixture_free(BsFixture *fixture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsFixture, bs_fixture_free)

/* Replaces the analysis and the flat. */
void bs_fixture_analyse(BsFixture *fixture, const BsOptions *options);
/* The default body's display mesh, imported on first use. */
const BsMesh *bs_fixture_mesh(BsFixture *fixture);

int bs_fixture_count_direction(const BsFixture *fixture, BsDirection direction);
/* The flange whose centroid, or the bend whose midpoint, is nearest. */
int bs_fixture_flange_near(const BsFixture *fixture, Vec3 point);
int bs_fixture_bend_near(const BsFixture *fixture, Vec3 point);

G_END_DECLS
