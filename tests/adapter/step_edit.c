#include "tests/adapter/step_edit.h"

#include <glib/gstdio.h>

void imported_clear(Imported *imported)
{
    g_clear_pointer(&imported->snapshot, bs_snapshot_unref);
    g_clear_pointer(&imported->meshes, bs_mesh_set_unref);
    g_clear_error(&imported->error);
}

BsImportOptions test_options(void)
{
    BsImportOptions options = bs_import_options_default();
    options.want_meshes = true;
    options.use_cache = false;
    return options;
}

char *write_scratch(const char *name, const void *bytes, gssize size)
{
    g_assert_no_errno(g_mkdir_with_parents(g_get_user_data_dir(), 0700));
    char *path = g_build_filename(g_get_user_data_dir(), name, NULL);
    g_unlink(path);
    g_assert_true(g_file_set_contents_full(path, bytes, size, G_FILE_SET_CONTENTS_NONE, 0700, NULL));
    return path;
}

Imported import_path(const char *path, BsImportOptions options)
{
    Imported imported = {0};
    g_autoptr(BsImport) import = bs_import_new(path, &options, NULL);
    imported.snapshot = bs_import_read_snapshot(import, &imported.error);
    if (imported.snapshot && options.want_meshes)
        imported.meshes = bs_import_read_meshes(import, &imported.error);
    return imported;
}

Imported import_text(const GString *text)
{
    g_autofree char *path = write_scratch("edited.step", text->str, (gssize)text->len);
    return import_path(path, test_options());
}

static GString *file_text(const char *path)
{
    g_autofree char *contents = NULL;
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    GString *text = g_string_new(contents);
    replace_all(text, "(?<!;)\n *", "");
    return text;
}

GString *sample_text(const char *name)
{
    g_autofree char *path = bs_sample_path(name);
    return file_text(path);
}

GString *solid_text(BsSolid *solid, const BsStepOptions *options)
{
    g_autofree char *path = write_scratch("built.step", "", 0);
    bs_solid_write(solid, path, options);
    bs_solid_free(solid);
    return file_text(path);
}

GString *products_text(BsSolid *faces)
{
    g_autofree char *path = write_scratch("built.step", "", 0);
    bs_solid_write_as_products(faces, path);
    bs_solid_free(faces);
    return file_text(path);
}

GString *assembly_text(const BsComponent *components, int count)
{
    g_autofree char *path = write_scratch("built.step", "", 0);
    bs_assembly_write(components, count, path, &(BsStepOptions){.name = "frame"});
    return file_text(path);
}

void replace_first(GString *text, const char *pattern, const char *replacement)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(regex, text->str, 0, &match))
        g_error("nothing matches %s", pattern);
    int start, end;
    g_match_info_fetch_pos(match, 0, &start, &end);
    g_autofree char *expanded = g_match_info_expand_references(match, replacement, NULL);
    g_string_erase(text, start, end - start);
    g_string_insert(text, start, expanded);
}

void replace_all(GString *text, const char *pattern, const char *replacement)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autofree char *replaced = g_regex_replace(regex, text->str, -1, 0, replacement, 0, NULL);
    g_assert_cmpstr(replaced, !=, text->str);
    g_string_assign(text, replaced);
}

void add_entities(GString *text, const char *entities)
{
    g_string_insert(text, g_strrstr(text->str, "ENDSEC;") - text->str, entities);
}

BsSolid *plate_with_hole(void)
{
    BsOutline hole = bs_outline_circle(20, 15, 8);
    return bs_solid_extrude_pierced(NULL, bs_outline_rectangle(0, 0, 40, 30), &hole, 1, 0, 2);
}
