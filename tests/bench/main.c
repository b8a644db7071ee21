/* bendscope-bench [FILE...]: see docs/performance.md. Exits with 1 when a target is missed. */
#include "tests/bench/bench.h"

#include <ftw.h>
#include <glib/gstdio.h>
#include <locale.h>

#define SMALL_FACES 50

static const char *const large_names[] = {
    "Part2.step",
    "mmp_04_00_00_001_center_bracket.step",
    "major_internal_r1.step",
    "infinity_case_standard_layout.step",
    "cw1_001_ma_v000_platform.step",
    NULL,
};

static GPtrArray *paths_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

static int compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void add_step_files(GPtrArray *paths, const char *folder)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (g_str_has_suffix(name, ".step"))
            g_ptr_array_add(paths, g_steal_pointer(&path));
        else
            add_step_files(paths, path);
    }
    g_ptr_array_sort(paths, compare_paths);
}

static bool is_large(const char *path)
{
    return g_strv_contains(large_names, short_name(path));
}

/* By its text, since opening it here would swell this process; a child's peak memory starts from ours. */
static bool is_small(const char *path)
{
    g_autofree char *text = NULL;
    GStatBuf status;
    if (g_stat(path, &status) != 0 || status.st_size > 1 << 20 ||
        !g_file_get_contents(path, &text, NULL, NULL))
        return false;
    int faces = 0;
    for (const char *at = text; (at = strstr(at, "ADVANCED_FACE")); at++)
        faces++;
    return faces < SMALL_FACES;
}

static GPtrArray *filter(const GPtrArray *paths, bool (*wanted)(const char *path))
{
    GPtrArray *kept = paths_new();
    for (guint i = 0; i < paths->len; i++)
        if (wanted(paths->pdata[i]))
            g_ptr_array_add(kept, g_strdup(paths->pdata[i]));
    return kept;
}

static char *generate(const char *folder, const char *kind, const char *count)
{
    char *path = g_strdup_printf("%s/%s_%s.step", folder, kind, count);
    if (isnan(run("tests/builders/write-parts", kind, count, path, NULL).ms))
        g_error("could not build %s", path);
    return path;
}

static int remove_entry(const char *path, G_GNUC_UNUSED const struct stat *status, G_GNUC_UNUSED int kind,
                        G_GNUC_UNUSED struct FTW *place)
{
    return g_remove(path);
}

static void run_all(const char *scratch, const GPtrArray *given)
{
    g_autoptr(GPtrArray) parts = paths_new();
    add_step_files(parts, BS_SOURCE_DIR "/data/samples");
    add_step_files(parts, BS_SOURCE_DIR "/../shared/parts");
    g_autoptr(GPtrArray) small = filter(parts, is_small);
    g_autoptr(GPtrArray) large = filter(parts, is_large);
    g_autofree char *bends = generate(scratch, "bends", "50");
    g_autofree char *few_holes = generate(scratch, "plate", "500");
    g_autofree char *many_holes = generate(scratch, "plate", "5000");
    g_autoptr(GPtrArray) generated = paths_new();
    g_ptr_array_add(generated, g_strdup(bends));
    g_ptr_array_add(generated, generate(scratch, "plate", "200"));

    if (given->len > 0)
        bench_against_stock("given files", given, false);
    bench_against_stock("generated parts", generated, large->len == 0);
    if (large->len > 0)
        bench_against_stock("the large parts", large, true);
    bench_hole_scaling(few_holes, many_holes);
    bench_small_processes(small);

    bench_small_stages(small);
    bench_change_of_base(bends);
    g_ptr_array_add(large, generate(scratch, "plate", "1400"));
    bench_pick(large);
    for (guint i = 0; i < given->len; i++)
        g_ptr_array_add(parts, g_strdup(given->pdata[i]));
    bench_bend_order(parts);
    bench_cancel(many_holes);
    bench_memory_growth(small);
    bench_full_healing(parts);
    bench_frames(large);
}

int main(int argc, char **argv)
{
    setlocale(LC_CTYPE, "");
    g_autoptr(GPtrArray) given = paths_new();
    for (int i = 1; i < argc; i++) {
        if (!g_file_test(argv[i], G_FILE_TEST_IS_REGULAR)) {
            g_printerr("%s is not a file.\nUsage: bendscope-bench [FILE...]\n", argv[i]);
            return 2;
        }
        g_ptr_array_add(given, g_canonicalize_filename(argv[i], NULL));
    }
    g_autofree char *scratch = g_dir_make_tmp("bendscope-bench-XXXXXX", NULL);
    if (!scratch)
        g_error("could not make a temporary folder");
    g_setenv("XDG_CACHE_HOME", scratch, TRUE);
    g_print("%u processors. Times are medians, in milliseconds and as a share of the stock import.\n",
            g_get_num_processors());
    run_all(scratch, given);
    nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    return print_table() > 0;
}
