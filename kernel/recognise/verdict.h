/* Weighs what was recognised: is this sheet metal, and how well do the roles account for it? */
#pragma once

#include "kernel/recognise/survey.h"

/* Sets the kind, size, volume and confidence; or BS_KIND_NOT_SHEET and the reason. */
void bs_judge_sheet(const BsSurvey *survey);
/* Counts faces and adds the warnings, for a body of any kind. */
void bs_summarise_sheet(BsSheet *sheet);
