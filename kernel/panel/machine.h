/* The limits of a panel bender. */
#pragma once

#include "kernel/analysis/terms.h"

G_BEGIN_DECLS

/* Millimetres and degrees. */
typedef struct {
    double min_thickness, max_thickness;
    double max_bend_length;
    double max_blank_length, max_blank_width;
    double min_held_length, min_held_width;
    double max_height_up, max_height_down;
    double min_angle, max_angle; /* bend angles; a hem is started within them and then pressed shut */
} BsMachine;

/* An example, not any maker's figures. */
BsMachine bs_machine_example(void);

/* The limits by number, for options and preferences. A term's key is the name of the field. */
#define BS_MACHINE_LIMIT_COUNT 11
BsTerm bs_machine_limit_term(int limit);
bool bs_machine_limit_is_angle(int limit);
double *bs_machine_limit(BsMachine *machine, int limit);

G_END_DECLS
