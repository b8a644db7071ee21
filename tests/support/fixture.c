#include "tests/support/fixture.h"

#include "occt_adapter/import.h"

#include <glib/gstdio.h>

char *bs_sample_path(const char *name)
{
    g_autofree char *file = g_strconcat(name, ".step", NULL);
    return g_test_build_filename(G_TEST_DIST, "data", "samples", file, NULL);
}

char *bs_temporary_step_path(void)
{
    g_autoptr(GError) error = NULL;
    char *path = NULL;
    int descriptor = g_file_open_tmp("bendscope-XXXXXX.step", &path, &error);
    g_assert_no_error(error);
    g_close(descriptor, NULL);
    return path;
}

/* `meshes` may be NULL. */
static BsSnapshot *import_file(const char *path, BsMeshSet **meshes)
{
    BsImportOptions options = bs_import_options_default();
    options.use_cache = false;
    options.want_meshes = meshes != NULL;
    g_autoptr(GError) error = NULL;
    g_autoptr(BsImport) import = bs_import_new(path, &options, NULL);
    BsSnapshot *snapshot = bs_import_read_snapshot(import, &error);
    g_assert_no_error(error);
    if (meshes)
        *meshes = bs_import_read_meshes(import, &error);
    g_assert_no_error(error);
    return snapshot;
}

BsFixture *bs_fixture_load(const char *path)
{
    g_autoptr(BsSnapshot) snapshot = import_file(path, NULL);
    BsFixture *fixture = g_new0(BsFixture, 1);
    fixture->path = g_strdup(path);
    fixture->part = bs_part_new(snapshot);
    fixture->sheet = fixture->part->sheets[fixture->part->default_body];
    BsOptions options = bs_options_default();
    bs_fixture_analyse(fixture, &options);
    return fixture;
}

BsFixture *bs_fixture_sample(const char *name)
{
    g_autofree char *path = bs_sample_path(name);
    return bs_fixture_load(path);
}

void bs_fixture_free(BsFixture *fixture)
{
    if (fixture->owns_file)
        g_remove(fixture->path);
    g_clear_pointer(&fixture->meshes, bs_mesh_set_unref);
    bs_flat_unref(fixture->flat);
    bs_analysis_unref(fixture->analysis);
    bs_part_unref(fixture->part);
    g_free(fixture->path);
    g_free(fixture);
}

void bs_fixture_analyse(BsFixture *fixture, const BsOptions *options)
{
    g_clear_pointer(&fixture->flat, bs_flat_unref);
    g_clear_pointer(&fixture->analysis, bs_analysis_unref);
    fixture->analysis = bs_analysis_new(fixture->sheet, options);
    fixture->flat = bs_flat_new(fixture->analysis);
}

const BsMesh *bs_fixture_mesh(BsFixture *fixture)
{
    if (!fixture->meshes)
        bs_snapshot_unref(import_file(fixture->path, &fixture->meshes));
    return &fixture->meshes->meshes[fixture->sheet->body_index];
}

int bs_fixture_count_direction(const BsFixture *fixture, BsDirection direction)
{
    int count = 0;
    for (int bend = 0; bend < fixture->sheet->n_bends; bend++)
        count += fixture->analysis->bends[bend].direction == direction;
    return count;
}

int bs_fixture_flange_near(const BsFixture *fixture, Vec3 point)
{
    const BsFlange *flanges = fixture->sheet->flanges;
    g_assert_cmpint(fixture->sheet->n_flanges, >, 0);
    int nearest = 0;
    for (int i = 1; i < fixture->sheet->n_flanges; i++)
        if (vec3_distance(flanges[i].centroid, point) < vec3_distance(flanges[nearest].centroid, point))
            nearest = i;
    return nearest;
}

int bs_fixture_bend_near(const BsFixture *fixture, Vec3 point)
{
    const BsBendState *bends = fixture->analysis->bends;
    g_assert_cmpint(fixture->sheet->n_bends, >, 0);
    int nearest = 0;
    for (int i = 1; i < fixture->sheet->n_bends; i++)
        if (vec3_distance(bends[i].midpoint, point) < vec3_distance(bends[nearest].midpoint, point))
            nearest = i;
    return nearest;
}
