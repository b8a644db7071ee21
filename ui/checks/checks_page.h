/* The Checks page: the findings and the bend order. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_CHECKS_PAGE (bs_checks_page_get_type())
G_DECLARE_FINAL_TYPE(BsChecksPage, bs_checks_page, BS, CHECKS_PAGE, GtkBox)

GtkWidget *bs_checks_page_new(BsDocument *document);

G_END_DECLS
