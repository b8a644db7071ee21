/* Recognition from end to end: patches, thickness, skins, panels, zones, and then every other face. */
#include "kernel/recognise/panels.h"
#include "kernel/recognise/skins.h"
#include "kernel/recognise/thickness.h"
#include "kernel/recognise/verdict.h"
#include "kernel/sheet/sheet_private.h"

#include <glib/gi18n-lib.h>

/* A runner-up is tried when the winning thickness explains nothing, if it has this share of its votes. */
#define MAX_THICKNESSES_TRIED 3
#define LEAST_RUNNER_UP_SHARE 0.5

static bool find_zones(BsSheet *sheet, BsPatches *patches, int seed)
{
    g_autoptr(GArray) folds = bs_spread_skins(patches, sheet->thickness, seed);
    g_autoptr(BsPanels) panels = bs_panels_new(patches, sheet->thickness, folds);
    bs_merge_panels(panels);
    int root = bs_sort_out_pressed_panels(panels);
    if (root != BS_NONE)
        bs_build_zones(panels, root, sheet);
    return root != BS_NONE;
}

static void explain_other_faces(BsSheet *sheet, const BsPatches *patches)
{
    BsSurvey *survey = bs_survey_new(sheet, patches);
    bs_recognise_protrusions(survey);
    bs_trace_contours(survey);
    bs_recognise_holes(survey);
    bs_recognise_machining(survey);
    bs_recognise_edge_details(survey);
    bs_judge_sheet(survey);
    bs_survey_finish(survey);
}

static void try_thicknesses(BsSheet *sheet, BsPatches *patches)
{
    g_autoptr(GArray) votes = bs_vote_thickness(patches);
    const BsThicknessVote *ranked = (const BsThicknessVote *)votes->data;
    g_autofree char *reason = NULL;
    for (guint i = 0; i < MIN(votes->len, MAX_THICKNESSES_TRIED) &&
                      ranked[i].area >= LEAST_RUNNER_UP_SHARE * ranked[0].area;
         i++) {
        sheet->thickness = ranked[i].thickness;
        if (find_zones(sheet, patches, ranked[i].seed))
            explain_other_faces(sheet, patches);
        if (sheet->kind != BS_KIND_NOT_SHEET)
            return;
        if (!reason)
            reason = g_steal_pointer(&sheet->reason);
        bs_sheet_reset(sheet);
    }
    sheet->reason =
        reason ? g_steal_pointer(&reason)
               : g_strdup(_("It has no two flat or rolled faces back to back, so it has no thickness"));
}

BsSheet *bs_sheet_recognise(BsSnapshot *snapshot, int body_index)
{
    gint64 clock = g_get_monotonic_time();
    BsSheet *sheet = bs_sheet_new(snapshot, body_index);
    bs_timings_lap(&sheet->timings, BS_STAGE_GRAPH, &clock);
    g_autoptr(BsPatches) patches = bs_patches_new(sheet->body, sheet->graph);
    try_thicknesses(sheet, patches);
    bs_summarise_sheet(sheet);
    bs_timings_lap(&sheet->timings, BS_STAGE_RECOGNISE, &clock);
    return sheet;
}
