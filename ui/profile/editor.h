/* The window in which a profile is drawn and made into a part. */
#pragma once

#include "ui/profile/draft.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_PROFILE_EDITOR (bs_profile_editor_get_type())
G_DECLARE_FINAL_TYPE(BsProfileEditor, bs_profile_editor, BS, PROFILE_EDITOR, AdwWindow)

/* `stage` lies over the part in the main window, which opens the new part through "win.open-path". */
void bs_profile_editor_start(BsDocument *document, GtkOverlay *stage);
/* The same, from the sketch that was kept with the open part. */
void bs_profile_editor_resume(BsDocument *document, GtkOverlay *stage);

BsDraft *bs_profile_editor_get_draft(BsProfileEditor *self);

G_END_DECLS
