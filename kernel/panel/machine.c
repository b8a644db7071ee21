#include "kernel/panel/machine.h"

#include <glib/gi18n-lib.h>

#define FIELD(name) #name, offsetof(BsMachine, name)

static const struct {
    const char *key;
    size_t offset;
    const char *label;
    double example;
} limits[BS_MACHINE_LIMIT_COUNT] = {
    {FIELD(min_thickness), N_("Thinnest sheet"), 0.5},
    {FIELD(max_thickness), N_("Thickest sheet"), 3},
    {FIELD(max_bend_length), N_("Longest bend"), 2000},
    {FIELD(max_blank_length), N_("Largest blank, length"), 2500},
    {FIELD(max_blank_width), N_("Largest blank, width"), 1500},
    {FIELD(min_held_length), N_("Smallest held area, length"), 100},
    {FIELD(min_held_width), N_("Smallest held area, width"), 60},
    {FIELD(max_height_up), N_("Tallest flange up"), 200},
    {FIELD(max_height_down), N_("Tallest flange down"), 50},
    {FIELD(min_angle), N_("Smallest bend angle"), 1},
    {FIELD(max_angle), N_("Largest bend angle"), 135},
};

BsTerm bs_machine_limit_term(int limit)
{
    return (BsTerm){limits[limit].key, _(limits[limit].label)};
}

bool bs_machine_limit_is_angle(int limit)
{
    return limits[limit].offset >= offsetof(BsMachine, min_angle);
}

double *bs_machine_limit(BsMachine *machine, int limit)
{
    return G_STRUCT_MEMBER_P(machine, limits[limit].offset);
}

BsMachine bs_machine_example(void)
{
    BsMachine machine = {0};
    for (int limit = 0; limit < BS_MACHINE_LIMIT_COUNT; limit++)
        *bs_machine_limit(&machine, limit) = limits[limit].example;
    return machine;
}
