/* Joins panels that a cut-out or an exporter has parted, but that are one flange or one bend. */
#include "kernel/base/tolerances.h"
#include "kernel/recognise/panels.h"
#include "kernel/recognise/thickness.h"

static bool is_live_bend(const BsPanel *panel)
{
    return panel->is_bend && !panel->merged && !panel->pressed;
}

/* Flats that leave one bend at the same angle cannot move apart. */
static void join_flats_on(BsPanels *panels, const BsPanel *panel, int end, int *sets)
{
    const BsContact *first = NULL;
    BS_EACH_CONTACT (contact, panel->contacts[end]) {
        if (panels->items[contact->panel].is_bend)
            continue;
        if (!first)
            first = contact;
        double apart =
            bs_bend_turn_at(&panel->bend, contact->point) - bs_bend_turn_at(&panel->bend, first->point);
        if (fabs(apart) < bs_radians(BS_TOL_AXIS_DEG))
            bs_sets_join(sets, first->panel, contact->panel);
    }
}

static bool same_curve(const BsPanels *panels, const BsBend *a, const BsBend *b)
{
    double slack = bs_thickness_slack(panels->thickness), angle = bs_radians(BS_TOL_COPLANAR_DEG);
    return a->shape == b->shape && a->inside == b->inside &&
           fabs(a->inner_radius - b->inner_radius) < slack && fabs(a->sweep - b->sweep) < angle &&
           fabs(a->half_angle - b->half_angle) < angle && vec3_angle(a->axis, b->axis) < angle &&
           vec3_angle(a->start_radial, b->start_radial) < angle &&
           (a->shape == BS_BEND_CONICAL ? vec3_distance(a->origin, b->origin)
                                        : bs_distance_to_line(b->origin, a->origin, a->axis)) < slack;
}

/* Both lead to one flange, or both to pieces of one further bend, or both to nothing. */
static bool same_end(const BsPanels *panels, const GArray *a, const GArray *b, int *sets)
{
    if (a->len == 0 || b->len == 0)
        return a->len == b->len;
    int first = g_array_index(a, BsContact, 0).panel, second = g_array_index(b, BsContact, 0).panel;
    if (panels->items[first].is_bend && panels->items[second].is_bend)
        return same_curve(panels, &panels->items[first].bend, &panels->items[second].bend);
    return bs_sets_find(sets, first) == bs_sets_find(sets, second);
}

static void join_bend_pieces(BsPanels *panels, const BsIndices *bends, int *sets)
{
    for (int i = 0; i < bends->count; i++) {
        const BsPanel *a = &panels->items[bends->items[i]];
        for (int j = 0; j < i; j++) {
            const BsPanel *b = &panels->items[bends->items[j]];
            if (same_end(panels, a->contacts[0], b->contacts[0], sets) &&
                same_end(panels, a->contacts[1], b->contacts[1], sets) &&
                same_curve(panels, &a->bend, &b->bend))
                bs_sets_join(sets, bends->items[i], bends->items[j]);
        }
    }
}

static BsSpan widened(BsSpan span, BsSpan more, double shift)
{
    return (BsSpan){fmin(span.from, more.from + shift), fmax(span.to, more.to + shift)};
}

static void absorb(BsPanels *panels, int into, int from)
{
    BsPanel *keep = &panels->items[into], *gone = &panels->items[from];
    BS_EACH (patch, gone->patches)
        panels->of_patch[patch] = into;
    bs_indices_append(&keep->patches, &gone->patches);
    bs_indices_clear(&gone->patches);
    keep->area += gone->area;
    keep->uneven |= gone->uneven;
    gone->merged = true;

    double shift = vec3_dot(vec3_sub(gone->bend.origin, keep->bend.origin), keep->bend.axis);
    for (guint i = 0; i < gone->spans->len; i++) {
        BsSpan span = g_array_index(gone->spans, BsSpan, i);
        g_array_append_vals(keep->spans, &(BsSpan){span.from + shift, span.to + shift}, 1);
    }
    keep->free_reach = widened(keep->free_reach, gone->free_reach, shift);
    keep->tied_reach = widened(keep->tied_reach, gone->tied_reach, shift);
    for (int end = 0; end < 2; end++) {
        g_array_append_vals(keep->contacts[end], gone->contacts[end]->data, gone->contacts[end]->len);
        g_array_set_size(gone->contacts[end], 0);
    }
}

static void link_neighbours(BsPanels *panels, int panel, int *sets)
{
    for (int end = 0; end < 2; end++) {
        BS_EACH_CONTACT (contact, panels->items[panel].contacts[end]) {
            contact->panel = bs_sets_find(sets, contact->panel);
            bs_indices_add_once(&panels->items[panel].neighbours, contact->panel);
            bs_indices_add_once(&panels->items[contact->panel].neighbours, panel);
        }
    }
}

void bs_merge_panels(BsPanels *panels)
{
    g_autofree int *sets = bs_sets_new(panels->count);
    g_auto(BsIndices) bends = {0};
    for (int panel = 0; panel < panels->count; panel++) {
        if (!is_live_bend(&panels->items[panel]))
            continue;
        bs_indices_add(&bends, panel);
        for (int end = 0; end < 2; end++)
            join_flats_on(panels, &panels->items[panel], end, sets);
    }
    join_bend_pieces(panels, &bends, sets);
    for (int panel = 0; panel < panels->count; panel++)
        if (bs_sets_find(sets, panel) != panel)
            absorb(panels, bs_sets_find(sets, panel), panel);
    BS_EACH (panel, bends)
        link_neighbours(panels, panel, sets);
}
