#include "ui/common/widgets.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

void bs_observe(BsDocument *document, const char *signals, GCallback callback, gpointer observer)
{
    g_auto(GStrv) names = g_strsplit(signals, " ", -1);
    for (char **name = names; *name; name++)
        g_signal_connect_object(document, *name, callback, observer, G_CONNECT_SWAPPED);
}

gpointer bs_listen(gpointer widget, gpointer controller, const char *signal, GCallback callback,
                   gpointer listener)
{
    g_signal_connect_swapped(controller, signal, callback, listener);
    gtk_widget_add_controller(widget, controller);
    return controller;
}

void bs_show_problem(gpointer window, const char *title, const char *text)
{
    GtkWidget *dialog = adw_message_dialog_new(window, title, text);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

void bs_set_css_class(GtkWidget *widget, const char *name, bool on)
{
    if (on)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

void bs_set_text(GtkWidget *label, const char *text)
{
    if (gtk_label_get_use_markup(GTK_LABEL(label)) ||
        !g_str_equal(gtk_label_get_text(GTK_LABEL(label)), text))
        gtk_label_set_text(GTK_LABEL(label), text);
}

void bs_take_text(GtkWidget *label, char *text)
{
    bs_set_text(label, text);
    g_free(text);
}

void bs_set_accessible_name(GtkWidget *widget, const char *name)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

bool bs_holds_focus(GtkWidget *widget)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    return focus && (focus == widget || gtk_widget_is_ancestor(focus, widget));
}

typedef struct {
    void (*action)(GtkWidget *widget);
    int frames;
} AfterLayout;

static gboolean on_frame(GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock, gpointer data)
{
    AfterLayout *pending = data;
    if (!gtk_widget_get_mapped(widget))
        return G_SOURCE_REMOVE;
    pending->action(widget);
    return --pending->frames > 0;
}

void bs_after_layout(gpointer widget, GCallback action)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    AfterLayout pending = {(void (*)(GtkWidget *))action, 2};
    gtk_widget_add_tick_callback(widget, on_frame, g_memdup2(&pending, sizeof pending), g_free);
}
