#include "kernel/analysis/stages.h"
#include "kernel/base/tolerances.h"

#include <glib/gi18n-lib.h>

BsOptions bs_options_default(void)
{
    return (BsOptions){.base_flange = BS_NONE,
                       .weights = {0.3, 0.3, 0.2, 0.2},
                       .preferred_normal = {0, 0, 1},
                       .hem_opening_deg = 45,
                       .k_factor = BS_K_AUTOMATIC};
}

static void inherit_diagnostics(BsAnalysis *analysis)
{
    const BsSheet *sheet = analysis->sheet;
    int n_bodies = sheet->snapshot->n_bodies;
    bs_warnings_append(&analysis->warnings, &sheet->snapshot->warnings);
    if (n_bodies > 1 && !bs_warnings_have(&analysis->warnings, BS_WARNING_MULTIPLE_SOLIDS))
        bs_warnings_add(&analysis->warnings, BS_WARNING_MULTIPLE_SOLIDS,
                        _("The file holds %d different bodies; one is analysed at a time"), n_bodies);
    bs_warnings_append(&analysis->warnings, &sheet->body->warnings);
    bs_warnings_append(&analysis->warnings, &sheet->warnings);
    bs_timings_add(&analysis->timings, &sheet->snapshot->timings);
    bs_timings_add(&analysis->timings, &sheet->timings);
}

static void hang_on_base(BsAnalysis *analysis)
{
    const BsSheet *sheet = analysis->sheet;
    int root = MAX(analysis->base_flange, 0);
    analysis->links = bs_zone_tree_new(sheet, root, &analysis->zone_order);
    analysis->base_frame = bs_root_frame(sheet, root, analysis->top);
    analysis->flanges = g_new0(BsFlangeState, sheet->n_flanges);
    analysis->bends = g_new0(BsBendState, sheet->n_bends);
    g_autofree int *levels = bs_zone_levels(sheet, analysis->links, &analysis->zone_order);
    for (int flange = 0; flange < sheet->n_flanges; flange++)
        analysis->flanges[flange] =
            (BsFlangeState){levels[flange], bs_zone_bend(sheet, analysis->links[flange].parent)};
    for (int bend = 0; bend < sheet->n_bends; bend++)
        analysis->bends[bend].level = levels[bs_bend_zone(sheet, bend)];
}

static bool is_closed_profile(const BsSheet *sheet, const BsPose *flat)
{
    for (int joint = 0; joint < sheet->n_joints; joint++)
        if (bs_pose_tears(flat, &sheet->joints[joint]))
            return true;
    return sheet->n_flanges == 0 && sheet->bends[0].sweep >= 2 * G_PI;
}

static void analyse(BsAnalysis *analysis, const BsOptions *options)
{
    gint64 clock = g_get_monotonic_time();
    bs_choose_base(analysis, options);
    bs_timings_lap(&analysis->timings, BS_STAGE_BASE, &clock);
    hang_on_base(analysis);
    bs_describe_bends(analysis, options);
    g_autoptr(BsPose) flat = bs_pose_new(analysis, NULL);
    bs_find_joggles(analysis);
    bs_find_strokes(analysis, flat);
    analysis->closed_profile = is_closed_profile(analysis->sheet, flat);
    if (analysis->closed_profile)
        bs_warnings_add(&analysis->warnings, BS_WARNING_CLOSED_PROFILE, "%s",
                        _("The sheet closes on itself, so it needs a seam before it can be laid flat"));
    bs_timings_lap(&analysis->timings, BS_STAGE_BENDS, &clock);
}

BsAnalysis *bs_analysis_new(BsSheet *sheet, const BsOptions *options)
{
    BsAnalysis *analysis = g_atomic_rc_box_new0(BsAnalysis);
    analysis->sheet = bs_sheet_ref(sheet);
    analysis->base_flange = BS_NONE;
    analysis->base_is_automatic = true;
    analysis->base_frame = bs_transform_identity();
    inherit_diagnostics(analysis);
    if (sheet->kind != BS_KIND_NOT_SHEET)
        analyse(analysis, options);
    return analysis;
}

BsAnalysis *bs_analysis_ref(BsAnalysis *analysis)
{
    return g_atomic_rc_box_acquire(analysis);
}

static void analysis_clear(gpointer data)
{
    BsAnalysis *analysis = data;
    g_free(analysis->candidates);
    g_free(analysis->flanges);
    g_free(analysis->bends);
    g_free(analysis->links);
    bs_indices_clear(&analysis->zone_order);
    bs_warnings_clear(&analysis->warnings);
    bs_sheet_unref(analysis->sheet);
}

void bs_analysis_unref(BsAnalysis *analysis)
{
    g_atomic_rc_box_release_full(analysis, analysis_clear);
}
