/* The values of options. Each failure is a G_OPTION_ERROR that says what the option takes. */
#pragma once

#include "app/cli/cli.h"

G_BEGIN_DECLS

bool bs_value_number(const char *option, const char *text, double low, double high, double *value,
                     GError **error);
bool bs_value_whole(const char *option, const char *text, int low, int high, int *value, GError **error);
/* An id, counted from 0; or `letter` and a number counted from 1, as people see it. */
bool bs_value_id(const char *option, const char *text, char letter, int *id, GError **error);
/* Splits NAME=VALUE in two. */
char **bs_value_pair(const char *option, const char *text, const char *example, GError **error);
/* Exactly `count` numbers between commas. */
bool bs_value_list(const char *text, int count, double *values);

/* Option callbacks on a BsRequest, for the commands that run the checks. */
gboolean bs_take_rule(const char *option, const char *value, gpointer request, GError **error);
gboolean bs_take_machine(const char *option, const char *value, gpointer request, GError **error);

#define BS_RULE_OPTION                                                                                    \
    BS_CALLBACK_OPTION("rule", 0, bs_take_rule, N_("A check's limit in thicknesses, or off; repeatable"), \
                       N_("RULE=LIMIT"))
#define BS_MACHINE_OPTION                                                                                \
    BS_CALLBACK_OPTION("machine", 0, bs_take_machine, N_("Set a limit of the panel bender; repeatable"), \
                       N_("LIMIT=VALUE"))

G_END_DECLS
