#include "render/drawing/bend_sheet_tables.h"

#include <glib/gi18n-lib.h>

#define FIRST_ROWS_HEIGHT 44.0
#define MAX_FINDING_GROUPS 40

static BsCell plain(const char *text)
{
    return (BsCell){text, BS_CELL_PLAIN, BS_PAINT_INK};
}

static char *angle_text(const BsBendSheet *sheet, double bend_angle_deg)
{
    double shown = sheet->notation.opening ? 180 - bend_angle_deg : bend_angle_deg;
    return g_strconcat(bs_number(shown, 2).text, "°", NULL);
}

static const char *angle_name(bool opening)
{
    return opening ? _("Opening") : _("Bend angle");
}

static BsVerdict verdict_on(const BsBendSheet *sheet, int bend)
{
    double angle = sheet->results->sheet->bends[bend].angle_deg;
    return sheet->record ? bs_verification_verdict(sheet->record, bend, angle) : BS_VERDICT_OPEN;
}

static char *measured_text(const BsBendSheet *sheet, int bend)
{
    bool measured = sheet->record && sheet->record->bends[bend].measured;
    return measured ? angle_text(sheet, sheet->record->bends[bend].measured_deg) : NULL;
}

static BsPaint verdict_paint(BsVerdict verdict)
{
    if (verdict == BS_VERDICT_OPEN)
        return BS_PAINT_DIM_INK;
    return bs_verdict_passes(verdict) ? BS_PAINT_VERIFIED : BS_PAINT_COLLISION;
}

static void add_bend(BsTable *table, const BsBendSheet *sheet, int id)
{
    const BsResults *results = sheet->results;
    const BsBend *bend = &results->sheet->bends[id];
    const BsBendState *state = &results->analysis->bends[id];
    BsVerdict verdict = verdict_on(sheet, id);
    g_autofree char *label = g_strdup_printf("B%d", id + 1);
    g_autofree char *way = g_strdup_printf("%s %s", state->direction == BS_DIRECTION_UP ? "↑" : "↓",
                                           bs_direction_term(state->direction).label);
    g_autofree char *angle = angle_text(sheet, bend->angle_deg);
    g_autofree char *other_angle = angle_text(sheet, state->opening_deg);
    g_autofree char *remarks = bs_bend_remarks(results, id);
    g_autofree char *measured = measured_text(sheet, id);
    int position = results->order->position[id];
    BsNumber step = bs_number(position + 1, 0), k = bs_number_padded(state->k_factor, 3);
    BsNumber radius = bs_notation_length(sheet->notation, bend->inner_radius);
    BsNumber length = bs_notation_length(sheet->notation, bend->length);
    BsNumber flange = bs_notation_length(sheet->notation, state->flange_length);
    BsNumber deduction = bs_notation_length(sheet->notation, state->deduction);
    const char *mark = verdict == BS_VERDICT_OPEN ? "" : bs_verdict_passes(verdict) ? "✓" : "✗";
    const BsCell cells[] = {
        plain(step.text),
        {label, BS_CELL_TAG, bs_bend_paint(results->analysis, id)},
        plain(way),
        {angle, BS_CELL_BOLD, BS_PAINT_INK},
        plain(other_angle),
        plain(radius.text),
        plain(length.text),
        plain(state->moving_flange == BS_NONE ? "–" : flange.text),
        plain(k.text),
        plain(deduction.text),
        plain(NULL),
        {remarks, results->order->steps[position].collides ? BS_CELL_BOLD : BS_CELL_PLAIN,
         BS_PAINT_COLLISION},
        plain(measured),
        {mark, BS_CELL_BOX, verdict_paint(verdict)},
    };
    bs_table_row(table, cells);
}

void bs_sheet_add_bends(BsPages *pages, const BsBendSheet *sheet)
{
    const BsOrder *order = sheet->results->order;
    if (order->n_bends == 0)
        return;
    const BsColumn columns[] = {
        {_("Step"), 24, false},
        {_("Bend"), 33, false},
        {_("Direction"), 42, false},
        {angle_name(sheet->notation.opening), 41, true},
        {angle_name(!sheet->notation.opening), 41, true},
        {_("Inside radius"), 34, true},
        {_("Length"), 40, true},
        {_("Flange outside"), 40, true},
        {_("K"), 31, true},
        {_("Deduction"), 45, true},
        {NULL, 7, false},
        {_("Remarks"), 82, false},
        {_("Measured"), 44, true},
        {_("OK"), 20, true},
    };
    const char *aside = sheet->notation.inches ? _("In the order of bending. Lengths in inches")
                                               : _("In the order of bending. Lengths in millimetres");
    /* The operator reads this table from top to bottom, so it breaks only if no page can hold it. */
    double height = FIRST_ROWS_HEIGHT + BS_ROW_HEIGHT * (order->n_bends - 1);
    bool fits_a_page = height < 0.9 * (pages->body.max.y - pages->body.min.y);
    bs_pages_heading(pages, _("Bends"), aside, fits_a_page ? height : FIRST_ROWS_HEIGHT + 3 * BS_ROW_HEIGHT);
    BsTable table = {pages, columns, G_N_ELEMENTS(columns), 0};
    for (int i = 0; i < order->n_bends; i++)
        add_bend(&table, sheet, order->bends[i]);
    g_autofree char *note =
        g_strjoin(" ", bs_order_status_term(order->status).label, bs_order_caveat(), NULL);
    bs_pages_paragraph(pages, note, order->collisions > 0 ? BS_PAINT_COLLISION : BS_PAINT_DIM_INK);
}

static void add_check(BsTable *table, const BsBendSheet *sheet, int id)
{
    const BsBendCheck *check = &sheet->record->bends[id];
    double angle = sheet->results->sheet->bends[id].angle_deg;
    double deviation = (check->measured_deg - angle) * (sheet->notation.opening ? -1 : 1);
    BsVerdict verdict = verdict_on(sheet, id);
    g_autofree char *label = g_strdup_printf("B%d", id + 1);
    g_autofree char *nominal = angle_text(sheet, angle);
    g_autofree char *measured = measured_text(sheet, id);
    g_autofree char *off =
        g_strconcat(deviation >= 0.005 ? "+" : "", bs_number(deviation, 2).text, "°", NULL);
    g_autoptr(GDateTime) time = check->time > 0 ? g_date_time_new_from_unix_local(check->time) : NULL;
    g_autofree char *when = time ? g_date_time_format(time, "%Y-%m-%d %H:%M") : NULL;
    g_autofree char *note = bs_text_one_line(check->note);
    const BsCell cells[] = {
        {label, BS_CELL_TAG, bs_bend_paint(sheet->results->analysis, id)},
        plain(nominal),
        plain(measured),
        plain(check->measured ? off : NULL),
        plain(NULL),
        {bs_verdict_label(verdict), BS_CELL_BOLD, verdict_paint(verdict)},
        plain(when),
        plain(note),
    };
    bs_table_row(table, cells);
}

static void add_signature_lines(BsPages *pages)
{
    const char *captions[] = {_("Piece"), _("Checked by"), _("Date")};
    double width = (pages->body.max.x - pages->body.min.x) / G_N_ELEMENTS(captions);
    bs_pages_need(pages, 20);
    pages->y += 20;
    bs_pen_colour(pages->cr, bs_paint_colour(BS_PAINT_DIM_INK, false));
    cairo_set_line_width(pages->cr, 0.4);
    for (int i = 0; i < (int)G_N_ELEMENTS(captions); i++) {
        Vec2 start = vec2(pages->body.min.x + i * width + (i > 0 ? 12 : 0), pages->y);
        Vec2 size = bs_pen_text(pages->cr, captions[i], (BsFont){7.5, false}, start, vec2(0, 0.8));
        bs_pen_line(pages->cr, vec2(start.x + size.x + 5, start.y),
                    vec2(pages->body.min.x + (i + 1) * width, start.y));
        cairo_stroke(pages->cr);
    }
}

void bs_sheet_add_record(BsPages *pages, const BsBendSheet *sheet)
{
    const BsOrder *order = sheet->results->order;
    if (order->n_bends == 0)
        return;
    const BsColumn columns[] = {
        {_("Bend"), 33, false},    {angle_name(sheet->notation.opening), 48, true},
        {_("Measured"), 48, true}, {_("Deviation"), 48, true},
        {NULL, 12, false},         {_("Result"), 80, false},
        {_("Time"), 84, false},    {_("Note"), 170, false},
    };
    int passed = 0;
    for (int bend = 0; bend < order->n_bends; bend++)
        passed += bs_verdict_passes(verdict_on(sheet, bend));
    double tolerance = sheet->record ? sheet->record->tolerance_deg : BS_DEFAULT_ANGLE_TOLERANCE_DEG;
    g_autofree char *aside = g_strdup_printf(_("%d of %d verified. Tolerance ±%s°"), passed, order->n_bends,
                                             bs_number(tolerance, 2).text);
    bool empty = !sheet->record || bs_verification_is_empty(sheet->record);
    bs_pages_heading(pages, _("Verification record"), aside, empty ? 20 : FIRST_ROWS_HEIGHT);
    BsTable table = {pages, columns, G_N_ELEMENTS(columns), 0};
    for (int i = 0; !empty && i < order->n_bends; i++) {
        int bend = order->bends[i];
        if (verdict_on(sheet, bend) != BS_VERDICT_OPEN || sheet->record->bends[bend].note)
            add_check(&table, sheet, bend);
    }
    add_signature_lines(pages);
}

static char *format_length(double millimetres, gpointer data)
{
    const BsNotation *notation = data;
    return g_strjoin(" ", bs_notation_length(*notation, millimetres).text, bs_notation_unit(*notation), NULL);
}

static void add_finding(BsTable *table, const BsBendSheet *sheet, BsFindingGroup group)
{
    const BsFinding *finding = &sheet->results->findings->items[group.first];
    BsNotation notation = sheet->notation;
    g_autofree char *first = bs_finding_features(finding);
    g_autofree char *all = g_strdup_printf(_("%s, and %d more"), first, group.count - 1);
    g_autofree char *values = bs_finding_values(finding, format_length, &notation);
    const BsCell cells[] = {plain(bs_rule_term(finding->rule).label), plain(group.count > 1 ? all : first),
                            plain(values), plain(bs_rule_measured_from(finding->rule))};
    bs_table_row(table, cells);
}

void bs_sheet_add_findings(BsPages *pages, const BsBendSheet *sheet)
{
    const BsFindings *findings = sheet->results->findings;
    if (findings->count == 0)
        return;
    const BsColumn columns[] = {{_("Rule"), 90, false},
                                {_("Where"), 125, false},
                                {_("Value"), 115, false},
                                {_("Measured"), 193, false}};
    bs_pages_heading(pages, _("Findings"), _("Advice from rules of thumb"), FIRST_ROWS_HEIGHT);
    BsTable table = {pages, columns, G_N_ELEMENTS(columns), 0};
    /* When there are too many, each rule still shows its worst. */
    int omitted = 0, of_rule[BS_RULE_COUNT] = {0};
    int most = findings->n_groups > MAX_FINDING_GROUPS ? MAX_FINDING_GROUPS / 4 : MAX_FINDING_GROUPS;
    for (int i = 0; i < findings->n_groups; i++) {
        if (of_rule[findings->items[findings->groups[i].first].rule]++ < most)
            add_finding(&table, sheet, findings->groups[i]);
        else
            omitted += findings->groups[i].count;
    }
    g_autofree char *note = g_strdup_printf(_("Milder findings that are not listed: %d."), omitted);
    if (omitted > 0)
        bs_pages_paragraph(pages, note, BS_PAINT_DIM_INK);
}

void bs_sheet_add_panel_verdict(BsPages *pages, const BsBendSheet *sheet)
{
    const BsPanelVerdicts *verdicts = sheet->results->verdicts;
    int base = sheet->results->analysis->base_flange;
    if (base == BS_NONE || sheet->results->sheet->n_bends == 0)
        return;
    BsNotation notation = sheet->notation;
    g_autofree char *summary = bs_panel_verdict_summary(&verdicts->items[base]);
    g_autofree char *reasons = bs_panel_verdict_reasons(&verdicts->items[base], format_length, &notation);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, _("Held by F%d: %s."), base + 1, summary);
    for (int flange = 0; flange < verdicts->count; flange++)
        if (flange != base && verdicts->items[flange].fits)
            g_string_append_printf(text, _(" It fits when held by F%d."), flange + 1);
    if (*reasons)
        g_string_append_printf(text, "\n%s", reasons);
    bs_pages_heading(pages, _("Panel bender"), _("The default machine is only an example"),
                     FIRST_ROWS_HEIGHT);
    bs_pages_paragraph(pages, text->str, BS_PAINT_INK);
}
