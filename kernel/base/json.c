#include "kernel/base/json.h"

#include "kernel/base/vec.h"

#define MAX_NESTING 32 /* json-glib recurses once for each level, without a limit of its own */
#define WHITE_SPACE " \t\r\n"

/* Also refuses what json-glib allows beyond JSON: comments and single quotes, which could hide brackets, and
 * a second value, which it would leak. */
static bool is_one_shallow_object(const char *text)
{
    int depth = 0;
    bool in_string = false;
    const char *at = text + strspn(text, WHITE_SPACE);
    for (bool open = *at == '{'; open && *at; at++) {
        if (*at == '"')
            in_string = !in_string;
        else if (in_string)
            at += *at == '\\' && at[1];
        else if (strchr("'/#", *at))
            return false;
        else
            depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        if (depth == 0)
            return at[1 + strspn(at + 1, WHITE_SPACE)] == '\0';
        open = depth <= MAX_NESTING;
    }
    return false;
}

JsonObject *bs_json_parse_object(const char *text)
{
    g_autoptr(JsonNode) root = is_one_shallow_object(text) ? json_from_string(text, NULL) : NULL;
    return root && JSON_NODE_HOLDS_OBJECT(root) ? json_node_dup_object(root) : NULL;
}

bool bs_json_holds(JsonNode *node, GType type)
{
    return node && JSON_NODE_HOLDS_VALUE(node) && json_node_get_value_type(node) == type;
}

static bool holds_null(JsonNode *node)
{
    return node && JSON_NODE_HOLDS_NULL(node);
}

JsonArray *bs_json_array_of(JsonNode *node)
{
    return node && JSON_NODE_HOLDS_ARRAY(node) ? json_node_get_array(node) : NULL;
}

static bool read_finite(JsonNode *node, double *value)
{
    bool is_number = bs_json_holds(node, G_TYPE_DOUBLE) || bs_json_holds(node, G_TYPE_INT64);
    *value = is_number ? json_node_get_double(node) : NAN;
    return isfinite(*value);
}

bool bs_json_read_number(JsonNode *node, double *value)
{
    return read_finite(node, value) || holds_null(node);
}

bool bs_json_read_id(JsonNode *node, int *id)
{
    double value;
    if (!bs_json_read_number(node, &value) || value < 0 || value > G_MAXINT || value > floor(value))
        return false;
    *id = isnan(value) ? BS_NONE : (int)value;
    return true;
}

bool bs_json_read_text(JsonNode *node, char **text)
{
    if (bs_json_holds(node, G_TYPE_STRING))
        *text = g_utf8_make_valid(json_node_get_string(node), -1);
    return bs_json_holds(node, G_TYPE_STRING) || holds_null(node);
}

bool bs_json_read_indices(JsonNode *node, BsIndices *list)
{
    JsonArray *array = bs_json_array_of(node);
    for (guint i = 0; array && i < json_array_get_length(array); i++) {
        int id;
        if (!bs_json_read_id(json_array_get_element(array, i), &id) || id == BS_NONE)
            return false;
        bs_indices_add(list, id);
    }
    return array != NULL;
}

bool bs_json_read_numbers(JsonNode *node, double *values, guint count)
{
    JsonArray *array = bs_json_array_of(node);
    bool sound = array && json_array_get_length(array) == count;
    for (guint i = 0; sound && i < count; i++)
        sound = read_finite(json_array_get_element(array, i), &values[i]);
    return sound;
}

bool bs_json_get_number(JsonObject *object, const char *name, double *value)
{
    JsonNode *node = json_object_get_member(object, name);
    return !node || read_finite(node, value);
}

bool bs_json_get_flag(JsonObject *object, const char *name, bool *value)
{
    JsonNode *node = json_object_get_member(object, name);
    if (!bs_json_holds(node, G_TYPE_BOOLEAN))
        return !node;
    *value = json_node_get_boolean(node);
    return true;
}

bool bs_json_dup_text(JsonObject *object, const char *name, char **value)
{
    JsonNode *node = json_object_get_member(object, name);
    return !node || (!holds_null(node) && bs_json_read_text(node, value));
}

JsonArray *bs_json_get_objects(JsonObject *object, const char *name)
{
    JsonArray *array = bs_json_array_of(json_object_get_member(object, name));
    for (guint i = 0; array && i < json_array_get_length(array); i++)
        if (!JSON_NODE_HOLDS_OBJECT(json_array_get_element(array, i)))
            return NULL;
    return array;
}
