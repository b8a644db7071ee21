#include "render/localise.h"

#include <locale.h>

char *bs_localise(const char *figures)
{
    GString *text = g_string_new(NULL);
    for (const char *at = figures; *at; at++) {
        if (*at == '.' && at > figures && g_ascii_isdigit(at[-1]) && g_ascii_isdigit(at[1]))
            g_string_append(text, localeconv()->decimal_point);
        else
            g_string_append_c(text, *at);
    }
    return g_string_free(text, FALSE);
}
