/* Opens a part as the window does, with its display mesh, but without a window. */
#include "kernel/flat/flat.h"
#include "kernel/sheet/part.h"
#include "occt_adapter/import.h"

int main(int argc, char **argv)
{
    if (argc < 2)
        return 2;
    BsImportOptions options = bs_import_options_default();
    options.want_meshes = true;
    options.use_cache = !g_str_equal(argv[1], "--no-cache");
    g_autoptr(BsImport) import = bs_import_new(argv[argc - 1], &options, NULL);
    g_autoptr(BsSnapshot) snapshot = bs_import_read_snapshot(import, NULL);
    if (!snapshot)
        return 1;
    g_autoptr(BsPart) part = bs_part_new(snapshot);
    BsOptions defaults = bs_options_default();
    g_autoptr(BsAnalysis) analysis = bs_analysis_new(part->sheets[part->default_body], &defaults);
    g_autoptr(BsFlat) flat = bs_flat_new(analysis);
    g_autoptr(BsMeshSet) meshes = bs_import_read_meshes(import, NULL);
    return meshes && flat ? 0 : 1;
}
