#include "ui/checks/findings_list.h"

#include "ui/checks/review.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

#define FIRST_ROWS 5 /* of each rule */
#define MORE_ROWS 50 /* added at a time */
#define NAMED_FINDINGS 4

struct _BsFindingsList {
    AdwBin parent_instance;
    GtkStack *pages;
    GtkListBox *list;
    AdwStatusPage *empty;
    BsDocument *document;
    int shown[BS_RULE_COUNT]; /* how many groups of each rule get a row */
    int current;              /* the finding whose spot is marked, or BS_NONE */
    bool stale, marking;
};

G_DEFINE_FINAL_TYPE(BsFindingsList, bs_findings_list, ADW_TYPE_BIN)

static const BsFindings *findings_of(BsFindingsList *self)
{
    return bs_review_get_findings(bs_review_for(self->document));
}

/* A row that offers more stands for the first group that is left out. */
static int group_of(gpointer row)
{
    return GPOINTER_TO_INT(g_object_get_data(row, "group"));
}

static GtkWidget *counter_of(gpointer row)
{
    return g_object_get_data(row, "counter");
}

static void show_counter(BsFindingsList *self, gpointer row, int member)
{
    int count = findings_of(self)->groups[group_of(row)].count;
    gtk_widget_set_visible(counter_of(row), count > 1);
    bs_take_text(counter_of(row), member == BS_NONE ? g_strdup_printf("%d ×", count)
                                                    : g_strdup_printf(_("%d of %d ›"), member + 1, count));
}

static char *name_members(const BsFindings *findings, BsFindingGroup group)
{
    GString *names = g_string_new(NULL);
    for (int i = 0; i < MIN(group.count, NAMED_FINDINGS); i++) {
        g_autofree char *name = bs_finding_features(&findings->items[group.first + i]);
        g_string_append_printf(names, i > 0 ? ", %s" : "%s", name);
    }
    return g_string_free(g_string_append(names, group.count > NAMED_FINDINGS ? "…" : ""), FALSE);
}

static GtkWidget *make_label(const char *text, const char *classes, bool wrap)
{
    g_auto(GStrv) names = g_strsplit(classes, " ", -1);
    return g_object_new(GTK_TYPE_LABEL, "label", text, "css-classes", names, "xalign", 0.0, "hexpand", TRUE,
                        "wrap", wrap, "ellipsize", wrap ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END, NULL);
}

static GtkWidget *make_group_row(BsFindingsList *self, int index)
{
    const BsFindings *findings = findings_of(self);
    BsFindingGroup group = findings->groups[index];
    g_autofree char *values =
        bs_finding_values(&findings->items[group.first], bs_review_format_length, self->document);
    g_autofree char *names = name_members(findings, group);
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 6, NULL);
    GtkWidget *counter = g_object_new(GTK_TYPE_LABEL, "valign", GTK_ALIGN_CENTER, "css-classes",
                                      (const char *[]){"count", "numeric", NULL}, NULL);
    gtk_grid_attach(GTK_GRID(grid), make_label(values, "numeric", true), 0, 0, 1, 1);
    gtk_grid_attach(GTK_GRID(grid), make_label(names, "caption dim-label", false), 0, 1, 1, 1);
    gtk_grid_attach(GTK_GRID(grid), counter, 1, 0, 1, 2);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", grid, "tooltip-text",
                                  group.count > 1 ? _("Click again for the next one") : NULL, NULL);
    g_object_set_data(G_OBJECT(row), "group", GINT_TO_POINTER(index));
    g_object_set_data(G_OBJECT(row), "counter", counter);
    show_counter(self, row, BS_NONE);
    return row;
}

static GtkWidget *make_more_row(int first_hidden, int n_hidden)
{
    g_autofree char *text = g_strdup_printf(_("Show more (%d)"), n_hidden);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", make_label(text, "accent", false),
                                  "selectable", FALSE, NULL);
    g_object_set_data(G_OBJECT(row), "group", GINT_TO_POINTER(first_hidden));
    return row;
}

static BsRule rule_of(const BsFindings *findings, int group)
{
    return findings->items[findings->groups[group].first].rule;
}

static void add_heading(GtkListBoxRow *row, GtkListBoxRow *before, gpointer self)
{
    const BsFindings *findings = findings_of(self);
    BsRule rule = rule_of(findings, group_of(row));
    if (gtk_list_box_row_get_header(row) || (before && rule_of(findings, group_of(before)) == rule))
        return;
    g_autofree char *about = g_strdup_printf("%s. %s", bs_rule_measured_from(rule), bs_rule_advice(rule));
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    gtk_widget_add_css_class(box, "rule");
    gtk_box_append(GTK_BOX(box), make_label(bs_rule_term(rule).label, "heading", false));
    gtk_box_append(GTK_BOX(box), make_label(about, "caption dim-label", true));
    gtk_list_box_row_set_header(row, box);
}

static void add_rows(BsFindingsList *self, const BsFindings *findings)
{
    for (int first = 0, end = 0; first < findings->n_groups; first = end) {
        BsRule rule = rule_of(findings, first);
        while (end < findings->n_groups && rule_of(findings, end) == rule)
            end++;
        int shown = end - first > self->shown[rule] + 1 ? self->shown[rule] : end - first;
        for (int group = first; group < first + shown; group++)
            gtk_list_box_append(self->list, make_group_row(self, group));
        if (first + shown < end)
            gtk_list_box_append(self->list, make_more_row(first + shown, end - first - shown));
    }
}

static void fill(BsFindingsList *self)
{
    if (!self->stale || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    self->stale = false;
    const BsFindings *findings = findings_of(self);
    gtk_stack_set_visible_child_name(self->pages, !findings             ? "busy"
                                                  : findings->count > 0 ? "list"
                                                                        : "empty");
    if (!findings)
        return;
    bool is_sheet = bs_document_get_sheet(self->document)->kind != BS_KIND_NOT_SHEET;
    adw_status_page_set_icon_name(self->empty,
                                  is_sheet ? "emblem-ok-symbolic" : "dialog-information-symbolic");
    adw_status_page_set_title(self->empty, is_sheet ? _("No Findings") : _("Nothing to Check"));
    adw_status_page_set_description(self->empty, is_sheet
                                                     ? _("The part meets every rule that is switched on.")
                                                     : _("This body is not sheet metal."));
    add_rows(self, findings);
    gtk_list_box_set_header_func(self->list, add_heading, self, NULL);
}

static void rebuild(BsFindingsList *self)
{
    self->current = BS_NONE;
    self->stale = true;
    gtk_list_box_set_header_func(self->list, NULL, NULL, NULL);
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0));)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    fill(self);
}

static void on_findings_changed(BsFindingsList *self)
{
    for (int rule = 0; rule < BS_RULE_COUNT; rule++)
        self->shown[rule] = FIRST_ROWS;
    bool marked = self->current != BS_NONE;
    rebuild(self);
    if (marked)
        bs_document_mark_spot(self->document, NULL);
}

static void let_go(BsFindingsList *self)
{
    int group = self->current != BS_NONE ? findings_of(self)->items[self->current].group : BS_NONE;
    GtkListBoxRow *row;
    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->list, i)); i++)
        if (group_of(row) == group && counter_of(row))
            show_counter(self, row, BS_NONE);
    self->current = BS_NONE;
    gtk_list_box_unselect_all(self->list);
}

static void mark(BsFindingsList *self, const BsFinding *finding)
{
    g_autofree char *caption = bs_finding_values(finding, bs_review_format_length, self->document);
    BsSpot spot = {{finding->from.point, finding->to.point}, {finding->from.zone, finding->to.zone}, caption};
    self->marking = true;
    bs_document_select(self->document, finding->item);
    bs_document_mark_spot(self->document, &spot);
    bs_document_reveal(self->document);
    self->marking = false;
}

static void on_row_activated(BsFindingsList *self, GtkListBoxRow *row)
{
    const BsFindings *findings = findings_of(self);
    if (!counter_of(row)) {
        int index = gtk_list_box_row_get_index(row);
        self->shown[rule_of(findings, group_of(row))] += MORE_ROWS;
        rebuild(self);
        gtk_widget_grab_focus(GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, index)));
        return;
    }
    BsFindingGroup group = findings->groups[group_of(row)];
    bool again = self->current != BS_NONE && findings->items[self->current].group == group_of(row);
    int member = again ? (self->current - group.first + 1) % group.count : 0;
    let_go(self);
    self->current = group.first + member;
    gtk_list_box_select_row(self->list, row);
    show_counter(self, row, member);
    mark(self, &findings->items[self->current]);
}

static void on_spot_changed(BsFindingsList *self)
{
    if (!self->marking && self->current != BS_NONE)
        let_go(self);
}

static void bs_findings_list_finalize(GObject *object)
{
    g_clear_object(&BS_FINDINGS_LIST(object)->document);
    G_OBJECT_CLASS(bs_findings_list_parent_class)->finalize(object);
}

static void bs_findings_list_class_init(BsFindingsListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_findings_list_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("checks/findings_list.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsFindingsList, pages);
    gtk_widget_class_bind_template_child(widget_class, BsFindingsList, list);
    gtk_widget_class_bind_template_child(widget_class, BsFindingsList, empty);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void bs_findings_list_init(BsFindingsList *self)
{
    self->current = BS_NONE;
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "map", G_CALLBACK(fill), NULL);
}

GtkWidget *bs_findings_list_new(BsDocument *document)
{
    BsFindingsList *self = g_object_new(BS_TYPE_FINDINGS_LIST, NULL);
    self->document = g_object_ref(document);
    g_signal_connect_object(bs_review_for(document), "findings-changed", G_CALLBACK(on_findings_changed),
                            self, G_CONNECT_SWAPPED);
    bs_observe(document, "display-changed", G_CALLBACK(rebuild), self);
    bs_observe(document, "spot-changed", G_CALLBACK(on_spot_changed), self);
    on_findings_changed(self);
    return GTK_WIDGET(self);
}
