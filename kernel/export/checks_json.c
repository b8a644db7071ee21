#include "kernel/export/checks_json.h"

#include "kernel/export/json_writer.h"

static void write_item(GString *json, const char *key, BsItem item)
{
    static const char *const kinds[] = {
        [BS_ITEM_FLANGE] = "flange",   [BS_ITEM_BEND] = "bend", [BS_ITEM_HOLE] = "hole",
        [BS_ITEM_HOLE_GROUP] = "hole", [BS_ITEM_FORM] = "form", [BS_ITEM_FEATURE] = "feature",
        [BS_ITEM_FACE] = "face",
    };
    if (item.kind == BS_ITEM_NONE) {
        bs_json_text(json, key, NULL);
        return;
    }
    bs_json_open(json, key, '{');
    bs_json_text(json, "kind", kinds[item.kind]);
    bs_json_id(json, "id", item.id);
    bs_json_close(json, '}');
}

static void write_finding(GString *json, const BsFinding *finding)
{
    bs_json_open(json, NULL, '{');
    bs_json_text(json, "rule", bs_rule_term(finding->rule).key);
    bs_json_number(json, "actual_mm", finding->actual);
    bs_json_number(json, "limit_mm", finding->limit);
    write_item(json, "feature", finding->item);
    write_item(json, "other", finding->other);
    bs_json_bool(json, "across_bend", finding->across);
    bs_json_text(json, "measured", bs_rule_measured_from(finding->rule));
    bs_json_vec3(json, "from_mm", finding->from.point);
    bs_json_vec3(json, "to_mm", finding->to.point);
    bs_json_int(json, "group", finding->group);
    bs_json_close(json, '}');
}

void bs_json_findings(GString *json, const BsResults *results)
{
    bs_json_open(json, "findings", '[');
    for (int i = 0; i < results->findings->count; i++)
        write_finding(json, &results->findings->items[i]);
    bs_json_close(json, ']');
}

void bs_json_order(GString *json, const BsResults *results)
{
    const BsOrder *order = results->order;
    bs_json_indices(json, "bend_order", &(BsIndices){order->bends, order->n_bends});
    bs_json_open(json, "order", '{');
    bs_json_text(json, "status", bs_order_status_term(order->status).key);
    bs_json_bool(json, "by_hand", order->by_hand);
    bs_json_bool(json, "precedence_complete", order->precedence_complete);
    bs_json_int(json, "flips", order->flips);
    bs_json_int(json, "turns", order->turns);
    bs_json_int(json, "collisions", order->collisions);
    bs_json_close(json, '}');
}

void bs_json_bend_step(GString *json, const BsResults *results, int bend)
{
    int position = results->order->position[bend];
    const BsOrderStep *step = &results->order->steps[position];
    bs_json_open(json, "order", '{');
    bs_json_int(json, "position", position);
    bs_json_indices(json, "before", &step->before);
    bs_json_indices(json, "after", &step->after);
    bs_json_bool(json, "flip", step->flip);
    bs_json_bool(json, "turn", step->turn);
    bs_json_bool(json, "split", step->split);
    bs_json_bool(json, "closes_box", step->closes_box);
    bs_json_bool(json, "collides", step->collides);
    bs_json_number(json, "clearance_mm", step->clearance);
    bs_json_close(json, '}');
}

static void write_misfit(GString *json, const BsMisfit *misfit)
{
    g_autofree char *message = bs_misfit_describe(misfit, NULL, NULL);
    bs_json_open(json, NULL, '{');
    bs_json_text(json, "reason", bs_misfit_term(misfit->reason).key);
    bs_json_id(json, "bend", misfit->bend);
    bs_json_number(json, "actual", misfit->actual);
    bs_json_number(json, "limit", misfit->limit);
    bs_json_text(json, "message", message);
    bs_json_close(json, '}');
}

void bs_json_panel_verdict(GString *json, const BsResults *results, int flange)
{
    const BsPanelVerdict *verdict = &results->verdicts->items[flange];
    bs_json_open(json, "panel_bender", '{');
    bs_json_bool(json, "fits", verdict->fits);
    bs_json_bool(json, "fits_flipped", verdict->fits_flipped);
    bs_json_open(json, "misfits", '[');
    for (int i = 0; i < verdict->n_misfits; i++)
        write_misfit(json, &verdict->misfits[i]);
    bs_json_close(json, ']');
    bs_json_close(json, '}');
}
