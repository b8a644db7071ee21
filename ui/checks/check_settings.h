/* The rules and the machine profile in the preferences. */
#pragma once

#include "kernel/checks/rules.h"
#include "kernel/panel/machine.h"

#include <gio/gio.h>

G_BEGIN_DECLS

BsRules bs_settings_get_rules(GSettings *settings);
BsMachine bs_settings_get_machine(GSettings *settings);
/* Does the key hold any of them? */
bool bs_settings_key_is_for_checks(const char *key);

void bs_settings_set_rule_enabled(GSettings *settings, BsRule rule, bool enabled);
void bs_settings_set_rule_factor(GSettings *settings, BsRule rule, double factor);
void bs_settings_set_machine_limit(GSettings *settings, int limit, double value);
void bs_settings_reset_rules(GSettings *settings);
void bs_settings_reset_machine(GSettings *settings);

G_END_DECLS
