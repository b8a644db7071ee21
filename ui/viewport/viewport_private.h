/* The viewport's parts, for the files that make up the widget. */
#pragma once

#include "ui/viewport/bend_labels.h"
#include "ui/viewport/canvas.h"
#include "ui/viewport/fold_bar.h"
#include "ui/viewport/viewport.h"

G_BEGIN_DECLS

struct _BsViewport {
    GtkWidget parent_instance;
    BsDocument *document; /* lent by the view */
    BsView *view;
    BsNavigator *navigator;
    GActionGroup *actions;

    BsCanvas *canvas;
    BsBendLabels *labels;
    BsFoldBar *fold_bar;
    GtkWidget *overlay, *dimensions, *legend, *tools, *cube, *bars, *hint_bar, *hint, *section_bar, *no_gl;
    GtkWidget *menu;
    GtkFileChooserNative *chooser;
};

/* actions.c */
void bs_viewport_add_actions(BsViewport *self);

/* gestures.c */
void bs_viewport_add_gestures(BsViewport *viewport);

/* pointing.c: what the pointer does to the part, by the tool in use. `reach` is in pixels. */
BsItem bs_viewport_item_at(BsViewport *self, Vec2 pointer, double reach);
void bs_viewport_hover(BsViewport *self, Vec2 pointer);
void bs_viewport_leave(BsViewport *self);
void bs_viewport_click(BsViewport *self, Vec2 pointer, double reach);

/* context_menu.c */
void bs_viewport_show_menu(BsViewport *self, Vec2 pointer, BsItem item);

/* picture.c */
void bs_viewport_copy_picture(BsViewport *self);
void bs_viewport_save_picture(BsViewport *self);

G_END_DECLS
