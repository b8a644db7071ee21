/* The play button and the slider that move the part between flat and folded. */
#pragma once

#include "ui/viewport/navigator.h"

G_BEGIN_DECLS

#define BS_TYPE_FOLD_BAR (bs_fold_bar_get_type())
G_DECLARE_FINAL_TYPE(BsFoldBar, bs_fold_bar, BS, FOLD_BAR, GtkBox)

void bs_fold_bar_attach(BsFoldBar *self, BsNavigator *navigator);
/* Folds from where the slider stands; a folded part is first laid flat. Pauses if it is playing. */
void bs_fold_bar_toggle_play(BsFoldBar *self);
bool bs_fold_bar_is_playing(BsFoldBar *self);

G_END_DECLS
