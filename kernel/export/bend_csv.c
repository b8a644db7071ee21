#include "kernel/export/bend_csv.h"

#include "kernel/base/csv.h"
#include "kernel/base/text.h"

void bs_bend_csv_header(GString *csv)
{
    g_string_append(csv, "file,part_name,thickness_mm,step,bend,direction,type,angle_deg,opening_deg,"
                         "inner_radius_mm,length_mm,fixed_flange,moving_flange,flange_length_mm,k_factor,"
                         "allowance_mm,deduction_mm,confidence\n");
}

static void put_number(GString *csv, double value)
{
    g_string_append_printf(csv, ",%s", bs_number(value, 4).text);
}

static void put_label(GString *csv, char letter, int id)
{
    g_string_append_c(csv, ',');
    if (id != BS_NONE)
        g_string_append_printf(csv, "%c%d", letter, id + 1);
}

static void put_bend(GString *csv, const BsResults *results, int id)
{
    const BsBend *bend = &results->sheet->bends[id];
    const BsBendState *state = &results->analysis->bends[id];
    put_number(csv, results->order->position[id] + 1);
    put_label(csv, 'B', id);
    g_string_append_printf(csv, ",%s,%s", bs_direction_term(state->direction).key,
                           bs_bend_type_term(state->type).key);
    put_number(csv, bend->angle_deg);
    put_number(csv, state->opening_deg);
    put_number(csv, bend->inner_radius);
    put_number(csv, bend->length);
    put_label(csv, 'F', state->fixed_flange);
    put_label(csv, 'F', state->moving_flange);
    put_number(csv, state->flange_length);
    put_number(csv, state->k_factor);
    put_number(csv, state->allowance);
    put_number(csv, state->deduction);
    put_number(csv, bend->confidence);
}

void bs_results_to_csv(const BsResults *results, GString *csv)
{
    g_autofree char *title = bs_sheet_title(results->sheet);
    for (int i = 0; i < results->order->n_bends; i++) {
        bs_csv_append_text(csv, results->file);
        g_string_append_c(csv, ',');
        bs_csv_append_text(csv, title);
        put_number(csv, results->sheet->thickness);
        put_bend(csv, results, results->order->bends[i]);
        g_string_append_c(csv, '\n');
    }
}
