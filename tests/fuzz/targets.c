#include "tests/fuzz/targets.h"

#include "kernel/base/text.h"
#include "kernel/brep/snapshot_io.h"
#include "kernel/export/saved_analysis.h"
#include "kernel/flat/flat.h"
#include "kernel/profile/dxf_path.h"
#include "kernel/profile/profile.h"
#include "kernel/profile/sketch_file.h"
#include "kernel/sheet/part.h"
#include "occt_adapter/source_file.h"
#include "occt_adapter/step_text.h"

/* What the reader lets through goes on to the kernel, which must survive it too. */
static bool parse_snapshot(const guint8 *data, gsize size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(BsSnapshot) snapshot = bs_snapshot_from_bytes(bytes, NULL);
    if (!snapshot)
        return false;
    g_autoptr(BsPart) part = bs_part_new(snapshot);
    BsOptions options = bs_options_default();
    g_autoptr(BsAnalysis) analysis = bs_analysis_new(part->sheets[part->default_body], &options);
    bs_flat_unref(bs_flat_new(analysis));
    return true;
}

static bool parse_step(const guint8 *data, gsize size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(GBytes) plain = bs_source_unpack(bytes, 1, NULL, NULL);
    g_auto(BsStepText) text = {0};
    if (!plain || !bs_step_text_prepare(plain, 100, &text, NULL, NULL))
        return false;
    g_assert_true(
        g_utf8_validate(g_bytes_get_data(text.bytes, NULL), (gssize)g_bytes_get_size(text.bytes), NULL));
    return true;
}

static bool parse_analysis(const guint8 *data, gsize size)
{
    g_autoptr(BsSavedAnalysis) saved = bs_saved_analysis_parse(data, size, NULL);
    return saved != NULL;
}

static bool parse_csv(const guint8 *data, gsize size)
{
    g_autoptr(BsKTable) table = bs_k_table_parse(data, size, NULL);
    if (table)
        g_assert_true(isfinite(bs_k_table_lookup(table, 1.5, 2, NULL)));
    return table != NULL;
}

static bool build_sketch(bool (*parse)(BsSketch *, const char *, GError **), const guint8 *data, gsize size)
{
    g_autofree char *text = bs_decode_text(data, size);
    BsSketch sketch = bs_sketch_default();
    int culprit;
    g_autoptr(BsProfile) profile =
        parse(&sketch, text, NULL) ? bs_profile_new(&sketch, &culprit, NULL) : NULL;
    return profile != NULL;
}

static bool parse_sketch(const guint8 *data, gsize size)
{
    return build_sketch(bs_sketch_parse_json, data, size);
}

static bool parse_dxf(const guint8 *data, gsize size)
{
    return build_sketch(bs_sketch_parse_dxf, data, size);
}

static bool parse_path(const guint8 *data, gsize size)
{
    return build_sketch(bs_sketch_parse_path, data, size);
}

const FuzzTarget fuzz_targets[] = {
    {"snapshot", parse_snapshot}, {"step", parse_step}, {"analysis", parse_analysis},
    {"sketch", parse_sketch},     {"csv", parse_csv},   {"dxf", parse_dxf},
    {"path", parse_path},         {NULL, NULL},
};
