/* The preferences page for the rules and the machine profile. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_CHECKS_PREFERENCES (bs_checks_preferences_get_type())
G_DECLARE_FINAL_TYPE(BsChecksPreferences, bs_checks_preferences, BS, CHECKS_PREFERENCES, AdwPreferencesPage)

GtkWidget *bs_checks_preferences_new(GSettings *settings);

G_END_DECLS
