#include "tests/adapter/suites.h"
#include "tests/adapter/verify.h"

#include <errno.h>
#include <sys/wait.h>

#define HANG "exec sleep 600"
/* A progress frame, so that the test knows that the helper runs. */
#define REPORT "printf '\\1\\0\\0\\0\\10\\0\\0\\0\\1\\0\\0\\0\\0\\0\\0\\0'; "

static void use_helper(const char *commands)
{
    g_autofree char *script = g_strconcat("#!/bin/sh\n", commands, "\n", NULL);
    g_autofree char *path = write_scratch("helper", script, -1);
    g_setenv("BENDSCOPE_HELPER", path, TRUE);
}

static void assert_no_process_left(void)
{
    g_unsetenv("BENDSCOPE_HELPER");
    g_assert_cmpint(waitpid(-1, NULL, WNOHANG), ==, -1);
    g_assert_cmpint(errno, ==, ECHILD);
}

static Imported import_bracket(BsImportOptions options)
{
    g_autofree char *path = bs_sample_path("l_bracket");
    return import_path(path, options);
}

static void test_helper_fails(void)
{
    const char *cases[][2] = {
        {"kill -KILL $$", "Killed"},
        {"exit 7", "status 7"},
        {"echo 'not a frame at all'; " HANG, "no sense"},
        {"printf '\\0\\0\\0\\0\\4\\0\\0\\0BSSN'; " HANG, "damaged"},
        {"printf '\\0\\0\\0\\0\\77\\0\\0\\0half'", "stopped"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        use_helper(cases[i][0]);
        g_auto(Imported) imported = import_bracket(test_options());
        verify_error(&imported, BS_ERROR_IMPORT_CRASHED, cases[i][1]);
        assert_no_process_left();
    }
    g_auto(Imported) afterwards = import_bracket(test_options());
    verify_bodies(&afterwards);
}

static void test_helper_missing(void)
{
    g_setenv("BENDSCOPE_HELPER", "no such helper", TRUE);
    g_auto(Imported) imported = import_bracket(test_options());
    verify_error(&imported, BS_ERROR_IMPORT_CRASHED, "Could not start");
    assert_no_process_left();
}

static void test_time_limit(void)
{
    use_helper(HANG);
    BsImportOptions options = test_options();
    options.limits.max_seconds = 1;
    g_auto(Imported) imported = import_bracket(options);
    verify_error(&imported, BS_ERROR_LIMIT_EXCEEDED, "1 second");
    assert_no_process_left();
}

static void test_memory_limit(void)
{
    BsImportOptions options = test_options();
    options.limits.max_memory_mb = 1;
    g_auto(Imported) imported = import_bracket(options);
    verify_error(&imported, BS_ERROR_LIMIT_EXCEEDED, "1 MB");
    assert_no_process_left();
}

static gpointer cancel(gpointer cancellable)
{
    g_cancellable_cancel(cancellable);
    return NULL;
}

typedef struct {
    GCancellable *cancellable;
    GThread *thread;
} Canceller;

static void cancel_in_transfer(BsStage stage, G_GNUC_UNUSED double fraction, gpointer data)
{
    Canceller *canceller = data;
    if (stage == BS_STAGE_TRANSFER)
        canceller->thread = g_thread_new("cancel", cancel, canceller->cancellable);
}

static void test_cancel_ends_a_hung_helper(void)
{
    use_helper(REPORT HANG);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Canceller canceller = {cancellable, NULL};
    BsImportOptions options = test_options();
    options.progress = cancel_in_transfer;
    options.progress_data = &canceller;
    g_autofree char *path = bs_sample_path("l_bracket");
    g_autoptr(BsImport) import = bs_import_new(path, &options, cancellable);
    g_autoptr(GError) error = NULL;
    g_assert_null(bs_import_read_snapshot(import, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_thread_join(canceller.thread);
    assert_no_process_left();
}

static gpointer read_snapshot(gpointer import)
{
    return bs_import_read_snapshot(import, NULL);
}

static void note_progress(G_GNUC_UNUSED BsStage stage, double fraction, gpointer data)
{
    double *reached = data;
    g_assert_cmpfloat(fraction, >=, *reached);
    *reached = fraction;
}

static void test_helper_outlives_its_thread(void)
{
    double reached = 0;
    BsImportOptions options = test_options();
    options.progress = note_progress;
    options.progress_data = &reached;
    g_autofree char *path = bs_sample_path("enclosure");
    g_autoptr(BsImport) import = bs_import_new(path, &options, NULL);
    g_auto(Imported) imported = {.snapshot = g_thread_join(g_thread_new("import", read_snapshot, import))};
    imported.meshes = bs_import_read_meshes(import, &imported.error);
    verify_bodies(&imported);
    g_assert_cmpfloat(reached, ==, 1);
}

static void test_abandoned_import(void)
{
    BsImportOptions options = test_options();
    g_autofree char *path = bs_sample_path("enclosure");
    BsImport *import = bs_import_new(path, &options, NULL);
    g_autoptr(BsSnapshot) snapshot = bs_import_read_snapshot(import, NULL);
    g_assert_nonnull(snapshot);
    bs_import_free(import);
    assert_no_process_left();
}

static void test_no_console_noise(void)
{
    if (g_test_subprocess()) {
        g_autoptr(GString) text = sample_text("l_bracket");
        replace_first(text, "EDGE_LOOP\\(", "EDGE_LOOP((,");
        g_auto(Imported) imported = import_text(text);
        g_assert_true(imported.error || imported.snapshot->warnings.count > 0);
        return;
    }
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
    g_test_trap_assert_passed();
    g_test_trap_assert_stdout("");
    g_test_trap_assert_stderr("");
}

void add_fault_tests(void)
{
    g_test_add_func("/faults/helper-fails", test_helper_fails);
    g_test_add_func("/faults/helper-missing", test_helper_missing);
    g_test_add_func("/faults/time-limit", test_time_limit);
    g_test_add_func("/faults/memory-limit", test_memory_limit);
    g_test_add_func("/faults/cancel-ends-a-hung-helper", test_cancel_ends_a_hung_helper);
    g_test_add_func("/faults/helper-outlives-its-thread", test_helper_outlives_its_thread);
    g_test_add_func("/faults/abandoned-import", test_abandoned_import);
    g_test_add_func("/faults/no-console-noise", test_no_console_noise);
}
