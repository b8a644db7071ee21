/* The preferences, whether the schema is installed or lies in the build folder. */
#pragma once

#include "kernel/analysis/analysis.h"
#include "occt_adapter/import.h"

G_BEGIN_DECLS

/* These follow the enumerations of the schema. */
typedef enum { BS_UNITS_MILLIMETRES, BS_UNITS_INCHES } BsUnits;
typedef enum { BS_ANGLES_BEND, BS_ANGLES_OPENING } BsAngleConvention;

/* Shared by the whole program, and lent. */
GSettings *bs_settings_get(void);
/* Were the stored settings written by a newer version? Then changes last only until the program ends. */
bool bs_settings_are_newer(void);

/* The weights, preferred normal, hem threshold and K. */
BsOptions bs_settings_get_options(GSettings *settings);
BsImportLimits bs_settings_get_limits(GSettings *settings);

G_END_DECLS
