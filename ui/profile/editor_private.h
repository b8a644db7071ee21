#pragma once

#include "ui/profile/canvas.h"
#include "ui/profile/editor.h"

struct _BsProfileEditor {
    AdwWindow parent_instance;
    BsProfileCanvas *canvas;
    AdwBin *legs_slot, *sheet_slot;
    GtkBox *presets;
    GtkWidget *message, *message_icon, *message_text, *welcome;
    GtkCheckButton *keep_sketch;

    BsDraft *draft;
    GFile *part;         /* that the sketch came from, or NULL */
    GtkOverlay *stage;   /* weak */
    GtkWidget *edge_bar; /* weak; while edges are picked */
    GtkFileChooserNative *chooser;
    bool saving;
};

void bs_profile_editor_update(BsProfileEditor *self);

/* editor_files.c */
void bs_profile_editor_import(BsProfileEditor *self);
void bs_profile_editor_create(BsProfileEditor *self);
