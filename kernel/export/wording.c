#include "kernel/export/wording.h"

#include "kernel/base/tolerances.h"

#include <glib/gi18n-lib.h>

#define KG_PER_POUND 0.45359237
#define DOUBTFUL_CONFIDENCE 0.9

#define LENGTH(millimetres) bs_notation_length(notation, millimetres).text

BsNumber bs_notation_length(BsNotation notation, double millimetres)
{
    return notation.inches ? bs_number(millimetres / BS_MM_PER_INCH, 3) : bs_number(millimetres, 2);
}

const char *bs_notation_unit(BsNotation notation)
{
    return notation.inches ? C_("unit", "in") : C_("unit", "mm");
}

char *bs_bend_caption(const BsAnalysis *analysis, int bend, BsNotation notation)
{
    const BsBendState *state = &analysis->bends[bend];
    double angle = notation.opening ? state->opening_deg : analysis->sheet->bends[bend].angle_deg;
    return g_strdup_printf("B%d %s %s%s°", bend + 1, state->direction == BS_DIRECTION_UP ? "↑" : "↓",
                           notation.opening ? "∠" : "", bs_number(angle, 1).text);
}

static void clear_fact(gpointer fact)
{
    g_free(((BsFact *)fact)->value);
}

static GArray *facts_new(void)
{
    GArray *facts = g_array_new(FALSE, FALSE, sizeof(BsFact));
    g_array_set_clear_func(facts, clear_fact);
    return facts;
}

G_GNUC_PRINTF(3, 4) static void add_fact(GArray *facts, const char *name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *value = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    BsFact fact = {name, bs_text_one_line(value)};
    g_array_append_val(facts, fact);
}

static void add_mass(GArray *facts, double kilograms, BsNotation notation)
{
    if (kilograms <= 0)
        return;
    if (notation.inches)
        add_fact(facts, _("Mass"), _("%s lb"), bs_number(kilograms / KG_PER_POUND, 3).text);
    else if (kilograms < 1)
        add_fact(facts, _("Mass"), _("%s g"), bs_number(kilograms * 1000, 1).text);
    else
        add_fact(facts, _("Mass"), _("%s kg"), bs_number(kilograms, 2).text);
}

static void add_figures(GArray *facts, const BsFlat *flat, BsMaterial material, BsNotation notation)
{
    const char *unit = bs_notation_unit(notation);
    BsNumber area = notation.inches ? bs_number(flat->area / (BS_MM_PER_INCH * BS_MM_PER_INCH), 2)
                                    : bs_number(flat->area, 0);
    if (flat->status != BS_FLAT_NOT_SHEET) {
        add_fact(facts, _("Blank"), "%s × %s %s", LENGTH(flat->size.x), LENGTH(flat->size.y), unit);
        add_fact(facts, _("Area"), "%s %s²", area.text, unit);
        add_fact(facts, _("Cut length"), "%s %s",
                 bs_number(flat->cut_length / (notation.inches ? BS_MM_PER_INCH : 1), 1).text, unit);
        add_fact(facts, _("Pierces"), "%d", flat->pierces);
        add_fact(facts, _("Strokes"), "%d", flat->analysis->n_strokes);
    }
    add_mass(facts, bs_material_mass(material, flat->analysis->sheet->body->volume), notation);
}

GArray *bs_flat_figures(const BsFlat *flat, BsMaterial material, BsNotation notation)
{
    GArray *facts = facts_new();
    add_figures(facts, flat, material, notation);
    return facts;
}

static void add_bend_facts(GArray *facts, const BsAnalysis *analysis)
{
    int ups = 0, n_bends = analysis->sheet->n_bends;
    bool one_source = true;
    for (int bend = 0; bend < n_bends; bend++) {
        ups += analysis->bends[bend].direction == BS_DIRECTION_UP;
        one_source &= analysis->bends[bend].k_source == analysis->bends[0].k_source;
    }
    if (n_bends == 0)
        return;
    add_fact(facts, _("Bends"), _("%d (%d up, %d down)"), n_bends, ups, n_bends - ups);
    if (analysis->base_flange != BS_NONE)
        add_fact(facts, _("Base"), analysis->flipped ? _("F%d, flipped") : "F%d", analysis->base_flange + 1);
    add_fact(facts, _("K-factor"), "%s",
             one_source ? bs_k_source_term(analysis->bends[0].k_source).label : _("Differs by bend"));
}

GArray *bs_results_facts(const BsResults *results, BsNotation notation)
{
    const BsSheet *sheet = results->sheet;
    const char *unit = bs_notation_unit(notation);
    GArray *facts = facts_new();
    if (sheet->kind == BS_KIND_NOT_SHEET) {
        add_fact(facts, _("Kind"), "%s: %s", bs_kind_term(sheet->kind).label, sheet->reason);
    } else {
        add_fact(facts, _("Kind"), "%s", bs_kind_term(sheet->kind).label);
        add_fact(facts, _("Thickness"), "%s %s",
                 notation.inches ? bs_number(sheet->thickness / BS_MM_PER_INCH, 4).text
                                 : bs_number(sheet->thickness, 3).text,
                 unit);
    }
    if (results->material.density > 0)
        add_fact(facts, _("Material"), _("%s, %s g/cm³"), results->material.name,
                 bs_number(results->material.density, 2).text);
    else if (sheet->body->material)
        add_fact(facts, _("Material"), "%s", sheet->body->material);
    add_fact(facts, _("Size"), "%s × %s × %s %s", LENGTH(sheet->size.x), LENGTH(sheet->size.y),
             LENGTH(sheet->size.z), unit);
    add_bend_facts(facts, results->analysis);
    if (results->flat->problem && sheet->kind != BS_KIND_NOT_SHEET)
        add_fact(facts, _("Not for cutting"), "%s", results->flat->problem);
    add_figures(facts, results->flat, results->material, notation);
    return facts;
}

static char *describe_hole(const BsResults *results, const BsHole *hole, BsNotation notation)
{
    const char *kind = bs_hole_term(hole->kind).label;
    if (hole->kind == BS_HOLE_SLOT || hole->kind == BS_HOLE_CUTOUT)
        return g_strdup_printf("%s %s × %s", kind, LENGTH(hole->length), LENGTH(hole->width));
    if (hole->kind == BS_HOLE_ROUND)
        return g_strdup_printf("%s ⌀%s", kind, LENGTH(hole->diameter));
    const char *side = bs_side_term(results->analysis, hole->head_side).label;
    if (hole->kind == BS_HOLE_COUNTERSUNK)
        return g_strdup_printf("%s ⌀%s, ⌀%s × %s° (%s)", kind, LENGTH(hole->diameter),
                               LENGTH(hole->head_diameter), bs_number(hole->cone_angle_deg, 0).text, side);
    return g_strdup_printf(_("%s ⌀%s, ⌀%s × %s deep (%s)"), kind, LENGTH(hole->diameter),
                           LENGTH(hole->head_diameter), LENGTH(hole->head_depth), side);
}

/* Takes the text. `places` leads from a text to its tally's index + 1. */
static void count_in(GArray *tallies, GHashTable *places, char *text)
{
    guint place = GPOINTER_TO_UINT(g_hash_table_lookup(places, text));
    if (place > 0) {
        g_array_index(tallies, BsTally, place - 1).count++;
        g_free(text);
        return;
    }
    BsTally tally = {1, text};
    g_array_append_val(tallies, tally);
    g_hash_table_insert(places, text, GUINT_TO_POINTER(tallies->len));
}

static void clear_tally(gpointer tally)
{
    g_free(((BsTally *)tally)->text);
}

static int compare_tallies(gconstpointer a, gconstpointer b)
{
    return ((const BsTally *)b)->count - ((const BsTally *)a)->count;
}

GArray *bs_results_tallies(const BsResults *results, BsNotation notation)
{
    const BsSheet *sheet = results->sheet;
    GArray *tallies = g_array_new(FALSE, FALSE, sizeof(BsTally));
    g_array_set_clear_func(tallies, clear_tally);
    g_autoptr(GHashTable) places = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < sheet->n_holes; i++)
        count_in(tallies, places, describe_hole(results, &sheet->holes[i], notation));
    for (int i = 0; i < sheet->n_forms; i++) {
        const BsForm *form = &sheet->forms[i];
        count_in(tallies, places,
                 g_strdup_printf(_("%s %s × %s, %s high (%s)"), bs_form_term(form->kind).label,
                                 LENGTH(form->length), LENGTH(form->width), LENGTH(form->height),
                                 bs_side_term(results->analysis, form->side).label));
    }
    for (int i = 0; i < sheet->n_features; i++)
        count_in(tallies, places, g_strdup(bs_feature_term(sheet->features[i].kind).label));
    g_array_sort(tallies, compare_tallies);
    return tallies;
}

G_GNUC_PRINTF(3, 4) static void remark_if(bool applies, GString *remarks, const char *format, ...)
{
    if (!applies)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_string_append(remarks, remarks->len > 0 ? ". " : "");
    g_string_append_vprintf(remarks, format, arguments);
    va_end(arguments);
}

char *bs_bend_remarks(const BsResults *results, int id)
{
    const BsBend *bend = &results->sheet->bends[id];
    const BsBendState *state = &results->analysis->bends[id];
    const BsOrderStep *step = &results->order->steps[results->order->position[id]];
    bool leads = step->bends.items[0] == id;
    GString *remarks = g_string_new(NULL);
    remark_if(step->collides, remarks, "%s", _("Collides"));
    remark_if(leads && step->flip, remarks, "%s", _("Turn over first"));
    remark_if(leads && step->split, remarks, "%s", _("Needs several hits"));
    remark_if(state->hem != BS_HEM_NONE, remarks, "%s", bs_hem_term(state->hem).label);
    remark_if(state->joggle_partner != BS_NONE, remarks, _("Joggle with B%d"), state->joggle_partner + 1);
    remark_if(bend->shape != BS_BEND_ROUND, remarks, "%s", bs_bend_shape_term(bend->shape).label);
    remark_if(bend->inner_radius > BS_ROLLED_RADIUS, remarks, "%s", _("Roll or step-bend"));
    remark_if(bend->n_segments > 1, remarks, _("In %d segments"), bend->n_segments);
    remark_if(step->closes_box, remarks, "%s", _("Closes a box"));
    remark_if(bend->confidence < DOUBTFUL_CONFIDENCE && bend->confidence_reason, remarks, _("Uncertain: %s"),
              bend->confidence_reason);
    return g_string_free(remarks, FALSE);
}
