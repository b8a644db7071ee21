/* The card that shows how far a load has come, with its Cancel button. */
#pragma once

#include "ui/load/load.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_LOAD_CARD (bs_load_card_get_type())
G_DECLARE_FINAL_TYPE(BsLoadCard, bs_load_card, BS, LOAD_CARD, AdwBin)

/* NULL hides the card. */
void bs_load_card_follow(BsLoadCard *self, BsLoad *load);

G_END_DECLS
