#include "ui/window/welcome.h"

#include "ui/common/widgets.h"
#include "ui/load/files.h"
#include "ui/window/thumbnail.h"

#define MAX_RECENT_ROWS 4

struct _BsWelcome {
    AdwBin parent_instance;
    GtkWidget *recent_group, *samples_group;
    GtkListBox *recent;
    GtkFlowBox *samples;
};

G_DEFINE_FINAL_TYPE(BsWelcome, bs_welcome, ADW_TYPE_BIN)

static void make_opener(GtkWidget *widget, GFile *file)
{
    g_autofree char *uri = g_file_get_uri(file);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(widget), "s", uri);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(widget), "win.open-path");
}

static GtkWidget *new_recent_row(GFile *file)
{
    g_autofree char *name = bs_file_name(file);
    g_autofree char *path = g_path_get_dirname(g_file_peek_path(file));
    g_autofree char *folder = g_filename_display_basename(path);
    g_autofree char *name_markup = g_markup_escape_text(name, -1);
    g_autofree char *folder_markup = g_markup_escape_text(folder, -1);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", name_markup, "subtitle", folder_markup,
                                  "title-lines", 1, "subtitle-lines", 1, "activatable", TRUE, NULL);
    make_opener(row, file);
    return row;
}

static void add_sample(BsWelcome *self, GFile *file)
{
    g_autofree char *title = bs_sample_title(file);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    gtk_box_append(GTK_BOX(box), bs_thumbnail_new(file));
    gtk_box_append(GTK_BOX(box), gtk_label_new(title));
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", box, NULL);
    gtk_widget_add_css_class(button, "card");
    bs_set_accessible_name(button, title);
    make_opener(button, file);
    gtk_flow_box_append(self->samples, button);
    gtk_widget_set_focusable(gtk_widget_get_parent(button), FALSE);
}

static void list_recent_files(BsWelcome *self)
{
    GtkWidget *row;
    while ((row = gtk_widget_get_first_child(GTK_WIDGET(self->recent))))
        gtk_list_box_remove(self->recent, row);
    g_autoptr(GPtrArray) files = bs_list_recent_files();
    for (guint i = 0; i < MIN(files->len, MAX_RECENT_ROWS); i++)
        gtk_list_box_append(self->recent, new_recent_row(files->pdata[i]));
    gtk_widget_set_visible(self->recent_group, files->len > 0);
}

static void list_samples(BsWelcome *self)
{
    g_autoptr(GPtrArray) files = bs_list_samples();
    for (guint i = 0; i < files->len; i++)
        add_sample(self, files->pdata[i]);
    gtk_widget_set_visible(self->samples_group, files->len > 0);
}

/* A window that starts with a file never shows this page, and so never pays for it. */
static void bs_welcome_map(GtkWidget *widget)
{
    BsWelcome *self = BS_WELCOME(widget);
    list_recent_files(self);
    if (!gtk_flow_box_get_child_at_index(self->samples, 0))
        list_samples(self);
    GTK_WIDGET_CLASS(bs_welcome_parent_class)->map(widget);
}

static void bs_welcome_class_init(BsWelcomeClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->map = bs_welcome_map;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("window/welcome.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsWelcome, recent_group);
    gtk_widget_class_bind_template_child(widget_class, BsWelcome, samples_group);
    gtk_widget_class_bind_template_child(widget_class, BsWelcome, recent);
    gtk_widget_class_bind_template_child(widget_class, BsWelcome, samples);
}

static void bs_welcome_init(BsWelcome *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
