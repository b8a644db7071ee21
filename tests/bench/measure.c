#include "tests/bench/bench.h"

#include "kernel/base/vec.h"

#include "kernel/base/files.h"

#include <sys/resource.h>
#include <sys/wait.h>

#define EXIT_NOT_SHEET 3

static GString *table;
static int missed;

double now_ms(void)
{
    return (double)g_get_monotonic_time() / 1000;
}

double median(double *values, int count)
{
    qsort(values, count, sizeof *values, bs_compare_doubles);
    return values[count / 2];
}

char *built_program(const char *name)
{
    char *path = bs_find_own_file(name, name);
    if (!path)
        g_error("%s is not built", name);
    return path;
}

Cost run(const char *program, ...)
{
    g_autoptr(GPtrArray) command = g_ptr_array_new_null_terminated(8, NULL, TRUE);
    g_autofree char *path = built_program(program);
    va_list arguments;
    va_start(arguments, program);
    for (char *word = path; word; word = va_arg(arguments, char *))
        g_ptr_array_add(command, word);
    va_end(arguments);

    GSpawnFlags flags = G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_STDERR_TO_DEV_NULL |
                        G_SPAWN_LEAVE_DESCRIPTORS_OPEN;
    GPid pid;
    int status;
    struct rusage usage;
    double start = now_ms();
    if (!g_spawn_async(NULL, (char **)command->pdata, NULL, flags, NULL, NULL, &pid, NULL) ||
        wait4(pid, &status, 0, &usage) != pid || !WIFEXITED(status) ||
        (WEXITSTATUS(status) != 0 && WEXITSTATUS(status) != EXIT_NOT_SHEET))
        return (Cost){NAN, NAN};
    return (Cost){now_ms() - start, (double)usage.ru_maxrss / 1024};
}

Opened open_part(const char *path, bool meshes, bool use_cache)
{
    BsImportOptions options = bs_import_options_default();
    options.want_meshes = meshes;
    options.use_cache = use_cache;
    g_autoptr(BsImport) import = bs_import_new(path, &options, NULL);
    g_autoptr(BsSnapshot) snapshot = bs_import_read_snapshot(import, NULL);
    Opened opened = {0};
    if (snapshot && meshes)
        opened.meshes = bs_import_read_meshes(import, NULL);
    if (!snapshot || (meshes && !opened.meshes))
        return opened;
    opened.part = bs_part_new(snapshot);
    BsOptions defaults = bs_options_default();
    opened.analysis = bs_analysis_new(opened.part->sheets[opened.part->default_body], &defaults);
    return opened;
}

void opened_clear(Opened *opened)
{
    g_clear_pointer(&opened->analysis, bs_analysis_unref);
    g_clear_pointer(&opened->part, bs_part_unref);
    g_clear_pointer(&opened->meshes, bs_mesh_set_unref);
}

const char *short_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

void record(double value, double target, const char *unit, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *what = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!table)
        table = g_string_new(NULL);
    bool met = value <= target;
    missed += !met;
    g_string_append_printf(table, "%9.*f %6g %-3s %-6s %s\n", value < 1 && value > 0 ? 3 : 1, value, target,
                           unit, met ? "met" : "MISSED", what);
}

int print_table(void)
{
    g_print("\n%9s %6s\n%s", "measured", "target", table->str);
    return missed;
}
