#include "occt_adapter/source_file.h"

#include "kernel/base/diagnostics.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

#define MEGABYTE ((gsize)1 << 20) /* also the work done between two looks at the cancellable */
#define ZIP_HEADER_SIZE 30
#define ZIP_STORED 0

static void *refuse_size(int max_mb, GError **error)
{
    g_set_error(error, BS_ERROR, BS_ERROR_LIMIT_EXCEEDED, _("The file holds more than the limit of %d MB."),
                max_mb);
    return NULL;
}

/* On a fault of the stream, fails with `code` and the message "`problem`: cause". */
static GBytes *read_all(GInputStream *stream, int max_mb, BsErrorCode code, const char *problem,
                        GCancellable *cancellable, GError **error)
{
    g_autoptr(GString) all = g_string_new(NULL);
    g_autoptr(GError) cause = NULL;
    for (gssize got = 1; got > 0;) {
        gsize size = all->len;
        if (size > (gsize)max_mb * MEGABYTE)
            return refuse_size(max_mb, error);
        g_string_set_size(all, size + MEGABYTE);
        got = g_input_stream_read(stream, all->str + size, MEGABYTE, cancellable, &cause);
        g_string_set_size(all, size + MAX(got, 0));
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return NULL;
    }
    if (!cause)
        return g_string_free_to_bytes(g_steal_pointer(&all));
    g_set_error(error, BS_ERROR, (int)code, "%s: %s", problem, cause->message);
    return NULL;
}

static bool check_file(const char *path, int max_mb, GError **error)
{
    GStatBuf status;
    bool readable = g_stat(path, &status) == 0 && g_access(path, R_OK) == 0;
    if (!readable && (errno == ENOENT || errno == ENOTDIR))
        g_set_error_literal(error, BS_ERROR, BS_ERROR_FILE_NOT_FOUND, _("The file does not exist."));
    else if (!readable)
        g_set_error(error, BS_ERROR, BS_ERROR_FILE_READ_ERROR, _("The file cannot be read: %s."),
                    g_strerror(errno));
    else if (S_ISDIR(status.st_mode))
        g_set_error_literal(error, BS_ERROR, BS_ERROR_FILE_READ_ERROR, _("This is a folder, not a file."));
    else if (!S_ISREG(status.st_mode))
        g_set_error_literal(error, BS_ERROR, BS_ERROR_FILE_READ_ERROR,
                            _("This is a device or a pipe, not a file."));
    else if ((gsize)status.st_size > (gsize)max_mb * MEGABYTE)
        refuse_size(max_mb, error);
    else
        return true;
    return false;
}

GBytes *bs_source_read(const char *path, int max_mb, GCancellable *cancellable, GError **error)
{
    if (!check_file(path, max_mb, error))
        return NULL;
    /* The default VFS would load modules and talk to the session bus. */
    g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
    g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, error);
    return stream ? read_all(G_INPUT_STREAM(stream), max_mb, BS_ERROR_FILE_READ_ERROR,
                             _("The file cannot be read"), cancellable, error)
                  : NULL;
}

char *bs_source_hash(GBytes *bytes, GCancellable *cancellable, GError **error)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    for (gsize at = 0; at < size; at += MEGABYTE) {
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return NULL;
        g_checksum_update(checksum, data + at, (gssize)MIN(MEGABYTE, size - at));
    }
    return g_strdup(g_checksum_get_string(checksum));
}

/* Takes over `converter`. */
static GBytes *convert(GBytes *bytes, gpointer converter, const char *problem, int max_mb,
                       GCancellable *cancellable, GError **error)
{
    g_autoptr(GInputStream) source = g_memory_input_stream_new_from_bytes(bytes);
    g_autoptr(GInputStream) stream = g_converter_input_stream_new(source, converter);
    g_object_unref(converter);
    return read_all(stream, max_mb, BS_ERROR_INVALID_STEP_FORMAT, problem, cancellable, error);
}

static GBytes *inflate(GBytes *bytes, GZlibCompressorFormat format, int max_mb, GCancellable *cancellable,
                       GError **error)
{
    return convert(bytes, g_zlib_decompressor_new(format), _("The compressed file is damaged or cut short"),
                   max_mb, cancellable, error);
}

static bool starts_with(GBytes *bytes, const char *mark, gsize size)
{
    const void *start = g_bytes_get_region(bytes, size, 0, 1);
    return start && memcmp(start, mark, size) == 0;
}

static GBytes *skip(GBytes *bytes, gsize count)
{
    gsize size = g_bytes_get_size(bytes);
    return g_bytes_new_from_bytes(bytes, MIN(count, size), size - MIN(count, size));
}

static gsize little_endian_16(const guint8 *at)
{
    return at[0] | (gsize)at[1] << 8;
}

/* Some systems write a .stpZ as a zip archive with the STEP file as its only member. */
static GBytes *decompress(GBytes *bytes, int max_mb, GCancellable *cancellable, GError **error)
{
    if (starts_with(bytes, "\x1f\x8b", 2))
        return inflate(bytes, G_ZLIB_COMPRESSOR_FORMAT_GZIP, max_mb, cancellable, error);
    const guint8 *zip = g_bytes_get_region(bytes, ZIP_HEADER_SIZE, 0, 1);
    if (!zip || !starts_with(bytes, "PK\3\4", 4))
        return g_bytes_ref(bytes);
    gsize method = little_endian_16(zip + 8);
    gsize name_and_extras = little_endian_16(zip + 26) + little_endian_16(zip + 28);
    g_autoptr(GBytes) member = skip(bytes, ZIP_HEADER_SIZE + name_and_extras);
    return method == ZIP_STORED ? g_steal_pointer(&member)
                                : inflate(member, G_ZLIB_COMPRESSOR_FORMAT_RAW, max_mb, cancellable, error);
}

/* By the byte-order mark, or else by how the "I" of "ISO-10303-21" is spelt. NULL for one-byte text. */
static const char *wide_charset(GBytes *bytes)
{
    static const struct {
        const char *charset, *mark, *letter;
        gsize size;
    } forms[] = {
        {"UTF-32LE", "\xff\xfe\0\0", "I\0\0\0", 4},
        {"UTF-32BE", "\0\0\xfe\xff", "\0\0\0I", 4},
        {"UTF-16LE", "\xff\xfe", "I\0", 2},
        {"UTF-16BE", "\xfe\xff", "\0I", 2},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(forms); i++)
        if (starts_with(bytes, forms[i].mark, forms[i].size) ||
            starts_with(bytes, forms[i].letter, forms[i].size))
            return forms[i].charset;
    return NULL;
}

GBytes *bs_source_unpack(GBytes *bytes, int max_mb, GCancellable *cancellable, GError **error)
{
    g_autoptr(GBytes) plain = decompress(bytes, max_mb, cancellable, error);
    if (!plain)
        return NULL;
    const char *charset = wide_charset(plain);
    GCharsetConverter *converter = charset ? g_charset_converter_new("UTF-8", charset, NULL) : NULL;
    g_autoptr(GBytes) text = converter
                                 ? convert(plain, converter, _("The file's text is damaged or cut short"),
                                           max_mb, cancellable, error)
                                 : g_bytes_ref(plain);
    return text ? skip(text, starts_with(text, "\xef\xbb\xbf", 3) ? 3 : 0) : NULL;
}
