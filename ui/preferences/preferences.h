/* The preferences window. Every change takes effect at once. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_PREFERENCES (bs_preferences_get_type())
G_DECLARE_FINAL_TYPE(BsPreferences, bs_preferences, BS, PREFERENCES, AdwPreferencesWindow)

GtkWidget *bs_preferences_new(BsDocument *document);

/* With a point or a comma, whatever the locale. */
void bs_spin_button_take_any_decimal(GtkWidget *spin);
/* Adds a row with a spin button for a numeric key. The range comes from the schema. Returns the row. */
GtkWidget *bs_add_number_row(AdwPreferencesGroup *group, const char *key, const char *title,
                             const char *subtitle, double step, int digits);

G_END_DECLS
