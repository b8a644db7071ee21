#include "kernel/base/json.h"

#include <stdbool.h>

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
