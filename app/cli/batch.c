#include "app/cli/batch.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <unistd.h>

#define BAR_WIDTH 24

typedef struct {
    BsBatchWork work;
    gpointer data;
    GCancellable *cancellable;
    GAsyncQueue *finished; /* each index + 1, because a queue cannot hold NULL */
} Batch;

static void run_job(gpointer job, gpointer data)
{
    Batch *batch = data;
    batch->work(GPOINTER_TO_INT(job) - 1, batch->cancellable, batch->data);
    g_async_queue_push(batch->finished, job);
}

/* Returns its width in columns. Plain characters only, so that any terminal can show it. */
static int show_progress(int done, int count)
{
    char bar[BAR_WIDTH + 1] = "";
    for (int i = 0; i < BAR_WIDTH; i++)
        bar[i] = (gint64)i * count < (gint64)done * BAR_WIDTH ? '#' : '-';
    g_autofree char *words = g_strdup_printf(_("%d of %d files"), done, count);
    return fprintf(stderr, "[%s] %s", bar, words);
}

static void collect(Batch *batch, int count, BsBatchDeliver deliver)
{
    g_autofree bool *ready = g_new0(bool, count);
    bool on_terminal = isatty(STDERR_FILENO);
    for (int done = 0, next = 0; done < count; done++) {
        int width = on_terminal ? show_progress(done, count) : 0;
        ready[GPOINTER_TO_INT(g_async_queue_pop(batch->finished)) - 1] = true;
        if (on_terminal)
            fprintf(stderr, "\r%*s\r", width, "");
        for (; next < count && ready[next]; next++)
            if (!deliver(next, batch->data))
                return;
    }
}

void bs_batch_run(int count, int threads, BsBatchWork work, BsBatchDeliver deliver, gpointer data)
{
    if (count == 1) {
        work(0, NULL, data);
        deliver(0, data);
        return;
    }
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GAsyncQueue) finished = g_async_queue_new();
    Batch batch = {work, data, cancellable, finished};
    /* Exclusive threads live as long as the pool, and so outlive the helper processes that they start. */
    GThreadPool *pool = g_thread_pool_new(run_job, &batch, MIN(threads, count), TRUE, NULL);
    for (int index = 0; index < count; index++)
        g_thread_pool_push(pool, GINT_TO_POINTER(index + 1), NULL);
    collect(&batch, count, deliver);
    g_cancellable_cancel(cancellable);
    g_thread_pool_free(pool, TRUE, TRUE);
}
