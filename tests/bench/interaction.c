#include "tests/bench/bench.h"

#include "kernel/order/order.h"
#include "render/view/pick.h"

#define CHANGES 21
#define PICK_GRID 40
#define CANCELS 8

void bench_small_stages(const GPtrArray *small)
{
    double load = 0, heal = 0, graph = 0, base = 0, bends = 0;
    for (guint i = 0; i < small->len; i++) {
        g_auto(Opened) opened = open_part(small->pdata[i], false, false);
        const double *ms = opened.analysis->timings.ms;
        load = MAX(load, ms[BS_STAGE_READ] + ms[BS_STAGE_TRANSFER] + ms[BS_STAGE_SNAPSHOT]);
        heal = MAX(heal, ms[BS_STAGE_HEAL]);
        graph = MAX(graph, ms[BS_STAGE_GRAPH]);
        base = MAX(base, ms[BS_STAGE_BASE]);
        bends = MAX(bends, ms[BS_STAGE_RECOGNISE] + ms[BS_STAGE_BENDS]);
    }
    record(load, 200, "ms", "  load");
    record(heal, 300, "ms", "  healing");
    record(graph, 100, "ms", "  graph");
    record(base, 10, "ms", "  base");
    record(bends, 50, "ms", "  recognition and bends");
}

void bench_change_of_base(const char *path)
{
    g_auto(Opened) opened = open_part(path, false, true);
    BsSheet *sheet = opened.analysis->sheet;
    double times[CHANGES];
    for (int i = 0; i < CHANGES; i++) {
        BsOptions options = bs_options_default();
        options.base_flange = i % sheet->n_flanges;
        options.k_factor = 0.3 + 0.01 * i;
        double start = now_ms();
        g_autoptr(BsAnalysis) analysis = bs_analysis_new(sheet, &options);
        bs_flat_unref(bs_flat_new(analysis));
        times[i] = now_ms() - start;
    }
    record(median(times, CHANGES), 16, "ms", "change of base and K with its flat pattern, %d bends",
           sheet->n_bends);
}

/* The time that 99 in 100 picks stay under, over a grid that covers the fitted view. */
static double time_picks(const Opened *opened)
{
    g_autoptr(BsScene) scene = bs_scene_new(opened->analysis, opened->meshes);
    BsCamera camera = bs_camera_default();
    camera.width = 1280;
    camera.height = 720;
    bs_camera_look_from(&camera, vec3_unit(vec3(1, -1, 1)), &opened->analysis->base_frame);
    const BsMesh *mesh = &opened->meshes->meshes[opened->part->default_body];
    bs_camera_fit(&camera, mesh->positions, mesh->n_positions, (BsMargins){0});

    double times[PICK_GRID * PICK_GRID];
    int count = 0, hits = 0;
    for (int row = 0; row < PICK_GRID; row++)
        for (int column = 0; column < PICK_GRID; column++) {
            Vec2 pointer = vec2(camera.width * column / PICK_GRID, camera.height * row / PICK_GRID);
            double start = now_ms();
            hits += bs_pick(scene, &camera, pointer, BS_PICK_REACH).triangle != BS_NONE;
            times[count++] = now_ms() - start;
        }
    median(times, count);
    return hits > 0 ? times[count * 99 / 100] : NAN;
}

void bench_pick(const GPtrArray *parts)
{
    g_auto(Opened) largest = {0};
    int most_faces = 0;
    for (guint i = 0; i < parts->len; i++) {
        Opened opened = open_part(parts->pdata[i], true, true);
        int faces = opened.part ? opened.part->snapshot->bodies[opened.part->default_body].n_faces : 0;
        opened_clear(faces > most_faces ? &largest : &opened);
        if (faces > most_faces)
            largest = opened;
        most_faces = MAX(most_faces, faces);
    }
    record(largest.part ? time_picks(&largest) : NAN, 1, "ms", "one pick, 99th percentile, %d faces",
           most_faces);
}

void bench_bend_order(const GPtrArray *parts)
{
    double slowest = 0;
    const char *name = "";
    for (guint i = 0; i < parts->len; i++) {
        g_auto(Opened) opened = open_part(parts->pdata[i], false, true);
        if (!opened.part)
            continue;
        g_autoptr(BsFlat) flat = bs_flat_new(opened.analysis);
        double start = now_ms();
        bs_order_unref(bs_order_search(flat, NULL));
        double ms = now_ms() - start;
        name = ms > slowest ? short_name(parts->pdata[i]) : name;
        slowest = MAX(slowest, ms);
    }
    record(slowest, 500, "ms", "bend order, slowest of %u parts (%s)", parts->len, name);
}

static gpointer import_and_free(gpointer data)
{
    g_autoptr(BsImport) import = data;
    g_autoptr(BsSnapshot) snapshot = bs_import_read_snapshot(import, NULL);
    g_autoptr(BsMeshSet) meshes = snapshot ? bs_import_read_meshes(import, NULL) : NULL;
    return GINT_TO_POINTER(meshes == NULL);
}

void bench_cancel(const char *path)
{
    BsImportOptions options = bs_import_options_default();
    options.use_cache = false;
    options.want_meshes = true;
    double slowest = 0;
    int cancelled = 0;
    for (int i = 0; i < CANCELS; i++) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        GThread *thread = g_thread_new("import", import_and_free, bs_import_new(path, &options, cancellable));
        g_usleep((gulong)(10 << i) * 1000);
        double start = now_ms();
        g_cancellable_cancel(cancellable);
        cancelled += GPOINTER_TO_INT(g_thread_join(thread));
        slowest = fmax(slowest, now_ms() - start);
    }
    record(slowest, 200, "ms", "cancel, slowest of %d moments while reading 5,000 holes", cancelled);
}
