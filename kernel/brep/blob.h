/* The byte layout shared by stored snapshots and meshes. It is native to the machine: blobs travel from
 * the helper process and through the cache, never between computers. */
#pragma once

#include "kernel/base/diagnostics.h"
#include "kernel/base/vec.h"

G_BEGIN_DECLS

GByteArray *bs_blob_new(const char *tag, guint32 version);
void bs_blob_put(GByteArray *blob, const void *data, gsize size);
void bs_blob_put_int(GByteArray *blob, int value);
void bs_blob_put_array(GByteArray *blob, const void *items, int count, gsize item_size);
/* NULL is kept apart from the empty text. */
void bs_blob_put_text(GByteArray *blob, const char *text);

/* After the first fault `failed` stays set, and every call gives zeros or NULL. */
typedef struct {
    const guint8 *at;
    gsize left;
    bool failed;
} BsBlobReader;

BsBlobReader bs_blob_open(GBytes *bytes, const char *tag, guint32 version);
void bs_blob_get(BsBlobReader *reader, void *data, gsize size);
/* A count of things that each take at least `item_size` of the bytes that are left. */
int bs_blob_get_count(BsBlobReader *reader, gsize item_size);
void *bs_blob_get_array(BsBlobReader *reader, int *count, gsize item_size);
char *bs_blob_get_text(BsBlobReader *reader);
/* True if all was read without a fault and found `sound`; otherwise sets INVALID_INPUT. */
bool bs_blob_close(const BsBlobReader *reader, bool sound, GError **error);

/* Lengths up to a thousand kilometres, so that no product of them overflows. False for NaN. */
static inline bool bs_blob_is_length(double value)
{
    return fabs(value) <= 1e9;
}

static inline bool bs_blob_is_point(Vec3 p)
{
    return bs_blob_is_length(p.x) && bs_blob_is_length(p.y) && bs_blob_is_length(p.z);
}

static inline bool bs_blob_is_direction(Vec3 d)
{
    return fabs(vec3_dot(d, d) - 1) < 1e-4;
}

static inline bool bs_blob_is_range(int first, int count, int total)
{
    return first >= 0 && count >= 0 && first <= total && count <= total - first;
}

bool bs_blob_are_points(const Vec3 *points, int count);

G_END_DECLS
