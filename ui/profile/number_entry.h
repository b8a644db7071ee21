/* An entry for a length or an angle. It emits "committed" when Enter is pressed, or the focus leaves, with a
 * new value in it. Text that is no number in its range is marked, and dropped when the focus leaves. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

G_BEGIN_DECLS

#define BS_TYPE_NUMBER_ENTRY (bs_number_entry_get_type())
G_DECLARE_FINAL_TYPE(BsNumberEntry, bs_number_entry, BS, NUMBER_ENTRY, GtkEntry)

/* In millimetres, however it is shown, and from `least` up. */
void bs_number_entry_show_length(BsNumberEntry *self, double length, double least, bool inches);
/* From -180 to 180 degrees. */
void bs_number_entry_show_angle(BsNumberEntry *self, double degrees);
double bs_number_entry_get_value(BsNumberEntry *self);

G_END_DECLS
