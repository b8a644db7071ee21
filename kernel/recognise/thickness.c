#include "kernel/recognise/thickness.h"

#include "kernel/base/tolerances.h"

/* Skins are large, so the largest patches settle the vote however many holes there are. */
#define MAX_VOTERS 96

typedef struct {
    int patch;
    double gap;
} Opposite;

typedef struct {
    double gap, area;
    int patch;
} Ballot;

double bs_thickness_slack(double thickness)
{
    return fmax(BS_TOL_THICKNESS, BS_TOL_THICKNESS_SHARE * thickness);
}

static double gap_between(const BsPatch *a, const BsPatch *b, double slack)
{
    /* Measured on the smaller patch, where a slight tilt between the two counts least. */
    return a->area > b->area ? bs_surfaces_gap(&a->surface, &b->surface, b->point, slack)
                             : bs_surfaces_gap(&b->surface, &a->surface, a->point, slack);
}

static bool lies_behind(BsPatches *patches, int patch, Vec3 point, const Opposite *opposite)
{
    Vec3 behind =
        vec3_mul_add(point, -opposite->gap, bs_surface_normal(&patches->items[patch].surface, point));
    return bs_boxes_overlap((BsBox){behind, behind}, patches->items[opposite->patch].box,
                            bs_thickness_slack(opposite->gap)) &&
           bs_chart_covers(bs_patch_chart(patches, opposite->patch), behind);
}

static int compare_opposites(gconstpointer first, gconstpointer second)
{
    const Opposite *a = first, *b = second;
    return (a->gap > b->gap) - (a->gap < b->gap);
}

static GArray *find_opposites(const BsPatches *patches, int patch)
{
    GArray *opposites = g_array_new(FALSE, FALSE, sizeof(Opposite));
    const BsPatch *own = &patches->items[patch];
    for (int other = 0; other < patches->count; other++) {
        Opposite opposite = {other, gap_between(own, &patches->items[other], BS_TOL_THICKNESS)};
        if (opposite.gap > BS_TOL_THICKNESS &&
            bs_boxes_overlap(own->box, patches->items[other].box, opposite.gap + BS_TOL_THICKNESS))
            g_array_append_val(opposites, opposite);
    }
    g_array_sort(opposites, compare_opposites);
    return opposites;
}

/* Each sample of the patch votes for the nearest patch behind it. */
static void cast_ballots(BsPatches *patches, int patch, GArray *ballots)
{
    g_autoptr(GArray) opposites = find_opposites(patches, patch);
    if (opposites->len == 0)
        return;
    const GArray *samples = bs_patch_samples(patches, patch);
    g_autofree double *shares = g_new0(double, opposites->len);
    for (guint i = 0; i < samples->len; i++) {
        const BsSample *sample = &g_array_index(samples, BsSample, i);
        guint at = 0;
        while (at < opposites->len &&
               !lies_behind(patches, patch, sample->point, &g_array_index(opposites, Opposite, at)))
            at++;
        if (at < opposites->len)
            shares[at] += sample->share;
    }
    for (guint at = 0; at < opposites->len; at++) {
        Ballot ballot = {g_array_index(opposites, Opposite, at).gap, shares[at] * patches->items[patch].area,
                         patch};
        if (ballot.area > 0)
            g_array_append_val(ballots, ballot);
    }
}

static int compare_ballots(gconstpointer first, gconstpointer second)
{
    const Ballot *a = first, *b = second;
    return (a->area < b->area) - (a->area > b->area);
}

static int compare_votes(gconstpointer first, gconstpointer second)
{
    const BsThicknessVote *a = first, *b = second;
    return (a->area < b->area) - (a->area > b->area);
}

static int compare_patch_areas(gconstpointer first, gconstpointer second, gpointer data)
{
    const BsPatch *items = data;
    double a = items[*(const int *)first].area, b = items[*(const int *)second].area;
    return (a < b) - (a > b);
}

/* The heaviest ballot of each vote sets its value, which keeps a modelled 1.5 from averaging to 1.4998. */
static GArray *count_ballots(GArray *ballots)
{
    GArray *votes = g_array_new(FALSE, TRUE, sizeof(BsThicknessVote));
    g_array_sort(ballots, compare_ballots);
    for (guint i = 0; i < ballots->len; i++) {
        const Ballot *ballot = &g_array_index(ballots, Ballot, i);
        guint at = 0;
        while (at < votes->len && fabs(g_array_index(votes, BsThicknessVote, at).thickness - ballot->gap) >
                                      bs_thickness_slack(ballot->gap))
            at++;
        if (at == votes->len)
            g_array_append_vals(votes, &(BsThicknessVote){ballot->gap, 0, ballot->patch}, 1);
        g_array_index(votes, BsThicknessVote, at).area += ballot->area;
    }
    g_array_sort(votes, compare_votes);
    return votes;
}

GArray *bs_vote_thickness(BsPatches *patches)
{
    g_autoptr(GArray) voters = g_array_new(FALSE, FALSE, sizeof(int));
    for (int patch = 0; patch < patches->count; patch++)
        if (bs_surface_unrolls(&patches->items[patch].surface))
            g_array_append_val(voters, patch);
    g_array_sort_with_data(voters, compare_patch_areas, patches->items);
    g_autoptr(GArray) ballots = g_array_new(FALSE, FALSE, sizeof(Ballot));
    for (guint i = 0; i < MIN(voters->len, MAX_VOTERS); i++)
        cast_ballots(patches, g_array_index(voters, int, i), ballots);
    return count_ballots(ballots);
}

static bool overlaps(BsPatches *patches, int patch, const Opposite *opposite)
{
    const GArray *samples = bs_patch_samples(patches, patch);
    for (guint i = 0; i < samples->len; i++)
        if (lies_behind(patches, patch, g_array_index(samples, BsSample, i).point, opposite))
            return true;
    return false;
}

BsIndices bs_patches_behind(BsPatches *patches, int patch, double thickness, double slack)
{
    const BsPatch *own = &patches->items[patch];
    BsIndices behind = {0};
    for (int other = 0; other < patches->count; other++) {
        if (!bs_boxes_overlap(own->box, patches->items[other].box, thickness + slack))
            continue;
        double gap = gap_between(own, &patches->items[other], slack);
        if (fabs(gap - thickness) <= slack && (overlaps(patches, patch, &(Opposite){other, gap}) ||
                                               overlaps(patches, other, &(Opposite){patch, gap})))
            bs_indices_add(&behind, other);
    }
    return behind;
}

const BsIndices *bs_patch_twins(BsPatches *patches, int patch, double thickness)
{
    BsPatch *own = &patches->items[patch];
    if (!own->twins_known && bs_surface_unrolls(&own->surface))
        own->twins = bs_patches_behind(patches, patch, thickness, bs_thickness_slack(thickness));
    own->twins_known = true;
    return &own->twins;
}

void bs_forget_skins(BsPatches *patches)
{
    for (BsPatch *patch = patches->items; patch < patches->items + patches->count; patch++) {
        patch->skin = BS_SKIN_NEITHER;
        patch->twins_known = false;
        bs_indices_clear(&patch->twins);
    }
}
