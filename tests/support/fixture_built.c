/* Apart from fixture.c, so that a test which only loads files does not link OpenCASCADE. */
#include "tests/support/fixture.h"

static void keep_copy(const BsSolid *solid, const BsStepOptions *options)
{
    const char *folder = g_getenv("BENDSCOPE_KEEP_PARTS");
    if (!folder)
        return;
    g_autofree char *name = g_strdelimit(g_strdup(g_test_get_path() + 1), "/", '-');
    g_autofree char *path = g_strdup_printf("%s/%s.step", folder, name);
    bs_solid_write(solid, path, options);
}

BsFixture *bs_fixture_solid(BsSolid *solid, const BsStepOptions *options)
{
    g_autofree char *path = bs_temporary_step_path();
    bs_solid_write(solid, path, options);
    keep_copy(solid, options);
    bs_solid_free(solid);
    BsFixture *fixture = bs_fixture_load(path);
    fixture->owns_file = true;
    return fixture;
}

BsFixture *bs_fixture_build(BsBuild *build)
{
    BsSolid *solid = bs_build_finish(build);
    g_assert_true(bs_solid_is_valid(solid));
    return bs_fixture_solid(solid, NULL);
}
