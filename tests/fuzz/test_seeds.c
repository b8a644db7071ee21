/* Replays the fuzzer's seeds, which must parse, and its findings, which must not crash. */
#include "tests/fuzz/targets.h"

static char *seed_folder(const FuzzTarget *target)
{
    return g_test_build_filename(G_TEST_DIST, "tests", "fuzz", "seeds", target->name, NULL);
}

static void test_target(gconstpointer data)
{
    const FuzzTarget *target = data;
    g_autofree char *folder = seed_folder(target);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(dir);
    for (const char *name; (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *bytes = NULL;
        gsize size;
        g_test_message("%s", name);
        g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
        bool accepted = target->parse((const guint8 *)bytes, size);
        g_assert_true(accepted || g_str_has_prefix(name, "finding-"));
    }
}

/* Too long for the fuzzer to come upon, and enough to overflow a recursive parser's stack. */
static void test_deep_nesting(void)
{
    g_autofree char *brackets = g_strnfill(1 << 20, '[');
    g_autofree char *text = g_strconcat("{\"a\": ", brackets, NULL);
    for (const FuzzTarget *target = fuzz_targets; target->name; target++)
        g_assert_false(target->parse((const guint8 *)text, strlen(text)));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const FuzzTarget *target = fuzz_targets; target->name; target++) {
        g_autofree char *path = g_strconcat("/seeds/", target->name, NULL);
        g_autofree char *folder = seed_folder(target);
        if (g_file_test(folder, G_FILE_TEST_IS_DIR))
            g_test_add_data_func(path, target, test_target);
    }
    g_test_add_func("/deep-nesting", test_deep_nesting);
    return g_test_run();
}
