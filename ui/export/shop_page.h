/* The preferences that describe the shop: its K table, its usual material and its layer names. */
#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

#define BS_TYPE_SHOP_PAGE (bs_shop_page_get_type())
G_DECLARE_FINAL_TYPE(BsShopPage, bs_shop_page, BS, SHOP_PAGE, AdwPreferencesPage)

AdwPreferencesPage *bs_shop_page_new(void);

G_END_DECLS
