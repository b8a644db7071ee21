#include "kernel/export/json_writer.h"

#include "kernel/base/text.h"

static void begin_value(GString *json, const char *key)
{
    if (json->len > 0 && !strchr("{[\n", json->str[json->len - 1]))
        g_string_append(json, ", ");
    if (key) {
        g_string_append_c(json, '"');
        g_string_append(json, key);
        g_string_append(json, "\": ");
    }
}

static void put_word(GString *json, const char *key, const char *word)
{
    begin_value(json, key);
    g_string_append(json, word);
}

void bs_json_open(GString *json, const char *key, char bracket)
{
    begin_value(json, key);
    g_string_append_c(json, bracket);
}

void bs_json_close(GString *json, char bracket)
{
    g_string_append_c(json, bracket);
}

void bs_json_text(GString *json, const char *key, const char *text)
{
    put_word(json, key, text ? "\"" : "null");
    if (!text)
        return;
    g_autofree char *mended = g_utf8_validate(text, -1, NULL) ? NULL : g_utf8_make_valid(text, -1);
    for (const char *at = mended ? mended : text; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (c == '"' || c == '\\')
            g_string_append_c(json, '\\');
        /* Some readers of one object a line also break lines at the two Unicode separators. */
        if (g_unichar_iscntrl(c) || c == 0x2028 || c == 0x2029)
            g_string_append_printf(json, "\\u%04x", c);
        else
            g_string_append_unichar(json, c);
    }
    g_string_append_c(json, '"');
}

void bs_json_number(GString *json, const char *key, double value)
{
    put_word(json, key, isfinite(value) ? bs_number(value, BS_JSON_DECIMALS).text : "null");
}

void bs_json_id(GString *json, const char *key, int id)
{
    bs_json_number(json, key, id == BS_NONE ? NAN : (double)id);
}

void bs_json_int(GString *json, const char *key, int value)
{
    bs_json_number(json, key, value);
}

void bs_json_bool(GString *json, const char *key, bool value)
{
    put_word(json, key, value ? "true" : "false");
}

void bs_json_vec2(GString *json, const char *key, Vec2 value)
{
    bs_json_open(json, key, '[');
    bs_json_number(json, NULL, value.x);
    bs_json_number(json, NULL, value.y);
    bs_json_close(json, ']');
}

void bs_json_vec3(GString *json, const char *key, Vec3 value)
{
    bs_json_open(json, key, '[');
    bs_json_number(json, NULL, value.x);
    bs_json_number(json, NULL, value.y);
    bs_json_number(json, NULL, value.z);
    bs_json_close(json, ']');
}

void bs_json_indices(GString *json, const char *key, const BsIndices *list)
{
    bs_json_open(json, key, '[');
    BS_EACH (index, *list)
        bs_json_id(json, NULL, index);
    bs_json_close(json, ']');
}
