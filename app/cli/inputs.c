#include "app/cli/inputs.h"

#include "kernel/base/diagnostics.h"

#include <glib/gi18n-lib.h>

bool bs_is_step_name(const char *path)
{
    static const char *const suffixes[] = {".step", ".stp", ".stpz", ".p21", ".step.gz", ".stp.gz"};
    for (gsize i = 0; i < G_N_ELEMENTS(suffixes); i++)
        if (bs_cli_has_suffix(path, suffixes[i]))
            return true;
    return false;
}

static void add_input(GArray *inputs, const char *path, GError *error)
{
    BsInput input = {g_strdup(path), error};
    g_array_append_val(inputs, input);
}

/* By bytes, so that the order is the same in every locale. */
static int compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void add_folder(GArray *inputs, const char *folder)
{
    GError *error = NULL;
    g_autoptr(GDir) dir = g_dir_open(folder, 0, &error);
    if (!dir) {
        add_input(inputs, folder, error);
        return;
    }
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; (name = g_dir_read_name(dir));)
        if (*name != '.')
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    g_ptr_array_sort(paths, compare_paths);
    for (guint i = 0; i < paths->len; i++) {
        const char *path = paths->pdata[i];
        bool is_folder = g_file_test(path, G_FILE_TEST_IS_DIR);
        if (is_folder && !g_file_test(path, G_FILE_TEST_IS_SYMLINK)) /* a link could lead in a circle */
            add_folder(inputs, path);
        else if (!is_folder && bs_is_step_name(path))
            add_input(inputs, path, NULL);
    }
}

static void clear_input(gpointer data)
{
    BsInput *input = data;
    g_free(input->path);
    g_clear_error(&input->error);
}

GArray *bs_inputs_collect(char **paths)
{
    GArray *inputs = g_array_new(FALSE, FALSE, sizeof(BsInput));
    g_array_set_clear_func(inputs, clear_input);
    for (char **path = paths; *path; path++) {
        guint before = inputs->len;
        if (g_file_test(*path, G_FILE_TEST_IS_DIR))
            add_folder(inputs, *path);
        else
            add_input(inputs, *path, NULL);
        if (inputs->len == before)
            add_input(
                inputs, *path,
                g_error_new_literal(BS_ERROR, BS_ERROR_FILE_NOT_FOUND, _("The folder holds no STEP file")));
    }
    return inputs;
}
