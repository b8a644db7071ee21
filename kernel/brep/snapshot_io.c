#include "kernel/brep/snapshot_io.h"

#include "kernel/brep/blob.h"

#define TAG "BSSN"
#define VERSION 1 /* raise when a struct of snapshot.h changes */

#define PUT(blob, value) bs_blob_put(blob, &(value), sizeof(value))
#define GET(reader, value) bs_blob_get(reader, &(value), sizeof(value))
#define PUT_ARRAY(blob, body, name) \
    bs_blob_put_array(blob, (body)->name, (body)->n_##name, sizeof *(body)->name)
#define GET_ARRAY(reader, body, name) \
    (body)->name = bs_blob_get_array(reader, &(body)->n_##name, sizeof *(body)->name)

static void put_warnings(GByteArray *blob, const BsWarnings *warnings)
{
    bs_blob_put_int(blob, warnings->count);
    for (int i = 0; i < warnings->count; i++) {
        bs_blob_put_int(blob, warnings->items[i].code);
        bs_blob_put_text(blob, warnings->items[i].message);
    }
}

static void get_warnings(BsBlobReader *reader, BsWarnings *warnings)
{
    for (int left = bs_blob_get_count(reader, 2 * sizeof(int)); left > 0 && !reader->failed; left--) {
        guint code;
        GET(reader, code);
        g_autofree char *message = bs_blob_get_text(reader);
        reader->failed |= code >= BS_WARNING_CODE_COUNT || !message;
        if (!reader->failed)
            bs_warnings_add(warnings, code, "%s", message);
    }
}

static void put_body(GByteArray *blob, const BsBody *body)
{
    bs_blob_put_text(blob, body->name);
    bs_blob_put_text(blob, body->material);
    bs_blob_put_int(blob, body->closed);
    PUT(blob, body->density);
    PUT(blob, body->volume);
    PUT(blob, body->area);
    PUT(blob, body->centroid);
    PUT(blob, body->box);
    PUT_ARRAY(blob, body, instances);
    PUT_ARRAY(blob, body, faces);
    PUT_ARRAY(blob, body, loops);
    PUT_ARRAY(blob, body, coedges);
    PUT_ARRAY(blob, body, edges);
    PUT_ARRAY(blob, body, vertices);
    PUT_ARRAY(blob, body, points);
    put_warnings(blob, &body->warnings);
}

static void get_body(BsBlobReader *reader, BsBody *body)
{
    body->name = bs_blob_get_text(reader);
    body->material = bs_blob_get_text(reader);
    int closed;
    GET(reader, closed);
    body->closed = closed != 0;
    GET(reader, body->density);
    GET(reader, body->volume);
    GET(reader, body->area);
    GET(reader, body->centroid);
    GET(reader, body->box);
    GET_ARRAY(reader, body, instances);
    GET_ARRAY(reader, body, faces);
    GET_ARRAY(reader, body, loops);
    GET_ARRAY(reader, body, coedges);
    GET_ARRAY(reader, body, edges);
    GET_ARRAY(reader, body, vertices);
    GET_ARRAY(reader, body, points);
    get_warnings(reader, &body->warnings);
}

GBytes *bs_snapshot_to_bytes(const BsSnapshot *snapshot)
{
    GByteArray *blob = bs_blob_new(TAG, VERSION);
    bs_blob_put_text(blob, snapshot->part_name);
    bs_blob_put_text(blob, snapshot->schema);
    bs_blob_put_text(blob, snapshot->source_unit);
    bs_blob_put_text(blob, snapshot->content_hash);
    put_warnings(blob, &snapshot->warnings);
    PUT(blob, snapshot->timings);
    bs_blob_put_int(blob, snapshot->n_bodies);
    for (int i = 0; i < snapshot->n_bodies; i++)
        put_body(blob, &snapshot->bodies[i]);
    return g_byte_array_free_to_bytes(blob);
}

static bool is_well_formed(const BsSnapshot *snapshot)
{
    bool sound = snapshot->part_name && snapshot->schema && snapshot->source_unit && snapshot->n_bodies > 0;
    for (int stage = 0; stage < BS_STAGE_COUNT; stage++)
        sound = sound && bs_blob_is_length(snapshot->timings.ms[stage]);
    for (int i = 0; i < snapshot->n_bodies; i++)
        sound = sound && snapshot->bodies[i].name && bs_body_is_well_formed(&snapshot->bodies[i]);
    return sound;
}

BsSnapshot *bs_snapshot_from_bytes(GBytes *bytes, GError **error)
{
    BsBlobReader reader = bs_blob_open(bytes, TAG, VERSION);
    g_autoptr(BsSnapshot) snapshot = bs_snapshot_new();
    snapshot->part_name = bs_blob_get_text(&reader);
    snapshot->schema = bs_blob_get_text(&reader);
    snapshot->source_unit = bs_blob_get_text(&reader);
    snapshot->content_hash = bs_blob_get_text(&reader);
    get_warnings(&reader, &snapshot->warnings);
    GET(&reader, snapshot->timings);
    snapshot->n_bodies = bs_blob_get_count(&reader, sizeof(BsFace));
    snapshot->bodies = g_new0(BsBody, snapshot->n_bodies);
    for (int i = 0; i < snapshot->n_bodies; i++)
        get_body(&reader, &snapshot->bodies[i]);
    return bs_blob_close(&reader, is_well_formed(snapshot), error) ? g_steal_pointer(&snapshot) : NULL;
}
