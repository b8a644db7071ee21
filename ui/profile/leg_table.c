#include "ui/profile/leg_table.h"

#include "ui/common/widgets.h"
#include "ui/format.h"
#include "ui/profile/number_entry.h"

#include <glib/gi18n-lib.h>

#define NEW_LEG_LENGTH 25.0

enum { COLUMN_NAME, COLUMN_LENGTH, COLUMN_ANGLE, COLUMN_REMOVE };

struct _BsLegTable {
    GtkBox parent_instance;
    GtkGrid *grid; /* leg n is row n + 1, under the headings */
    GtkWidget *add;
    BsDraft *draft;
    int n_rows;
};

G_DEFINE_FINAL_TYPE(BsLegTable, bs_leg_table, GTK_TYPE_BOX)

static gpointer cell(BsLegTable *self, int leg, int column)
{
    return gtk_grid_get_child_at(self->grid, column, leg + 1);
}

static int leg_of(BsLegTable *self, GtkWidget *child)
{
    int row = 0;
    gtk_grid_query_child(self->grid, child, NULL, &row, NULL, NULL);
    return row - 1;
}

static void on_committed(BsLegTable *self, GtkWidget *entry)
{
    int leg = leg_of(self, entry);
    BsSketch sketch = *bs_draft_get_sketch(self->draft);
    if (leg + 1 >= sketch.n_points)
        return;
    bs_sketch_set_leg(&sketch, leg, bs_number_entry_get_value(cell(self, leg, COLUMN_LENGTH)),
                      bs_number_entry_get_value(cell(self, leg, COLUMN_ANGLE)));
    bs_draft_set_sketch(self->draft, &sketch, BS_EDIT_RESHAPE);
}

static void on_remove(BsLegTable *self, GtkWidget *button)
{
    BsSketch sketch = *bs_draft_get_sketch(self->draft);
    bs_sketch_remove_leg(&sketch, leg_of(self, button));
    gtk_widget_grab_focus(self->add);
    bs_draft_set_sketch(self->draft, &sketch, BS_EDIT_IN_PLACE);
}

static void on_add(BsLegTable *self)
{
    BsSketch sketch = *bs_draft_get_sketch(self->draft);
    if (sketch.n_points == 0)
        bs_sketch_insert_point(&sketch, 0, vec2(0, 0));
    int leg = sketch.n_points - 1;
    /* Turning the other way each time makes steps, which never cross. */
    double angle = leg == 0 ? 0 : leg > 1 && bs_sketch_leg_angle(&sketch, leg - 1) > 0 ? -90 : 90;
    bs_sketch_insert_point(&sketch, sketch.n_points, sketch.points[leg]);
    bs_sketch_set_leg(&sketch, leg, NEW_LEG_LENGTH * bs_suggestion_scale(bs_draft_get_document(self->draft)),
                      angle);
    bs_draft_set_sketch(self->draft, &sketch, BS_EDIT_RESHAPE);
    gtk_widget_grab_focus(cell(self, leg, COLUMN_LENGTH));
}

static void add_cell(BsLegTable *self, int column, GtkWidget *widget, char *name)
{
    bs_set_accessible_name(widget, name);
    gtk_grid_attach(self->grid, widget, column, self->n_rows + 1, 1, 1);
    g_free(name);
}

static GtkWidget *new_entry(BsLegTable *self)
{
    GtkWidget *entry = g_object_new(BS_TYPE_NUMBER_ENTRY, "hexpand", TRUE, NULL);
    g_signal_connect_object(entry, "committed", G_CALLBACK(on_committed), self, G_CONNECT_SWAPPED);
    return entry;
}

static void add_row(BsLegTable *self)
{
    int number = self->n_rows + 1;
    g_autofree char *points = g_strdup_printf("%d–%d", number, number + 1);
    GtkWidget *name = g_object_new(GTK_TYPE_LABEL, "label", points, "xalign", 0.0F, NULL);
    gtk_widget_add_css_class(name, "numeric");
    GtkWidget *remove = g_object_new(GTK_TYPE_BUTTON, "icon-name", "list-remove-symbolic", "has-frame", FALSE,
                                     "tooltip-text", _("Remove the Leg"), NULL);
    g_signal_connect_object(remove, "clicked", G_CALLBACK(on_remove), self, G_CONNECT_SWAPPED);
    add_cell(self, COLUMN_NAME, name, g_strdup_printf(_("Leg %d"), number));
    add_cell(self, COLUMN_LENGTH, new_entry(self), g_strdup_printf(_("Length of leg %d"), number));
    add_cell(self, COLUMN_ANGLE, new_entry(self), g_strdup_printf(_("Angle of leg %d"), number));
    add_cell(self, COLUMN_REMOVE, remove, g_strdup_printf(_("Remove leg %d"), number));
    self->n_rows++;
}

static void update(BsLegTable *self)
{
    int n_legs = MAX(bs_draft_get_sketch(self->draft)->n_points - 1, 0);
    while (self->n_rows > n_legs)
        gtk_grid_remove_row(self->grid, self->n_rows--);
    while (self->n_rows < n_legs)
        add_row(self);

    const BsSketch *sketch = bs_draft_get_sketch(self->draft);
    bool inches = bs_shows_inches(bs_draft_get_document(self->draft));
    int selected = bs_draft_get_selected(self->draft);
    for (int leg = 0; leg < n_legs; leg++) {
        bs_number_entry_show_length(cell(self, leg, COLUMN_LENGTH), bs_sketch_leg_length(sketch, leg),
                                    BS_SKETCH_MIN_SIZE, inches);
        bs_number_entry_show_angle(cell(self, leg, COLUMN_ANGLE), bs_sketch_leg_angle(sketch, leg));
        bs_set_css_class(cell(self, leg, COLUMN_NAME), "accent", leg == selected || leg + 1 == selected);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->grid), n_legs > 0);
    gtk_widget_set_sensitive(self->add, sketch->n_points < BS_SKETCH_MAX_POINTS);
}

static void bs_leg_table_finalize(GObject *object)
{
    g_clear_object(&BS_LEG_TABLE(object)->draft);
    G_OBJECT_CLASS(bs_leg_table_parent_class)->finalize(object);
}

static void bs_leg_table_class_init(BsLegTableClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = bs_leg_table_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("profile/leg_table.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsLegTable, grid);
    gtk_widget_class_bind_template_child(widget_class, BsLegTable, add);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
}

static void bs_leg_table_init(BsLegTable *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *bs_leg_table_new(BsDraft *draft)
{
    BsLegTable *self = g_object_new(BS_TYPE_LEG_TABLE, NULL);
    self->draft = g_object_ref(draft);
    bs_draft_observe(draft, G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
