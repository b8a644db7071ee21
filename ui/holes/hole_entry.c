#include "ui/holes/hole_entry.h"

#include "kernel/analysis/terms.h"
#include "ui/details/describe.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(BsHoleEntry, bs_hole_entry, G_TYPE_OBJECT)

static void bs_hole_entry_finalize(GObject *object)
{
    BsHoleEntry *self = BS_HOLE_ENTRY(object);
    g_free(self->title);
    g_free(self->detail);
    g_clear_object(&self->children);
    G_OBJECT_CLASS(bs_hole_entry_parent_class)->finalize(object);
}

static void bs_hole_entry_class_init(BsHoleEntryClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = bs_hole_entry_finalize;
}

static void bs_hole_entry_init(G_GNUC_UNUSED BsHoleEntry *self)
{
}

/* Takes both texts, and lends the entry. */
static BsHoleEntry *append(GListStore *store, BsItem item, char *title, char *detail)
{
    g_autoptr(BsHoleEntry) entry = g_object_new(BS_TYPE_HOLE_ENTRY, NULL);
    entry->item = item;
    entry->title = title;
    entry->detail = detail;
    g_list_store_append(store, entry);
    return entry;
}

static int zone_of(const BsSheet *sheet, BsItem item)
{
    if (item.kind == BS_ITEM_HOLE)
        return sheet->holes[item.id].zone;
    return item.kind == BS_ITEM_FORM ? sheet->forms[item.id].zone : sheet->features[item.id].zone;
}

static char *place_of(BsDocument *document, BsItem item)
{
    const BsSheet *sheet = bs_document_get_sheet(document);
    int zone = zone_of(sheet, item);
    return zone == BS_NONE ? g_strdup("") : bs_format_item_name(document, bs_item_of_zone(sheet, zone));
}

static void append_group(GListStore *store, BsDocument *document, BsItemKind kind, const BsIndices *members)
{
    BsItem first = bs_item(kind, members->items[0]);
    g_autofree char *headline = bs_item_headline(document, first);
    char *detail = bs_item_summary(document, first);
    if (members->count == 1) {
        append(store, first, g_steal_pointer(&headline), detail);
        return;
    }
    BsItem item = kind == BS_ITEM_HOLE ? bs_item(BS_ITEM_HOLE_GROUP, first.id) : bs_item_none();
    BsHoleEntry *group = append(store, item, g_strdup_printf("%d × %s", members->count, headline), detail);
    group->children = g_list_store_new(BS_TYPE_HOLE_ENTRY);
    BS_EACH (id, *members)
        append(group->children, bs_item(kind, id), bs_format_item_name(document, bs_item(kind, id)),
               place_of(document, bs_item(kind, id)));
}

static bool same_size(double a, double b)
{
    return fabs(a - b) < 0.005; /* as far as the page shows */
}

static bool are_equal(const BsSheet *sheet, BsItemKind kind, int a, int b)
{
    if (kind == BS_ITEM_HOLE)
        return bs_holes_equal(&sheet->holes[a], &sheet->holes[b]);
    if (kind == BS_ITEM_FORM) {
        const BsForm *one = &sheet->forms[a], *other = &sheet->forms[b];
        return one->kind == other->kind && one->side == other->side &&
               same_size(one->height, other->height) && same_size(one->length, other->length) &&
               same_size(one->width, other->width);
    }
    const BsFeature *one = &sheet->features[a], *other = &sheet->features[b];
    return one->kind == other->kind && one->kind != BS_FEATURE_UNEXPLAINED &&
           same_size(one->size, other->size);
}

/* Empties `ids`. */
static void append_section(GListStore *store, BsDocument *document, const char *heading, BsItemKind kind,
                           BsIndices *ids)
{
    if (ids->count > 0)
        append(store, bs_item_none(), g_strdup(heading), g_strdup_printf("%d", ids->count));
    while (ids->count > 0) {
        g_auto(BsIndices) members = {0};
        BsIndices rest = {0};
        BS_EACH (id, *ids) {
            bool equal = id_at == 0 || are_equal(bs_document_get_sheet(document), kind, ids->items[0], id);
            bs_indices_add(equal ? &members : &rest, id);
        }
        append_group(store, document, kind, &members);
        bs_indices_clear(ids);
        *ids = rest;
    }
}

static int compare_holes(gconstpointer a, gconstpointer b, gpointer data)
{
    const BsHole *holes = data;
    const BsHole *one = &holes[*(const int *)a], *other = &holes[*(const int *)b];
    if (one->kind != other->kind)
        return (int)one->kind - (int)other->kind;
    return (int)(lround(one->width * 100) - lround(other->width * 100));
}

GListStore *bs_hole_entries_new(BsDocument *document)
{
    const BsSheet *sheet = bs_document_get_sheet(document);
    BsIndices unexplained = {0}, holes = {0}, forms = {0}, features = {0};
    for (int id = 0; id < sheet->n_holes; id++)
        bs_indices_add(&holes, id);
    for (int id = 0; id < sheet->n_forms; id++)
        bs_indices_add(&forms, id);
    for (int id = 0; id < sheet->n_features; id++)
        bs_indices_add(sheet->features[id].kind == BS_FEATURE_UNEXPLAINED ? &unexplained : &features, id);
    g_qsort_with_data(holes.items, holes.count, sizeof(int), compare_holes, sheet->holes);

    GListStore *store = g_list_store_new(BS_TYPE_HOLE_ENTRY);
    append_section(store, document, _("Unexplained"), BS_ITEM_FEATURE, &unexplained);
    append_section(store, document, _("Holes"), BS_ITEM_HOLE, &holes);
    append_section(store, document, _("Forms"), BS_ITEM_FORM, &forms);
    append_section(store, document, _("Other Features"), BS_ITEM_FEATURE, &features);
    return store;
}
