/* The program: its command line, its windows, and the dialogs that belong to no part. */
#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_APPLICATION (bs_application_get_type())
G_DECLARE_FINAL_TYPE(BsApplication, bs_application, BS, APPLICATION, AdwApplication)

BsApplication *bs_application_new(void);

G_END_DECLS
