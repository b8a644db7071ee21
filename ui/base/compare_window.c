#include "ui/base/compare_window.h"

#include "ui/base/candidate.h"
#include "ui/common/widgets.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

#define MAX_COLUMNS 3

enum {
    ROW_CHOOSER,
    ROW_SCORE,
    ROW_PARTS,
    ROW_AREA = ROW_PARTS + BS_SCORE_PART_COUNT,
    ROW_UPS,
    ROW_DOWNS,
    ROW_DEPTH,
    ROW_VERDICT,
    ROW_REASONS,
    ROW_BUTTON
};

struct _BsCompareWindow {
    AdwWindow parent_instance;
    GtkGrid *grid;
    BsDocument *document;
    int n_columns; /* of candidates; they follow one of names */
};

G_DEFINE_FINAL_TYPE(BsCompareWindow, bs_compare_window, ADW_TYPE_WINDOW)

static GtkWidget *cell(BsCompareWindow *self, int column, int row)
{
    return gtk_grid_get_child_at(self->grid, column, row);
}

static BsBaseCandidate candidate_in(BsCompareWindow *self, int column)
{
    return bs_candidate_at(self->document,
                           (int)gtk_drop_down_get_selected(GTK_DROP_DOWN(cell(self, column, ROW_CHOOSER))));
}

static void show_column(BsCompareWindow *self, int column)
{
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    BsBaseCandidate candidate = candidate_in(self, column);
    const BsPanelVerdict *verdict = bs_candidate_verdict(self->document, candidate.flange);
    bs_take_text(cell(self, column, ROW_SCORE), g_strdup_printf("%.2f", candidate.score));
    for (int part = 0; part < BS_SCORE_PART_COUNT; part++) {
        GtkWidget *value = gtk_widget_get_first_child(cell(self, column, ROW_PARTS + part));
        bs_take_text(value, g_strdup_printf("%.2f", bs_score_part_value(&candidate, part)));
        gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(gtk_widget_get_next_sibling(value)),
                                      bs_score_part_value(&candidate, part));
    }
    bs_take_text(cell(self, column, ROW_AREA),
                 bs_format_area(self->document, analysis->sheet->flanges[candidate.flange].area));
    bs_take_text(cell(self, column, ROW_UPS), g_strdup_printf("%d", candidate.ups));
    bs_take_text(cell(self, column, ROW_DOWNS), g_strdup_printf("%d", candidate.downs));
    bs_take_text(cell(self, column, ROW_DEPTH), g_strdup_printf("%d", candidate.depth));
    bs_label_show_verdict(cell(self, column, ROW_VERDICT), verdict);
    bs_take_text(cell(self, column, ROW_REASONS), bs_candidate_reasons(self->document, verdict));
    bool is_base = candidate.flange == analysis->base_flange;
    g_object_set(cell(self, column, ROW_BUTTON), "label", is_base ? _("Is the Base") : _("Use as Base"),
                 "sensitive", !is_base, NULL);
}

static void refresh(BsCompareWindow *self)
{
    for (int column = 1; column <= self->n_columns; column++)
        show_column(self, column);
}

static void on_use(BsCompareWindow *self, GtkWidget *button)
{
    int column;
    gtk_grid_query_child(self->grid, button, &column, NULL, NULL, NULL);
    bs_document_choose_base(self->document, candidate_in(self, column).flange);
}

static GtkWidget *make_label(const char *text, const char *css_class)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "yalign", 0.0, "css-classes",
                        (const char *[]){css_class, NULL}, NULL);
}

static void add_names(BsCompareWindow *self)
{
    const char *names[ROW_BUTTON] = {
        [ROW_SCORE] = _("Score"),      [ROW_AREA] = _("Flange area"), [ROW_UPS] = _("Bends up"),
        [ROW_DOWNS] = _("Bends down"), [ROW_DEPTH] = _("Depth"),      [ROW_VERDICT] = _("Panel bender")};
    for (int row = 0; row < ROW_BUTTON; row++) {
        int part = row >= ROW_PARTS && row < ROW_AREA ? row - ROW_PARTS : BS_NONE;
        GtkWidget *label = make_label(part != BS_NONE ? bs_score_part_name(part) : names[row], "dim-label");
        if (part != BS_NONE)
            g_object_set(label, "margin-start", 12, "tooltip-text", bs_score_part_meaning(part), NULL);
        gtk_grid_attach(self->grid, label, 0, row, 1, 1);
    }
}

static GtkWidget *make_cell(int row)
{
    if (row >= ROW_PARTS && row < ROW_AREA) {
        GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
        gtk_widget_add_css_class(box, "score-bars");
        gtk_box_append(GTK_BOX(box), make_label(NULL, "numeric"));
        gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_PROGRESS_BAR, "hexpand", TRUE, "valign",
                                                  GTK_ALIGN_CENTER, NULL));
        return box;
    }
    GtkWidget *label = make_label(NULL, row == ROW_SCORE     ? "heading"
                                        : row == ROW_REASONS ? "caption"
                                                             : "numeric");
    g_object_set(label, "wrap", TRUE, "width-chars", 18, "max-width-chars", 18, "vexpand", row == ROW_REASONS,
                 NULL);
    return label;
}

static void add_column(BsCompareWindow *self, GtkStringList *flanges, int rank)
{
    int column = ++self->n_columns;
    GtkWidget *chooser = g_object_new(GTK_TYPE_DROP_DOWN, "model", flanges, "margin-bottom", 6, NULL),
              *button = gtk_button_new();
    gtk_drop_down_set_selected(GTK_DROP_DOWN(chooser), rank);
    bs_set_accessible_name(chooser, _("Candidate"));
    g_signal_connect_swapped(chooser, "notify::selected", G_CALLBACK(refresh), self);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_use), self);
    gtk_grid_attach(self->grid, chooser, column, ROW_CHOOSER, 1, 1);
    for (int row = ROW_SCORE; row < ROW_BUTTON; row++)
        gtk_grid_attach(self->grid, make_cell(row), column, row, 1, 1);
    gtk_grid_attach(self->grid, button, column, ROW_BUTTON, 1, 1);
}

/* The base first, then the best of the others. */
static void add_columns(BsCompareWindow *self)
{
    const BsAnalysis *analysis = bs_document_get_analysis(self->document);
    g_autoptr(GtkStringList) flanges = gtk_string_list_new(NULL);
    int base_rank = 0;
    for (int rank = 0; rank < analysis->sheet->n_flanges; rank++) {
        gtk_string_list_take(
            flanges,
            bs_format_item_name(self->document, bs_item(BS_ITEM_FLANGE, analysis->candidates[rank].flange)));
        base_rank = analysis->candidates[rank].flange == analysis->base_flange ? rank : base_rank;
    }
    add_column(self, flanges, base_rank);
    for (int rank = 0; rank < analysis->sheet->n_flanges && self->n_columns < MAX_COLUMNS; rank++)
        if (rank != base_rank)
            add_column(self, flanges, rank);
}

static void on_part_changed(BsCompareWindow *self)
{
    self->n_columns = 0;
    gtk_window_destroy(GTK_WINDOW(self));
}

/* The review forgets the old part before this window hears of the new one. */
static void on_verdicts_changed(BsCompareWindow *self, BsReview *review)
{
    if (bs_review_get_verdicts(review))
        refresh(self);
}

static void bs_compare_window_finalize(GObject *object)
{
    g_clear_object(&BS_COMPARE_WINDOW(object)->document);
    G_OBJECT_CLASS(bs_compare_window_parent_class)->finalize(object);
}

static void bs_compare_window_class_init(BsCompareWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_compare_window_finalize;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("base/compare_window.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsCompareWindow, grid);
}

static void bs_compare_window_init(BsCompareWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_compare_window_new(GtkWindow *parent, BsDocument *document)
{
    BsCompareWindow *self = g_object_new(BS_TYPE_COMPARE_WINDOW, "transient-for", parent, NULL);
    self->document = g_object_ref(document);
    add_names(self);
    add_columns(self);
    refresh(self);
    g_signal_connect_object(bs_review_for(document), "verdicts-changed", G_CALLBACK(on_verdicts_changed),
                            self, G_CONNECT_SWAPPED);
    bs_observe(document, "part-changed", G_CALLBACK(on_part_changed), self);
    bs_observe(document, "analysis-changed display-changed", G_CALLBACK(refresh), self);
    return GTK_WIDGET(self);
}
