/* The Document's state, shared by the files that implement it. */
#pragma once

#include "kernel/store/choices.h"
#include "ui/document.h"

G_BEGIN_DECLS

struct _BsDocument {
    GObject parent_instance;
    GSettings *settings;
    BsKTable *k_table;

    GFile *file;
    BsPart *part;
    BsMeshSet *meshes;
    int body;
    BsAnalysis *analysis;
    BsFlat *flat; /* NULL until asked for */

    BsChoices *choices;
    GPtrArray *undo, *redo; /* of BsChoices */
    int previewed_base;
    guint save_choices_source;

    BsItem selection, hover;
    BsSpot spot;
    char *spot_caption; /* NULL when no spot is marked */
    bool picking_edges;
    BsIndices picked_edges;

    BsIndices proposed_order; /* the last one set that was not by hand; may be empty */
    BsIndices order, colliding;
    int *bend_steps;
    int n_steps;

    double fold;
    BsFoldMode fold_mode;
    double *fold_fractions;

    BsVerification *record, *cleared_record;
    bool record_unsaved;
};

/* Makes the analysis anew, with the order and the fold that follow from it, and emits nothing. */
void bs_document_analyse(BsDocument *self);
/* The same, and tells the views. */
void bs_document_refresh(BsDocument *self);

/* These emit no -changed signal either. */
void bs_document_load_choices(BsDocument *self);
void bs_document_load_record(BsDocument *self);
void bs_document_forget_selection(BsDocument *self);
void bs_document_update_order(BsDocument *self);
void bs_document_update_fractions(BsDocument *self);

/* Call before changing `choices`: keeps them for undo, and has the new ones saved. */
void bs_document_begin_choice(BsDocument *self);
void bs_document_flush_choices(BsDocument *self);
void bs_document_apply_tolerance(BsDocument *self);
/* Tells the user that something stored could not be read, and is kept. */
void bs_document_report_unreadable(BsDocument *self, const char *title, GError *error);

G_END_DECLS
