/* Verdicts in words. */
#include "kernel/base/text.h"
#include "kernel/panel/panel.h"

#include <glib/gi18n-lib.h>

BsTerm bs_misfit_term(BsMisfitReason reason)
{
    static const BsTerm terms[BS_MISFIT_COUNT] = {
        {"thickness", N_("Thickness out of range")},
        {"blank_too_large", N_("Blank too large")},
        {"held_area_too_small", N_("Too small to hold")},
        {"no_flat", N_("No sound flat pattern")},
        {"too_tall", N_("Too tall")},
        {"too_long", N_("Too long")},
        {"angle", N_("Angle out of range")},
        {"out_of_reach", N_("Out of the blades’ reach")},
        {"last_bend_down", N_("Last bend of its side points down")},
    };
    return (BsTerm){terms[reason].key, _(terms[reason].label)};
}

static char *value_text(const BsMisfit *misfit, double value, BsLengthFormat format, gpointer data)
{
    if (misfit->reason == BS_MISFIT_ANGLE)
        return g_strdup_printf("%s°", bs_number(value, 1).text);
    return bs_length_text(value, format, data);
}

char *bs_misfit_describe(const BsMisfit *misfit, BsLengthFormat format, gpointer data)
{
    GString *text = g_string_new(NULL);
    if (misfit->bend != BS_NONE)
        g_string_append_printf(text, "B%d: ", misfit->bend + 1);
    g_string_append(text, bs_misfit_term(misfit->reason).label);
    if (misfit->actual != misfit->limit) {
        g_autofree char *actual = value_text(misfit, misfit->actual, format, data);
        g_autofree char *limit = value_text(misfit, misfit->limit, format, data);
        g_string_append_printf(
            text, misfit->actual > misfit->limit ? _(" (%s, at most %s)") : _(" (%s, at least %s)"), actual,
            limit);
    }
    return g_string_free(text, FALSE);
}

char *bs_panel_verdict_summary(const BsPanelVerdict *verdict)
{
    if (verdict->fits)
        return g_strdup(_("Fits"));
    if (verdict->fits_flipped)
        return g_strdup(_("Fits when flipped"));
    if (verdict->misfits[0].bend == BS_NONE)
        return g_strdup(bs_misfit_term(verdict->misfits[0].reason).label);
    int count = verdict->n_bends_unfit;
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d bend does not fit", "%d bends do not fit", count),
                           count);
}

static bool same_misfit(const BsMisfit *a, const BsMisfit *b)
{
    return a->reason == b->reason && a->limit == b->limit &&
           lround(100 * a->actual) == lround(100 * b->actual);
}

char *bs_panel_verdict_reasons(const BsPanelVerdict *verdict, BsLengthFormat format, gpointer data)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < verdict->n_misfits;) {
        BsMisfit misfit = verdict->misfits[i];
        g_auto(BsIndices) bends = {0};
        for (; i < verdict->n_misfits && same_misfit(&misfit, &verdict->misfits[i]); i++)
            if (verdict->misfits[i].bend != BS_NONE)
                bs_indices_add(&bends, verdict->misfits[i].bend);
        misfit.bend = BS_NONE;
        g_autofree char *reason = bs_misfit_describe(&misfit, format, data);
        g_autofree char *names = bs_bend_names(&bends);
        g_string_append_printf(text, "%s• %s%s%s", text->len > 0 ? "\n" : "", reason, *names ? ": " : "",
                               names);
    }
    return g_string_free(text, FALSE);
}
