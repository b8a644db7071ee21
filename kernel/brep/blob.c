#include "kernel/brep/blob.h"

#include <glib/gi18n-lib.h>

#define TAG_SIZE 4

GByteArray *bs_blob_new(const char *tag, guint32 version)
{
    GByteArray *blob = g_byte_array_new();
    bs_blob_put(blob, tag, TAG_SIZE);
    bs_blob_put(blob, &version, sizeof version);
    return blob;
}

void bs_blob_put(GByteArray *blob, const void *data, gsize size)
{
    if (size > 0)
        g_byte_array_append(blob, data, (guint)size);
}

void bs_blob_put_int(GByteArray *blob, int value)
{
    bs_blob_put(blob, &value, sizeof value);
}

void bs_blob_put_array(GByteArray *blob, const void *items, int count, gsize item_size)
{
    bs_blob_put_int(blob, count);
    bs_blob_put(blob, items, (gsize)count * item_size);
}

void bs_blob_put_text(GByteArray *blob, const char *text)
{
    bs_blob_put_array(blob, text, text ? (int)strlen(text) + 1 : 0, 1);
}

BsBlobReader bs_blob_open(GBytes *bytes, const char *tag, guint32 version)
{
    BsBlobReader reader = {0};
    reader.at = g_bytes_get_data(bytes, &reader.left);
    char found_tag[TAG_SIZE];
    guint32 found_version;
    bs_blob_get(&reader, found_tag, TAG_SIZE);
    bs_blob_get(&reader, &found_version, sizeof found_version);
    reader.failed |= memcmp(found_tag, tag, TAG_SIZE) != 0 || found_version != version;
    return reader;
}

void bs_blob_get(BsBlobReader *reader, void *data, gsize size)
{
    reader->failed |= size > reader->left;
    if (reader->failed) {
        memset(data, 0, size);
        return;
    }
    memcpy(data, reader->at, size);
    reader->at += size;
    reader->left -= size;
}

int bs_blob_get_count(BsBlobReader *reader, gsize item_size)
{
    int count;
    bs_blob_get(reader, &count, sizeof count);
    reader->failed |= count < 0 || (gsize)count > reader->left / item_size;
    return reader->failed ? 0 : count;
}

void *bs_blob_get_array(BsBlobReader *reader, int *count, gsize item_size)
{
    *count = bs_blob_get_count(reader, item_size);
    void *items = g_malloc_n(*count, item_size);
    if (items)
        bs_blob_get(reader, items, (gsize)*count * item_size);
    return items;
}

char *bs_blob_get_text(BsBlobReader *reader)
{
    int size;
    char *text = bs_blob_get_array(reader, &size, 1);
    if (text && (text[size - 1] != '\0' || !g_utf8_validate(text, size - 1, NULL))) {
        reader->failed = true;
        g_clear_pointer(&text, g_free);
    }
    return text;
}

bool bs_blob_close(const BsBlobReader *reader, bool sound, GError **error)
{
    if (sound && !reader->failed && reader->left == 0)
        return true;
    g_set_error_literal(error, BS_ERROR, BS_ERROR_INVALID_INPUT,
                        _("The geometry is damaged, or was stored by another version."));
    return false;
}

bool bs_blob_are_points(const Vec3 *points, int count)
{
    for (int i = 0; i < count; i++)
        if (!bs_blob_is_point(points[i]))
            return false;
    return true;
}
