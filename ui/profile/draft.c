#include "ui/profile/draft.h"

#include "ui/format.h"

struct _BsDraft {
    GObject parent_instance;
    BsDocument *document;
    GArray *history; /* BsSketch */
    guint current;
    BsProfile *profile;
    GError *problem;
    int culprit, selected;
};

G_DEFINE_FINAL_TYPE(BsDraft, bs_draft, G_TYPE_OBJECT)

static void update(BsDraft *self, bool reshaped)
{
    const BsSketch *sketch = bs_draft_get_sketch(self);
    g_clear_pointer(&self->profile, bs_profile_free);
    g_clear_error(&self->problem);
    self->profile = bs_profile_new(sketch, &self->culprit, &self->problem);
    if (self->selected >= sketch->n_points)
        self->selected = BS_NONE;
    if (reshaped)
        g_signal_emit_by_name(self, "reshaped");
    g_signal_emit_by_name(self, "changed");
}

BsDraft *bs_draft_new(BsDocument *document, const BsSketch *sketch)
{
    BsDraft *self = g_object_new(BS_TYPE_DRAFT, NULL);
    self->document = g_object_ref(document);
    g_array_append_vals(self->history, sketch, 1);
    update(self, false);
    return self;
}

BsDocument *bs_draft_get_document(BsDraft *self)
{
    return self->document;
}

void bs_draft_observe(BsDraft *self, GCallback callback, gpointer observer)
{
    g_signal_connect_object(self, "changed", callback, observer, G_CONNECT_SWAPPED);
    ((void (*)(gpointer))callback)(observer);
}

const BsSketch *bs_draft_get_sketch(BsDraft *self)
{
    return &g_array_index(self->history, BsSketch, self->current);
}

void bs_draft_set_sketch(BsDraft *self, const BsSketch *sketch, BsEdit edit)
{
    BsSketch copy = *sketch;
    self->current += edit != BS_EDIT_CONTINUED;
    g_array_set_size(self->history, self->current);
    g_array_append_val(self->history, copy);
    update(self, edit == BS_EDIT_RESHAPE);
}

const BsProfile *bs_draft_get_profile(BsDraft *self)
{
    return self->profile;
}

const char *bs_draft_get_problem(BsDraft *self)
{
    return self->problem ? self->problem->message : NULL;
}

int bs_draft_get_culprit(BsDraft *self)
{
    return self->culprit;
}

int bs_draft_get_selected(BsDraft *self)
{
    return self->selected;
}

void bs_draft_select(BsDraft *self, int point)
{
    if (point == self->selected)
        return;
    self->selected = point;
    g_signal_emit_by_name(self, "changed");
}

void bs_draft_remove_point(BsDraft *self, int point)
{
    BsSketch sketch = *bs_draft_get_sketch(self);
    bs_sketch_remove_point(&sketch, point);
    self->selected = BS_NONE;
    bs_draft_set_sketch(self, &sketch, BS_EDIT_IN_PLACE);
}

bool bs_draft_can_undo(BsDraft *self)
{
    return self->current > 0;
}

bool bs_draft_can_redo(BsDraft *self)
{
    return self->current + 1 < self->history->len;
}

void bs_draft_undo(BsDraft *self)
{
    self->current -= bs_draft_can_undo(self);
    update(self, false);
}

void bs_draft_redo(BsDraft *self)
{
    self->current += bs_draft_can_redo(self);
    update(self, false);
}

double bs_suggestion_scale(BsDocument *document)
{
    return bs_shows_inches(document) ? BS_MM_PER_INCH / 20 : 1;
}

static void bs_draft_finalize(GObject *object)
{
    BsDraft *self = BS_DRAFT(object);
    g_clear_object(&self->document);
    g_array_unref(self->history);
    g_clear_pointer(&self->profile, bs_profile_free);
    g_clear_error(&self->problem);
    G_OBJECT_CLASS(bs_draft_parent_class)->finalize(object);
}

static void bs_draft_class_init(BsDraftClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = bs_draft_finalize;
    g_signal_new("changed", BS_TYPE_DRAFT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("reshaped", BS_TYPE_DRAFT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void bs_draft_init(BsDraft *self)
{
    self->history = g_array_new(FALSE, FALSE, sizeof(BsSketch));
    self->selected = BS_NONE;
}
