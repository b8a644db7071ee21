/* A base candidate in words and bars, for the list and the comparison alike. */
#pragma once

#include "ui/checks/review.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_SCORE_PART_COUNT 4

/* A short name, and what it measures. */
const char *bs_score_part_name(int part);
const char *bs_score_part_meaning(int part);
double bs_score_part_value(const BsBaseCandidate *candidate, int part);

/* With its ups and downs as the user has flipped it, if it is the base. */
BsBaseCandidate bs_candidate_at(BsDocument *document, int rank);
/* "4 up · 0 down · depth 1" */
char *bs_candidate_outcome(const BsBaseCandidate *candidate);
/* NULL while it is being worked out. */
const BsPanelVerdict *bs_candidate_verdict(BsDocument *document, int flange);
/* "✓ Fits" or the like, in its colour. */
void bs_label_show_verdict(GtkWidget *label, const BsPanelVerdict *verdict);
/* Empty when there is no reason, or no verdict yet. */
char *bs_candidate_reasons(BsDocument *document, const BsPanelVerdict *verdict);

G_END_DECLS
