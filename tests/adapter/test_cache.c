#include "kernel/brep/snapshot_io.h"
#include "occt_adapter/cache.h"
#include "tests/adapter/suites.h"
#include "tests/adapter/verify.h"

#include <glib/gstdio.h>
#include <utime.h>

static Imported import_cached(const char *path, bool meshes)
{
    BsImportOptions options = bs_import_options_default();
    options.want_meshes = meshes;
    Imported imported = import_path(path, options);
    g_assert_no_error(imported.error);
    return imported;
}

static bool was_cached(const Imported *imported)
{
    return imported->snapshot->timings.ms[BS_STAGE_TRANSFER] == 0;
}

static void assert_same_snapshot(const Imported *a, const Imported *b)
{
    BsSnapshot first = *a->snapshot, second = *b->snapshot;
    second.timings = first.timings;
    g_autoptr(GBytes) first_bytes = bs_snapshot_to_bytes(&first);
    g_autoptr(GBytes) second_bytes = bs_snapshot_to_bytes(&second);
    g_assert_true(g_bytes_equal(first_bytes, second_bytes));
}

static char *cache_file(const char *name)
{
    return g_build_filename(g_get_user_cache_dir(), "bendscope", "parts", name, NULL);
}

static void test_same_with_and_without(void)
{
    g_autofree char *path = bs_sample_path("enclosure");
    g_auto(Imported) direct = import_path(path, test_options());
    g_auto(Imported) first = import_cached(path, false);
    g_assert_false(was_cached(&first));
    assert_same_snapshot(&direct, &first);
    for (int i = 0; i < 2; i++) {
        g_auto(Imported) again = import_cached(path, true);
        g_assert_true(was_cached(&again));
        g_assert_cmpint(again.meshes->mesh_ms == 0, ==, i == 1);
        assert_same_snapshot(&direct, &again);
        verify_bodies(&again);
    }
}

static void test_keyed_by_content(void)
{
    g_autoptr(GString) text = solid_text(plate_with_hole(), &(BsStepOptions){.name = "NONE"});
    g_autofree char *path = write_scratch("first.step", text->str, -1);
    g_auto(Imported) first = import_cached(path, false);
    g_autofree char *copy_path = write_scratch("copy.step", text->str, -1);
    g_auto(Imported) copy = import_cached(copy_path, false);
    g_assert_true(was_cached(&copy));
    g_assert_cmpstr(copy.snapshot->part_name, ==, "copy");

    replace_first(text, "\\.MILLI\\.", ".CENTI.");
    g_free(write_scratch("first.step", text->str, -1));
    g_auto(Imported) changed = import_cached(path, false);
    g_assert_cmpstr(changed.snapshot->source_unit, ==, "centimetre");
    g_assert_cmpstr(changed.snapshot->content_hash, !=, first.snapshot->content_hash);
}

static void test_damaged_entries_are_rebuilt(void)
{
    g_autofree char *path = bs_sample_path("l_bracket");
    g_auto(Imported) first = import_cached(path, true);
    g_autofree char *folder = cache_file(NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    g_autoptr(GPtrArray) entries = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; (name = g_dir_read_name(dir));)
        g_ptr_array_add(entries, cache_file(name));
    g_assert_cmpuint(entries->len, ==, 2);
    for (guint i = 0; i < entries->len; i++) {
        g_autofree char *data = NULL;
        gsize size;
        g_assert_true(g_file_get_contents(entries->pdata[i], &data, &size, NULL));
        data[size / 2] ^= 1;
        g_assert_true(g_file_set_contents(entries->pdata[i], data, (gssize)size, NULL));
    }
    for (int i = 0; i < 2; i++) {
        g_auto(Imported) again = import_cached(path, true);
        g_assert_cmpint(was_cached(&again), ==, i == 1);
        assert_same_snapshot(&first, &again);
    }
}

static bool is_kept(const char *key)
{
    g_autoptr(GBytes) bytes = bs_cache_load(key, "test");
    return bytes != NULL;
}

static void test_longest_unused_goes(void)
{
    g_setenv("BENDSCOPE_CACHE_MB", "1", TRUE);
    g_autoptr(GBytes) bytes = g_bytes_new_take(g_malloc0(400000), 400000);
    const char *keys[] = {"used", "idle"};
    for (int i = 0; i < 2; i++) {
        bs_cache_store(keys[i], "test", bytes);
        g_autofree char *name = g_strconcat(keys[i], ".test", NULL);
        g_autofree char *path = cache_file(name);
        g_assert_no_errno(g_utime(path, &(struct utimbuf){i, i}));
    }
    g_assert_true(is_kept("used"));
    bs_cache_store("new", "test", bytes);
    g_unsetenv("BENDSCOPE_CACHE_MB");
    g_assert_true(is_kept("used") && is_kept("new"));
    g_assert_false(is_kept("idle"));
}

static void test_unusable_folder(void)
{
    g_assert_no_errno(g_mkdir_with_parents(g_get_user_cache_dir(), 0700));
    g_autofree char *obstacle = g_build_filename(g_get_user_cache_dir(), "bendscope", NULL);
    g_assert_true(g_file_set_contents(obstacle, "", 0, NULL));
    g_autofree char *path = bs_sample_path("l_bracket");
    g_auto(Imported) imported = import_cached(path, true);
    verify_bodies(&imported);
}

static gpointer open_often(gpointer path)
{
    for (int i = 0; i < 50; i++) {
        g_auto(Imported) imported = import_cached(path, true);
        verify_bodies(&imported);
    }
    return NULL;
}

static int count_open_files(void)
{
    g_autoptr(GDir) dir = g_dir_open("/proc/self/fd", 0, NULL);
    int count = 0;
    while (g_dir_read_name(dir))
        count++;
    return count;
}

static void test_several_at_once(void)
{
    g_autofree char *path = bs_sample_path("l_bracket");
    int files = count_open_files();
    GThread *threads[4];
    for (gsize i = 0; i < G_N_ELEMENTS(threads); i++)
        threads[i] = g_thread_new("open", open_often, path);
    for (gsize i = 0; i < G_N_ELEMENTS(threads); i++)
        g_thread_join(threads[i]);
    g_assert_cmpint(count_open_files(), ==, files);
}

void add_cache_tests(void)
{
    g_test_add_func("/cache/same-with-and-without", test_same_with_and_without);
    g_test_add_func("/cache/keyed-by-content", test_keyed_by_content);
    g_test_add_func("/cache/damaged-entries-are-rebuilt", test_damaged_entries_are_rebuilt);
    g_test_add_func("/cache/longest-unused-goes", test_longest_unused_goes);
    g_test_add_func("/cache/unusable-folder", test_unusable_folder);
    g_test_add_func("/cache/several-at-once", test_several_at_once);
}
