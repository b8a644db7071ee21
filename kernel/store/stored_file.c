#include "kernel/store/stored_file.h"

#include "kernel/base/diagnostics.h"
#include "kernel/base/files.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

#define FORMAT_VERSION 1

char *bs_stored_path(const char *folder, const char *content_hash, int body)
{
    g_autofree char *name = g_strdup_printf("%s-%d.json", content_hash, body);
    return g_build_filename(g_get_user_data_dir(), "bendscope", folder, name, NULL);
}

JsonObject *bs_stored_object_new(int n_bends)
{
    JsonObject *object = json_object_new();
    json_object_set_int_member(object, "format", FORMAT_VERSION);
    json_object_set_array_member(object, "bends", json_array_sized_new(n_bends));
    return object;
}

static bool refuse(const char *path, const char *cause, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, BS_ERROR, BS_ERROR_INVALID_INPUT, "%s: %s", name, cause);
    return false;
}

bool bs_stored_damaged(const char *path, GError **error)
{
    return refuse(path, _("the file is damaged."), error);
}

static bool is_usable(const char *path, JsonObject *object, int n_bends, GError **error)
{
    double format = 0;
    if (!object || !bs_json_get_number(object, "format", &format) || format < 1)
        return bs_stored_damaged(path, error);
    if (format > FORMAT_VERSION)
        return refuse(path, _("a newer version of Bendscope wrote it."), error);
    if (!bs_stored_get_bends(object, n_bends))
        return refuse(path, _("it does not match the bends of this part."), error);
    return true;
}

JsonObject *bs_stored_read(const char *path, int n_bends, GError **error)
{
    g_autofree char *text = NULL;
    gsize length = 0;
    if (!g_file_test(path, G_FILE_TEST_EXISTS) || !g_file_get_contents(path, &text, &length, error))
        return NULL;
    g_autoptr(JsonObject) object = strlen(text) == length ? bs_json_parse_object(text) : NULL;
    return is_usable(path, object, n_bends, error) ? g_steal_pointer(&object) : NULL;
}

static bool set_aside(const char *path, GError **error)
{
    for (int attempt = 1;; attempt++) {
        g_autofree char *kept = g_strdup_printf("%s.%d.kept", path, attempt);
        if (!g_file_test(kept, G_FILE_TEST_EXISTS))
            return g_rename(path, kept) == 0 || bs_write_failed(kept, g_strerror(errno), error);
    }
}

bool bs_stored_write(const char *path, JsonObject *object, bool keep_old, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_mkdir_with_parents(folder, 0700) != 0)
        return bs_write_failed(folder, g_strerror(errno), error);
    if (keep_old && !set_aside(path, error))
        return false;
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), object);
    g_autofree char *text = json_to_string(root, TRUE);
    return bs_write_file(path, text, -1, error);
}

JsonArray *bs_stored_get_bends(JsonObject *object, int n_bends)
{
    JsonArray *bends = bs_json_get_objects(object, "bends");
    return bends && json_array_get_length(bends) == (guint)n_bends ? bends : NULL;
}
