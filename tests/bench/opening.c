#include "tests/bench/bench.h"

#define ROUNDS 5
#define CLI "app/bendscope-cli"
#define OPEN_PART "tests/bench/open-part"

typedef enum { STOCK, ANALYSE, WITH_MESH, CACHED, WAY_COUNT } Way;

static Cost open_once(Way way, const char *path)
{
    switch (way) {
    case STOCK:
        return run("tests/bench/stock-import", path, NULL);
    case ANALYSE:
        return run(CLI, "analyze", "--no-cache", path, NULL);
    case WITH_MESH:
        return run(OPEN_PART, "--no-cache", path, NULL);
    default:
        return run(OPEN_PART, path, NULL);
    }
}

/* The program and its helper live at the same time, but the system reports only the greater peak. From the
 * cache the program runs alone, so adding that run's peak gives a bound on the two together. */
static double peak_of_both(const char *path)
{
    run(CLI, "analyze", path, NULL);
    return open_once(ANALYSE, path).peak_mb + run(CLI, "analyze", path, NULL).peak_mb;
}

/* The ways take turns, so that a change in the machine's load touches them all alike. */
static void time_all_ways(const char *path, double medians[WAY_COUNT])
{
    double times[WAY_COUNT][ROUNDS];
    open_once(CACHED, path);
    for (int round = 0; round < ROUNDS; round++)
        for (Way way = 0; way < WAY_COUNT; way++)
            times[way][round] = open_once(way, path).ms;
    for (Way way = 0; way < WAY_COUNT; way++)
        medians[way] = median(times[way], ROUNDS);
}

void bench_against_stock(const char *title, const GPtrArray *parts, bool judged)
{
    g_print("\n%-42s %8s %14s %14s %14s %8s\n", title, "stock ms", "analyze", "with mesh", "from cache",
            "peak MB");
    double means[WAY_COUNT] = {1, 1, 1, 1}, peak = 0;
    for (guint i = 0; i < parts->len; i++) {
        double ms[WAY_COUNT], megabytes = peak_of_both(parts->pdata[i]);
        time_all_ways(parts->pdata[i], ms);
        g_print("%-42.42s %8.0f", short_name(parts->pdata[i]), ms[STOCK]);
        for (Way way = ANALYSE; way < WAY_COUNT; way++) {
            g_print(" %6.0f (%.3f)", ms[way], ms[way] / ms[STOCK]);
            means[way] *= pow(ms[way] / ms[STOCK], 1.0 / parts->len);
        }
        g_print(" %8.0f\n", megabytes);
        peak = MAX(peak, megabytes);
    }
    g_print("%-51s %14.3f %14.3f %14.3f\n", "geometric mean", means[ANALYSE], means[WITH_MESH],
            means[CACHED]);
    if (!judged)
        return;
    record(means[ANALYSE], 0.5, "x", "analyze --no-cache, against the stock import: %s", title);
    record(means[WITH_MESH], 0.75, "x", "the same with the display mesh");
    record(means[CACHED], 0.1, "x", "opening again from the cache, with the mesh");
    record(peak, 250, "MB", "peak memory of analyze and its helper");
}

static double median_analysis(const char *path)
{
    double times[ROUNDS];
    for (int round = 0; round < ROUNDS; round++)
        times[round] = open_once(ANALYSE, path).ms;
    return median(times, ROUNDS);
}

void bench_hole_scaling(const char *few, const char *many)
{
    double few_ms = median_analysis(few), many_ms = median_analysis(many);
    double few_mb = peak_of_both(few), many_mb = peak_of_both(many);
    record(many_ms / few_ms, 15, "x", "time for 5,000 holes against 500 (%.0f and %.0f ms)", many_ms, few_ms);
    record(many_mb / few_mb, 12, "x", "memory for 5,000 holes against 500 (%.0f and %.0f MB)", many_mb,
           few_mb);
}

void bench_small_processes(const GPtrArray *small)
{
    double slowest = 0;
    for (guint i = 0; i < small->len; i++) {
        double ms = median_analysis(small->pdata[i]);
        slowest = isnan(ms) || ms > slowest ? ms : slowest;
    }
    record(slowest, 150, "ms", "whole process, slowest of %u parts under 50 faces", small->len);
}
