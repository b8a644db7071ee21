/* A Document's findings, panel-bender verdicts and bend order. They are worked out on other threads and
 * follow the Document by themselves, leaving previews aside. The order is handed to the Document.
 *
 * Signals, with no arguments: findings-changed, verdicts-changed, order-changed. */
#pragma once

#include "kernel/order/order.h"
#include "kernel/panel/panel.h"
#include "ui/document.h"

G_BEGIN_DECLS

#define BS_TYPE_REVIEW (bs_review_get_type())
G_DECLARE_FINAL_TYPE(BsReview, bs_review, BS, REVIEW, GObject)

/* Made on first use, and lent for as long as the Document lives. */
BsReview *bs_review_for(BsDocument *document);

/* NULL until they are known for the part that is shown. After a change of base, the earlier ones stay until
 * the new ones arrive. */
const BsFindings *bs_review_get_findings(BsReview *self);
const BsPanelVerdicts *bs_review_get_verdicts(BsReview *self);
/* What is known about the Document's order; NULL while it is being searched for or tested. */
const BsOrder *bs_review_get_order(BsReview *self);

/* A BsLengthFormat in the units of the Document that is passed with it. */
char *bs_review_format_length(double millimetres, gpointer document);

G_END_DECLS
