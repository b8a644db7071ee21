#include "ui/checks/review.h"

#include "ui/checks/check_settings.h"
#include "ui/common/widgets.h"
#include "ui/format.h"

#include <string.h>

typedef enum { JOB_CHECK, JOB_SEARCH, JOB_TEST_ORDER, JOB_COUNT } JobKind;

typedef struct {
    JobKind kind;
    BsAnalysis *analysis;
    BsRules rules;
    BsMachine machine;
    BsIndices bends;
    BsFindings *findings;
    BsPanelVerdicts *verdicts;
    BsOrder *order;
} Job;

struct _BsReview {
    GObject parent_instance;
    BsDocument *document; /* owns this */
    BsAnalysis *analysis; /* the last one sent to be checked */
    bool settings_changed;
    BsIndices by_hand; /* the last order sent to be tested */
    GCancellable *jobs[JOB_COUNT];
    guint update_source;

    BsFindings *findings;
    BsPanelVerdicts *verdicts;
    BsOrder *searched, *tested;
};

G_DEFINE_FINAL_TYPE(BsReview, bs_review, G_TYPE_OBJECT)

char *bs_review_format_length(double millimetres, gpointer document)
{
    return bs_format_length(document, millimetres);
}

static bool same_bends(const BsIndices *list, const int *bends, int count)
{
    return list->count == count && (count == 0 || memcmp(list->items, bends, count * sizeof(int)) == 0);
}

const BsFindings *bs_review_get_findings(BsReview *self)
{
    return self->findings;
}

const BsPanelVerdicts *bs_review_get_verdicts(BsReview *self)
{
    return self->verdicts;
}

const BsOrder *bs_review_get_order(BsReview *self)
{
    if (!bs_document_is_order_by_hand(self->document))
        return self->searched;
    return same_bends(bs_document_get_order(self->document), self->by_hand.items, self->by_hand.count)
               ? self->tested
               : NULL;
}

static void free_job(gpointer data)
{
    Job *job = data;
    bs_analysis_unref(job->analysis);
    bs_indices_clear(&job->bends);
    bs_findings_free(job->findings);
    bs_panel_verdicts_free(job->verdicts);
    g_clear_pointer(&job->order, bs_order_unref);
    g_free(job);
}

static void run_job(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data, GCancellable *cancellable)
{
    Job *job = data;
    if (g_task_return_error_if_cancelled(task))
        return;
    g_autoptr(BsFlat) flat = bs_flat_new(job->analysis);
    if (job->kind == JOB_CHECK) {
        job->findings = bs_findings_new(flat, &job->rules);
        job->verdicts = bs_panel_verdicts_new(flat, &job->machine);
    } else if (job->kind == JOB_SEARCH) {
        job->order = bs_order_search(flat, cancellable);
    } else {
        job->order = bs_order_evaluate(flat, job->bends.items, cancellable);
    }
    g_task_return_boolean(task, TRUE);
}

/* Undoing a choice makes the Document forget them, so this is also called after every change. */
static void publish_collisions(BsReview *self)
{
    const BsOrder *order = bs_review_get_order(self);
    g_auto(BsIndices) colliding = {0};
    bool differs = false;
    for (int bend = 0; order && bend < order->n_bends; bend++) {
        bool collides = order->steps[order->position[bend]].collides;
        if (collides)
            bs_indices_add(&colliding, bend);
        differs |= collides != bs_document_bend_collides(self->document, bend);
    }
    if (differs)
        bs_document_set_colliding(self->document, &colliding);
}

static bool same_findings(const BsFindings *a, const BsFindings *b)
{
    if (!a || a->count != b->count)
        return false;
    for (int i = 0; i < a->count; i++) {
        const BsFinding *first = &a->items[i], *second = &b->items[i];
        if (first->rule != second->rule || first->group != second->group ||
            !bs_item_equal(first->item, second->item) ||
            fabs(first->actual - second->actual) + fabs(first->limit - second->limit) > 1e-4)
            return false;
    }
    return true;
}

static void take_checks(BsReview *self, Job *job)
{
    bs_panel_verdicts_free(self->verdicts);
    self->verdicts = g_steal_pointer(&job->verdicts);
    g_signal_emit_by_name(self, "verdicts-changed");
    if (same_findings(self->findings, job->findings))
        return;
    bs_findings_free(self->findings);
    self->findings = g_steal_pointer(&job->findings);
    g_signal_emit_by_name(self, "findings-changed");
}

static void take_order(BsReview *self, Job *job)
{
    BsOrder *order = g_steal_pointer(&job->order);
    *(job->kind == JOB_SEARCH ? &self->searched : &self->tested) = order;
    if (job->kind == JOB_SEARCH && order->n_bends > 0)
        bs_document_set_order(self->document, &(BsIndices){order->bends, order->n_bends}, NULL, false);
    publish_collisions(self);
    g_signal_emit_by_name(self, "order-changed");
}

/* A job is cancelled before the review goes, so `self` is alive if it succeeded. */
static void on_job_done(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer self)
{
    Job *job = g_task_get_task_data(G_TASK(result));
    if (g_task_propagate_boolean(G_TASK(result), NULL))
        (job->kind == JOB_CHECK ? take_checks : take_order)(self, job);
}

static void cancel_job(BsReview *self, JobKind kind)
{
    g_cancellable_cancel(self->jobs[kind]);
    g_clear_object(&self->jobs[kind]);
}

static void start_job(BsReview *self, JobKind kind)
{
    GSettings *settings = bs_document_get_settings(self->document);
    Job *job = g_new(Job, 1);
    *job = (Job){.kind = kind,
                 .analysis = bs_analysis_ref(self->analysis),
                 .rules = bs_settings_get_rules(settings),
                 .machine = bs_settings_get_machine(settings)};
    bs_indices_append(&job->bends, &self->by_hand);
    cancel_job(self, kind);
    self->jobs[kind] = g_cancellable_new();
    g_autoptr(GTask) task = g_task_new(NULL, self->jobs[kind], on_job_done, self);
    g_task_set_task_data(task, job, free_job);
    g_task_run_in_thread(task, run_job);
}

/* The end of a preview brings a new analysis that says the same as the last. */
static bool checks_alike(const BsAnalysis *a, const BsAnalysis *b)
{
    if (!a || a->base_flange != b->base_flange || a->top != b->top)
        return false;
    for (int bend = 0; bend < a->sheet->n_bends; bend++)
        if (a->bends[bend].k_factor != b->bends[bend].k_factor || a->bends[bend].type != b->bends[bend].type)
            return false;
    return true;
}

static void update_checks(BsReview *self)
{
    BsAnalysis *analysis = bs_document_get_analysis(self->document);
    if (!self->settings_changed && checks_alike(self->analysis, analysis))
        return;
    self->settings_changed = false;
    g_clear_pointer(&self->analysis, bs_analysis_unref);
    self->analysis = bs_analysis_ref(analysis);
    start_job(self, JOB_CHECK);
}

static void update_order(BsReview *self)
{
    const BsIndices *order = bs_document_get_order(self->document);
    if (!self->jobs[JOB_SEARCH])
        start_job(self, JOB_SEARCH);
    if (bs_document_is_order_by_hand(self->document) &&
        !same_bends(&self->by_hand, order->items, order->count)) {
        bs_indices_clear(&self->by_hand);
        bs_indices_append(&self->by_hand, order);
        g_clear_pointer(&self->tested, bs_order_unref);
        start_job(self, JOB_TEST_ORDER);
    }
    publish_collisions(self);
}

static gboolean update(gpointer data)
{
    BsReview *self = data;
    self->update_source = 0;
    if (bs_document_get_analysis(self->document) && !bs_document_is_previewing(self->document)) {
        update_checks(self);
        update_order(self);
    }
    return G_SOURCE_REMOVE;
}

/* After the next frame, which it must not hold up, but before the idle work of others. */
static void update_soon(BsReview *self)
{
    if (!self->update_source)
        self->update_source = g_idle_add_full(GDK_PRIORITY_REDRAW + 1, update, self, NULL);
}

static void forget(BsReview *self)
{
    for (JobKind kind = 0; kind < JOB_COUNT; kind++)
        cancel_job(self, kind);
    g_clear_handle_id(&self->update_source, g_source_remove);
    g_clear_pointer(&self->analysis, bs_analysis_unref);
    g_clear_pointer(&self->findings, bs_findings_free);
    g_clear_pointer(&self->verdicts, bs_panel_verdicts_free);
    g_clear_pointer(&self->searched, bs_order_unref);
    g_clear_pointer(&self->tested, bs_order_unref);
    bs_indices_clear(&self->by_hand);
}

static const char *const signal_names[] = {"findings-changed", "verdicts-changed", "order-changed"};

static void on_part_changed(BsReview *self)
{
    forget(self);
    for (size_t i = 0; i < G_N_ELEMENTS(signal_names); i++)
        g_signal_emit_by_name(self, signal_names[i]);
}

static void on_setting_changed(BsReview *self, const char *key)
{
    if (!bs_settings_key_is_for_checks(key))
        return;
    self->settings_changed = true;
    update_soon(self);
}

static void bs_review_finalize(GObject *object)
{
    forget(BS_REVIEW(object));
    G_OBJECT_CLASS(bs_review_parent_class)->finalize(object);
}

static void bs_review_class_init(BsReviewClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = bs_review_finalize;
    for (size_t i = 0; i < G_N_ELEMENTS(signal_names); i++)
        g_signal_new(signal_names[i], BS_TYPE_REVIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void bs_review_init(G_GNUC_UNUSED BsReview *self)
{
}

BsReview *bs_review_for(BsDocument *document)
{
    BsReview *self = g_object_get_data(G_OBJECT(document), "bs-review");
    if (self)
        return self;
    self = g_object_new(BS_TYPE_REVIEW, NULL);
    self->document = document;
    g_object_set_data_full(G_OBJECT(document), "bs-review", self, g_object_unref);
    bs_observe(document, "part-changed", G_CALLBACK(on_part_changed), self);
    bs_observe(document, "analysis-changed order-changed", G_CALLBACK(update_soon), self);
    g_signal_connect_object(bs_document_get_settings(document), "changed", G_CALLBACK(on_setting_changed),
                            self, G_CONNECT_SWAPPED);
    update_soon(self);
    return self;
}
