#include "occt_adapter/step_string.h"

#include <stdbool.h>

static bool is_high(char c)
{
    return (guchar)c >= 0x80;
}

typedef enum { SCRIPT_LATIN, SCRIPT_CHINESE, SCRIPT_CYRILLIC } Script;

/* By the runs of high bytes. Accented letters stand alone, or in twos inside a word. A Chinese character
 * takes two bytes, so a longer run of odd length is a Cyrillic word. */
static Script guess_script(const char *text)
{
    Script script = SCRIPT_LATIN;
    for (gsize at = 0; text[at]; at++) {
        gsize run = 0;
        while (is_high(text[at + run]))
            run++;
        bool in_word = (at > 0 && g_ascii_islower(text[at - 1])) || g_ascii_islower(text[at + run]);
        if (run > 2 && run % 2 == 1 && !g_ascii_isalpha(text[at + run]))
            return SCRIPT_CYRILLIC;
        if (run > 2 || (run == 2 && !in_word))
            script = SCRIPT_CHINESE;
        at += run ? run - 1 : 0;
    }
    return script;
}

static char *from_charset(const char *text, const char *charset)
{
    char *converted = g_convert(text, -1, "UTF-8", charset, NULL, NULL, NULL);
    if (!converted)
        converted = g_convert(text, -1, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
    return converted ? converted : g_utf8_make_valid(text, -1);
}

/* SolidWorks joins a name in the Windows code page to a configuration in the DOS one with an underscore. */
static char *from_cyrillic(const char *text)
{
    g_auto(GStrv) parts = g_strsplit(text, "_", -1);
    for (char **part = parts; *part; part++) {
        int dos_votes = 0;
        for (const guchar *c = (const guchar *)*part; *c; c++)
            dos_votes += (*c >= 0x80 && *c < 0xb0) ? 4 : *c >= 0xc0 ? -1 : 0;
        char *converted = from_charset(*part, dos_votes > 0 ? "CP866" : "WINDOWS-1251");
        g_free(*part);
        *part = converted;
    }
    return g_strjoinv("_", parts);
}

/* The standard allows only ASCII, but exporters write names in their system's code page. */
static char *to_utf8(const char *text)
{
    if (g_utf8_validate(text, -1, NULL))
        return g_strdup(text);
    Script script = guess_script(text);
    return script == SCRIPT_CYRILLIC
               ? from_cyrillic(text)
               : from_charset(text, script == SCRIPT_CHINESE ? "GB18030" : "WINDOWS-1252");
}

static bool take(const char **at, const char *word)
{
    bool found = g_ascii_strncasecmp(*at, word, strlen(word)) == 0;
    *at += found ? strlen(word) : 0;
    return found;
}

static bool take_hex(const char **at, int digits, gunichar *value)
{
    *value = 0;
    for (int i = 0; i < digits; i++) {
        if (!g_ascii_isxdigit((*at)[i]))
            return false;
        *value = *value << 4 | (gunichar)g_ascii_xdigit_value((*at)[i]);
    }
    *at += digits;
    return true;
}

static void append_character(GString *out, gunichar c)
{
    g_string_append_unichar(out, !g_unichar_validate(c) ? 0xfffd : g_unichar_iscntrl(c) ? ' ' : c);
}

static void take_wide_run(const char **at, int digits, GString *out)
{
    for (gunichar c, low; take_hex(at, digits, &c); append_character(out, c))
        if (c >= 0xd800 && c < 0xdc00 && take_hex(at, digits, &low))
            c = 0x10000 + ((c & 0x3ff) << 10 | (low & 0x3ff));
    take(at, "\\X0\\");
}

/* \S\c is the character c + 128 of the part of ISO 8859 that \PA\ to \PI\ last chose. */
static void append_shifted(GString *out, char c, int part)
{
    char byte = (char)(c | 0x80);
    g_autofree char *charset = g_strdup_printf("ISO-8859-%d", part);
    g_autofree char *character = g_convert(&byte, 1, "UTF-8", charset, NULL, NULL, NULL);
    append_character(out, character ? g_utf8_get_char(character) : 0xfffd);
}

/* Returns where the escape at `at` ends. A backslash that starts none, as in a Windows path, stays. */
static const char *undo_escape(const char *at, int *part, GString *out)
{
    const char *start = at;
    gunichar c;
    if (take(&at, "\\X2\\") || take(&at, "\\X4\\")) {
        take_wide_run(&at, start[2] == '2' ? 4 : 8, out);
        return at;
    }
    if (take(&at, "\\X\\") && take_hex(&at, 2, &c)) {
        append_character(out, c);
        return at;
    }
    if (g_str_has_prefix(start, "\\S\\") && g_ascii_isprint(start[3])) {
        append_shifted(out, start[3], *part);
        return start + 4;
    }
    if (start[1] == 'P' && start[2] >= 'A' && start[2] <= 'I' && start[3] == '\\') {
        *part = start[2] - 'A' + 1;
        return start + 4;
    }
    g_string_append_c(out, '\\');
    return start + (start[1] == '\\' ? 2 : 1);
}

char *bs_step_string_decode(const char *raw, gsize length)
{
    /* Long strings are wrapped anywhere, even inside an escape or a character. */
    g_autoptr(GString) joined = g_string_sized_new(length);
    for (gsize i = 0; i < length; i += raw[i] == '\'' ? 2 : 1)
        if ((guchar)raw[i] >= ' ')
            g_string_append_c(joined, raw[i]);

    g_autofree char *text = to_utf8(joined->str);
    GString *out = g_string_sized_new(length);
    int part = 1;
    for (const char *at = text; *at;)
        if (*at == '\\')
            at = undo_escape(at, &part, out);
        else
            g_string_append_c(out, *at++);
    return g_string_free(out, FALSE);
}
