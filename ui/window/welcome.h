/* What the window shows before a part is open: the ways to open one, the recent files and the samples. */
#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_WELCOME (bs_welcome_get_type())
G_DECLARE_FINAL_TYPE(BsWelcome, bs_welcome, BS, WELCOME, AdwBin)

G_END_DECLS
