/* The second half of recognition. With the flanges and bends known, it measures every other face against
 * the sheet, and each recogniser in turn gives roles to the faces it can explain. */
#pragma once

#include "kernel/plane/rectangle.h"
#include "kernel/recognise/patches.h"
#include "kernel/sheet/unroll.h"

typedef struct {
    double low, high;             /* heights from the middle of the sheet, towards the front */
    double least_tilt, most_tilt; /* of its normal towards the front: 1 faces the front, 0 is a wall */
    bool touches[2];              /* shares an edge with that skin */
    bool settled;                 /* has its final role, even if that is "unexplained" */
} BsFaceSurvey;

typedef struct {
    BsSheet *sheet;
    const BsBody *body;
    const BsPatches *patches;
    BsFaceSurvey *faces;
    BsUnrolling flat; /* at K = 0.5, seen from `cut_skin` */
    GArray *holes, *forms, *features, *contours;
} BsSurvey;

/* survey.c */
BsSurvey *bs_survey_new(BsSheet *sheet, const BsPatches *patches);
/* Moves the holes, forms, features and contours into the sheet. */
void bs_survey_finish(BsSurvey *survey);

bool bs_is_skin(const BsSurvey *survey, int face);
/* It goes right through the sheet, from one skin to the other. */
bool bs_is_through_wall(const BsSurvey *survey, int face);
bool bs_is_upright(const BsSurvey *survey, int face);
/* A plane that lies parallel to the sheet. */
bool bs_is_level(const BsSurvey *survey, int face);
/* How far it stands out of a skin; negative when it stays under it. */
double bs_rise(const BsSurvey *survey, int face, BsSkin skin);
/* Whether it continues a skin, though it is no part of a flange or bend. */
bool bs_is_stretched_skin(const BsSurvey *survey, int face);

/* The connected groups of faces for which `include` holds, as one list per face, most of them empty. */
BsIndices *bs_group_faces(const BsSurvey *survey, bool (*include)(const BsSurvey *, int));
/* The smallest rectangle around the faces in the flat. */
BsRectangle bs_footprint(const BsSurvey *survey, const BsIndices *faces);
BsBox bs_box_of_faces(const BsSurvey *survey, const BsIndices *faces);
int bs_main_zone(const BsSurvey *survey, const BsIndices *faces);
void bs_settle_faces(BsSurvey *survey, const BsIndices *faces, BsRole role, int owner);
/* Takes over the feature's list of faces, and fills in its zone and centre. */
void bs_add_feature(BsSurvey *survey, BsFeature feature, BsRole role);

/* The recognisers, in the order they run. */
void bs_recognise_protrusions(BsSurvey *survey);  /* protrusions.c: forms, hardware and unexplained metal */
void bs_trace_contours(BsSurvey *survey);         /* contours.c */
void bs_recognise_holes(BsSurvey *survey);        /* holes.c: sorts the contours into outline and holes */
void bs_recognise_machining(BsSurvey *survey);    /* machining.c */
void bs_recognise_edge_details(BsSurvey *survey); /* edge_details.c: reliefs and corner fillets */
