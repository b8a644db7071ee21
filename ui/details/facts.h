/* A two-column list of named values under headings. It reuses its labels, so filling it again is cheap. */
#pragma once

#include "ui/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BS_TYPE_FACTS (bs_facts_get_type())
G_DECLARE_FINAL_TYPE(BsFacts, bs_facts, BS, FACTS, GtkBox)

GtkWidget *bs_facts_new(BsDocument *document);
void bs_facts_begin(BsFacts *self);
void bs_facts_end(BsFacts *self);

/* All text is plain. */
void bs_facts_heading(BsFacts *self, const char *heading);
/* A sentence across both columns. */
void bs_facts_note(BsFacts *self, const char *text);
/* A NULL value adds nothing. */
void bs_facts_text(BsFacts *self, const char *name, const char *value);
/* The same, and frees the value. */
void bs_facts_take(BsFacts *self, const char *name, char *value);
void bs_facts_count(BsFacts *self, const char *name, int count);
void bs_facts_length(BsFacts *self, const char *name, double mm);
void bs_facts_point(BsFacts *self, const char *name, Vec3 point);
void bs_facts_direction(BsFacts *self, const char *name, Vec3 direction);
/* Links that select. An id of BS_NONE, or an empty list, adds nothing. */
void bs_facts_link(BsFacts *self, const char *name, BsItem item);
void bs_facts_links(BsFacts *self, const char *name, BsItemKind kind, const BsIndices *ids);

G_END_DECLS
