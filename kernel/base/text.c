#include "kernel/base/text.h"

#include "kernel/base/diagnostics.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>

#define SNIFFED_BYTES 256

typedef struct {
    int width; /* bytes in a code unit */
    bool big_endian;
} Encoding;

static bool starts_with(const guint8 *bytes, gsize length, const char *mark, gsize mark_length)
{
    return length >= mark_length && memcmp(bytes, mark, mark_length) == 0;
}

static Encoding detect_encoding(const guint8 *bytes, gsize length)
{
    if (starts_with(bytes, length, "\xFF\xFE\0\0", 4) || starts_with(bytes, length, "\0\0\xFE\xFF", 4))
        return (Encoding){4, bytes[0] == 0};
    if (starts_with(bytes, length, "\xFF\xFE", 2) || starts_with(bytes, length, "\xFE\xFF", 2))
        return (Encoding){2, bytes[0] == 0xFE};

    /* Without a mark, wide text shows itself by the zero bytes beside its ASCII characters. */
    gsize sniffed = MIN(length, SNIFFED_BYTES), zeros[2] = {0, 0};
    for (gsize i = 0; i < sniffed; i++)
        zeros[i % 2] += bytes[i] == 0;
    if ((zeros[0] + zeros[1]) * 4 <= sniffed)
        return (Encoding){1, false};
    return (Encoding){(zeros[0] + zeros[1]) * 3 > sniffed * 2 ? 4 : 2, zeros[0] > zeros[1]};
}

static gunichar code_unit(const guint8 *bytes, Encoding encoding)
{
    gunichar unit = 0;
    for (int i = 0; i < encoding.width; i++)
        unit = unit << 8 | bytes[encoding.big_endian ? i : encoding.width - 1 - i];
    return unit;
}

/* Unlike iconv, this goes on past a damaged character. */
static GString *decode_wide(const guint8 *bytes, gsize length, Encoding encoding)
{
    GString *text = g_string_sized_new(length / 2);
    for (gsize at = 0; at + encoding.width <= length; at += encoding.width) {
        gunichar c = code_unit(bytes + at, encoding);
        gunichar next = encoding.width == 2 && at + 4 <= length ? code_unit(bytes + at + 2, encoding) : 0;
        if (c >= 0xD800 && c < 0xDC00 && next >= 0xDC00 && next < 0xE000) {
            c = 0x10000 + ((c - 0xD800) << 10) + (next - 0xDC00);
            at += 2;
        }
        if (c != 0)
            g_string_append_unichar(text, g_unichar_validate(c) ? c : 0xFFFD);
    }
    return text;
}

static GString *decode_narrow(const guint8 *bytes, gsize length)
{
    GString *text = g_string_sized_new(length);
    for (gsize at = starts_with(bytes, length, "\xEF\xBB\xBF", 3) ? 3 : 0; at < length; at++)
        if (bytes[at] != 0)
            g_string_append_c(text, (char)bytes[at]);
    if (!g_utf8_validate(text->str, -1, NULL)) {
        g_autofree char *converted = g_convert(text->str, -1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
        if (!converted)
            converted = g_utf8_make_valid(text->str, -1);
        g_string_assign(text, converted);
    }
    return text;
}

char *bs_decode_text(const void *bytes, gsize length)
{
    Encoding encoding = detect_encoding(bytes, length);
    GString *decoded =
        encoding.width == 1 ? decode_narrow(bytes, length) : decode_wide(bytes, length, encoding);
    char *text = g_string_free(decoded, FALSE), *out = text;
    for (const char *in = text + (g_str_has_prefix(text, "\xEF\xBB\xBF") ? 3 : 0); *in; in++) {
        if (*in == '\r' && in[1] == '\n')
            continue;
        if (*in != '\x1A') /* the end-of-file mark of DOS */
            *out++ = *in == '\r' ? '\n' : *in;
    }
    *out = '\0';
    return text;
}

/* Returns 0 or an errno. Reads in pieces, so that a pipe works and an endless device does not fill memory. */
static int read_bytes(const char *path, gsize max_bytes, GString *bytes)
{
    FILE *file = fopen(path, "rbe");
    if (!file)
        return errno;
    char piece[16384];
    for (gsize count; bytes->len <= max_bytes && (count = fread(piece, 1, sizeof piece, file)) > 0;)
        g_string_append_len(bytes, piece, (gssize)count);
    int cause = ferror(file) ? errno : 0;
    fclose(file);
    return cause;
}

char *bs_read_text_file(const char *path, gsize max_bytes, GError **error)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    int cause = read_bytes(path, max_bytes, bytes);
    if (cause == 0 && bytes->len <= max_bytes)
        return bs_decode_text(bytes->str, bytes->len);
    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *limit = g_format_size(max_bytes);
    if (cause == 0)
        g_set_error(error, BS_ERROR, BS_ERROR_LIMIT_EXCEEDED, _("%s is larger than %s"), name, limit);
    else
        g_set_error(error, BS_ERROR, cause == ENOENT ? BS_ERROR_FILE_NOT_FOUND : BS_ERROR_FILE_READ_ERROR,
                    _("Could not read %s: %s"), name, g_strerror(cause));
    return NULL;
}

char *bs_text_one_line(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    GString *line = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        bool breaks = g_unichar_iscntrl(c) || c == 0x2028 || c == 0x2029 || c == 0xFFFE || c == 0xFFFF;
        g_string_append_unichar(line, breaks ? ' ' : c);
    }
    return g_string_free(line, FALSE);
}

static bool is_blank(const char *at)
{
    gunichar c = g_utf8_get_char(at);
    return g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT;
}

char *bs_text_trimmed(const char *text)
{
    while (*text && is_blank(text))
        text = g_utf8_next_char(text);
    const char *end = text + strlen(text);
    while (end > text && is_blank(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    return g_strndup(text, end - text);
}
