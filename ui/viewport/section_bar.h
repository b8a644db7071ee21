/* Places the section plane: across the selected bend, or parallel to a side of the view cube. */
#pragma once

#include "ui/viewport/navigator.h"

G_BEGIN_DECLS

#define BS_TYPE_SECTION_BAR (bs_section_bar_get_type())
G_DECLARE_FINAL_TYPE(BsSectionBar, bs_section_bar, BS, SECTION_BAR, GtkBox)

void bs_section_bar_attach(BsSectionBar *self, BsNavigator *navigator);

G_END_DECLS
