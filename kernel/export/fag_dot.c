#include "kernel/export/fag_dot.h"

#include "kernel/analysis/fag.h"
#include "kernel/base/text.h"

static void put_quoted(GString *dot, const char *text)
{
    g_autoptr(GString) escaped = g_string_new(text);
    g_string_replace(escaped, "\\", "\\\\", 0);
    g_string_replace(escaped, "\"", "\\\"", 0);
    g_string_replace(escaped, "&", "&amp;", 0);
    g_string_append_printf(dot, "\"%s\"", escaped->str);
}

/* Flanges are F1, F2…; a joint with no flange is J1, J2… */
static void put_node_name(GString *dot, const BsFag *fag, int node)
{
    bool is_flange = node < fag->n_flanges;
    g_string_append_printf(dot, "%c%d", is_flange ? 'F' : 'J',
                           (is_flange ? node : node - fag->n_flanges) + 1);
}

static void put_node(GString *dot, const BsAnalysis *analysis, const BsFag *fag, int node)
{
    g_string_append(dot, "  ");
    put_node_name(dot, fag, node);
    if (node >= fag->n_flanges) {
        g_string_append(dot, " [shape=point];\n");
        return;
    }
    bool is_base = node == analysis->base_flange;
    g_string_append_printf(dot, " [label=\"F%d%s\\n%s mm²\"%s];\n", node + 1, is_base ? " (base)" : "",
                           bs_number(analysis->sheet->flanges[node].area, 0).text,
                           is_base ? ", fillcolor=\"#8fd0b8\", penwidth=2" : "");
}

static void put_arc(GString *dot, const BsAnalysis *analysis, const BsFag *fag, int id)
{
    const BsBend *bend = &analysis->sheet->bends[id];
    const BsBendState *state = &analysis->bends[id];
    bool is_hem = state->hem != BS_HEM_NONE;
    const char *colour = is_hem ? "#5b2d9e" : state->direction == BS_DIRECTION_UP ? "#1670d8" : "#e8780c";
    g_string_append(dot, "  ");
    put_node_name(dot, fag, fag->arc_nodes[id][state->fixed_end]);
    g_string_append(dot, " -> ");
    put_node_name(dot, fag, fag->arc_nodes[id][1 - state->fixed_end]);
    g_string_append_printf(dot, " [label=\" B%d %s%s\\n %s° R%s\", color=\"%s\"%s];\n", id + 1,
                           is_hem ? "hem " : "", bs_direction_term(state->direction).key,
                           bs_number(bend->angle_deg, 1).text, bs_number(bend->inner_radius, 2).text, colour,
                           state->closes_cycle ? ", style=dashed" : "");
}

void bs_results_to_dot(const BsResults *results, GString *dot)
{
    g_autoptr(BsFag) fag = bs_fag_new(results->sheet);
    g_autofree char *title = bs_sheet_title(results->sheet);
    g_string_append(dot, "digraph ");
    put_quoted(dot, title);
    g_string_append(dot, " {\n"
                         "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#e4e8ec\", "
                         "fontname=\"sans-serif\"];\n"
                         "  edge [penwidth=2, fontname=\"sans-serif\", fontsize=11];\n");
    for (int node = 0; node < fag->n_nodes; node++)
        put_node(dot, results->analysis, fag, node);
    for (int bend = 0; bend < fag->n_arcs; bend++)
        put_arc(dot, results->analysis, fag, bend);
    g_string_append(dot, "}\n");
}
