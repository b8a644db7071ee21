/* Prints the bend sheet. */
#pragma once

#include "ui/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Holds a copy of what the Document shows now. */
GtkPrintOperation *bs_print_operation_new(BsDocument *document, const char *job_name);
/* Shows the print dialog. */
void bs_print_bend_sheet(BsDocument *document, const char *job_name, GtkWindow *parent);

G_END_DECLS
