#include "kernel/analysis/terms.h"
#include "ui/details/describe.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

#define DOUBTFUL_CONFIDENCE 0.8

const char *bs_direction_word(BsDirection direction)
{
    return direction == BS_DIRECTION_UP ? C_("bend direction", "up") : C_("bend direction", "down");
}

bool bs_bend_is_doubtful(const BsBend *bend)
{
    return bend->confidence < DOUBTFUL_CONFIDENCE;
}

static void describe_stroke(BsDocument *document, int id, BsFacts *facts)
{
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    g_auto(BsIndices) others = {0};
    for (int other = 0; other < analysis->sheet->n_bends; other++)
        if (other != id && analysis->bends[other].stroke == analysis->bends[id].stroke)
            bs_indices_add(&others, other);
    bs_facts_take(facts, _("Stroke"),
                  g_strdup_printf(_("%d of %d"), bs_document_get_bend_step(document, id) + 1,
                                  bs_document_count_steps(document)));
    bs_facts_links(facts, _("In one hit with"), BS_ITEM_BEND, &others);
}

static void describe_making(BsDocument *document, int id, BsFacts *facts)
{
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    const BsBend *bend = &analysis->sheet->bends[id];
    const BsBendState *state = &analysis->bends[id];
    bs_facts_length(facts, _("Inside radius"), bend->inner_radius);
    bs_facts_length(facts, _("Bend length"), bend->length);
    if (bend->n_segments > 1)
        bs_facts_count(facts, _("Segments"), bend->n_segments);
    if (state->moving_flange != BS_NONE)
        bs_facts_length(facts, _("Flange length, outside"), state->flange_length);
    describe_stroke(document, id, facts);
    bs_facts_link(facts, _("Joggle with"), bs_item(BS_ITEM_BEND, state->joggle_partner));

    bs_facts_heading(facts, _("In the Flat"));
    bs_facts_length(facts, _("Allowance"), state->allowance);
    bs_facts_length(facts, _("Deduction"), state->deduction);
}

static void describe_flanges(BsDocument *document, const BsBendState *state, BsFacts *facts)
{
    bs_facts_heading(facts, _("Flanges"));
    bs_facts_link(facts, _("Fixed"), bs_item(BS_ITEM_FLANGE, state->fixed_flange));
    bs_facts_link(facts, _("Moving"), bs_item(BS_ITEM_FLANGE, state->moving_flange));
    bs_facts_link(facts, _("Hangs on"), bs_item(BS_ITEM_BEND, state->parent_bend));
    bs_facts_count(facts, _("Level"), state->level);
    if (state->closes_cycle)
        bs_facts_note(facts, _("Its far side is also reached from the base another way."));
    if (state->moving_flange == BS_NONE)
        return;
    bs_facts_length(facts, _("Width"), state->flange_width);
    bs_facts_take(facts, _("Area"), bs_format_area(document, state->flange_area));
    bs_facts_length(facts, _("Centre above the fixed"), state->flange_distance);
    bs_facts_direction(facts, _("Normal"), state->flange_normal);
}

static void describe_geometry(const BsBend *bend, const BsBendState *state, BsFacts *facts)
{
    bs_facts_heading(facts, _("Geometry"));
    bs_facts_take(facts, _("Bend angle"), bs_format_degrees(bend->angle_deg));
    bs_facts_take(facts, _("Signed angle"), bs_format_degrees(state->signed_angle_deg));
    bs_facts_take(facts, _("Opening"), bs_format_degrees(state->opening_deg));
    bs_facts_text(facts, _("Shape"), bs_bend_shape_term(bend->shape).label);
    if (bend->shape == BS_BEND_CONICAL)
        bs_facts_take(facts, _("Cone half-angle"), bs_format_degrees(bs_degrees(fabs(bend->half_angle))));
    bs_facts_text(facts, _("Top skin"), bs_convexity_term(state->convexity).label);
    bs_facts_length(facts, _("Neutral radius"), state->neutral_radius);
    bs_facts_length(facts, _("Outside radius"), state->outer_radius);
    bs_facts_direction(facts, _("Axis"), state->axis);
    bs_facts_point(facts, _("Start"), state->start);
    bs_facts_point(facts, _("Middle"), state->midpoint);
    bs_facts_point(facts, _("End"), state->end);
    bs_facts_links(facts, _("Faces"), BS_ITEM_FACE, &bend->faces);
    bs_facts_take(facts, _("Confidence"), g_strdup_printf("%.0f%%", 100 * bend->confidence));
    bs_facts_note(facts, bend->confidence_reason);
}

void bs_describe_bend(BsDocument *document, int id, BsFacts *first, BsFacts *second)
{
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    describe_making(document, id, first);
    bs_facts_text(second, _("Source of K"), bs_k_source_term(analysis->bends[id].k_source).label);
    bs_facts_length(second, _("Setback"), analysis->bends[id].setback);
    describe_flanges(document, &analysis->bends[id], second);
    describe_geometry(&analysis->sheet->bends[id], &analysis->bends[id], second);
}
