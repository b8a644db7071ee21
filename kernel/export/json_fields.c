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

static bool holds(JsonNode *node, GType type)
{
    return node && JSON_NODE_HOLDS_VALUE(node) && json_node_get_value_type(node) == type;
}

static bool holds_null(JsonNode *node)
{
    return node && JSON_NODE_HOLDS_NULL(node);
}

static JsonArray *array_of(JsonNode *node)
{
    return node && JSON_NODE_HOLDS_ARRAY(node) ? json_node_get_array(node) : NULL;
}

static bool read_number(JsonNode *node, double *value)
{
    bool is_number = holds(node, G_TYPE_DOUBLE) || holds(node, G_TYPE_INT64);
    *value = is_number ? json_node_get_double(node) : NAN;
    return isfinite(*value) || holds_null(node);
}

bool bs_json_read_id(JsonNode *node, int *id)
{
    double value;
    if (!read_number(node, &value) || value < 0 || value > G_MAXINT || value > floor(value))
        return false;
    *id = isnan(value) ? BS_NONE : (int)value;
    return true;
}

bool bs_json_read_text(JsonNode *node, char **text)
{
    if (holds(node, G_TYPE_STRING))
        *text = g_utf8_make_valid(json_node_get_string(node), -1);
    return holds(node, G_TYPE_STRING) || holds_null(node);
}

bool bs_json_read_indices(JsonNode *node, BsIndices *list)
{
    JsonArray *array = array_of(node);
    for (guint i = 0; array && i < json_array_get_length(array); i++) {
        int id;
        if (!bs_json_read_id(json_array_get_element(array, i), &id) || id == BS_NONE)
            return false;
        bs_indices_add(list, id);
    }
    return array != NULL;
}

static bool read_vector(JsonNode *node, Vec3 *vector)
{
    JsonArray *array = array_of(node);
    return array && json_array_get_length(array) == 3 &&
           read_number(json_array_get_element(array, 0), &vector->x) &&
           read_number(json_array_get_element(array, 1), &vector->y) &&
           read_number(json_array_get_element(array, 2), &vector->z);
}

static bool read_term(JsonNode *node, const BsField *field, unsigned *member)
{
    for (unsigned value = 0; holds(node, G_TYPE_STRING) && value <= field->last_value; value++) {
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
        return read_number(node, member);
    case BS_FIELD_ID:
        return bs_json_read_id(node, member);
    case BS_FIELD_FLAG:
        *(bool *)member = holds(node, G_TYPE_BOOLEAN) && json_node_get_boolean(node);
        return holds(node, G_TYPE_BOOLEAN);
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
