#include "ui/checks/check_settings.h"

static void read_number(GVariant *stored, const char *name, double *number)
{
    double value;
    if (g_variant_lookup(stored, name, "d", &value) && isfinite(value) && value >= 0)
        *number = value;
}

BsRules bs_settings_get_rules(GSettings *settings)
{
    BsRules rules = bs_rules_default();
    g_autoptr(GVariant) switches = g_settings_get_value(settings, "rules-on");
    g_autoptr(GVariant) factors = g_settings_get_value(settings, "rule-factors");
    for (BsRule rule = 0; rule < BS_RULE_COUNT; rule++) {
        gboolean enabled;
        if (g_variant_lookup(switches, bs_rule_term(rule).key, "b", &enabled))
            rules.enabled[rule] = enabled;
        read_number(factors, bs_rule_term(rule).key, &rules.factor[rule]);
    }
    return rules;
}

BsMachine bs_settings_get_machine(GSettings *settings)
{
    BsMachine machine = bs_machine_example();
    g_autoptr(GVariant) stored = g_settings_get_value(settings, "machine");
    for (int limit = 0; limit < BS_MACHINE_LIMIT_COUNT; limit++)
        read_number(stored, bs_machine_limit_term(limit).key, bs_machine_limit(&machine, limit));
    return machine;
}

bool bs_settings_key_is_for_checks(const char *key)
{
    return g_strv_contains((const char *[]){"rules-on", "rule-factors", "machine", NULL}, key);
}

static void set_entry(GSettings *settings, const char *key, const char *name, GVariant *value)
{
    g_autoptr(GVariant) stored = g_settings_get_value(settings, key);
    GVariantBuilder entries;
    g_variant_builder_init(&entries, g_variant_get_type(stored));
    for (gsize i = 0; i < g_variant_n_children(stored); i++) {
        g_autoptr(GVariant) entry = g_variant_get_child_value(stored, i);
        g_autoptr(GVariant) entry_name = g_variant_get_child_value(entry, 0);
        if (!g_str_equal(g_variant_get_string(entry_name, NULL), name))
            g_variant_builder_add_value(&entries, entry);
    }
    g_variant_builder_add_value(&entries, g_variant_new_dict_entry(g_variant_new_string(name), value));
    g_settings_set_value(settings, key, g_variant_builder_end(&entries));
}

void bs_settings_set_rule_enabled(GSettings *settings, BsRule rule, bool enabled)
{
    set_entry(settings, "rules-on", bs_rule_term(rule).key, g_variant_new_boolean(enabled));
}

void bs_settings_set_rule_factor(GSettings *settings, BsRule rule, double factor)
{
    set_entry(settings, "rule-factors", bs_rule_term(rule).key, g_variant_new_double(factor));
}

void bs_settings_set_machine_limit(GSettings *settings, int limit, double value)
{
    set_entry(settings, "machine", bs_machine_limit_term(limit).key, g_variant_new_double(value));
}

void bs_settings_reset_rules(GSettings *settings)
{
    g_settings_reset(settings, "rules-on");
    g_settings_reset(settings, "rule-factors");
}

void bs_settings_reset_machine(GSettings *settings)
{
    g_settings_reset(settings, "machine");
}
