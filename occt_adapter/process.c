#include "occt_adapter/process.h"

#include "config.h"
#include "kernel/base/files.h"
#include "occt_adapter/protocol.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#define PIPE_BYTES (1 << 20)

struct BsHelper {
    pid_t pid; /* 0 once reaped */
    int output;
    gint64 deadline;
    BsImportOptions options;
    GCancellable *cancellable;
};

char *bs_helper_find(void)
{
    const char *chosen = g_getenv("BENDSCOPE_HELPER");
    return chosen ? g_strdup(chosen)
                  : bs_find_own_file("occt_adapter/bendscope-helper", BS_LIBEXECDIR "/bendscope-helper");
}

/* A file in memory, so that handing over the input never blocks on the helper. -1 on failure. */
static int input_file(GBytes *input)
{
    gsize left;
    const char *data = g_bytes_get_data(input, &left);
    int file = memfd_create("bendscope-input", MFD_CLOEXEC);
    for (off_t at = 0; file >= 0 && left > 0;) {
        ssize_t written = pwrite(file, data + at, left, at);
        if (written < 0) {
            close(file);
            return -1;
        }
        at += written;
        left -= written;
    }
    return file;
}

/* Returns 0 or an errno value. */
static int spawn(BsHelper *helper, char **command, int input)
{
    int ends[2];
    if (input < 0 || pipe2(ends, O_CLOEXEC) != 0)
        return errno;
    fcntl(ends[0], F_SETPIPE_SZ, PIPE_BYTES);
    helper->output = ends[0];

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    if (!g_getenv("BENDSCOPE_HELPER_LOG"))
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    /* OpenCASCADE picks its allocator as it loads. TBB's takes a tenth off the time. */
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "MMGT_OPT", "2", FALSE);
    pid_t pid;
    int failure = posix_spawn(&pid, command[0], &actions, NULL, command, environment);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    helper->pid = failure ? 0 : pid;
    return failure;
}

static char **command_line(const char *program, const char *mode, int memory_mb, const char *const *arguments)
{
    g_autofree char *memory = g_strdup_printf("%d", memory_mb);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, program, mode, memory, NULL);
    if (arguments)
        g_strv_builder_addv(builder, (const char **)arguments);
    return g_strv_builder_end(builder);
}

BsHelper *bs_helper_start(const char *mode, const char *const *arguments, GBytes *input,
                          const BsImportOptions *options, GCancellable *cancellable, GError **error)
{
    g_autoptr(BsHelper) helper = g_new0(BsHelper, 1);
    helper->output = -1;
    helper->options = *options;
    helper->deadline = g_get_monotonic_time() + (gint64)options->limits.max_seconds * G_USEC_PER_SEC;
    g_set_object(&helper->cancellable, cancellable);

    g_autofree char *program = bs_helper_find();
    int failure = ENOENT;
    if (program) {
        g_auto(GStrv) command = command_line(program, mode, options->limits.max_memory_mb, arguments);
        int file = input_file(input);
        failure = spawn(helper, command, file);
        if (file >= 0)
            close(file);
    }
    if (!failure)
        return g_steal_pointer(&helper);
    g_set_error(error, BS_ERROR, BS_ERROR_IMPORT_CRASHED,
                _("Could not start bendscope-helper, which reads the geometry: %s"), g_strerror(failure));
    return NULL;
}

/* Returns the wait status. A process that has already ended keeps its own. */
static int stop(BsHelper *helper)
{
    int status = 0;
    if (helper->pid) {
        kill(helper->pid, SIGKILL);
        while (waitpid(helper->pid, &status, 0) < 0 && errno == EINTR)
            continue;
        helper->pid = 0;
    }
    return status;
}

void bs_helper_free(BsHelper *helper)
{
    stop(helper);
    if (helper->output >= 0)
        close(helper->output);
    g_clear_object(&helper->cancellable);
    g_free(helper);
}

static void report_early_end(BsHelper *helper, GError **error)
{
    int status = stop(helper);
    if (WIFEXITED(status) && WEXITSTATUS(status) == BS_HELPER_EXIT_MEMORY)
        g_set_error(error, BS_ERROR, BS_ERROR_LIMIT_EXCEEDED,
                    _("The file needs more memory than the limit of %d MB."),
                    helper->options.limits.max_memory_mb);
    else if (WIFSIGNALED(status))
        g_set_error(error, BS_ERROR, BS_ERROR_IMPORT_CRASHED,
                    _("The geometry reader stopped unexpectedly (%s)."), g_strsignal(WTERMSIG(status)));
    else
        g_set_error(error, BS_ERROR, BS_ERROR_IMPORT_CRASHED,
                    _("The geometry reader stopped unexpectedly (exit status %d)."), WEXITSTATUS(status));
}

static bool wait_for_output(BsHelper *helper, GError **error)
{
    GPollFD watched[2] = {{helper->output, G_IO_IN, 0}};
    bool cancellable = g_cancellable_make_pollfd(helper->cancellable, &watched[1]);
    int ready;
    do {
        gint64 left_ms = (helper->deadline - g_get_monotonic_time()) / 1000;
        ready = g_poll(watched, cancellable ? 2 : 1, (int)CLAMP(left_ms, 0, G_MAXINT));
    } while (ready < 0 && errno == EINTR);
    if (cancellable)
        g_cancellable_release_fd(helper->cancellable);

    if (g_cancellable_set_error_if_cancelled(helper->cancellable, error))
        return false;
    int seconds = helper->options.limits.max_seconds;
    if (ready <= 0)
        g_set_error(error, BS_ERROR, BS_ERROR_LIMIT_EXCEEDED,
                    ngettext("Reading took longer than the limit of %d second.",
                             "Reading took longer than the limit of %d seconds.", seconds),
                    seconds);
    return ready > 0;
}

static bool read_exactly(BsHelper *helper, void *buffer, gsize size, GError **error)
{
    for (gsize done = 0; done < size;) {
        if (!wait_for_output(helper, error))
            return false;
        ssize_t got = read(helper->output, (char *)buffer + done, size - done);
        if (got == 0 || (got < 0 && errno != EINTR)) {
            report_early_end(helper, error);
            return false;
        }
        done += MAX(got, 0);
    }
    return true;
}

static void report_nonsense(GError **error)
{
    g_set_error_literal(error, BS_ERROR, BS_ERROR_IMPORT_CRASHED,
                        _("The geometry reader gave an answer that makes no sense."));
}

static GBytes *read_frame(BsHelper *helper, BsFrameKind *kind, GError **error)
{
    BsFrameHeader header;
    if (!read_exactly(helper, &header, sizeof header, error))
        return NULL;
    g_autofree char *payload = header.kind <= BS_FRAME_ERROR ? g_try_malloc((gsize)header.size + 1) : NULL;
    if (!payload) {
        report_nonsense(error);
        return NULL;
    }
    if (!read_exactly(helper, payload, header.size, error))
        return NULL;
    *kind = header.kind;
    return g_bytes_new_take(g_steal_pointer(&payload), header.size);
}

static void pass_on_progress(const BsHelper *helper, GBytes *frame)
{
    const BsProgressFrame *progress = g_bytes_get_region(frame, sizeof *progress, 0, 1);
    if (progress && progress->stage < BS_STAGE_COUNT && helper->options.progress)
        helper->options.progress(progress->stage, progress->fraction, helper->options.progress_data);
}

static void pass_on_error(GBytes *frame, GError **error)
{
    const guint32 *code = g_bytes_get_region(frame, sizeof *code, 0, 1);
    if (!code || *code >= BS_ERROR_CODE_COUNT) {
        report_nonsense(error);
        return;
    }
    gssize length = (gssize)(g_bytes_get_size(frame) - sizeof *code);
    g_autofree char *message = g_utf8_make_valid((const char *)(code + 1), length);
    g_set_error_literal(error, BS_ERROR, (int)*code, message);
}

GBytes *bs_helper_read(BsHelper *helper, GError **error)
{
    for (;;) {
        BsFrameKind kind;
        g_autoptr(GBytes) frame = read_frame(helper, &kind, error);
        if (frame && kind == BS_FRAME_RESULT)
            return g_steal_pointer(&frame);
        if (frame && kind == BS_FRAME_PROGRESS) {
            pass_on_progress(helper, frame);
            continue;
        }
        if (frame)
            pass_on_error(frame, error);
        stop(helper);
        return NULL;
    }
}
