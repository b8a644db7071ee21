#include "app/cli/values.h"

#include "app/cli/request.h"
#include "kernel/base/text.h"

#include <glib/gi18n-lib.h>

bool bs_value_number(const char *option, const char *text, double low, double high, double *value,
                     GError **error)
{
    if (bs_parse_number(text, NULL, value) && *value >= low && *value <= high)
        return true;
    return bs_cli_bad_value(error, _("%s takes a number from %s to %s, not “%s”"), option,
                            bs_number(low, 3).text, bs_number(high, 3).text, text);
}

static bool parse_whole(const char *text, int low, int high, int *value)
{
    gint64 number = 0;
    bool parsed = g_ascii_string_to_signed(text, 10, low, high, &number, NULL);
    *value = (int)number;
    return parsed;
}

bool bs_value_whole(const char *option, const char *text, int low, int high, int *value, GError **error)
{
    if (parse_whole(text, low, high, value))
        return true;
    if (high == G_MAXINT)
        return bs_cli_bad_value(error, _("%s takes a whole number from %d up, not “%s”"), option, low, text);
    return bs_cli_bad_value(error, _("%s takes a whole number from %d to %d, not “%s”"), option, low, high,
                            text);
}

bool bs_value_id(const char *option, const char *text, char letter, int *id, GError **error)
{
    int is_label = g_ascii_toupper(*text) == letter;
    if (!parse_whole(text + is_label, is_label, G_MAXINT - 1, id))
        return bs_cli_bad_value(error, _("%s takes a label from %c1 up, or an id from 0 up, not “%s”"),
                                option, letter, text);
    *id -= is_label;
    return true;
}

char **bs_value_pair(const char *option, const char *text, const char *example, GError **error)
{
    if (strchr(text, '='))
        return g_strsplit(text, "=", 2);
    bs_cli_bad_value(error, _("%s takes a pair such as %s, not “%s”"), option, example, text);
    return NULL;
}

bool bs_value_list(const char *text, int count, double *values)
{
    g_auto(GStrv) words = g_strsplit(text, ",", -1);
    bool parsed = (int)g_strv_length(words) == count;
    for (int i = 0; parsed && i < count; i++)
        parsed = bs_parse_number(words[i], NULL, &values[i]);
    return parsed;
}

gboolean bs_take_rule(const char *option, const char *value, gpointer request, GError **error)
{
    BsRules *rules = &((BsRequest *)request)->rules;
    g_auto(GStrv) pair = bs_value_pair(option, value, "small_hole=1.5", error);
    if (!pair)
        return FALSE;
    g_autoptr(GString) known = g_string_new(NULL);
    for (BsRule rule = 0; rule < BS_RULE_COUNT; rule++) {
        g_string_append_printf(known, " %s", bs_rule_term(rule).key);
        if (strcmp(pair[0], bs_rule_term(rule).key) != 0)
            continue;
        rules->enabled[rule] = strcmp(pair[1], "off") != 0;
        if (!rules->enabled[rule])
            return TRUE;
        if (!bs_rule_has_factor(rule))
            return bs_cli_bad_value(error, _("The rule %s has no limit; it can only be “off”"), pair[0]);
        return bs_value_number(pair[0], pair[1], 0, 100, &rules->factor[rule], error);
    }
    return bs_cli_bad_value(error, _("“%s” is not a rule. The rules are:%s"), pair[0], known->str);
}

gboolean bs_take_machine(const char *option, const char *value, gpointer request, GError **error)
{
    BsMachine *machine = &((BsRequest *)request)->machine;
    g_auto(GStrv) pair = bs_value_pair(option, value, "max_height_up=250", error);
    if (!pair)
        return FALSE;
    g_autoptr(GString) known = g_string_new(NULL);
    for (int i = 0; i < BS_MACHINE_LIMIT_COUNT; i++) {
        g_string_append_printf(known, " %s", bs_machine_limit_term(i).key);
        if (strcmp(pair[0], bs_machine_limit_term(i).key) == 0)
            return bs_value_number(pair[0], pair[1], 0, 100000, bs_machine_limit(machine, i), error);
    }
    return bs_cli_bad_value(error, _("“%s” is not a limit of the machine. The limits are:%s"), pair[0],
                            known->str);
}
