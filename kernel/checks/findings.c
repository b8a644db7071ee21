#include "kernel/checks/findings.h"

#include "kernel/base/tolerances.h"
#include "kernel/checks/checker.h"

double bs_checker_limit(const BsChecker *checker, BsRule rule)
{
    return checker->rules.factor[rule] * checker->sheet->thickness;
}

bool bs_checker_breaks(const BsChecker *checker, BsRule rule, double actual, double limit)
{
    return checker->rules.enabled[rule] && actual < limit - BS_TOL_RULE;
}

void bs_checker_add(BsChecker *checker, BsFinding finding)
{
    if (finding.other.kind == BS_ITEM_NONE)
        finding.other = bs_item_none();
    g_array_append_val(checker->findings, finding);
}

static void add_cuts(GArray *cuts, const BsPath *path, int hole)
{
    for (int i = 0; i < path->count; i++) {
        BsCut cut = bs_cut_of_path(path, i, hole);
        g_array_append_val(cuts, cut);
    }
}

static void index_cuts(BsChecker *checker)
{
    const BsFlat *flat = checker->flat;
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(BsCut));
    add_cuts(cuts, &flat->outline, BS_NONE);
    for (int i = 0; i < flat->n_inners; i++)
        add_cuts(cuts, &flat->inners[i].path, flat->inners[i].hole);
    checker->n_cuts = (int)cuts->len;
    checker->cuts = (BsCut *)g_array_free(cuts, FALSE);

    g_autofree BsRect *bounds = g_new(BsRect, checker->n_cuts);
    for (int i = 0; i < checker->n_cuts; i++)
        bounds[i] = bs_cut_bounds(&checker->cuts[i]);
    checker->index = bs_rect_tree_build(bounds, checker->n_cuts);
}

static void check_overlaps(BsChecker *checker)
{
    const BsFlat *flat = checker->flat;
    for (int i = 0; i < flat->n_overlaps && checker->rules.enabled[BS_RULE_FLAT_OVERLAP]; i++) {
        BsPlace place = bs_place_on_face(flat, BS_NONE, flat->overlaps[i]);
        bs_checker_add(checker, (BsFinding){.rule = BS_RULE_FLAT_OVERLAP,
                                            .item = bs_item_of_zone(checker->sheet, place.zone),
                                            .from = place,
                                            .to = place});
    }
}

/* Values are equal when they read the same to a hundredth. */
static int compare_values(double a, double b)
{
    long first = lround(100 * a), second = lround(100 * b);
    return (first > second) - (first < second);
}

static int compare_groups(const BsFinding *a, const BsFinding *b)
{
    if (a->rule != b->rule)
        return (int)a->rule - (int)b->rule;
    if (a->across != b->across)
        return b->across - a->across;
    int by_actual = compare_values(a->actual, b->actual);
    return by_actual != 0 ? by_actual : compare_values(b->limit, a->limit);
}

static int compare_findings(gconstpointer first, gconstpointer second)
{
    const BsFinding *a = first, *b = second;
    int by_group = compare_groups(a, b);
    return by_group != 0 ? by_group : a->item.id - b->item.id;
}

static BsFindings *group_findings(GArray *list)
{
    g_array_sort(list, compare_findings);
    BsFindings *findings = g_new0(BsFindings, 1);
    findings->count = (int)list->len;
    findings->items = (BsFinding *)g_array_free(list, FALSE);
    findings->groups = g_new(BsFindingGroup, findings->count);
    for (int i = 0; i < findings->count; i++) {
        if (i == 0 || compare_groups(&findings->items[i - 1], &findings->items[i]) != 0)
            findings->groups[findings->n_groups++] = (BsFindingGroup){i, 0};
        findings->items[i].group = findings->n_groups - 1;
        findings->groups[findings->n_groups - 1].count++;
    }
    return findings;
}

BsFindings *bs_findings_new(const BsFlat *flat, const BsRules *rules)
{
    BsChecker checker = {
        .flat = flat,
        .analysis = flat->analysis,
        .sheet = flat->analysis->sheet,
        .rules = rules ? *rules : bs_rules_default(),
        .findings = g_array_new(FALSE, FALSE, sizeof(BsFinding)),
    };
    if (flat->status != BS_FLAT_NOT_SHEET) {
        checker.layouts = bs_bend_layouts_new(flat);
        index_cuts(&checker);
        bs_check_bends(&checker);
        bs_check_reliefs(&checker);
        bs_check_holes(&checker);
        check_overlaps(&checker);
    }
    bs_rect_tree_clear(&checker.index);
    g_free(checker.cuts);
    g_free(checker.layouts);
    return group_findings(checker.findings);
}

void bs_findings_free(BsFindings *findings)
{
    if (!findings)
        return;
    g_free(findings->items);
    g_free(findings->groups);
    g_free(findings);
}
