#include "ui/details/facts.h"

#include "ui/common/widgets.h"
#include "ui/format.h"

#define MAX_LINKS 24

struct _BsFacts {
    GtkBox parent_instance;
    BsDocument *document;
    GtkWidget *next_line; /* the first that has not been filled since `begin` */
};

G_DEFINE_FINAL_TYPE(BsFacts, bs_facts, GTK_TYPE_BOX)

static gboolean select_linked(gpointer data)
{
    BsFacts *self = data;
    const BsItem *item = g_object_get_data(G_OBJECT(self), "linked-item");
    bs_document_select(self->document, *item);
    return G_SOURCE_REMOVE;
}

/* Selecting rewrites the label, which GTK still uses after this signal. */
static gboolean on_link(BsFacts *self, const char *uri)
{
    char *id = NULL;
    BsItemKind kind = g_ascii_strtoll(uri, &id, 10);
    BsItem item = bs_item(kind, (int)g_ascii_strtoll(id + 1, NULL, 10));
    g_object_set_data_full(G_OBJECT(self), "linked-item", g_memdup2(&item, sizeof item), g_free);
    g_idle_add_full(G_PRIORITY_HIGH, select_linked, g_object_ref(self), g_object_unref);
    return TRUE;
}

static GtkWidget *new_line(BsFacts *self)
{
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    GtkWidget *name = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "yalign", 0.0, NULL);
    GtkWidget *value =
        g_object_new(GTK_TYPE_LABEL, "hexpand", TRUE, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
    gtk_widget_add_css_class(name, "name");
    g_signal_connect_swapped(value, "activate-link", G_CALLBACK(on_link), self);
    gtk_box_append(GTK_BOX(line), name);
    gtk_box_append(GTK_BOX(line), value);
    gtk_box_append(GTK_BOX(self), line);
    return line;
}

/* Returns the label for the value. */
static GtkWidget *add_line(BsFacts *self, const char *name, bool is_heading)
{
    GtkWidget *line = self->next_line ? self->next_line : new_line(self);
    GtkWidget *value = gtk_widget_get_last_child(line);
    self->next_line = gtk_widget_get_next_sibling(line);
    gtk_widget_set_visible(line, TRUE);
    bs_set_css_class(line, "section", is_heading);
    gtk_widget_set_visible(gtk_widget_get_first_child(line), name != NULL);
    bs_set_text(gtk_widget_get_first_child(line), name ? name : "");
    gtk_label_set_xalign(GTK_LABEL(value), name ? 1 : 0);
    gtk_label_set_justify(GTK_LABEL(value), name ? GTK_JUSTIFY_RIGHT : GTK_JUSTIFY_LEFT);
    return value;
}

void bs_facts_begin(BsFacts *self)
{
    self->next_line = gtk_widget_get_first_child(GTK_WIDGET(self));
}

void bs_facts_end(BsFacts *self)
{
    for (; self->next_line; self->next_line = gtk_widget_get_next_sibling(self->next_line))
        gtk_widget_set_visible(self->next_line, FALSE);
}

void bs_facts_heading(BsFacts *self, const char *heading)
{
    bs_set_text(add_line(self, heading, true), "");
}

void bs_facts_note(BsFacts *self, const char *text)
{
    bs_facts_text(self, NULL, text);
}

void bs_facts_text(BsFacts *self, const char *name, const char *value)
{
    if (value && *value)
        bs_set_text(add_line(self, name, false), value);
}

void bs_facts_take(BsFacts *self, const char *name, char *value)
{
    bs_facts_text(self, name, value);
    g_free(value);
}

void bs_facts_count(BsFacts *self, const char *name, int count)
{
    bs_facts_take(self, name, g_strdup_printf("%d", count));
}

void bs_facts_length(BsFacts *self, const char *name, double mm)
{
    bs_facts_take(self, name, bs_format_length(self->document, mm));
}

/* Not parted by commas, which may be the decimal sign. */
static void add_triple(BsFacts *self, const char *name, char *x, char *y, char *z)
{
    bs_facts_take(self, name, g_strjoin("; ", x, y, z, NULL));
    g_free(x);
    g_free(y);
    g_free(z);
}

void bs_facts_point(BsFacts *self, const char *name, Vec3 point)
{
    add_triple(self, name, bs_format_bare_length(self->document, point.x),
               bs_format_bare_length(self->document, point.y),
               bs_format_bare_length(self->document, point.z));
}

void bs_facts_direction(BsFacts *self, const char *name, Vec3 direction)
{
    add_triple(self, name, bs_format_number(direction.x, 3), bs_format_number(direction.y, 3),
               bs_format_number(direction.z, 3));
}

static void append_link(GString *markup, BsItem item, const char *text)
{
    g_autofree char *link = g_markup_printf_escaped("<a href=\"%d:%d\">%s</a>", item.kind, item.id, text);
    g_string_append(markup, link);
}

static void add_markup(BsFacts *self, const char *name, const GString *markup)
{
    GtkLabel *label = GTK_LABEL(add_line(self, name, false));
    if (!g_str_equal(gtk_label_get_label(label), markup->str))
        gtk_label_set_markup(label, markup->str);
}

void bs_facts_link(BsFacts *self, const char *name, BsItem item)
{
    if (item.id == BS_NONE)
        return;
    g_autoptr(GString) markup = g_string_new(NULL);
    g_autofree char *text = bs_format_item_name(self->document, item);
    append_link(markup, item, text);
    add_markup(self, name, markup);
}

void bs_facts_links(BsFacts *self, const char *name, BsItemKind kind, const BsIndices *ids)
{
    g_autoptr(GString) markup = g_string_new(NULL);
    const char *prefix = kind == BS_ITEM_BEND ? "B" : kind == BS_ITEM_FLANGE ? "F" : "";
    for (int i = 0; i < MIN(ids->count, MAX_LINKS); i++) {
        g_autofree char *text = g_strdup_printf("%s%d", prefix, ids->items[i] + 1);
        g_string_append(markup, i ? ", " : "");
        append_link(markup, bs_item(kind, ids->items[i]), text);
    }
    if (ids->count > MAX_LINKS)
        g_string_append_printf(markup, " … (%d)", ids->count);
    if (ids->count > 0)
        add_markup(self, name, markup);
}

static void bs_facts_finalize(GObject *object)
{
    g_clear_object(&BS_FACTS(object)->document);
    G_OBJECT_CLASS(bs_facts_parent_class)->finalize(object);
}

static void bs_facts_class_init(BsFactsClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = bs_facts_finalize;
}

static void bs_facts_init(BsFacts *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "facts");
}

GtkWidget *bs_facts_new(BsDocument *document)
{
    BsFacts *self = g_object_new(BS_TYPE_FACTS, NULL);
    self->document = g_object_ref(document);
    return GTK_WIDGET(self);
}
