#include "kernel/export/json_fields.h"

#include "kernel/export/json_writer.h"

#include <glib/gi18n-lib.h>

static void write_field(GString *json, const BsField *field, const void *member)
{
    switch (field->type) {
    case BS_FIELD_NUMBER:
        bs_json_number(json, field->key, *(const double *)member);
        break;
    case BS_FIELD_ID:
        bs_json_id(json, field->key, *(const int *)member);
        break;
    case BS_FIELD_FLAG:
        bs_json_bool(json, field->key, *(const bool *)member);
        break;
    case BS_FIELD_VECTOR:
        bs_json_vec3(json, field->key, *(const Vec3 *)member);
        break;
    case BS_FIELD_INDICES:
        bs_json_indices(json, field->key, member);
        break;
    case BS_FIELD_TEXT:
        bs_json_text(json, field->key, *(const char *const *)member);
        break;
    case BS_FIELD_TERM:
        bs_json_text(json, field->key, field->term(*(const unsigned *)member).key);
        break;
    }
}

void bs_fields_write(GString *json, const BsField *fields, const void *record)
{
    for (const BsField *field = fields; field->key; field++)
        write_field(json, field, (const char *)record + field->offset);
}

static bool read_vector(JsonNode *node, Vec3 *vector)
{
    double values[3] = {0};
    bool sound = bs_json_read_numbers(node, values, 3);
    *vector = vec3(values[0], values[1], values[2]);
    return sound;
}

static bool read_term(JsonNode *node, const BsField *field, unsigned *member)
{
    for (unsigned value = 0; bs_json_holds(node, G_TYPE_STRING) && value <= field->last_value; value++) {
        *member = value;
        if (strcmp(field->term(value).key, json_node_get_string(node)) == 0)
            return true;
    }
    return false;
}

static bool read_field(JsonNode *node, const BsField *field, void *member)
{
    switch (field->type) {
    case BS_FIELD_NUMBER:
        return bs_json_read_number(node, member);
    case BS_FIELD_ID:
        return bs_json_read_id(node, member);
    case BS_FIELD_FLAG:
        *(bool *)member = bs_json_holds(node, G_TYPE_BOOLEAN) && json_node_get_boolean(node);
        return bs_json_holds(node, G_TYPE_BOOLEAN);
    case BS_FIELD_VECTOR:
        return read_vector(node, member);
    case BS_FIELD_INDICES:
        return bs_json_read_indices(node, member);
    case BS_FIELD_TEXT:
        return bs_json_read_text(node, member);
    case BS_FIELD_TERM:
        return read_term(node, field, member);
    }
    return false;
}

bool bs_json_bad_key(const char *key, GError **error)
{
    g_set_error(error, BS_ERROR, BS_ERROR_INVALID_INPUT, _("The value of “%s” is missing or damaged"), key);
    return false;
}

bool bs_fields_read(JsonObject *object, const BsField *fields, void *record, GError **error)
{
    for (const BsField *field = fields; field->key; field++)
        if (!read_field(json_object_get_member(object, field->key), field, (char *)record + field->offset))
            return bs_json_bad_key(field->key, error);
    return true;
}

void bs_fields_clear(const BsField *fields, void *record)
{
    for (const BsField *field = fields; field->key; field++) {
        void *member = (char *)record + field->offset;
        if (field->type == BS_FIELD_INDICES)
            bs_indices_clear(member);
        else if (field->type == BS_FIELD_TEXT)
            g_clear_pointer((char **)member, g_free);
    }
}
