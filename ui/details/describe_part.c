#include "kernel/analysis/material.h"
#include "kernel/analysis/terms.h"
#include "ui/details/describe.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

#define POUNDS_PER_KG 2.2046226

char *bs_sheet_headline(const BsSheet *sheet)
{
    if (sheet->kind == BS_KIND_NOT_SHEET)
        return g_strdup(bs_kind_term(sheet->kind).label);
    if (sheet->n_bends == 0)
        return g_strdup(_("Flat plate"));
    return g_strdup_printf(ngettext("%d bend", "%d bends", sheet->n_bends), sheet->n_bends);
}

/* A depth of 0 is left out. */
static char *format_size(BsDocument *document, Vec3 size)
{
    g_autofree char *x = bs_format_bare_length(document, size.x);
    g_autofree char *y = (size.z > 0 ? bs_format_bare_length : bs_format_length)(document, size.y);
    g_autofree char *z = size.z > 0 ? bs_format_length(document, size.z) : NULL;
    return g_strjoin(" × ", x, y, z, NULL);
}

static char *format_mass(BsDocument *document, double kilograms)
{
    bool in_pounds = bs_shows_inches(document);
    bool in_grams = !in_pounds && kilograms < 1;
    double amount = kilograms * (in_pounds ? POUNDS_PER_KG : in_grams ? 1000 : 1);
    g_autofree char *number = bs_format_number(amount, in_grams ? 1 : 3);
    return g_strdup_printf("%s\u00a0%s", number, in_pounds ? _("lb") : in_grams ? _("g") : _("kg"));
}

static void describe_sheet(BsDocument *document, const BsAnalysis *analysis, BsFacts *facts)
{
    const BsSheet *sheet = analysis->sheet;
    const BsFlat *flat = bs_document_get_flat(document);
    bs_facts_length(facts, _("Thickness"), sheet->thickness);
    bs_facts_take(facts, _("Size"), format_size(document, sheet->size));
    if (flat->status == BS_FLAT_SOUND)
        bs_facts_take(facts, _("Blank"), format_size(document, vec3(flat->size.x, flat->size.y, 0)));
    else
        bs_facts_text(facts, _("Blank"), _("Not fit for cutting"));
    bs_facts_link(facts, _("Base"), bs_item(BS_ITEM_FLANGE, analysis->base_flange));
    bs_facts_count(facts, _("Flanges"), sheet->n_flanges);
    if (sheet->n_bends)
        bs_facts_count(facts, _("Strokes"), analysis->n_strokes);
    bs_facts_count(facts, _("Holes"), sheet->n_holes);
    if (sheet->n_forms)
        bs_facts_count(facts, _("Forms"), sheet->n_forms);
}

static void describe_notes(BsDocument *document, const BsAnalysis *analysis, BsFacts *facts)
{
    const BsFlat *flat = analysis->sheet->kind == BS_KIND_NOT_SHEET ? NULL : bs_document_get_flat(document);
    /* A closed profile has a warning of its own. */
    const char *problem = flat && flat->status != BS_FLAT_CLOSED_PROFILE ? flat->problem : NULL;
    if (analysis->warnings.count == 0 && !problem)
        return;
    bs_facts_heading(facts, _("Notes"));
    for (int i = 0; i < analysis->warnings.count; i++)
        bs_facts_note(facts, analysis->warnings.items[i].message);
    bs_facts_note(facts, problem);
}

static void describe_faces(const BsSheet *sheet, BsFacts *facts)
{
    bs_facts_heading(facts, _("Faces"));
    bs_facts_count(facts, _("In all"), sheet->body->n_faces);
    for (BsRole role = 0; sheet->kind != BS_KIND_NOT_SHEET && role < BS_ROLE_COUNT; role++)
        if (sheet->role_counts[role] || role == BS_ROLE_UNEXPLAINED)
            bs_facts_count(facts, bs_role_term(role).label, sheet->role_counts[role]);
    bs_facts_heading(facts, _("Surfaces"));
    for (BsSurfaceKind kind = 0; kind < BS_SURFACE_KIND_COUNT; kind++)
        if (sheet->surface_counts[kind])
            bs_facts_count(facts, bs_surface_term(kind).label, sheet->surface_counts[kind]);
}

static void describe_file(const BsSheet *sheet, BsFacts *facts)
{
    bs_facts_heading(facts, _("File"));
    bs_facts_text(facts, _("Part name"), sheet->snapshot->part_name);
    bs_facts_text(facts, _("Body"), sheet->body->name);
    if (sheet->body->n_instances > 1)
        bs_facts_count(facts, _("Instances"), sheet->body->n_instances);
    bs_facts_text(facts, _("Material"), sheet->body->material);
    bs_facts_text(facts, _("Schema"), sheet->snapshot->schema);
    bs_facts_text(facts, _("Drawn in"), sheet->snapshot->source_unit);
    bs_facts_point(facts, _("Centroid"), sheet->body->centroid);
}

void bs_describe_part(BsDocument *document, BsFacts *first, BsFacts *second)
{
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    const BsSheet *sheet = analysis->sheet;
    if (sheet->kind == BS_KIND_NOT_SHEET)
        bs_facts_take(first, _("Size"), format_size(document, sheet->size));
    else
        describe_sheet(document, analysis, first);

    double mass = bs_material_mass(bs_material_for(sheet->body, bs_document_get_material(document)),
                                   sheet->body->volume);
    if (mass > 0)
        bs_facts_take(second, _("Mass"), format_mass(document, mass));
    if (sheet->kind != BS_KIND_NOT_SHEET)
        bs_facts_take(second, _("Confidence"), g_strdup_printf("%.0f%%", 100 * sheet->confidence));
    describe_notes(document, analysis, second);
    describe_faces(sheet, second);
    describe_file(sheet, second);
}
