/* Growing lists of indices, and disjoint sets over indices. */
#pragma once

#include <glib.h>
#include <stdbool.h>

G_BEGIN_DECLS

/* Starts zeroed. */
typedef struct {
    int *items;
    int count;
} BsIndices;

void bs_indices_add(BsIndices *list, int index);
/* Linear in the list's length: for short lists. */
void bs_indices_add_once(BsIndices *list, int index);
bool bs_indices_have(const BsIndices *list, int index);
void bs_indices_append(BsIndices *list, const BsIndices *more);
void bs_indices_sort(BsIndices *list);
void bs_indices_clear(BsIndices *list);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BsIndices, bs_indices_clear)

/* Runs the next statement with `index` set to each item. The list may grow on the way, as a queue. */
#define BS_EACH(index, list)                                                                               \
    for (int index##_at = 0, index; index##_at < (list).count && (index = (list).items[index##_at], true); \
         index##_at++)

/* `count` ints, each set to `value`. Free with g_free. */
int *bs_ints_new(int count, int value);

/* Each of `count` indices starts in a set of its own. A set goes by its lowest index. Free with g_free. */
int *bs_sets_new(int count);
int bs_sets_find(int *sets, int index);
void bs_sets_join(int *sets, int a, int b);
int bs_sets_count(const int *sets, int count);

void bs_index_lists_free(BsIndices *lists, int count);

G_END_DECLS
