/* What the model knows about an item, in words. The item "none" stands for the whole part. */
#pragma once

#include "ui/details/facts.h"

G_BEGIN_DECLS

/* The one thing to know: "↑ 90° up", "⌀4.2", "6 bends". */
char *bs_item_headline(BsDocument *document, BsItem item);
/* A few words to go with it: "Countersunk". */
char *bs_item_summary(BsDocument *document, BsItem item);
/* A bend's K-factor and the part's material are edited between the two lists. */
void bs_describe_item(BsDocument *document, BsItem item, BsFacts *first, BsFacts *second);

void bs_describe_bend(BsDocument *document, int id, BsFacts *first, BsFacts *second);
void bs_describe_part(BsDocument *document, BsFacts *first, BsFacts *second);
/* "6 bends", "Flat plate" or "Not sheet metal". */
char *bs_sheet_headline(const BsSheet *sheet);
/* "up" or "down". */
const char *bs_direction_word(BsDirection direction);
/* Is the fit poor enough that the user should look at the bend before trusting it? */
bool bs_bend_is_doubtful(const BsBend *bend);

G_END_DECLS
