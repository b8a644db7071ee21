/* Panels: the pieces of sheet that might become flanges and bends, with both skins together. */
#pragma once

#include "kernel/recognise/folds.h"

typedef struct {
    int panel;
    Vec3 point; /* on the line where the two meet */
} BsContact;

typedef struct {
    bool is_bend;
    bool merged;  /* into another panel; its lists are empty */
    bool pressed; /* part of a form or a seam, not of the sheet that gets folded */
    BsIndices patches;
    double area;          /* of both skins */
    BsIndices neighbours; /* the panels it meets */

    /* The rest is for bends. */
    BsBend bend;         /* only its shape and place; `segments` is in `spans` */
    GArray *spans;       /* BsSpan, in any order, perhaps overlapping */
    GArray *contacts[2]; /* BsContact, at the start and the end of the sweep */
    BsSpan free_reach;   /* how far along the axis its cut edges reach */
    BsSpan tied_reach;   /* likewise the edges where the skin runs on into a pressed corner */
    bool uneven;         /* it does not keep the thickness */
} BsPanel;

typedef struct {
    BsPatches *patches;
    double thickness;
    BsPanel *items;
    int count;
    int *of_patch; /* BS_NONE for a patch that is in no panel */
} BsPanels;

#define BS_EACH_CONTACT(contact, contacts)                   \
    for (BsContact *contact = (BsContact *)(contacts)->data; \
         contact && contact < (BsContact *)(contacts)->data + (contacts)->len; contact++)

/* panels.c */
BsPanels *bs_panels_new(BsPatches *patches, double thickness, const GArray *folds);
void bs_panels_free(BsPanels *panels);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsPanels, bs_panels_free)
/* Its largest patch on a skin, or on either for BS_SKIN_NEITHER; BS_NONE if it has none there. */
int bs_panel_largest_patch(const BsPanels *panels, const BsPanel *panel, BsSkin skin);

/* panel_bends.c */
void bs_measure_round_panel(BsPanels *panels, BsPanel *panel);
void bs_measure_fold_panel(BsPanels *panels, BsPanel *panel, const BsFold *fold);

/* panel_merge.c: joins the pieces of one flange or one bend, and fills in `neighbours`. */
void bs_merge_panels(BsPanels *panels);

/* panel_sort.c: marks what is pressed, and returns the largest panel of the sheet proper. */
int bs_sort_out_pressed_panels(BsPanels *panels);

/* zones.c: writes the flanges, bends and joints that hang on `root` into the sheet. */
void bs_build_zones(BsPanels *panels, int root, BsSheet *sheet);
