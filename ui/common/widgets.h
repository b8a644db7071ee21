/* Small things that many widgets do. */
#pragma once

#include "ui/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_RESOURCE(path) "/org/bendscope/Bendscope/" path

/* Calls `callback(observer)` on each of the Document's `signals`, which are parted by spaces. */
void bs_observe(BsDocument *document, const char *signals, GCallback callback, gpointer observer);

/* Gives the widget an event controller whose signal calls `callback(listener, …)`. Returns the controller. */
gpointer bs_listen(gpointer widget, gpointer controller, const char *signal, GCallback callback,
                   gpointer listener);
/* A dialog over the window, with only a Close button. */
void bs_show_problem(gpointer window, const char *title, const char *text);

void bs_set_css_class(GtkWidget *widget, const char *name, bool on);
/* Leaves a label that already has the text alone, which spares a new layout. */
void bs_set_text(GtkWidget *label, const char *text);
/* The same, and frees the text. */
void bs_take_text(GtkWidget *label, char *text);
void bs_set_accessible_name(GtkWidget *widget, const char *name);
/* Calls `action(widget)` in each of the next two frames, if the widget is on screen: new children have no
 * place to scroll to until a frame has been laid out. */
void bs_after_layout(gpointer widget, GCallback action);
/* Is the keyboard focus on the widget or inside it? */
bool bs_holds_focus(GtkWidget *widget);

G_END_DECLS
