/* The benchmark's measuring tools, and its rows. Lists hold the paths of STEP files. */
#pragma once

#include "kernel/flat/flat.h"
#include "kernel/sheet/part.h"
#include "occt_adapter/import.h"

typedef struct {
    double ms;      /* on the clock, from start to exit */
    double peak_mb; /* of the process or of its helper, whichever is greater */
} Cost;

typedef struct {
    BsPart *part; /* NULL if the file does not open */
    BsAnalysis *analysis;
    BsMeshSet *meshes;
} Opened;

/* measure.c */
double now_ms(void);
/* Sorts the values. */
double median(double *values, int count);
char *built_program(const char *name);
/* `program` is relative to the build folder; the arguments end with NULL. The time is NAN on failure. */
Cost run(const char *program, ...) G_GNUC_NULL_TERMINATED;
Opened open_part(const char *path, bool meshes, bool use_cache);
void opened_clear(Opened *opened);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Opened, opened_clear)
const char *short_name(const char *path);

/* Adds a row to the table. It is met when `value` is at most `target`. */
void record(double value, double target, const char *unit, const char *format, ...) G_GNUC_PRINTF(4, 5);
/* Returns how many rows were missed. */
int print_table(void);

/* opening.c: whole processes. With `judged`, the means go into the table. */
void bench_against_stock(const char *title, const GPtrArray *parts, bool judged);
void bench_hole_scaling(const char *few, const char *many);
void bench_small_processes(const GPtrArray *small);

/* interaction.c: calls inside this process. */
void bench_small_stages(const GPtrArray *small);
void bench_change_of_base(const char *path);
void bench_pick(const GPtrArray *parts);
void bench_bend_order(const GPtrArray *parts);
void bench_cancel(const char *path);

/* frames.c: the 3D view on software GL. It has no target. */
void bench_frames(const GPtrArray *parts);

/* soundness.c: that the speed costs nothing. */
void bench_full_healing(const GPtrArray *parts);
void bench_memory_growth(const GPtrArray *small);
