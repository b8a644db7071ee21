/* Does numbered jobs on several threads, and hands them on in order. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

G_BEGIN_DECLS

/* On any thread. */
typedef void (*BsBatchWork)(int index, GCancellable *cancellable, gpointer data);
/* On the calling thread, by rising index. Returning false cancels the jobs that are left. */
typedef bool (*BsBatchDeliver)(int index, gpointer data);

/* With several jobs, keeps a progress line on standard error if that is a terminal. */
void bs_batch_run(int count, int threads, BsBatchWork work, BsBatchDeliver deliver, gpointer data);

G_END_DECLS
