/* The window's state, shared with its actions. */
#pragma once

#include "ui/load/load_card.h"
#include "ui/window/window.h"
#include "ui/window/workbench.h"

G_BEGIN_DECLS

struct _BsWindow {
    AdwApplicationWindow parent_instance;
    AdwWindowTitle *title;
    AdwToastOverlay *toasts;
    GtkWidget *part_tools, *history_tools;
    GtkStack *pages;
    GMenu *recent_menu, *samples_menu;
    BsLoadCard *load_card;
    BsWorkbench *workbench;

    BsDocument *document;
    BsLoad *load;
    GFile *last_tried; /* stepping through a folder goes on from here, past a bad file */
    GtkFileChooserNative *chooser;
    AdwToast *toast; /* weak */
};

void bs_window_add_actions(BsWindow *self);
void bs_window_add_key_bindings(GtkWidgetClass *widget_class);
void bs_window_update_actions(BsWindow *self);

void bs_window_choose_file(BsWindow *self);
/* Replaces the toast that is showing. `action` and its `button` may be NULL. */
void bs_window_toast(BsWindow *self, const char *text, const char *button, const char *action);
gboolean bs_window_on_drop(BsWindow *self, const GValue *value);

G_END_DECLS
