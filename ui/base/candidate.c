#include "ui/base/candidate.h"

#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *name, *meaning;
} score_parts[BS_SCORE_PART_COUNT] = {
    {N_("Area"), N_("Its area against the largest flange’s")},
    {N_("Bends"), N_("Its bends against the most on any flange")},
    {N_("Centre"), N_("How near it is to the middle of the part")},
    {N_("Normal"), N_("How squarely it faces the preferred normal")},
};

const char *bs_score_part_name(int part)
{
    return _(score_parts[part].name);
}

const char *bs_score_part_meaning(int part)
{
    return _(score_parts[part].meaning);
}

double bs_score_part_value(const BsBaseCandidate *candidate, int part)
{
    const BsScoreParts *parts = &candidate->parts;
    return (double[]){parts->area, parts->bends, parts->centrality, parts->alignment}[part];
}

BsBaseCandidate bs_candidate_at(BsDocument *document, int rank)
{
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    BsBaseCandidate candidate = analysis->candidates[rank];
    if (candidate.flange == analysis->base_flange && analysis->flipped) {
        candidate.ups = analysis->candidates[rank].downs;
        candidate.downs = analysis->candidates[rank].ups;
    }
    return candidate;
}

char *bs_candidate_outcome(const BsBaseCandidate *candidate)
{
    return g_strdup_printf(_("%d up · %d down · depth %d"), candidate->ups, candidate->downs,
                           candidate->depth);
}

const BsPanelVerdict *bs_candidate_verdict(BsDocument *document, int flange)
{
    const BsPanelVerdicts *verdicts = bs_review_get_verdicts(bs_review_for(document));
    return verdicts ? &verdicts->items[flange] : NULL;
}

void bs_label_show_verdict(GtkWidget *label, const BsPanelVerdict *verdict)
{
    bool fits = verdict && (verdict->fits || verdict->fits_flipped);
    g_autofree char *summary = verdict ? bs_panel_verdict_summary(verdict) : NULL;
    bs_take_text(label, verdict ? g_strdup_printf("%s %s", fits ? "✓" : "✕", summary) : g_strdup("…"));
    bs_set_css_class(label, "success", fits);
    bs_set_css_class(label, "warning", verdict && !fits);
}

char *bs_candidate_reasons(BsDocument *document, const BsPanelVerdict *verdict)
{
    return verdict ? bs_panel_verdict_reasons(verdict, bs_review_format_length, document) : g_strdup("");
}
