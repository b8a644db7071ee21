/* Findings in words. */
#include "kernel/base/text.h"
#include "kernel/checks/findings.h"

#include <glib/gi18n-lib.h>

char *bs_length_text(double millimetres, BsLengthFormat format, gpointer data)
{
    return format ? format(millimetres, data) : g_strdup_printf(_("%s mm"), bs_number(millimetres, 2).text);
}

static char *name_item(BsItem item)
{
    if (item.kind == BS_ITEM_HOLE)
        return g_strdup_printf(_("Hole %d"), item.id + 1);
    return g_strdup_printf(item.kind == BS_ITEM_BEND ? "B%d" : "F%d", item.id + 1);
}

char *bs_finding_features(const BsFinding *finding)
{
    if (finding->other.kind == BS_ITEM_NONE)
        return name_item(finding->item);
    if (finding->other.kind == BS_ITEM_HOLE)
        return g_strdup_printf(_("Holes %d and %d"), finding->item.id + 1, finding->other.id + 1);
    g_autofree char *item = name_item(finding->item), *other = name_item(finding->other);
    return g_strdup_printf(_("%s at %s"), item, other);
}

char *bs_finding_values(const BsFinding *finding, BsLengthFormat format, gpointer data)
{
    g_autofree char *actual = bs_length_text(finding->actual, format, data);
    g_autofree char *limit = bs_length_text(finding->limit, format, data);
    if (finding->rule == BS_RULE_FLAT_OVERLAP)
        return g_strdup(_("The outline crosses itself"));
    if (finding->rule == BS_RULE_MIXED_RADII)
        return g_strdup_printf(_("%s, the main radius is %s"), actual, limit);
    if (finding->across)
        return g_strdup_printf(_("Across the bend, needs %s"), limit);
    return g_strdup_printf(_("%s, needs %s"), actual, limit);
}

char *bs_bend_names(const BsIndices *bends)
{
    GString *names = g_string_new(NULL);
    BS_EACH (bend, *bends)
        g_string_append_printf(names, bend_at > 0 ? ", B%d" : "B%d", bend + 1);
    return g_string_free(names, FALSE);
}
